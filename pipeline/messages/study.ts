import { translated } from '../../src/language.js';

/** What is wrong or doubtful in a study's config, or in its input as a whole. */
export const STUDY = translated(
  {
    noInput: () => ['The study has nothing to observe.', 'Give one of `census`, `counts` and `runs`.'],
    twoInputs: ({ other }: { other: string }) => [`The study already has \`${other}\`.`, 'Keep one of the two.'],
    noPeriod: () => ['This key is missing.', '`from` and `to` are the first and last days observed, as YYYY-MM-DD.'],
    endsBeforeStart: ({ from }: { from: string }) => [
      `The study ends before it starts, on ${from}.`,
      'Correct `from` or `to`.',
    ],
    groupTaken: () => [
      "The study's files already have a column of this name.",
      'For age or service use `by`. Map another column to a new name under `columns`.',
    ],
    manyGroups: ({ most }: { most: number }) => [
      `There are more than ${most} groups.`,
      'Use columns with fewer values.',
    ],
    manyCohorts: ({ most }: { most: number }) => [
      `The columns that the groups and tables use have more than ${most} combinations.`,
      'Put amounts and dates into bands, in a column of their own.',
    ],
    noExposure: () => ['No life is exposed in the study.', 'Check the dates and the lives chosen against the input.'],
    otherAssumption: ({ allowed }: { allowed: string[] }) => [
      "This key does not take the rates of the study's cause.",
      `Use one of: ${allowed.join(', ')}.`,
    ],
    noSuchCause: ({ causes, meant }: { causes: string[]; meant?: string }) => [
      'This is not a usual cause, and no row has it.',
      meant ? `Did you mean ${meant}?` : `Use one of: ${causes.join(', ')}.`,
    ],
    unreadExits: ({ heading }: { heading: string }) => [
      'The column seems to hold exits, and is not read.',
      `List it under \`columns.exit_date\`, or set \`ignore: [${heading}]\`.`,
    ],
    overlap: ({ other }: { other: string }) => [
      `The spell overlaps another with the same id, at ${other}.`,
      'Correct the dates, or remove the repeated row. Two people need two ids.',
    ],
    spellAfterDeath: ({ other }: { other: string }) => [
      `With the row at ${other}, this life has a spell after its death.`,
      'Correct the cause or the dates.',
    ],
    sharedId: ({ other, count }: { other: string; count: number }) => [
      `The id is also at ${other}, with another date of birth. Such rows: ${count}.`,
      'They are studied as different people.',
    ],
    someAmounts: () => [
      'Some files have amounts and others do not, so the study is by number alone.',
      'Map `amount` under `columns` in each.',
    ],
    someSexes: () => [
      'Some files give the sex and others do not.',
      'Map it under `columns`, or give it under `values`.',
    ],
    noEarlyExits: ({ first }: { first: string }) => [
      `The first exit by this cause is on ${first}, long after the study starts.`,
      'If earlier exits were not kept, the rates are understated: start the study later.',
    ],
    noLateExits: ({ last }: { last: string }) => [
      `The last exit by this cause is on ${last}, long before the study ends.`,
      'If later exits are not yet recorded, the rates are understated: end the study earlier.',
    ],
    noPriorExits: () => [
      'The distributed method needs the exits of the year before the study, and there are none.',
      'Add them, or use the annual method. Without them the rates are slightly overstated.',
    ],
  },
  {
    noInput: () => ['O estudo não tem o que observar.', 'Informe `census`, `counts` ou `runs`.'],
    twoInputs: ({ other }) => [`O estudo já tem \`${other}\`.`, 'Mantenha só um dos dois.'],
    noPeriod: () => ['Falta esta chave.', '`from` e `to` são o primeiro e o último dia observados, como AAAA-MM-DD.'],
    endsBeforeStart: ({ from }) => [`O estudo termina antes de começar, em ${from}.`, 'Corrija `from` ou `to`.'],
    groupTaken: () => [
      'Os arquivos do estudo já têm uma coluna com este nome.',
      'Para idade ou tempo de serviço, use `by`. Dê a outra coluna um novo nome em `columns`.',
    ],
    manyGroups: ({ most }) => [`Há mais de ${most} grupos.`, 'Use colunas com menos valores.'],
    manyCohorts: ({ most }) => [
      `As colunas que os grupos e as tábuas usam têm mais de ${most} combinações.`,
      'Agrupe valores e datas em faixas, em uma coluna própria.',
    ],
    noExposure: () => ['Nenhuma vida está exposta no estudo.', 'Confira as datas e as vidas escolhidas com os dados.'],
    otherAssumption: ({ allowed }) => [
      'Esta chave não recebe as taxas da causa do estudo.',
      `Use uma destas: ${allowed.join(', ')}.`,
    ],
    noSuchCause: ({ causes, meant }) => [
      'Não é uma causa usual, e nenhuma linha a tem.',
      meant ? `Você quis dizer ${meant}?` : `Use uma destas: ${causes.join(', ')}.`,
    ],
    unreadExits: ({ heading }) => [
      'A coluna parece conter saídas, e não é lida.',
      `Inclua-a em \`columns.exit_date\`, ou use \`ignore: [${heading}]\`.`,
    ],
    overlap: ({ other }) => [
      `O período se sobrepõe a outro da mesma matrícula, em ${other}.`,
      'Corrija as datas, ou remova a linha repetida. Duas pessoas precisam de duas matrículas.',
    ],
    spellAfterDeath: ({ other }) => [
      `Com a linha em ${other}, esta vida tem um período posterior ao óbito.`,
      'Corrija a causa ou as datas.',
    ],
    sharedId: ({ other, count }) => [
      `A matrícula também está em ${other}, com outra data de nascimento. Linhas assim: ${count}.`,
      'São estudadas como pessoas diferentes.',
    ],
    someAmounts: () => [
      'Alguns arquivos têm valores e outros não, e o estudo é só por quantidade.',
      'Indique `amount` em `columns`, em cada um.',
    ],
    someSexes: () => [
      'Alguns arquivos informam o sexo e outros não.',
      'Indique-o em `columns`, ou informe-o em `values`.',
    ],
    noEarlyExits: ({ first }) => [
      `A primeira saída por esta causa é de ${first}, muito depois do início do estudo.`,
      'Se as saídas anteriores não foram guardadas, as taxas ficam subestimadas: comece o estudo mais tarde.',
    ],
    noLateExits: ({ last }) => [
      `A última saída por esta causa é de ${last}, muito antes do fim do estudo.`,
      'Se as saídas posteriores ainda não foram registradas, as taxas ficam subestimadas: encerre o estudo antes.',
    ],
    noPriorExits: () => [
      'O método distribuído precisa das saídas do ano anterior ao estudo, e não há nenhuma.',
      'Inclua-as, ou use o método anual. Sem elas as taxas ficam um pouco superestimadas.',
    ],
  },
);
