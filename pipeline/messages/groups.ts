import { translated } from '../../src/language.js';
import { showNumber } from './show-number.js';

/** The columns of `groups`. */
export const GROUPS = translated(
  {
    repeated: () => ['This column is already in the list.', 'Remove it.'],
    nameTaken: ({ name }: { name: string }) => [
      'The results by group have a column of their own with this name.',
      `Give the roster's another, as in \`columns: {my_${name}: ${name}}\`, and list that.`,
    ],
    unknownColumn: ({ name, meant }: { name: string; meant?: string }) => [
      `The roster has no column "${name}".`,
      meant ? `Did you mean "${meant}"?` : 'Give a heading of the roster, or a name that `columns` maps to one.',
    ],
    absentColumn: ({ name }: { name: string }) => [
      `There is no column for "${name}", so these members are grouped with those whose cell is empty.`,
      'Map it under `columns`, or give it under `values`.',
    ],
    computedColumn: ({ name }: { name: string }) => [
      `\`formulas.${name}\` gives a number, and \`groups\` takes the text of a column.`,
      'Group by a column of the roster. `codes` can join its values.',
    ],
    tooMany: ({ columns, limit }: { columns: string[]; limit: number }) => [
      `The values of ${columns.join(', ')} make more than ${showNumber('en', limit)} groups.`,
      'Use columns with fewer values, or join values with `codes`. members.csv has the results of each member.',
    ],
  },
  {
    repeated: () => ['Esta coluna já está na lista.', 'Remova-a.'],
    nameTaken: ({ name }) => [
      'Os resultados por grupo já têm uma coluna com este nome.',
      `Dê outro à do cadastro, como em \`columns: {meu_${name}: ${name}}\`, e use-o na lista.`,
    ],
    unknownColumn: ({ name, meant }) => [
      `O cadastro não tem a coluna "${name}".`,
      meant ? `Seria "${meant}"?` : 'Informe um cabeçalho do cadastro, ou um nome que `columns` associe a um.',
    ],
    absentColumn: ({ name }) => [
      `Não há coluna para "${name}", e estes participantes são agrupados com os que têm a célula vazia.`,
      'Indique-a em `columns`, ou informe o valor em `values`.',
    ],
    computedColumn: ({ name }) => [
      `\`formulas.${name}\` dá um número, e \`groups\` usa o texto de uma coluna.`,
      'Agrupe por uma coluna do cadastro. `codes` pode juntar valores dela.',
    ],
    tooMany: ({ columns, limit }) => [
      `Os valores de ${columns.join(', ')} formam mais de ${showNumber('pt-BR', limit)} grupos.`,
      'Use colunas com menos valores, ou junte valores com `codes`. members.csv traz os resultados de cada participante.',
    ],
  },
);
