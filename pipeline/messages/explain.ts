import { translated } from '../../src/language.js';

const quoted = (ids: string[]): string => ids.map((id) => `"${id}"`).join(', ');

/** A member who cannot be explained, and caveats on an explanation. */
export const EXPLAIN = translated(
  {
    unknownId: ({ near }: { near: string[] }) => [
      'No row of the roster has it.',
      near.length > 0 ? `Did you mean ${quoted(near)}?` : 'Write it as in members.csv, with any leading zeros.',
    ],
    manyRows: ({ rows, places }: { rows: number; places: string[] }) => [
      `${rows} rows have it, starting with ${places.join(', ')}.`,
      'Choose one with --line.',
    ],
    notOnLine: ({ line, places }: { line?: number; places: string[] }) => [
      `It is not on line ${line}.`,
      `It is at ${places.join(', ')}.`,
    ],
    rejected: () => 'This row was rejected, so it has no figures.',
    excluded: ({ column, value }: { column: string; value: string }) => [
      `This row is excluded, because its ${column} is ${value ? `"${value}"` : 'empty'}, so it has no figures.`,
      "To value it, change that cell or the roster's `exclude` setting.",
    ],
    unknownScenario: ({ meant, names }: { meant?: string; names: string[] }) => [
      'The config has no such scenario.',
      `${meant === undefined ? '' : `Did you mean ${meant}? `}It has: ${names.join(', ')}.`,
    ],
    dateOfRun: () => ['A run folder keeps its date.', 'Give the config in its place.'],
    othersRejected: ({ rows }: { rows: number }) => `Invalid rows of other members: ${rows}. lastro check lists them.`,
    otherVersion: ({ version }: { version: string }) =>
      `The run was made by Lastro ${version}. lastro verify tells whether this version gives the same figures.`,
    workbookDiffers: ({ path }: { path: string }) =>
      `The formulas of ${path} do not give Lastro's figures; its first sheet shows which. Look for a comparison or a floor that falls exactly on its limit, where a spreadsheet rounds to 15 digits.`,
  },
  {
    unknownId: ({ near }) => [
      'Nenhuma linha do cadastro tem esta matrícula.',
      near.length > 0 ? `Você quis dizer ${quoted(near)}?` : 'Escreva-a como em members.csv, com os zeros à esquerda.',
    ],
    manyRows: ({ rows, places }) => [
      `${rows} linhas têm esta matrícula, a começar por ${places.join(', ')}.`,
      'Escolha uma com --line.',
    ],
    notOnLine: ({ line, places }) => [`A matrícula não está na linha ${line}.`, `Ela está em ${places.join(', ')}.`],
    rejected: () => 'Esta linha foi rejeitada, e por isso não tem valores.',
    excluded: ({ column, value }) => [
      `Esta linha foi excluída, porque a coluna ${column} ${value ? `contém "${value}"` : 'está vazia'}, e por isso não tem valores.`,
      'Para avaliá-la, altere essa célula ou a opção `exclude` do cadastro.',
    ],
    unknownScenario: ({ meant, names }) => [
      'A configuração não tem este cenário.',
      `${meant === undefined ? '' : `Você quis dizer ${meant}? `}Ela tem: ${names.join(', ')}.`,
    ],
    dateOfRun: () => ['A pasta de uma avaliação mantém a sua data.', 'Indique a configuração em seu lugar.'],
    othersRejected: ({ rows }) =>
      `Linhas inválidas de outros participantes: ${rows}. Use lastro check para ver a lista.`,
    otherVersion: ({ version }) =>
      `A avaliação foi feita pelo Lastro ${version}. lastro verify diz se esta versão chega aos mesmos valores.`,
    workbookDiffers: ({ path }) =>
      `As fórmulas de ${path} não chegam aos valores do Lastro; a primeira aba mostra quais. Procure uma comparação ou um floor que caia exatamente no limite, onde a planilha arredonda a 15 dígitos.`,
  },
);
