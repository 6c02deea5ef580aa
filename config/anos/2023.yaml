# O arquivo de cada ano traz só o que mudou. Os participantes são fictícios.
extends: base.yaml
valuation_date: 2023-12-31
roster: ../../data/anos/2023-12-31.csv
assets: 116000000
