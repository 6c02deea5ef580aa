import { translated } from '../../src/language.js';
import { CAUSES, type Cause } from '../../src/basis/basis.js';

export type StatedCause = Cause | 'transfer' | 'settlement';

/** Each is a word that a list of exits may use. */
const CAUSAS: Record<StatedCause, string> = {
  death: 'morte',
  disability: 'invalidez',
  withdrawal: 'desligamento',
  retirement: 'aposentadoria',
  transfer: 'transferência',
  settlement: 'liquidação',
};

/** Runs that cannot be reconciled, and faults in a list of exits. */
export const COMPARE = translated(
  {
    datesApart: ({ from, to, older }: { from: string; to: string; older: string }) => [
      `It is dated ${to}, and ${older} ${from}.`,
      to < from
        ? 'Give the earlier run first.'
        : 'Runs may be up to two years apart. Over a longer period, value a date in between and compare them in turn.',
    ],
    amendedOutside: ({ from, to }: { from: string; to: string }) => [
      `This is not in the period, which runs from ${from} to ${to}.`,
      "Give the date on which the plan's change took effect, or remove the key.",
    ],
    runOrDate: () => 'Give either a later run folder, or --to and the date of an estimate.',
    otherForm: ({ flag, isEstimate }: { flag: string; isEstimate: boolean }) =>
      isEstimate
        ? `--${flag} needs a later run. An estimate has no use for it.`
        : `--${flag} goes with --to. A later run has its own, in its config.`,
    tooFar: ({ from }: { from: string }) => [`The run is dated ${from}.`, 'Give a date from then to two years later.'],
    curveOfOtherDate: ({ from }: { from: string }) => [
      `The run has a curve of rates, which is that of ${from}.`,
      'Give the single rate for the new date.',
    ],
    needsRoster: () => [
      'An estimate cannot measure this.',
      'Value a roster of the later date, and compare the two runs.',
    ],
    unknownMethod: ({ known }: { known: string[] }) => [
      'This cannot be reconciled member by member.',
      `Use one of: ${known.join(', ')}.`,
    ],
    noExitColumns: () => ['It has no columns headed id and cause.', 'Head them so, or matrícula and causa.'],
    unknownMember: () => ['The earlier run has no such member.', 'Check its leading zeros, or remove the row.'],
    unknownBeneficiary: () => ['The later run has no such beneficiary.', 'Correct the id, or leave it empty.'],
    unknownCause: () => ['This is not a cause of exit.', `Use one of: ${CAUSES.join(', ')}, transfer, settlement.`],
    secondCause: ({ cause }: { cause: StatedCause }) => [
      `An earlier row gives this member another cause, ${cause}.`,
      'Keep the one by which they left service.',
    ],
  },
  {
    datesApart: ({ from, to, older }) => [
      `Esta avaliação é de ${to}, e ${older} é de ${from}.`,
      to < from
        ? 'Indique primeiro a avaliação mais antiga.'
        : 'As avaliações podem ter até dois anos de intervalo. Em um período maior, avalie uma data intermediária e compare-as duas a duas.',
    ],
    amendedOutside: ({ from, to }) => [
      `Esta data não está no período, que vai de ${from} a ${to}.`,
      'Informe a data em que a alteração do plano entrou em vigor, ou remova a chave.',
    ],
    runOrDate: () => 'Indique a pasta de uma avaliação posterior, ou então --to e a data de uma estimativa.',
    otherForm: ({ flag, isEstimate }) =>
      isEstimate
        ? `--${flag} exige uma avaliação posterior, e não serve para uma estimativa.`
        : `--${flag} só vale com --to. Uma avaliação posterior traz isso na sua configuração.`,
    tooFar: ({ from }) => [`A avaliação é de ${from}.`, 'Informe uma data entre essa e dois anos depois.'],
    curveOfOtherDate: ({ from }) => [
      `A avaliação usa uma curva de juros, que é a de ${from}.`,
      'Informe a taxa única para a nova data.',
    ],
    needsRoster: () => [
      'Uma estimativa não pode medir isto.',
      'Avalie um cadastro da data final e compare as duas avaliações.',
    ],
    unknownMethod: ({ known }) => [
      'Este método não pode ser conciliado por participante.',
      `Use um destes: ${known.join(', ')}.`,
    ],
    noExitColumns: () => ['Faltam as colunas matrícula e causa.', 'Dê a elas esses títulos, ou id e cause.'],
    unknownMember: () => [
      'A avaliação anterior não tem este participante.',
      'Confira os zeros à esquerda, ou remova a linha.',
    ],
    unknownBeneficiary: () => [
      'A avaliação mais recente não tem este pensionista.',
      'Corrija a matrícula, ou deixe-a em branco.',
    ],
    unknownCause: () => [
      'Não é uma causa de saída.',
      `Use uma destas: ${CAUSES.map((cause) => CAUSAS[cause]).join(', ')}, transferência, liquidação.`,
    ],
    secondCause: ({ cause }) => [
      `Uma linha anterior dá a este participante outra causa, ${CAUSAS[cause]}.`,
      'Mantenha aquela pela qual ele saiu da atividade.',
    ],
  },
);
