import { translated } from '../../../../src/language.js';

export const CAUTIONS = translated(
  {
    estimate:
      "This note is an estimate. The obligation is rolled forward as assumed, whatever benefits were paid. The numbers of members, the duration, the maturity and next year's cost are those of the opening roster, and the sensitivities are in proportion to its own.",
    method: 'IAS 19 requires the projected unit credit method. These figures are under another.',
    noBenefits:
      'The benefits paid are those expected, since statement.benefits_paid is not given. A lump sum paid to a leaver is then missing from experience.',
    onlyLeavers:
      'The benefits paid are the pensions expected and the lump sums in the file of exits, since statement.benefits_paid is not given.',
    farOff: (paid: string, expected: string) =>
      `Benefits of ${paid} were paid, where ${expected} was expected. Check that they are those of this period.`,
    noContributions:
      'statement.employer_contributions is not given. Anything that the employer paid is counted as return on the assets.',
    rolledAssets:
      'The closing assets are estimated too: they earn the interest rate, and receive only the contributions that are given. Give their value as assets in the file of --statement.',
    assetsAtOneDate: 'Only one run has assets. Those of the other date are taken as 0, and the change as their return.',
    sameAssets:
      "The assets are the same at both dates. Check that the later config has not inherited the earlier one's.",
    noCeiling: 'A surplus is recognised in full, since statement.asset_ceiling is not given for its date.',
    oneCeiling: 'One asset ceiling is given, and is used at both dates.',
    presumedSettled: (amount: string) =>
      `Settlements of ${amount} name no members and give no obligation, and so show no gain or loss.`,
    methodChanges: (amount: string) => `Experience includes ${amount} from a change in the method of calculation.`,
    unexplained: (amount: string) => `Experience includes ${amount} that the rosters do not explain.`,
    rejected: (rows: string) => `The obligation leaves out members whose rows were rejected: ${rows} in the two runs.`,
  },
  {
    estimate:
      'Esta nota é uma estimativa. A obrigação é projetada conforme as hipóteses, quaisquer que sejam os benefícios pagos. O número de participantes, a duração, os vencimentos e o custo do próximo ano são os do cadastro inicial, e as sensibilidades são proporcionais às dele.',
    method: 'O CPC 33 exige o método do crédito unitário projetado. Estes valores seguem outro método.',
    noBenefits:
      'Os benefícios pagos são os esperados, pois falta statement.benefits_paid. Um pagamento único a quem saiu fica, assim, fora da experiência.',
    onlyLeavers:
      'Os benefícios pagos são as rendas esperadas e os pagamentos únicos do arquivo de saídas, pois falta statement.benefits_paid.',
    farOff: (paid, expected) =>
      `Foram pagos ${paid} em benefícios, e esperavam-se ${expected}. Confira se são os deste período.`,
    noContributions:
      'Falta statement.employer_contributions. O que a patrocinadora tiver pago conta como retorno dos ativos.',
    rolledAssets:
      'Os ativos finais também são estimados: rendem a taxa de juros e recebem só as contribuições informadas. Informe o seu valor em assets, no arquivo de --statement.',
    assetsAtOneDate: 'Só uma avaliação informa os ativos. Os da outra data valem 0, e a variação conta como retorno.',
    sameAssets:
      'Os ativos são iguais nas duas datas. Confira se a configuração mais recente não herdou os da anterior.',
    noCeiling: 'Um superávit foi reconhecido por inteiro, pois falta statement.asset_ceiling para a sua data.',
    oneCeiling: 'Foi informado um só teto do ativo, usado nas duas datas.',
    presumedSettled: (amount) =>
      `Liquidações de ${amount} não indicam participantes nem a obrigação, e por isso não geram ganho ou perda.`,
    methodChanges: (amount) => `A experiência inclui ${amount} de mudança no método de cálculo.`,
    unexplained: (amount) => `A experiência inclui ${amount} que os cadastros não explicam.`,
    rejected: (rows) => `A obrigação não inclui participantes de linhas rejeitadas: ${rows} nas duas avaliações.`,
  },
);
