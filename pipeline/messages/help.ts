import { translated } from '../../src/language.js';

/** A command's file takes `HELP[terminalLanguage()]`. */
export const HELP = translated(
  {
    flags: {
      config: 'The valuation config, in YAML or JSON',
      language: "The language of messages and help. By default, the config's, or else the system's",
      roster: "A file, workbook or folder to read in place of the config's roster. May be repeated",
      date: "The valuation date, as YYYY-MM-DD, in place of the config's",
      workers: 'How many threads value the members. The results do not depend on it',
      quiet: 'Print nothing but errors',
      json: 'Print the result as JSON, and nothing else, on standard output',
    },
    init: {
      command: 'Write a commented config and a sample roster to start from',
      dir: 'The folder to write them in',
      language:
        'Of the comments, the roster and the reports. By default, English. With --template, of the reports alone',
      template: (names: string) => `A kind of plan to start from: ${names}`,
    },
    check: {
      out: 'An .xlsx file, or a folder, for a workbook of questions to send back with the roster',
      command: 'Screen the config and the roster, and list every problem',
    },
    value: {
      out: 'The folder for the results',
      command: 'Value every member, and write the reports and any filings',
    },
    compare: {
      out: 'The folder for the reconciliation and the note',
      method: 'What to reconcile: puc, tuc, ean-percent, ean-amount or reserve. By default, one that both runs have',
      exits: 'A CSV file or workbook that says why members left: id, cause and, if wanted, beneficiary, paid and date',
      to: 'In place of a later run: estimate the liability at this date, YYYY-MM-DD, with no new roster',
      discountRate: 'With --to: the discount rate at that date, such as 0.052',
      statement: "With --to: a YAML file with the assets at that date, and the period's statement",
      command: 'Explain the change in the liability between two runs, and write the IAS 19 note',
      older: 'The earlier run folder',
      newer: 'A run folder of the same date, or of up to two years later',
    },
    explain: {
      out: 'A workbook to write, with every step as a live formula, or a folder to write it in',
      line: 'Which roster line, when several rows have the id',
      scenario: "One of the config's scenarios or sensitivities, in place of the base",
      command: "Show every step behind one member's figures",
      config: 'The valuation config, or a run folder',
      id: "The member's id, as in members.csv",
    },
    verify: {
      roster: 'Where the roster is now, if the run kept no copy and it has moved',
      command: "Check a run folder's hashes, and recompute its figures",
      run: 'A folder that lastro value or lastro forecast wrote',
    },
    history: {
      out: "The folder for the trend, and for each date's run folder",
      rosters: 'Rosters with a date in their names, or a folder of them, all to be valued under one config',
      command: 'Value a series of dates, skipping those that are unchanged, and report the trend',
      configs: 'A config for each date, or a folder of them',
      exits: "Files of exits for the statements, named for each period's last date, or a folder of them",
      ownConfigs: 'Each year under its own config',
      oneConfig: "Every roster under this year's basis",
    },
    study: {
      out: 'The folder for the study',
      command: "Test tables against the fund's own experience",
      config: "The study's config, in YAML or JSON",
    },
    forecast: {
      out: 'The folder for the forecast, and the valuation that it starts from',
      command: "Project the fund's members, liabilities, assets and contributions",
    },
    serviceTable: {
      entryAge: "The age at which the cohort joins. Otherwise the config's report.entry_age, or 20",
      radix: "How many join. Otherwise the config's report.radix",
      sex: 'One sex, in place of both',
      set: "The entrant's salary, or a roster column that the rates use, as NAME=VALUE. May be repeated",
      out: 'A .csv or .xlsx file to write, with every column',
      command: "Show a config's multiple-decrement table, with its commutation columns",
    },
  },
  {
    flags: {
      config: 'A configuração da avaliação, em YAML ou JSON',
      language: 'O idioma das mensagens e da ajuda. Por padrão, o da configuração, ou então o do sistema',
      roster: 'Um arquivo, planilha ou pasta a ler no lugar do cadastro da configuração. Pode ser repetida',
      date: 'A data da avaliação, como AAAA-MM-DD, no lugar da que consta na configuração',
      workers: 'Quantas threads avaliam os participantes. Os resultados não dependem disso',
      quiet: 'Mostra apenas os erros',
      json: 'Escreve na saída padrão o resultado em JSON, e nada mais',
    },
    init: {
      command: 'Grava uma configuração comentada e um cadastro de exemplo, para começar',
      dir: 'A pasta onde gravá-los',
      language: 'Dos comentários, do cadastro e dos relatórios. Por padrão, inglês. Com --template, só dos relatórios',
      template: (names) => `Um modelo de plano para começar: ${names}`,
    },
    check: {
      out: 'Um arquivo .xlsx, ou uma pasta, para a planilha de pendências a devolver com o cadastro',
      command: 'Faz a crítica da configuração e do cadastro, e lista todos os problemas',
    },
    value: {
      out: 'A pasta para os resultados',
      command: 'Avalia todos os participantes e grava os relatórios e os demonstrativos, se houver',
    },
    compare: {
      out: 'A pasta para a conciliação e a nota',
      method:
        'O que conciliar: puc, tuc, ean-percent, ean-amount ou reserve. Por padrão, um que as duas avaliações tenham',
      exits:
        'Um CSV ou planilha com o motivo de cada saída: matrícula, causa e, se quiser, pensionista, valor pago e data',
      to: 'No lugar de outra avaliação: estima o passivo nesta data, AAAA-MM-DD, sem novo cadastro',
      discountRate: 'Com --to: a taxa de juros nessa data, como 0.052',
      statement: 'Com --to: um arquivo YAML com assets nessa data e o statement do período',
      command: 'Explica a variação do passivo entre duas avaliações e grava a nota do CPC 33',
      older: 'A pasta da avaliação mais antiga',
      newer: 'A pasta de uma avaliação da mesma data, ou de até dois anos depois',
    },
    explain: {
      out: 'Uma planilha a gravar, com cada passo em fórmulas, ou a pasta onde gravá-la',
      line: 'Qual linha do cadastro, quando várias têm a matrícula',
      scenario: 'Um dos cenários ou sensibilidades da configuração, no lugar do cenário base',
      command: 'Mostra a memória de cálculo de um participante',
      config: 'A configuração, ou a pasta de uma avaliação',
      id: 'A matrícula do participante, como em members.csv',
    },
    verify: {
      roster: 'Onde está agora o cadastro, se a avaliação não guardou cópia e ele mudou de lugar',
      command: 'Confere os hashes da pasta de uma avaliação e recalcula os seus valores',
      run: 'Uma pasta gravada por lastro value ou lastro forecast',
    },
    history: {
      out: 'A pasta para a evolução e para a avaliação de cada data',
      rosters: 'Cadastros com a data no nome, ou uma pasta deles, a avaliar com uma única configuração',
      command: 'Avalia uma série de datas, pulando as que não mudaram, e mostra a evolução',
      configs: 'Uma configuração para cada data, ou uma pasta delas',
      exits: 'Arquivos de saídas para os demonstrativos, com a data final do período no nome, ou uma pasta deles',
      ownConfigs: 'Cada ano com a sua configuração',
      oneConfig: 'Todos os cadastros com as hipóteses deste ano',
    },
    study: {
      out: 'A pasta do estudo',
      command: 'Testa a aderência das tábuas à experiência do plano',
      config: 'A configuração do estudo, em YAML ou JSON',
    },
    forecast: {
      out: 'A pasta para a projeção e para a avaliação de que ela parte',
      command: 'Projeta os participantes, os passivos, o patrimônio e as contribuições do plano',
    },
    serviceTable: {
      entryAge: 'A idade de ingresso da coorte. Por padrão, report.entry_age da configuração, ou 20',
      radix: 'Quantos ingressam. Por padrão, report.radix da configuração',
      sex: 'Um só sexo, em vez dos dois',
      set: 'O salário de quem ingressa, ou uma coluna do cadastro usada nas taxas, como NOME=VALOR. Pode ser repetida',
      out: 'Um arquivo .csv ou .xlsx a gravar, com todas as colunas',
      command: 'Mostra a tábua de serviço de uma configuração, com as comutações',
    },
  },
);

/** The words of yargs itself. It looks for its own translations in its folder, which the bundle does not have. */
export const YARGS_WORDS = translated<Record<string, string | { one: string; other: string }>>(
  {},
  {
    'Commands:': 'Comandos:',
    'Options:': 'Opções:',
    'Positionals:': 'Argumentos:',
    'Examples:': 'Exemplos:',
    command: 'comando',
    boolean: 'booleano',
    string: 'texto',
    number: 'número',
    array: 'lista',
    required: 'obrigatório',
    'default:': 'padrão:',
    'choices:': 'valores:',
    'Show help': 'Mostra a ajuda',
    'Show version number': 'Mostra a versão',
    'Did you mean %s?': 'Você quis dizer %s?',
    'Invalid values:': 'Valores inválidos:',
    'Argument: %s, Given: %s, Choices: %s': 'Opção: %s, informado: %s, aceitos: %s',
    'Not enough arguments following: %s': 'Falta o valor de: %s',
    'Not enough non-option arguments: got %s, need at least %s': {
      one: 'Faltam argumentos: há %s, e o mínimo é %s',
      other: 'Faltam argumentos: há %s, e o mínimo é %s',
    },
    'Missing required argument: %s': {
      one: 'Falta a opção obrigatória: %s',
      other: 'Faltam as opções obrigatórias: %s',
    },
    'Unknown argument: %s': { one: 'Argumento desconhecido: %s', other: 'Argumentos desconhecidos: %s' },
  },
);
