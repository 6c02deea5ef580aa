# yaml-language-server: $schema=schema.json
# A public servants' regime: retirement at first eligibility, a yield curve, contributions on pensions.
name: RPPS Municipal
valuation_date: 2025-12-31
ages: last-birthday
roster: ../data/public-servants.csv

economy:
  discount_rate: [0.031, 0.036, 0.040, 0.043, 0.045, 0.046, 0.047, 0.0475, 0.048, 0.0485, 0.049]
  salary_growth: if(service < 15, 0.02, 0.01)
  capacity_factor: 0.98

payments: { per_year: 13, method: woolhouse }

mortality:
  healthy: { male: br-ems-sb-2021-male, female: br-ems-sb-2021-female }
  disabled: { table: at-49-male, shift: 3 }
  spouse:
    male: { table: at-83-iam-male, scale: 0.9 }
    female: { table: at-83-iam-female, scale: 0.9 }

decrements:
  disability: alvaro-vindas
  withdrawal: { rate: 0.01, when: not eligible }
  retirement: { rate: 1, when: eligible }

family: { married: 0.7, age_gap: 2, unknown_spouse: none }

plan:
  define:
    contributed: service + prior_service
    minimum_age: if(sex == "F", 62, 65) - if(category == "teacher", 5, 0)
    eligible: age >= minimum_age and contributed >= 25 and service >= 10
    pension: max(1518, (0.6 + 0.02 * max(0, floor(contributed) - 20)) * final_average(min(service, 30)))
  benefits:
    retirement: { exit: retirement, form: pension, amount: pension, reversion: 0.6 }
    disability: { exit: disability, form: pension, amount: pension, reversion: 0.6 }
    survivor: { exit: death, form: survivor-pension, amount: 'max(1518, 0.6 * pension)' }
  in_payment: { reversion: 0.6, start_age: 65 }
  contributions:
    servant: { base: salary, amount: 0.14 * salary }
    employer: { base: salary, amount: 0.22 * salary }
    pensioner: { base: pension, amount: '0.14 * max(0, benefit - 8157.41)' }

methods: [puc, ean-percent]
