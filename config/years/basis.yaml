# yaml-language-server: $schema=../schema.json
# The plan and the assumptions that the three example years start from. It has no date or roster of its own.
name: Example fund

economy:
  discount_rate: 0.05
  salary_growth: 0.015
  capacity_factor: 0.98
payments: { per_year: 13 }

mortality:
  healthy: { male: at-2000-basic-male, female: at-2000-basic-female }
  disabled: winklevoss-disabled
decrements:
  disability: alvaro-vindas
  withdrawal: if(age <= 50, 0.02, 0)
  retirement: { rate: { 55: 0.10, 56-58: 0.03, 59: 0.30, 60+: 1 }, when: service >= 10 }
family: { married: 0.85, age_gap: 3 }

plan:
  define:
    final_pay: final_average(3)
    earned: 0.02 * min(service, 35) * final_pay
    guaranteed: max(earned, 0.5 * final_pay)
  benefits:
    retirement: { exit: retirement, form: pension, amount: earned, reversion: 0.6 }
    disability: { exit: disability, form: pension, amount: guaranteed, reversion: 0.6 }
    survivor: { exit: death, form: survivor-pension, amount: 0.6 * guaranteed }
    death_grant: { exit: death, form: lump-sum, amount: 2 * salary }
    vested: { exit: withdrawal, when: service >= 3, form: pension, start_age: 60, amount: earned }
  in_payment: { reversion: 0.6, start_age: 60 }
  contributions:
    member: { base: salary, amount: 0.08 * salary }
    sponsor: { base: salary, amount: 0.08 * salary }

methods: [puc]
