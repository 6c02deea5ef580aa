# A year's file holds only what changed. The members are synthetic.
extends: basis.yaml
valuation_date: 2023-12-31
roster: ../../data/years/2023-12-31.csv
assets: 116000000
