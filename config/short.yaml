name: Example fund
valuation_date: 2025-12-31
roster: ../data/roster.csv
economy: { discount_rate: 0.045, salary_growth: 0.015 }
payments: { per_year: 13 }
mortality: { healthy: { male: at-2000-basic-male, female: at-2000-basic-female } }
decrements: { withdrawal: 0.02, retirement: { 60+: 1 } }
plan:
  benefits:
    pension: { exit: retirement, form: pension, amount: 0.02 * service * final_average(3) }
  in_payment: { start_age: 60 }
  contributions:
    normal: { base: salary, amount: 0.12 * salary }
assets: 110000000
