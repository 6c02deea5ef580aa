import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import type { Problem } from '../../messages/problems.js';
import type { Layer } from './layer.js';
import { dotted, type KeyPath } from './mapping.js';

type Place = Pick<Problem, 'file' | 'line' | 'column'>;

/** Finds the line of a key, for faults that only show once members are valued. */
export type KeyPlaces = Pick<ConfigProblems, 'placeOfKey'>;

/** Collects what is wrong with a config, each with the file and line that set the key. */
export class ConfigProblems {
  /** @param layers From the most distant inherited file to the last word. */
  constructor(
    private readonly layers: Layer[],
    private readonly found = new Map(
      layers.flatMap(({ problems = [] }) => problems).map((problem) => [JSON.stringify(problem), problem]),
    ),
  ) {}

  /** The same collection, for a config with more layers on top. */
  over(layers: Layer[]): ConfigProblems {
    return new ConfigProblems([...this.layers, ...layers], this.found);
  }

  get all(): Problem[] {
    return [...this.found.values()];
  }

  get hasErrors(): boolean {
    return this.all.some(({ severity }) => severity === 'error');
  }

  /** In the last layer that has the key, or else the most of its path. */
  place(path: KeyPath): Place {
    const found = this.layers.map((layer) => ({ file: layer.file, root: layer.root, ...layer.find(path) }));
    const deepest = Math.max(...found.map(({ depth }) => depth));
    const { file, root = [], line = 1 } = found.findLast(({ depth }) => depth === deepest) as (typeof found)[0];
    return { file, line, column: dotted([...root, ...path]) };
  }

  /** For a key in its dotted form, as formulas and rates carry it. */
  placeOfKey(key: string): Place {
    return this.place(key.split('.'));
  }

  error(path: KeyPath, message: Message, value?: unknown): undefined {
    const shown = ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;
    return this.add({ severity: 'error', ...this.place(path), value: shown, ...message });
  }

  warn(path: KeyPath, message: Message): undefined {
    return this.add({ severity: 'warning', ...this.place(path), ...message });
  }

  /** A fault of a table as a whole, with no line of its own, is mended in the config, so that is where it points. */
  addOfTable(path: KeyPath, problem: Problem): undefined {
    if (problem.line !== undefined) return this.add(problem);
    const source = [problem.file, problem.sheet, problem.column].filter(Boolean).join(', ');
    return this.add({
      ...problem,
      ...this.place(path),
      sheet: undefined,
      ...(source && say.basis.ofTable({ source, fault: problem })),
    });
  }

  /** Each once: scenarios meet the base's faults again, and formulas those of the named formulas that they use. */
  add(problem: Problem): undefined {
    // A key that YAML misread has been reported, and what was made of it is no news.
    const isMisread = this.layers.some(({ problems = [] }) =>
      problems.some((known) =>
        ['file', 'line', 'column'].every((part) => known[part as keyof Place] === problem[part as keyof Place]),
      ),
    );
    if (!isMisread) this.found.set(JSON.stringify(problem), problem);
    return undefined;
  }
}
