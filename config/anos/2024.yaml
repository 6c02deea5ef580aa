# A taxa de juros cai.
extends: 2023.yaml
valuation_date: 2024-12-31
roster: ../../data/anos/2024-12-31.csv
assets: 119500000
economy:
  discount_rate: 0.048
