# The discount rate rises, the mortality table is replaced and the death grant is tripled.
extends: 2024.yaml
valuation_date: 2025-12-31
roster: ../../data/years/2025-12-31.csv
assets: 124000000
economy:
  discount_rate: 0.051
mortality:
  healthy: { male: br-ems-sb-2021-male, female: br-ems-sb-2021-female }
plan:
  benefits:
    death_grant: { amount: 6 * salary }
sensitivities: true
# What the books show for the year, for the IAS 19 note.
statement:
  benefits_paid: 7297000
  employer_contributions:
    - 1446000
    - { amount: 900000, date: 2025-03-31 }
  member_contributions: 1446000
  expenses: 215000
  asset_ceiling: { closing: 250000 }
  next_year: { employer_contributions: 1470000, member_contributions: 1470000 }
