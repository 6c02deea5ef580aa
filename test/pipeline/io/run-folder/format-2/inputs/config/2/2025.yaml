extends: base.yaml
valuation_date: 2025-12-31
roster:
  - cadastro
  - { file: novos.csv, values: { sex: F }, exclude: { exit_date: saida } }
on_invalid: skip
assets: 1500000
amortisation_years: 10
sensitivities: true
scenarios:
  juros: { economy: { discount_rate: 0.03 } }
