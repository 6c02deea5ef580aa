# yaml-language-server: $schema=schema.json
# A final-pay plan with 13 monthly payments a year, valued at real rates. The members are synthetic.
# Rates are decimals with a point: 0.045 is 4.5%. Paths start from this file's folder.

name: Example fund
valuation_date: 2025-12-31
language: en # pt-BR translates the workbook, and writes CSV with ; and decimal commas
roster: ../data/roster.csv
on_invalid: fail # skip values the good rows, and lists the others in rejected.csv
ages: nearest-birthday # or last-birthday

economy:
  discount_rate: 0.045 # or spot rates for terms of 1, 2, … years: [0.031, 0.036, 0.040]
  salary_growth: 0.015 # or a formula: if(service < 15, 0.02, 0.01)
  indexation: 0 # yearly increase of pensions in payment
  capacity_factor: 0.98 # what is left of pay and pensions after inflation between increases

payments:
  per_year: 13 # roster amounts in a year: 13 in Brazil, 14 in Portugal, 1 if they are annual
  frequency: 12 # payments in a year
  timing: due # or immediate

# "lastro table list" shows the bundled tables. A table file of your own goes in the same place.
mortality:
  healthy: { male: at-2000-basic-male, female: at-2000-basic-female }
  disabled: winklevoss-disabled # or adjusted: { table: at-49-male, shift: 3, scale: 0.9 }

# Independent yearly rates. Death in service follows the healthy mortality unless it is given here.
decrements:
  disability: alvaro-vindas
  withdrawal: if(age <= 50, 0.02, 0)
  retirement:
    rate: { 55: 0.10, 56-58: 0.03, 59: 0.30, 60+: 1 }
    when: service >= 10

family:
  married: 0.85 # the chance of a spouse, where the roster names none
  age_gap: 3 # years by which the man is older

plan:
  # Formulas see age, service, salary, sex, t, year, the names below and any other column of the roster.
  define:
    final_pay: final_average(3)
    earned: 0.02 * min(service, 35) * final_pay

  # Amounts are in the roster's units: monthly, here.
  benefits:
    retirement:
      exit: retirement
      form: pension
      amount: earned
      reversion: 0.6 # the spouse's part after the member dies
    disability:
      exit: disability
      form: pension
      amount: max(earned, 0.5 * final_pay)
      reversion: 0.6
    survivor:
      exit: death
      form: survivor-pension
      amount: 0.6 * max(earned, 0.5 * final_pay)
    death_grant:
      exit: death
      form: lump-sum
      amount: 2 * salary
    vested:
      exit: withdrawal
      when: service >= 3
      form: pension
      start_age: 60
      amount: earned

  # For members who are no longer active.
  in_payment:
    reversion: 0.6
    start_age: 60 # of deferred pensions

  contributions:
    member:
      base: salary
      amount: 0.05 * salary + 0.07 * max(0, salary - 8157.41)
    sponsor:
      base: salary
      amount: 0.07 * salary

methods: [puc, tuc, ean-percent, ean-amount, aggregate]
assets: 135000000
amortisation_years: 15 # the term over which a deficit is paid off

# Valued in the same run: the usual sensitivities, and any changes of your own.
sensitivities: true
scenarios:
  br-ems-2021:
    mortality:
      healthy: { male: br-ems-sb-2021-male, female: br-ems-sb-2021-female }
