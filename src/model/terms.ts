import { inEachLanguage, translated, untranslated, type Label } from '../language.js';
import type { Format, Heading } from '../worksheet/graph.js';

/** The profession's terms, which the model and the reports share. */
export const ACTUARIAL_TERMS = translated(
  {
    cause: { death: 'Death', disability: 'Disability', withdrawal: 'Withdrawal', retirement: 'Retirement' },
    method: {
      puc: 'Projected unit credit',
      tuc: 'Traditional unit credit',
      'ean-percent': 'Entry age normal, % of pay',
      'ean-amount': 'Entry age normal, level amount',
      aggregate: 'Aggregate',
    },
    pvfb: 'Future benefits (PVFB)',
    pvfc: 'Future contributions (PVFC)',
    pvSalaries: 'Future pay',
    presentValue: 'Present value',
    reserve: 'Provision',
    liability: 'Accrued liability',
    normalCost: 'Normal cost',
    terminalCost: 'Cost of terminal funding',
  },
  {
    cause: { death: 'Morte', disability: 'Invalidez', withdrawal: 'Rotatividade', retirement: 'Aposentadoria' },
    method: {
      puc: 'Crédito unitário projetado',
      tuc: 'Crédito unitário tradicional',
      'ean-percent': 'Idade normal de entrada, % da folha',
      'ean-amount': 'Idade normal de entrada, valor fixo',
      aggregate: 'Agregado',
    },
    pvfb: 'Benefícios futuros (VABF)',
    pvfc: 'Contribuições futuras (VACF)',
    pvSalaries: 'Salários futuros (VASF)',
    presentValue: 'Valor atual',
    reserve: 'Provisão matemática',
    liability: 'Passivo atuarial',
    normalCost: 'Custo normal',
    terminalCost: 'Custo por capitais de cobertura',
  },
);

export function term(pick: (terms: (typeof ACTUARIAL_TERMS)['en']) => string): Label {
  return inEachLanguage((language) => pick(ACTUARIAL_TERMS[language]));
}

/** @param key The step's name in `explain --json`. */
export function heading(format: Format, en: string, portuguese: string, key?: string): Heading {
  return { format, label: translated(en, portuguese), key };
}

/** Headings that several tables have. */
export const COMMON = {
  t: { format: 'whole', label: untranslated('t'), key: 't' },
  time: heading('number', 'Exit time', 'Momento da saída', 'time'),
  age: heading('number', 'Age', 'Idade', 'age'),
  sex: heading('text', 'Sex', 'Sexo'),
  service: heading('decimal', 'Service', 'Tempo de serviço', 'service'),
  salary: heading('money', 'Salary', 'Salário', 'salary'),
  amount: heading('money', 'Amount', 'Valor', 'amount'),
  presentValue: { format: 'money', label: term((terms) => terms.presentValue), key: 'present_value' },
} satisfies Record<string, Heading>;

/** A heading under another. Its key is then for its group to give. */
export function under(group: Label | undefined, { label, format }: Heading): Heading {
  return { label, format, group };
}
