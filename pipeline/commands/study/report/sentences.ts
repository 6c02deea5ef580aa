import { translated } from '../../../../src/language.js';

const lower = (text: string): string => text[0].toLowerCase() + text.slice(1);

/** The sentences of a study's conclusion. */
export const SENTENCES = translated(
  {
    exits: { death: 'deaths', disability: 'disablements', withdrawal: 'withdrawals', retirement: 'retirements' },
    otherExits: (cause: string) => `exits by “${cause}”`,
    verdict: {
      fits: (table: string) => `The table “${table}” fits the fund's experience.`,
      doubtful: (table: string) => `The table “${table}” is not rejected, but there is some evidence against it.`,
      rejected: (table: string) => `The table “${table}” does not fit the fund's experience.`,
      'too-few-exits': (table: string) => `There are too few exits to decide whether the table “${table}” fits.`,
    },
    noTable: 'No table was tested.',
    seen: (actual: string, exits: string, years: string) =>
      `In ${years} years of life observed, the ${exits} numbered ${actual}.`,
    noneExpected: 'The table expected none.',
    against: (expected: string, ae: string, low: string, high: string, confidence: string) =>
      `The table expected ${expected}, so they were ${ae} of the expected. Allowing for chance, the fund's true level lies between ${low} and ${high} of the table's, with ${confidence} confidence.`,
    direction: { more: "The table's rates are too low.", fewer: "The table's rates are too high." },
    longevity: {
      more: 'Members are dying sooner than it assumes, which tends to overstate the cost of pensions.',
      fewer: 'Members are living longer than it assumes, which tends to understate the cost of pensions.',
    },
    shape: {
      age: 'The total is near the expected one. The difference lies in how the exits are spread by age or sex.',
      service: 'The total is near the expected one. The difference lies in how the exits are spread by service or sex.',
    },
    byAmount: (ae: string, low: string, high: string) =>
      `Weighted by amount, as the liability is, the exits were ${ae} of the expected (${low} to ${high}). That is more of a difference than chance explains, so consider the rates blended by amount.`,
    badParts: (names: string[], count: number) =>
      `Taken apart, the table is rejected for: ${names.join('; ')}${count > names.length ? `; and ${count - names.length} more` : ''}. Among many groups, a few fail by chance.`,
    othersFit: (tables: string[]) => `Of the other tables tested, these fit: ${tables.join(', ')}.`,
    only: (statuses: string[], key: string) => `What follows is for those whom ${key} covers: ${statuses.join(', ')}.`,
    keep: {
      fits: 'Advice: the count of exits gives no reason to change the table.',
      doubtful: 'Advice: the table may stay for now. Test it again next year.',
      rejected:
        'Advice: the exits are too few to choose another table. Check the data and study more years. If the rates must change meanwhile, blending is the cautious step.',
      'too-few-exits': 'Advice: the tests neither reject the table nor confirm it. Study more years.',
    },
    adopt: {
      passes: (name: string) =>
        `Advice: adopt ${name}. It is the simplest of the options that the tests do not reject.`,
      leastBad: (name: string) =>
        `Advice: none of the rates tried passes the tests. The nearest is ${name}. Check the data, and study the groups apart, before adopting it.`,
    },
    withThem: 'With it,',
    forComparison: (name: string) => `For comparison, with ${name},`,
    effect: (measure: string, before: string, after: string) =>
      `the ${lower(measure)} would go from ${before} to ${after}.`,
    notValued: "To see the effect on the liability, name a valuation under the study's key “valuation”.",
    noExits: 'No exit was found at all. Check that the data include those who left.',
    partlyCredible: (credibility: string) =>
      `The advised rates rest wholly on the fund's experience, whose credibility is only ${credibility}. The blended rates are a smaller step.`,
    rejectedLives: (count: string) =>
      `Lives left out as invalid: ${count}. If any of them left the fund, the rates are understated.`,
    rejectedMembers: (count: string) =>
      `Rows of the valuation's roster left out as invalid: ${count}. The liabilities lack them.`,
    cautions: {
      untested:
        "The valuation does not use the table that was tested. The change in the liability is from the valuation's own rates.",
      oneSex: "Only one sex was observed. The other keeps the valuation's rates.",
      mixed:
        'The deaths may include those of members whom the valuation gives another mortality. Study them apart, with statuses.',
      finer:
        "The valuation's own rate goes by more than the new rates do, such as a category or a right to retire. The new rates are averages over all the lives studied, so part of the change in the liability comes from losing that detail.",
      dependent:
        'The new rates are independent rates, but the valuation takes its decrements as dependent (conversion: none). Valued so, they overstate the exits slightly.',
      atStart:
        "The new rates hold every retirement, and the valuation's retirement_at_start still applies besides. Remove it, or those retirements count twice.",
      generational:
        "The valuation's own rate changes with the calendar year, and the new rates do not. Part of the change in the liability comes from losing that trend.",
    },
  },
  {
    exits: {
      death: 'óbitos',
      disability: 'entradas em invalidez',
      withdrawal: 'desligamentos',
      retirement: 'aposentadorias',
    },
    otherExits: (cause) => `saídas por “${cause}”`,
    verdict: {
      fits: (table) => `A tábua “${table}” é aderente à experiência do plano.`,
      doubtful: (table) => `A tábua “${table}” não é rejeitada, mas há indícios contra ela.`,
      rejected: (table) => `A tábua “${table}” não é aderente à experiência do plano.`,
      'too-few-exits': (table) => `As saídas são poucas demais para decidir se a tábua “${table}” é aderente.`,
    },
    noTable: 'Nenhuma tábua foi testada.',
    seen: (actual, exits, years) => `Em ${years} anos de vida observados, o número de ${exits} foi ${actual}.`,
    noneExpected: 'A tábua esperava zero.',
    against: (expected, ae, low, high, confidence) =>
      `A tábua esperava ${expected}: o observado foi ${ae} do esperado. Descontado o acaso, o nível real do plano fica entre ${low} e ${high} do da tábua, com ${confidence} de confiança.`,
    direction: { more: 'As taxas da tábua são baixas demais.', fewer: 'As taxas da tábua são altas demais.' },
    longevity: {
      more: 'Os participantes morrem mais cedo do que ela supõe, o que tende a superestimar o custo dos benefícios.',
      fewer: 'Os participantes vivem mais do que ela supõe, o que tende a subestimar o custo dos benefícios.',
    },
    shape: {
      age: 'O total é próximo do esperado. A diferença está na distribuição das saídas por idade ou sexo.',
      service:
        'O total é próximo do esperado. A diferença está na distribuição das saídas por tempo de serviço ou sexo.',
    },
    byAmount: (ae, low, high) =>
      `Ponderadas pelo valor, como é o passivo, as saídas foram ${ae} do esperado (${low} a ${high}). O acaso não explica essa diferença: considere as taxas ponderadas por valor.`,
    badParts: (names, count) =>
      `Em separado, a tábua é rejeitada para: ${names.join('; ')}${count > names.length ? `; e mais ${count - names.length}` : ''}. Entre muitos grupos, alguns falham por acaso.`,
    othersFit: (tables) => `Das outras tábuas testadas, são aderentes: ${tables.join(', ')}.`,
    only: (statuses, key) => `O que segue vale para quem ${key} abrange: ${statuses.join(', ')}.`,
    keep: {
      fits: 'Recomendação: o número de saídas não dá motivo para trocar a tábua.',
      doubtful: 'Recomendação: a tábua pode ser mantida por ora. Teste-a de novo no próximo ano.',
      rejected:
        'Recomendação: as saídas são poucas para escolher outra tábua. Confira os dados e estude mais anos. Se for preciso mudar as taxas antes disso, a ponderação é o passo prudente.',
      'too-few-exits': 'Recomendação: os testes não rejeitam nem confirmam a tábua. Estude mais anos.',
    },
    adopt: {
      passes: (name) => `Recomendação: adotar ${name}. É a mais simples das opções que os testes não rejeitam.`,
      leastBad: (name) =>
        `Recomendação: nenhuma das taxas tentadas passa nos testes. A opção mais próxima é ${name}. Confira os dados, e estude os grupos em separado, antes de adotá-la.`,
    },
    withThem: 'Com ela,',
    forComparison: (name) => `Para comparação, com ${name},`,
    effect: (measure, before, after) => `o valor de ${lower(measure)} passaria de ${before} para ${after}.`,
    notValued: 'Para ver o efeito no passivo, indique uma avaliação na chave “valuation” do estudo.',
    noExits: 'Nenhuma saída foi encontrada. Confira se os dados incluem quem saiu.',
    partlyCredible: (credibility) =>
      `As taxas recomendadas se apoiam só na experiência do plano, cuja credibilidade é de apenas ${credibility}. As taxas ponderadas são um passo menor.`,
    rejectedLives: (count) =>
      `Vidas deixadas de fora por erro: ${count}. Se alguma delas saiu do plano, as taxas estão subestimadas.`,
    rejectedMembers: (count) =>
      `Linhas do cadastro da avaliação deixadas de fora por erro: ${count}. Os passivos não as incluem.`,
    cautions: {
      untested:
        'A avaliação não usa a tábua testada. A variação do passivo é medida a partir das taxas da própria avaliação.',
      oneSex: 'Só um sexo foi observado. O outro mantém as taxas da avaliação.',
      mixed:
        'Os óbitos podem incluir os de participantes a quem a avaliação dá outra mortalidade. Estude-os em separado, com statuses.',
      finer:
        'A taxa da avaliação depende de mais fatores do que as novas, como a categoria ou a elegibilidade. As novas taxas são médias de todas as vidas estudadas, e parte da variação do passivo vem da perda desse detalhe.',
      dependent:
        'As novas taxas são independentes, mas a avaliação toma seus decrementos como dependentes (conversion: none). Usadas assim, superestimam um pouco as saídas.',
      atStart:
        'As novas taxas incluem todas as aposentadorias, e o retirement_at_start da avaliação continua valendo. Remova-o, ou essas aposentadorias contam duas vezes.',
      generational:
        'A taxa da avaliação muda com o ano, e as novas não. Parte da variação do passivo vem da perda dessa tendência.',
    },
  },
);
