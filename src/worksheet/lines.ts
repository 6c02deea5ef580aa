import { sum } from '../sum.js';

/** A piece of generated JavaScript: a statement, or a whole `if` or loop. */
export interface Line {
  text: string;
  /** The names that it needs from the lines before it, and those that it gives to the ones after. */
  uses: string[];
  gives?: string[];
  /** In statements. */
  size: number;
  /** It changes a variable of its function, or leaves a loop, and so cannot move to another function. */
  stays?: boolean;
}

/** The most statements that are moved into one function, and the fewest that are worth a call. */
const [MOST, FEWEST] = [300, 60];

/** A kernel of fewer terms is quick to optimise whole, and runs faster so. */
const LONG = 1000;

export const textOf = (lines: Line[]): string => lines.map(({ text }) => text).join('\n');

export const sizeOf = (lines: Line[]): number => sum(lines, ({ size }) => size);

/** The names that these lines need from outside. */
export function usesOf(lines: Line[]): string[] {
  const given = new Set(lines.flatMap(({ gives = [] }) => gives));
  return [...new Set(lines.flatMap(({ uses }) => uses))].filter((name) => !given.has(name));
}

/**
 * The functions of a kernel. V8's time and memory for optimising a function grow faster than its length, it starts
 * again at each branch that is new to it, and past some length it does not try. So a long one is cut into parts.
 */
export class Functions {
  readonly sources: string[] = [];
  /** The length of the array `passed`. Numbers go to and from a part through it, since arguments would be boxed. */
  cells = 0;

  constructor(private readonly terms: number) {}

  /** Returns its name. */
  add(source: (name: string) => string): string {
    const name = `part${this.sources.length}`;
    this.sources.push(source(name));
    return name;
  }

  /**
   * The lines of a block, with calls in place of long runs of them.
   * @param isSkipped The block does not always run, so even a shorter one is better apart.
   * @param counters The whole numbers that are in scope.
   */
  shortened(lines: Line[], isSkipped: boolean, counters: string): Line[] {
    if (this.terms < LONG || sizeOf(lines) < (isSkipped ? FEWEST : MOST)) return lines;
    const shorter: Line[] = [];
    for (let first = 0, end = 0; first < lines.length; first = end) {
      let size = lines[end++].size;
      while (!lines[first].stays && end < lines.length && !lines[end].stays && size + lines[end].size <= MOST)
        size += lines[end++].size;
      const run = lines.slice(first, end);
      shorter.push(...(size < FEWEST || run[0].stays ? run : [this.call(run, lines.slice(end), counters)]));
    }
    return shorter;
  }

  private call(run: Line[], later: Line[], counters: string): Line {
    const wanted = new Set(later.flatMap(({ uses }) => uses));
    const [uses, gives] = [usesOf(run), run.flatMap(({ gives = [] }) => gives).filter((name) => wanted.has(name))];
    const cells = new Map([...uses, ...gives].map((name) => [name, `passed[${this.cells++}]`]));
    const put = (names: string[]): string => names.map((name) => `${cells.get(name)} = ${name};\n`).join('');
    const take = (names: string[]): string => names.map((name) => `const ${name} = ${cells.get(name)};\n`).join('');
    const part = this.add((name) => `function ${name}(${counters}) {\n${take(uses)}${textOf(run)}\n${put(gives)}}`);
    return { text: `${put(uses)}${part}(${counters});\n${take(gives)}`, uses, gives, size: 1 + cells.size / 4 };
  }
}
