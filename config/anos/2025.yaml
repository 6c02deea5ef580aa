# A taxa de juros sobe, a tábua de mortalidade é trocada e o pecúlio é triplicado.
extends: 2024.yaml
valuation_date: 2025-12-31
roster: ../../data/anos/2025-12-31.csv
assets: 124000000
economy:
  discount_rate: 0.051
mortality:
  healthy: { male: br-ems-sb-2021-male, female: br-ems-sb-2021-female }
plan:
  benefits:
    pecúlio: { amount: 6 * salary }
sensitivities: true
# O que a contabilidade registra no ano, para a nota do CPC 33.
statement:
  benefits_paid: 7297000
  employer_contributions:
    - 1446000
    - { amount: 900000, date: 2025-03-31 }
  member_contributions: 1446000
  expenses: 215000
  asset_ceiling: { closing: 250000 }
  next_year: { employer_contributions: 1470000, member_contributions: 1470000 }
