import { translated } from '../../src/language.js';

/** The files and sheets of a roster, and how they fit together. */
export const ROSTER_SOURCES = translated(
  {
    noSuchSheet: ({ sheet, sheets }: { sheet: string; sheets: string }) => [
      `There is no sheet "${sheet}".`,
      `The sheets are: ${sheets}.`,
    ],
    readTwice: () => 'The roster lists this twice, so its members would be counted twice.',
    secondTable: () => ['Another table starts here, with other headings.', 'Give it a sheet or file of its own.'],
    secondGroup: () => [
      'This title names another status than the one that the rows below it would get.',
      'Give them a sheet or file of their own, or remove the title.',
    ],
    noMembers: () => 'The roster has no members.',
    allExcluded: () => ['Every row of the roster is excluded.', 'Check `exclude` and `status`.'],
    emptySource: () => 'There are headings, but no members under them.',
    leavers: () => [
      'The name suggests people who have left or died, and they are valued.',
      'Name the sheets or files to read.',
    ],
    hiddenSheet: () => 'The sheet is hidden, and its members are valued.',
    doubtfulSkip: () => ['This was not read as a roster, but may hold members.', 'If it does, name it in the config.'],
    presumedGone: ({ count, cell }: { count: number; cell: string }) => [
      `Rows that say the member has left or died are excluded from these actives: ${count}.`,
      `Confirm it with \`exclude: {codes: {status: [${cell}]}}\`. If they are owed a pension, remove \`status\` and map the code under \`codes.status\`.`,
    ],
    restartedIds: ({ count, sources }: { count: number; sources: string[] }) => [
      `The ids seem to start again on each sheet or file: ${count} in ${sources.join(', ')} are also in an earlier one.`,
      'Every row is valued. If these are the same people, they are counted twice.',
    ],
    twoSpouses: () => ['The member has more than one spouse.', 'The youngest is used.'],
    orphanSpouse: () => "No active or retired member has this spouse's member id.",
    sharedSpouse: () => [
      'Different people have this id, so the spouse may be valued with the wrong one.',
      'Make the ids unique.',
    ],
    orphanChild: () => "No active or retired member has this child's member id.",
    sharedChild: () => [
      'Different people have this id, so the children may be valued with the wrong one.',
      'Make the ids unique.',
    ],
    twins: () => [
      'Another child of the member has the same date of birth, and both are valued.',
      'If they are not twins, remove the repeated row.',
    ],
    disabledChild: () => [
      'The child is disabled, but is valued only up to `family.child_age_limit`, so a pension for life is understated.',
      'If the member has no spouse, list the child as the spouse to value a pension for life.',
    ],
  },
  {
    noSuchSheet: ({ sheet, sheets }) => [`Não existe a aba "${sheet}".`, `As abas são: ${sheets}.`],
    readTwice: () => 'O cadastro lista isto duas vezes, e seus participantes seriam contados em dobro.',
    secondTable: () => ['Aqui começa outra tabela, com outro cabeçalho.', 'Ponha-a em aba ou arquivo próprio.'],
    secondGroup: () => [
      'Este título indica situação diferente da que as linhas abaixo receberiam.',
      'Ponha-as em aba ou arquivo próprio, ou remova o título.',
    ],
    noMembers: () => 'O cadastro não tem participantes.',
    allExcluded: () => ['Todas as linhas do cadastro foram excluídas.', 'Confira `exclude` e `status`.'],
    emptySource: () => 'Há cabeçalho, mas nenhum participante abaixo dele.',
    leavers: () => [
      'O nome sugere desligados ou falecidos, e eles são avaliados.',
      'Indique as abas ou os arquivos a ler.',
    ],
    hiddenSheet: () => 'A aba está oculta, e seus participantes são avaliados.',
    doubtfulSkip: () => [
      'Isto não foi lido como cadastro, mas pode conter participantes.',
      'Se contiver, indique-o na configuração.',
    ],
    presumedGone: ({ count, cell }) => [
      `Linhas que indicam desligamento ou óbito foram excluídas destes ativos: ${count}.`,
      `Confirme com \`exclude: {codes: {status: [${cell}]}}\`. Se têm direito a benefício, retire \`status\` e associe o código em \`codes.status\`.`,
    ],
    restartedIds: ({ count, sources }) => [
      `As matrículas parecem recomeçar em cada aba ou arquivo: ${count} de ${sources.join(', ')} já constam em outro.`,
      'Todas as linhas são avaliadas. Se forem as mesmas pessoas, são contadas em dobro.',
    ],
    twoSpouses: () => ['O participante tem mais de um cônjuge.', 'Usa-se o mais jovem.'],
    orphanSpouse: () => 'Nenhum ativo ou aposentado tem a matrícula indicada para este cônjuge.',
    sharedSpouse: () => [
      'Pessoas diferentes têm esta matrícula, e o cônjuge pode ser avaliado com a errada.',
      'Use matrículas únicas.',
    ],
    orphanChild: () => 'Nenhum ativo ou aposentado tem a matrícula indicada para este filho.',
    sharedChild: () => [
      'Pessoas diferentes têm esta matrícula, e os filhos podem ser avaliados com a errada.',
      'Use matrículas únicas.',
    ],
    twins: () => [
      'Outro filho do participante tem a mesma data de nascimento, e ambos são avaliados.',
      'Se não forem gêmeos, retire a linha repetida.',
    ],
    disabledChild: () => [
      'O filho é inválido, mas só é avaliado até `family.child_age_limit`, o que subestima uma pensão vitalícia.',
      'Se o participante não tem cônjuge, informe o filho como cônjuge para avaliar a pensão como vitalícia.',
    ],
  },
);
