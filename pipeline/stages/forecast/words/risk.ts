import { translated } from '../../../../src/language.js';

export const RISK = translated(
  {
    sheet: 'Risk',
    figures: 'Risk by year',
    title: 'The range of outcomes, as returns vary',
    heading: (trials: string) => `If returns vary, over ${trials} trials`,
    runsOut: (year: number) => `Chance of running out by ${year}`,
    fundedRatioBelow: (level: string) => `Chance of a funded ratio ever below ${level}`,
    contributionsAbove: (level: string) => `Chance of contributions ever above ${level} of pay`,
    ratioIn: (year: number) => `Funded ratio in ${year}: middle outcome`,
    bad: 'bad outcome',
    highest: (asShare: boolean): string =>
      `Highest contributions${asShare ? ', as a share of pay' : ' in a year'}: bad outcome`,
    badNote: 'Half the trials are worse than the middle outcome, and 1 in 20 is worse than the bad one, year by year.',
    fanNote:
      'Each year, the wide band holds 9 trials in 10, and the narrow one half of them. Only the returns vary: members and liabilities are as expected.',
    bands: ['9 trials in 10', 'Half the trials'],
    median: 'Median',
    percentile: (percent: number) => `${percent}th percentile`,
    expected: 'As expected',
    emptyBy: 'Chance of having run out',
    random: 'Random returns',
    classes: (mean: string, classes: string) => `${mean} a year on average, from ${classes}.`,
    assetClass: (name: string, weight: string, mean: string, volatility: string) =>
      `${weight} in ${name} (mean ${mean}, volatility ${volatility})`,
    imported: (file: string) => `The trials of ${file}.`,
    lives: 'The lives themselves',
    spread: (low: string, high: string) =>
      `By the chance of who leaves and dies when, today's members' benefits may be worth from ${low} to ${high} of what is expected, 9 times in 10. This is not in the other figures.`,
  },
  {
    sheet: 'Risco',
    figures: 'Risco por ano',
    title: 'A faixa de resultados, quando a rentabilidade varia',
    heading: (trials) => `Se a rentabilidade variar, em ${trials} simulações`,
    runsOut: (year) => `Probabilidade de esgotamento até ${year}`,
    fundedRatioBelow: (level) => `Probabilidade de a cobertura ficar abaixo de ${level}`,
    contributionsAbove: (level) => `Probabilidade de contribuir acima de ${level} da folha`,
    ratioIn: (year) => `Índice de cobertura em ${year}: resultado mediano`,
    bad: 'resultado ruim',
    highest: (asShare) => `Maior contribuição${asShare ? ', em percentual da folha' : ' anual'}: resultado ruim`,
    badNote:
      'A cada ano, metade das simulações é pior que o resultado mediano, e 1 em 20 é pior que o ruim. As probabilidades são de que o fato ocorra em algum ano.',
    fanNote:
      'A cada ano, a faixa larga contém 9 em cada 10 simulações, e a estreita, metade delas. Só a rentabilidade varia: participantes e passivos são os esperados.',
    bands: ['9 em 10 simulações', 'Metade das simulações'],
    median: 'Mediana',
    percentile: (percent) => `Percentil ${percent}`,
    expected: 'Como esperado',
    emptyBy: 'Probabilidade de já ter se esgotado',
    random: 'Rentabilidade aleatória',
    classes: (mean, classes) => `${mean} ao ano em média, com ${classes}.`,
    assetClass: (name, weight, mean, volatility) => `${weight} em ${name} (média ${mean}, volatilidade ${volatility})`,
    imported: (file) => `As simulações de ${file}.`,
    lives: 'Risco biométrico',
    spread: (low, high) =>
      `Pelo acaso de quem sai e morre, e quando, os benefícios da geração atual podem valer de ${low} a ${high} do esperado, 9 vezes em 10. Isso não entra nos demais valores.`,
  },
);
