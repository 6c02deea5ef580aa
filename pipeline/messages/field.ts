import { translated, type Language } from '../../src/language.js';

type Entry = (details: never) => string | (string | undefined)[];

/** Lets each entry take a `field` too: Lastro's name for a column that is headed otherwise. It ends the message. */
export function namingField<Entries extends Record<string, Entry>>(
  topic: Record<Language, Entries>,
): Record<Language, Entries> {
  const naming =
    (entry: Entry) =>
    (details: { field?: string }): ReturnType<Entry> => {
      const said = entry(details as never);
      if (details.field === undefined) return said;
      const [message = '', ...rest] = typeof said === 'string' ? [said] : said;
      return [`${message.slice(0, -1)} (${details.field}).`, ...rest];
    };
  const each = (entries: Record<string, Entry>): Record<string, Entry> =>
    Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, naming(entry)]));
  return translated(each(topic.en), each(topic['pt-BR'])) as Record<Language, Entries>;
}
