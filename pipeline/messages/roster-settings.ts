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
    noDateField: ({ name }: { name: string }) => [
      `The formula needs the date ${name}, and the roster has no such column. An age or a length of service does not give it.`,
      'Add the column or map it under `columns`, or write the formula with `age` or `service`.',
    ],
    noChildAgeLimit: () => '`columns.child_birth_date` has no effect without `family.child_age_limit`.',
    shadowingColumn: ({ name }: { name: string }) => [
      `"${name}" is the roster's column of that name, the same in every year, and not the variable that grows with service.`,
      `To use the variable, set \`columns: {${name}: null}\`. To keep the column without this warning, give it another name under \`columns\`.`,
    ],
    twoTypes: ({ name }: { name: string }) => [
      `\`types.${name}\` is date for one file and number for another.`,
      'A name holds the same in every file.',
    ],
    mayBeDates: ({ name }: { name: string }) => [
      `"${name}" is read as numbers, though each could be a date, as 20031231 could.`,
      `Say which in the roster's settings, with \`types: {${name}: date}\` or \`types: {${name}: number}\`.`,
    ],
    dateAgainstNumber: ({ name }: { name: string }) => [
      `"${name}" holds dates, and the formula compares it with a number too large to be years from the valuation date.`,
      `Write a date as in \`${name} <= date(2003, 12, 31)\`.`,
    ],
    numberForDate: ({ name, setting }: { name: string; setting: string }) => [
      `"${name}" holds dates, and \`${setting}.${name}\` gives it a number.`,
      'Remove it. Under `values`, a date is written 1990-12-31.',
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
    noDateField: ({ name }) => [
      `A fórmula precisa da data ${name}, e o cadastro não tem essa coluna. A idade ou o tempo de serviço não a substituem.`,
      'Inclua a coluna ou indique-a em `columns`, ou escreva a fórmula com `age` ou `service`.',
    ],
    noChildAgeLimit: () => '`columns.child_birth_date` não tem efeito sem `family.child_age_limit`.',
    shadowingColumn: ({ name }) => [
      `"${name}" é a coluna do cadastro com esse nome, igual em todos os anos, e não a variável que cresce com o serviço.`,
      `Para usar a variável, defina \`columns: {${name}: null}\`. Para manter a coluna sem este aviso, dê-lhe outro nome em \`columns\`.`,
    ],
    twoTypes: ({ name }) => [
      `\`types.${name}\` é date em um arquivo e number em outro.`,
      'Um nome tem o mesmo tipo em todos os arquivos.',
    ],
    mayBeDates: ({ name }) => [
      `"${name}" é lido como número, mas cada valor poderia ser uma data, como 20031231.`,
      `Diga qual na configuração do cadastro, com \`types: {${name}: date}\` ou \`types: {${name}: number}\`.`,
    ],
    dateAgainstNumber: ({ name }) => [
      `"${name}" contém datas, e a fórmula o compara com um número grande demais para ser anos desde a data da avaliação.`,
      `Escreva a data como em \`${name} <= date(2003, 12, 31)\`.`,
    ],
    numberForDate: ({ name, setting }) => [
      `"${name}" contém datas, e \`${setting}.${name}\` lhe dá um número.`,
      'Retire-o. Em `values`, a data se escreve 1990-12-31.',
    ],
    shadowedField: ({ name, readAs, heading }) => [
      `"${name}" é a coluna lida como ${readAs}, e por esse nome a fórmula veria só a célula como digitada, em todos os anos.`,
      `Escreva ${readAs}. Se quiser mesmo a célula, indique \`columns: {${name}: ${heading}}\`.`,
    ],
  },
);
