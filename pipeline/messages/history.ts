import { translated } from '../../src/language.js';

const NAMING = 'Name it for its valuation date, as in roster-2025-12-31, or move it away.';
const NOMEIE = 'Ponha no nome a data da avaliação, como em cadastro-2025-12-31, ou leve o cadastro para outra pasta.';

/** Faults in a series of configs or of dated rosters. */
export const HISTORY = translated(
  {
    noSuchPath: () => ['There is no such file or folder.', 'Check the path.'],
    noConfig: () => ['There is no config to value here.', 'Give YAML or JSON configs, or one config and --rosters.'],
    noRoster: () => ['There is no roster here.', 'Check the path.'],
    severalConfigs: () => 'It goes with one config, the basis for every date.',
    folderOfConfigs: () => ['This is a folder.', 'With --rosters, give one config.'],
    singleRun: () => ['This folder holds a single run.', 'Choose another for the history.'],
    amongRosters: () => ['The results would be written among the rosters.', 'Choose another output folder.'],
    configsOfOneDate: ({ twin, date }: { twin: string; date: string }) => [
      `It has the same date as ${twin}, ${date}.`,
      'Give each config its own valuation_date, or name only the configs to value.',
    ],
    rostersOfOneDate: ({ twin, date }: { twin: string; date: string }) => [
      `It has the same date as ${twin}, ${date}.`,
      'Keep one, or put the files that make up one roster in a folder named for its date.',
    ],
    exitsOfOneDate: ({ twin, date }: { twin: string; date: string }) => [
      `It gives the exits up to ${date}, and so does ${twin}.`,
      'Keep one file for each period.',
    ],
    exitsOfNoDate: ({ date }: { date: string }) => [
      `Its name gives ${date}, and no config has that date.`,
      'Name it for the date that ends its period, or leave it out.',
    ],
    assetsLeftOut: () =>
      "The config's assets belong to one date. The others are valued without assets or the aggregate method.",
    inheritsAssets: ({ file }: { file: string }) =>
      `It inherits assets from ${file}, which are not of its own date, so the trend shows no surplus for it.`,
    inheritsRoster: ({ file }: { file: string }) =>
      `It inherits its roster from ${file}, which is not of its own date.`,
    noDate: () => ['Its name has no date that can be read in only one way.', NAMING],
    severalDates: () => ['Its name has more than one date or year.', NAMING],
    dayOrMonth: () => ['Its name could have the day or the month first.', NAMING],
    partOfDate: () => ['The rest of its name could be part of the date.', NAMING],
    monthOrYear: () => ['Its name could give a month or a financial year.', NAMING],
    notInCalendar: () => ['The date in its name is not in the calendar.', NAMING],
    holdsOtherDate: ({ name }: { name: string }) => [`It holds ${name}, whose name may give another date.`, NAMING],
    yearAlone: () => ["Its name gives only a year, and the config's year does not end on 31 December.", NAMING],
  },
  {
    noSuchPath: () => ['Este arquivo ou pasta não existe.', 'Confira o caminho.'],
    noConfig: () => [
      'Não há aqui nenhuma configuração para avaliar.',
      'Indique configurações em YAML ou JSON, ou uma configuração e --rosters.',
    ],
    noRoster: () => ['Não há aqui nenhum cadastro.', 'Confira o caminho.'],
    severalConfigs: () => 'Usa-se com uma única configuração, que vale para todas as datas.',
    folderOfConfigs: () => ['É uma pasta.', 'Com --rosters, indique uma única configuração.'],
    singleRun: () => ['Esta pasta contém uma avaliação avulsa.', 'Escolha outra para o histórico.'],
    amongRosters: () => ['Os resultados seriam gravados entre os cadastros.', 'Escolha outra pasta de saída.'],
    configsOfOneDate: ({ twin, date }) => [
      `Tem a mesma data que ${twin}, ${date}.`,
      'Dê a cada configuração a sua valuation_date, ou indique só as configurações a avaliar.',
    ],
    rostersOfOneDate: ({ twin, date }) => [
      `Tem a mesma data que ${twin}, ${date}.`,
      'Mantenha um só, ou ponha os arquivos de um mesmo cadastro em uma pasta com a data no nome.',
    ],
    exitsOfOneDate: ({ twin, date }) => [
      `Traz as saídas até ${date}, assim como ${twin}.`,
      'Mantenha um arquivo por período.',
    ],
    exitsOfNoDate: ({ date }) => [
      `O nome indica ${date}, e nenhuma configuração tem essa data.`,
      'Dê-lhe no nome a data final do período, ou deixe-o de fora.',
    ],
    assetsLeftOut: () =>
      'O patrimônio da configuração vale para uma só data. As demais são avaliadas sem patrimônio e sem o método agregado.',
    inheritsAssets: ({ file }) =>
      `Herda de ${file} um patrimônio que não é da sua data, e por isso a evolução não mostra o seu resultado.`,
    inheritsRoster: ({ file }) => `Herda de ${file} um cadastro que não é da sua data.`,
    noDate: () => ['O nome não tem uma data que se leia de um único modo.', NOMEIE],
    severalDates: () => ['O nome tem mais de uma data ou ano.', NOMEIE],
    dayOrMonth: () => ['No nome, tanto o dia quanto o mês podem vir primeiro.', NOMEIE],
    partOfDate: () => ['O resto do nome pode fazer parte da data.', NOMEIE],
    monthOrYear: () => ['O nome pode indicar um mês ou um exercício.', NOMEIE],
    notInCalendar: () => ['A data do nome não existe no calendário.', NOMEIE],
    holdsOtherDate: ({ name }) => [`A pasta contém ${name}, cujo nome pode indicar outra data.`, NOMEIE],
    yearAlone: () => ['O nome indica só o ano, e o exercício da configuração não termina em 31 de dezembro.', NOMEIE],
  },
);
