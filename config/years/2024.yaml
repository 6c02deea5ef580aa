# The discount rate falls.
extends: 2023.yaml
valuation_date: 2024-12-31
roster: ../../data/years/2024-12-31.csv
assets: 119500000
economy:
  discount_rate: 0.048
