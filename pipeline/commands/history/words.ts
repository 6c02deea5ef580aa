import { translated } from '../../../src/language.js';

export const HISTORY = translated(
  {
    date: 'Valuation date',
    state: 'State',
    source: 'Config or roster',
    remark: 'Note',
    runs: 'Runs',
    status: { current: 'Current', incomplete: 'Incomplete', failed: 'Failed', pending: 'Pending', stale: 'Stale' },
    notice: (dates: string, sheet: string) =>
      `Figures are missing or incomplete for ${dates}. See the sheet "${sheet}".`,
    why: {
      pending: 'It has yet to be valued: the run is under way, or was stopped.',
      stale: 'Its folder is from an earlier run, and no config or roster of this one gives its date.',
    },
    leftOut: (rejected: number, read: number) => `Rows left out: ${rejected} of ${read}. See its rejected.csv.`,
    assetsLeftOut:
      "The config's assets belong to one date. The others are valued without assets or the aggregate method.",
    inherited: {
      assets: (file: string) =>
        `It inherits assets from ${file}, which are not of its own date, so the trend shows no surplus for it.`,
      roster: (file: string) => `It inherits its roster from ${file}, which is not of its own date.`,
    },
    provisions: {
      sheet: 'Trend',
      title: 'Provision and funding over time',
      chart: 'Provision and assets',
      note: 'The surplus is measured against the provision, and the funded ratio also against the liability of each method. A curve of discount rates is shown as its equivalent single rate.',
    },
    methods: { sheet: 'Methods', title: 'Funding methods over time' },
    members: {
      sheet: 'Members',
      title: 'Membership over time',
      chart: 'Members by status',
      amounts: 'Roster totals',
      note: "Pay and benefits are in the roster's units: monthly, if its amounts are.",
    },
    against: (method: string) => `Against ${method}`,
    warnings: 'Warnings',
    valued: 'valued',
    unchanged: 'unchanged',
    written: (folder: string, workbook: string) => `The runs are in ${folder}. The trend is in ${workbook}.`,
    failures: (count: number, all: number) => `Valuations that failed: ${count} of ${all}.`,
  },
  {
    date: 'Data da avaliação',
    state: 'Estado',
    source: 'Configuração ou cadastro',
    remark: 'Observação',
    runs: 'Execuções',
    status: {
      current: 'Atual',
      incomplete: 'Incompleta',
      failed: 'Falhou',
      pending: 'Pendente',
      stale: 'Desatualizada',
    },
    notice: (dates, sheet) => `Há valores ausentes ou incompletos em ${dates}. Veja a aba "${sheet}".`,
    why: {
      pending: 'Ainda não foi avaliada: a execução está em curso ou foi interrompida.',
      stale: 'A pasta é de uma execução anterior, e nenhuma configuração ou cadastro desta tem a sua data.',
    },
    leftOut: (rejected, read) => `Linhas não avaliadas: ${rejected} de ${read}. Veja o seu rejected.csv.`,
    assetsLeftOut:
      'O patrimônio da configuração vale para uma só data. As demais são avaliadas sem patrimônio e sem o método agregado.',
    inherited: {
      assets: (file) =>
        `Herda de ${file} um patrimônio que não é da sua data, e por isso a evolução não mostra o seu resultado.`,
      roster: (file) => `Herda de ${file} um cadastro que não é da sua data.`,
    },
    provisions: {
      sheet: 'Evolução',
      title: 'Evolução da provisão e da cobertura',
      chart: 'Provisão matemática e patrimônio',
      note: 'O superávit é medido em relação à provisão matemática, e o índice de cobertura, também em relação ao passivo de cada método. Uma curva de juros aparece como a taxa única equivalente.',
    },
    methods: { sheet: 'Métodos', title: 'Evolução por método de financiamento' },
    members: {
      sheet: 'Participantes',
      title: 'Evolução da massa de participantes',
      chart: 'Participantes por situação',
      amounts: 'Totais do cadastro',
      note: 'Salários e benefícios estão na unidade do cadastro: mensais, se os seus valores forem mensais.',
    },
    against: (method) => `Sobre ${method}`,
    warnings: 'Avisos',
    valued: 'avaliada',
    unchanged: 'sem alteração',
    written: (folder, workbook) => `As avaliações estão em ${folder}. A evolução está em ${workbook}.`,
    failures: (count, all) => `Avaliações que falharam: ${count} de ${all}.`,
  },
);
