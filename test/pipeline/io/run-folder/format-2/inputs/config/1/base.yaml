name: Fundo São João
language: pt-BR
economy: { discount_rate: [0.04, 0.045, 0.05], salary_growth: 0.015, capacity_factor: 0.98 }
payments: { per_year: 13 }
mortality:
  healthy: { male: at-2000-basic-male, female: at-2000-basic-female }
decrements:
  withdrawal: rotatividade.csv
  retirement: { 60-61: 0.3, 62+: 1 }
  final_age: 62
family: { married: 0.8, age_gap: 3 }
plan:
  define: { earned: '0.02 * service * final_average(3)' }
  benefits:
    aposentadoria: { exit: retirement, form: pension, amount: earned, reversion: 0.6 }
    peculio: { exit: [death, withdrawal], form: lump-sum, amount: 2 * salary }
  in_payment: { reversion: 0.6, start_age: 62 }
  contributions:
    participante: { base: salary, amount: 0.08 * salary }
methods: [puc, tuc, ean-percent, ean-amount, aggregate]
