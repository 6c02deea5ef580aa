import { fold } from '../../../src/fold.js';
import type { Branch, LookupKey, LookupTable } from '../../../src/formula/lookup.js';
import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import { readService } from './by-service.js';
import { groupBy } from './figures.js';

/** A key as it is written, and where. */
export interface Label<Place> {
  text: string;
  /** If it is a plain number. */
  number?: number;
  place: Place;
}

export interface LookupEntry<Place> {
  labels: Label<Place>[];
  value: number;
}

export interface LookupReport<Place> {
  error(label: Label<Place>, message: Message): void;
  warn(label: Label<Place>, message: Message): void;
  lineOf(place: Place): number | undefined;
}

/** A number, or a band such as 55-59 or 60+. */
interface Stretch {
  from: number;
  to?: number;
  open?: boolean;
  exclusive?: boolean;
}

const SEXES = {
  M: /^(m|males?|m[ae]n|masc|masculino|home(m|ns))$/,
  F: /^(f|females?|wom[ae]n|fem|feminino|mulher(es)?)$/,
};

export function stretchOf({ text, number }: Pick<Label<unknown>, 'text' | 'number'>): Stretch | undefined {
  return number === undefined ? readService(text) : { from: number };
}

/** Sorts a table's entries by their keys, from a file or from the config. Its faults go to `report`. */
export function arrange<Place>(
  entries: LookupEntry<Place>[],
  names: string[],
  between: LookupTable['between'],
  report: LookupReport<Place>,
): Pick<LookupTable, 'keys' | 'rows'> {
  const keys = names.map((name, depth) =>
    keyOf(
      name,
      entries.map(({ labels }) => labels[depth]),
      report,
    ),
  );
  const branch = (own: LookupEntry<Place>[], depth: number): Branch => {
    const labels = own.map((entry) => entry.labels[depth]);
    const position = keys[depth].position ?? numberPositions(labels, between, report);
    const groups = [...groupBy(own, (entry) => position(entry.labels[depth]))].sort(([one], [other]) => one - other);
    const next = groups.map(([, group]) => {
      if (depth + 1 < names.length) return branch(group, depth + 1);
      const line = report.lineOf(group[0].labels[depth].place);
      for (const { labels } of group.slice(1))
        report.error(labels[depth], say.lookup.repeatedKey({ keys: labels.map(({ text }) => text), line }));
      return group[0].value;
    });
    return { keys: groups.map(([key]) => key), next };
  };
  return { keys: keys.map(({ key }) => key), rows: branch(entries, 0) };
}

function keyOf<Place>(
  name: string,
  labels: Label<Place>[],
  report: LookupReport<Place>,
): { key: LookupKey; position?: (label: Label<Place>) => number } {
  const words = labels.filter((label) => !stretchOf(label));
  if (words.length === 0) return { key: { name } };
  if (words.length <= labels.length / 2) report.warn(words[0], say.lookup.textAmongNumbers({ key: name }));
  // Formulas know the sexes as M and F.
  const sexOf = ({ text }: Label<Place>): string | undefined =>
    Object.entries(SEXES).find(([, spellings]) => spellings.test(fold(text)))?.[0];
  const textOf = labels.every(sexOf) ? (sexOf as (label: Label<Place>) => string) : ({ text }: Label<Place>) => text;
  const groups = [...groupBy(labels, (label) => fold(textOf(label)))];
  const places = new Map(groups.map(([folded], place) => [folded, place]));
  return {
    key: { name, texts: groups.map(([, [first]]) => textOf(first)) },
    position: (label) => places.get(fold(textOf(label))) as number,
  };
}

/** A band counts from its start. It holds until the next key, so its end must agree with that. */
function numberPositions<Place>(
  labels: Label<Place>[],
  between: LookupTable['between'],
  report: LookupReport<Place>,
): (label: Label<Place>) => number {
  const written = [...groupBy(labels, ({ text }) => text).values()].map(([label]) => ({
    label,
    ...(stretchOf(label) as Stretch),
  }));
  // "Over 10" starts at 11 if another key has 10.
  const isTaken = (from: number): boolean => written.some((each) => !each.open && (each.to ?? each.from) === from);
  const sorted = written
    .map((each) => (each.exclusive && isTaken(each.from) ? { ...each, from: each.from + 1 } : each))
    .sort((one, other) => one.from - other.from);
  sorted.forEach(({ label, from, to = from, open }, index) => {
    const next = sorted.at(index + 1);
    if (to > from && between === 'linear') return report.error(label, say.lookup.bandInterpolated());
    if (!next || (to === from && !open)) return;
    if (open || next.from < to) report.error(label, say.lookup.overlap({ next: next.label.text }));
    else if (next.from > to + 1) report.error(label, say.lookup.gap({ next: next.label.text, after: to + 1 }));
  });
  const positions = new Map(sorted.map(({ label, from }) => [label.text, from]));
  return ({ text }) => positions.get(text) as number;
}
