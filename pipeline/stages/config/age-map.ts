import type { AggregateTable } from '../../../src/life/mortality/rate-table.js';
import { isInRange, type Quantity } from '../../../src/basis/fault.js';
import { CLOSING_AGE } from '../../../src/basis/time.js';
import type { Message } from '../../messages/message.js';
import { say } from '../../messages/catalogue.js';
import { nearest } from '../../messages/suggest.js';
import type { ConfigProblems } from './config-problems.js';
import type { KeyPath, Mapping } from './mapping.js';
import { AGE_RANGE } from './rate-forms.js';
import { guessCure, numberCure, splitValueCure } from './validate.js';

/** `{55: 0.1, 56-58: 0.03, 60+: 1}` as a table from age 0 to the last age that it names, with 0 in the gaps. */
export function readAgeMap(
  path: KeyPath,
  map: Mapping,
  quantity: Quantity,
  problems: ConfigProblems,
): AggregateTable | undefined {
  const entries = Object.entries(map);
  if (entries.length === 0) return problems.error(path, say.basis.noAges());
  const rates: (number | undefined)[] = [];
  const bands: { from: number; label: string }[] = [];
  for (const [key, rate] of entries) {
    const report = (message: Message): undefined => problems.error([...path, key], message, rate);
    const [, first, open, last] = AGE_RANGE.exec(key) ?? [];
    const from = Number(first);
    const to = Math.min(open ? CLOSING_AGE : Number(last ?? first), CLOSING_AGE);
    if (!(from <= to)) {
      const meant = nearest(key, ['table', 'male', 'female', 'rate', 'when']);
      report(say.configKey.unknown({ cure: guessCure([meant]) ?? say.configCure.rateForms() }));
    } else if (typeof rate !== 'number') {
      const cure = splitValueCure(key, rate) ?? numberCure(String(rate));
      report(say.configKey.wrongKind({ kind: 'number', cure }));
    } else if (!isInRange(rate, quantity)) {
      report(say.fault.constantOutOfRange({ quantity }));
    } else if (quantity === 'growth' && rate >= 1) {
      report(say.configKey.tooHigh({ limit: 1, cure: say.configCure.fraction() }));
    } else if (rates.slice(from, to + 1).some((known) => known !== undefined)) {
      report(say.basis.overlappingAges());
    } else {
      for (let age = from; age <= to; age++) rates[age] = rate;
      bands.push({ from, label: `${key.trim()}: ${rate}` });
    }
  }
  if (bands.length < entries.length) return undefined;
  const labels = bands.sort((one, other) => one.from - other.from).map(({ label }) => label);
  return {
    shape: 'aggregate',
    name: `{${labels.join(', ')}}`,
    firstAge: 0,
    rates: Array.from(rates, (rate) => rate ?? 0),
  };
}
