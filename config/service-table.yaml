# yaml-language-server: $schema=schema.json
# A classroom service table: four competing causes, benefits paid at the end of the year of exit.
# The second row's `exit_cover` is the net single premium (M48 - M58) / D48 = 0.17791 per unit.
name: Empresa X
valuation_date: 2025-12-31
roster: ../data/cohort.csv

economy:
  discount_rate: 0.06

payments: { per_year: 1, frequency: 1 }

mortality:
  healthy: at-2000-basic-male

decrements:
  disability: alvaro-vindas
  withdrawal: { 30-50: 0.02 }
  retirement: { 55: 0.10, 56-58: 0.03, 59: 0.30, 60+: 1 }
  retirement_timing: competing
  exit_timing: end-of-year

plan:
  benefits:
    exit_cover:
      exit: [death, disability, withdrawal, retirement]
      when: t <= 10
      form: lump-sum
      amount: 100000
    retirement: { exit: retirement, form: pension, amount: 0.5 * salary }
