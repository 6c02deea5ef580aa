# A taxa de juros cai.
extends: 2023.yaml
valuation_date: 2024-12-31
roster: ../../data/anos/2024-12-31.csv
assets: 119500000
economy:
  discount_rate: 0.048
# O que a contabilidade registra no ano, para a nota do CPC 33.
statement:
  benefits_paid: 7468000
  employer_contributions: 1431000
  member_contributions: 1431000
  expenses: 208000
