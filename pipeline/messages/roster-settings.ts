import { translated } from '../../src/language.js';
import type { Message } from './message.js';

const inFull = ({ message, cure }: Message): string => (cure ? `${message} ${cure}` : message);

/** The settings of an entry of the config's `roster`, and the names that formulas expect the roster to have. */
export const ROSTER_SETTINGS = translated(
  {
    badValue: ({ name, value, wanted }: { name: string; value: string; wanted: string }) => [
      `\`values.${name}\` is "${value}".`,
      `Use one of: ${wanted}.`,
    ],
    badMeaning: ({ name, meaning, wanted }: { name: string; meaning: string; wanted: string }) => [
      `\`codes.${name}\` maps a code to "${meaning}".`,
      `Use one of: ${wanted}.`,
    ],
    badFormula: ({ fault }: { fault: Message }) => ['The formula cannot be read.', inFull(fault)],
    formulaForText: ({ name }: { name: string }) => [
      `\`formulas.${name}\` gives a number, and ${name} is not one.`,
      'Use `columns`, `codes` or `values`.',
    ],
    columnAndFormula: ({ name }: { name: string }) => [
      `${name} is under both \`columns\` and \`formulas\`.`,
      'Remove one.',
    ],
    misspeltField: ({ name, setting, meant }: { name: string; setting: string; meant: string }) => [
      `"${name}" under \`${setting}\` is not a field, and no formula uses it.`,
      `Did you mean "${meant}"?`,
    ],
    unusedSetting: ({ name, setting }: { name: string; setting: string }) =>
      `"${name}" under \`${setting}\` is not a field, and no formula uses it.`,
    takesNoCodes: ({ name }: { name: string }) => `\`codes.${name}\` has no effect, because that field takes no codes.`,
    unknownName: ({ name }: { name: string }) => [
      `"${name}" is not a variable, a name in \`plan.define\` or a roster column.`,
      'Define it, or map it under `columns`.',
    ],
    misspeltName: ({ name, meant }: { name: string; meant: string }) => [
      `"${name}" is not a variable, a name in \`plan.define\` or a roster column.`,
      `Did you mean "${meant}"?`,
    ],
    shadowedField: ({ name, readAs, heading }: { name: string; readAs: string; heading: string }) => [
      `"${name}" is the column read as ${readAs}, and by that name a formula would see only the cell as typed, in every year.`,
      `Write ${readAs} instead. If the cell is what you mean, say so with \`columns: {${name}: ${heading}}\`.`,
    ],
  },
  {
    badValue: ({ name, value, wanted }) => [`\`values.${name}\` é "${value}".`, `Use um destes: ${wanted}.`],
    badMeaning: ({ name, meaning, wanted }) => [
      `\`codes.${name}\` associa um código a "${meaning}".`,
      `Use um destes: ${wanted}.`,
    ],
    badFormula: ({ fault }) => ['Não é possível ler a fórmula.', inFull(fault)],
    formulaForText: ({ name }) => [
      `\`formulas.${name}\` resulta em número, e ${name} não é número.`,
      'Use `columns`, `codes` ou `values`.',
    ],
    columnAndFormula: ({ name }) => [`${name} está em \`columns\` e em \`formulas\`.`, 'Retire de um deles.'],
    misspeltField: ({ name, setting, meant }) => [
      `"${name}" em \`${setting}\` não é um campo, e nenhuma fórmula o usa.`,
      `Seria "${meant}"?`,
    ],
    unusedSetting: ({ name, setting }) => `"${name}" em \`${setting}\` não é um campo, e nenhuma fórmula o usa.`,
    takesNoCodes: ({ name }) => `\`codes.${name}\` não tem efeito, pois esse campo não aceita códigos.`,
    unknownName: ({ name }) => [
      `"${name}" não é variável, nome em \`plan.define\` nem coluna do cadastro.`,
      'Defina-o ou indique-o em `columns`.',
    ],
    misspeltName: ({ name, meant }) => [
      `"${name}" não é variável, nome em \`plan.define\` nem coluna do cadastro.`,
      `Seria "${meant}"?`,
    ],
    shadowedField: ({ name, readAs, heading }) => [
      `"${name}" é a coluna lida como ${readAs}, e por esse nome a fórmula veria só a célula como digitada, em todos os anos.`,
      `Escreva ${readAs}. Se quiser mesmo a célula, indique \`columns: {${name}: ${heading}}\`.`,
    ],
  },
);
