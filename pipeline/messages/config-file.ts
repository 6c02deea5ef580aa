import { translated } from '../../src/language.js';
import { THOUSANDS_OR_DECIMALS } from './config-cures.js';

/** YAML's syntax errors, as far as a user needs to tell them apart. JSON is read as YAML. */
export type SyntaxSlip = 'indent' | 'missing' | 'colon' | 'lines' | 'start' | 'mark' | 'depth' | 'unexpected';

const SLIPS = translated<Record<SyntaxSlip, string>>(
  {
    indent: 'The indentation is wrong, or a bracket is not closed.',
    missing: 'A quote, bracket, comma, colon or space is missing.',
    colon: 'A value has a colon or a dash that starts keys or a list, where there can be none.',
    lines: 'A key has no colon, or runs over more than one line.',
    start: 'A value without quotes cannot start with this character.',
    mark: 'A value starts with &, *, ! or %, which YAML keeps for its own use.',
    depth: 'It nests deeper than the limit of what can be read.',
    unexpected: 'Something stands here that YAML does not expect, as after a missing comma.',
  },
  {
    indent: 'O recuo está errado, ou falta fechar um colchete ou uma chave.',
    missing: 'Faltam aspas, colchete, chave, vírgula, dois-pontos ou espaço.',
    colon: 'Um valor tem dois-pontos ou hífen que inicia chaves ou uma lista, onde isso não cabe.',
    lines: 'Uma chave está sem dois-pontos, ou ocupa mais de uma linha.',
    start: 'Um valor sem aspas não pode começar com este caractere.',
    mark: 'Um valor começa com &, *, ! ou %, que são reservados no YAML.',
    depth: 'O aninhamento passa do limite que pode ser lido.',
    unexpected: 'Há aqui algo que o YAML não espera, como quando falta uma vírgula.',
  },
);

const GIVE_PATH = translated(
  'Give the path of a YAML or JSON config.',
  'Informe o caminho de uma configuração em YAML ou JSON.',
);

const FEWER_ALIASES = translated(
  'Use fewer aliases, each after its anchor and none inside it.',
  'Use menos referências (*), cada uma depois de sua âncora (&) e nenhuma dentro dela.',
);

/** A config's file and its text, before any key is checked. */
export const CONFIG_FILE = translated(
  {
    missing: () => ['There is no such file.', GIVE_PATH.en],
    folder: () => ['This is a folder.', GIVE_PATH.en],
    unreadable: ({ errno }: { errno?: string }) => [`It cannot be read (${errno}).`, GIVE_PATH.en],
    tooLarge: ({ kib }: { kib: number }) => [
      `It is larger than the limit of ${kib} KiB for a config.`,
      'Keep tables and rosters in files of their own.',
    ],
    noKeys: () => ['This is not a config: it has no keys.', 'lastro init writes one to start from.'],
    badAliases: ({ limit, unanchored }: { limit: number; unanchored?: string }) => [
      `Its aliases cannot be expanded (the limit is ${limit})${unanchored ? `: *${unanchored} has no anchor before it` : ''}.`,
      FEWER_ALIASES.en,
    ],
    expandsTooFar: ({ values, depth }: { values: number; depth: number }) => [
      `With its aliases expanded it passes the limit of ${values} values or ${depth} levels.`,
      FEWER_ALIASES.en,
    ],
    syntax: ({ slip }: { slip: SyntaxSlip }) => [
      SLIPS.en[slip],
      'Check the indentation and brackets of this line and the next, and put formulas and text with a colon in single quotes.',
    ],
    tab: () => ['The line is indented with a tab.', 'Indent with spaces.'],
    noSpace: () => ['The key runs into its value.', 'Put a space after the colon.'],
    secondDocument: () => ['A second document starts here.', 'Remove the line of dashes.'],
    backslash: ({ mendedPath }: { mendedPath?: string }) => [
      'Between double quotes a backslash starts an escape, such as \\n for a new line.',
      mendedPath === undefined
        ? 'Double each backslash, or use single quotes.'
        : `Write the path with forward slashes, as ${mendedPath}, or in single quotes.`,
    ],
    repeatedKey: () => ['This key is given twice.', 'Keep one.'],
    reservedKey: () => ['This name is reserved.', 'Choose another.'],
    leadingBang: () => ['A value cannot start with "!".', 'Write "not".'],
    blankChange: () => ['It has no value.', 'Delete the key to keep what it inherits, or write null to remove that.'],
    ambiguousNumber: ({ typed }: { typed: string }) => [
      'This number can be read in two ways.',
      THOUSANDS_OR_DECIMALS.en(typed),
    ],
    parentNotPath: () => 'It must be the path of one config.',
    parentMissing: () => ['There is no such file.', "Give its path from this config's folder."],
    circle: () => ['These configs extend each other in a circle.', 'Break the circle.'],
  },
  {
    missing: () => ['Este arquivo não existe.', GIVE_PATH['pt-BR']],
    folder: () => ['Isto é uma pasta.', GIVE_PATH['pt-BR']],
    unreadable: ({ errno }) => [`Não foi possível ler o arquivo (${errno}).`, GIVE_PATH['pt-BR']],
    tooLarge: ({ kib }) => [
      `O arquivo passa do limite de ${kib} KiB para uma configuração.`,
      'Mantenha as tábuas e o cadastro em arquivos próprios.',
    ],
    noKeys: () => ['Isto não é uma configuração, pois não tem chaves.', '`lastro init` cria uma para começar.'],
    badAliases: ({ limit, unanchored }) => [
      `Não é possível expandir as referências (o limite é ${limit})${unanchored ? `: *${unanchored} não tem âncora antes dela` : ''}.`,
      FEWER_ALIASES['pt-BR'],
    ],
    expandsTooFar: ({ values, depth }) => [
      `Com as referências expandidas, o arquivo passa do limite de ${values} valores ou ${depth} níveis.`,
      FEWER_ALIASES['pt-BR'],
    ],
    syntax: ({ slip }) => [
      SLIPS['pt-BR'][slip],
      'Confira o recuo, os colchetes e as chaves desta linha e da seguinte, e ponha entre aspas simples as fórmulas e os textos com dois-pontos.',
    ],
    tab: () => ['A linha tem recuo feito com tabulação.', 'Faça o recuo com espaços.'],
    noSpace: () => ['A chave está colada ao valor.', 'Ponha um espaço depois dos dois-pontos.'],
    secondDocument: () => ['Um segundo documento começa aqui.', 'Remova a linha de hifens.'],
    backslash: ({ mendedPath }) => [
      'Entre aspas duplas, a barra invertida inicia um código, como \\n para nova linha.',
      mendedPath === undefined
        ? 'Dobre cada barra invertida, ou use aspas simples.'
        : `Escreva o caminho com barras normais, como ${mendedPath}, ou entre aspas simples.`,
    ],
    repeatedKey: () => ['Esta chave aparece duas vezes.', 'Mantenha só uma.'],
    reservedKey: () => ['Este nome é reservado.', 'Escolha outro.'],
    leadingBang: () => ['Um valor não pode começar com "!".', 'Escreva `not`.'],
    blankChange: () => [
      'A chave está sem valor.',
      'Apague-a para manter o valor herdado, ou escreva `null` para removê-lo.',
    ],
    ambiguousNumber: ({ typed }) => [
      'Este número pode ser lido de duas formas.',
      THOUSANDS_OR_DECIMALS['pt-BR'](typed),
    ],
    parentNotPath: () => 'Deve ser o caminho de uma única configuração.',
    parentMissing: () => ['Este arquivo não existe.', 'Informe o caminho a partir da pasta desta configuração.'],
    circle: () => ['Estas configurações herdam umas das outras em ciclo.', 'Desfaça o ciclo.'],
  },
);
