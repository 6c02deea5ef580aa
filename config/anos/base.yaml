# yaml-language-server: $schema=../schema.json
# O plano e as hipóteses de que partem os três anos do exemplo. Não tem data-base nem cadastro próprios.
name: Fundo Exemplo
language: pt-BR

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
    srb: final_average(3) # salário real de benefício
    acumulado: 0.02 * min(service, 35) * srb
    garantido: max(acumulado, 0.5 * srb)
  benefits:
    aposentadoria: { exit: retirement, form: pension, amount: acumulado, reversion: 0.6 }
    invalidez: { exit: disability, form: pension, amount: garantido, reversion: 0.6 }
    pensão: { exit: death, form: survivor-pension, amount: 0.6 * garantido }
    pecúlio: { exit: death, form: lump-sum, amount: 2 * salary }
    BPD: { exit: withdrawal, when: service >= 3, form: pension, start_age: 60, amount: acumulado }
  in_payment: { reversion: 0.6, start_age: 60 }
  contributions:
    participante: { base: salary, amount: 0.08 * salary }
    patrocinador: { base: salary, amount: 0.08 * salary }

methods: [puc]
