# The discount rate falls.
extends: 2023.yaml
valuation_date: 2024-12-31
roster: ../../data/years/2024-12-31.csv
assets: 119500000
economy:
  discount_rate: 0.048
# What the books show for the year, for the IAS 19 note.
statement:
  benefits_paid: 7468000
  employer_contributions: 1431000
  member_contributions: 1431000
  expenses: 208000
