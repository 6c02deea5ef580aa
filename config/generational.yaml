# yaml-language-server: $schema=schema.json
# Nominal rates, improving mortality, indexed pensions paid quarterly in arrears, a choice on withdrawal.
name: Indexed plan
valuation_date: 2026-06-30
roster: ../data/roster.csv

economy:
  discount_rate: 0.0525
  salary_growth: { 0-34: 0.055, 35-49: 0.04, 50+: 0.03 }
  indexation: 0.02

payments: { per_year: 12, frequency: 4, timing: immediate }

mortality:
  healthy:
    male: { table: rp-2000-combined-male, improvement: scale-aa-male, base_year: 2000 }
    female: { table: rp-2000-combined-female, improvement: scale-aa-female, base_year: 2000 }

decrements:
  disability: { table: alvaro-vindas, scale: 1.5 }
  withdrawal: { rate: '0.02 + 0.15 * 0.7 ^ service', when: age < 55 }
  retirement: { 55-61: 0.05, 62: 0.25, 63-64: 0.15, 65-69: 0.5 }
  conversion: constant-force
  retirement_timing: competing
  final_age: 70

family: { married: 0.8, age_gap: 3 }

plan:
  define:
    accrued: 0.015 * service * final_average(5)
  benefits:
    retirement:
      exit: retirement
      form: pension
      amount: accrued * (1 - 0.04 * max(0, 65 - age))
      reversion: 0.5
    deferred: { exit: [withdrawal, disability], share: 0.7, form: pension, start_age: 65, amount: accrued, reversion: 0.5 }
    refund: { exit: [withdrawal, disability], share: 0.3, form: lump-sum, amount: 0.06 * 12 * salary * service }
    survivor: { exit: death, when: service >= 5, form: survivor-pension, amount: 0.5 * accrued }
  in_payment: { reversion: 0.5, start_age: 65 }
  contributions:
    member: { base: salary, amount: 0.06 * salary }

methods: [puc, tuc, ean-percent, ean-amount]
