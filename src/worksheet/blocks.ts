import type { Term } from './simplify.js';

/** A statement, and the terms whose names it needs. */
type Statement = [operands: Term[], code: (...operands: string[]) => string];

/** A block of generated JavaScript: the body of a function, of a loop over years, or of an `if`. */
export class Block {
  readonly statements: (Statement | Block)[] = [];
  readonly lines: string[] = [];
  /** The terms that it reads from the cohort's row, and must put there if no member has yet. */
  readonly shared: Term[] = [];
  readonly depth: number;
  /** Of a loop: how many columns a cohort's row has. */
  width = 0;

  /**
   * @param around Gives the lines of the whole block, from those inside it.
   * @param rows Of a loop: the array that holds its cohorts' rows.
   */
  constructor(
    readonly parent?: Block,
    readonly head: Term[] = [],
    readonly around: (lines: string[], ...head: string[]) => string[] = (lines) => lines,
    readonly rows?: string,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    parent?.statements.push(this);
  }

  get loop(): Block {
    return this.rows ? this : (this.parent as Block).loop;
  }

  add(operands: Term[], code: Statement[1]): void {
    this.statements.push([operands, code]);
  }

  /** The block for the rows in which `test` is not 0. */
  when(test: Term): Block {
    const known = this.statements.find((part) => part instanceof Block && !part.rows && part.head[0] === test);
    return (known as Block) ?? new Block(this, [test], (lines, name) => [`if (${name} !== 0) {`, ...lines, '}']);
  }
}

/**
 * Writes a function's body. Each term is worked out once, in the innermost block that holds all its uses, or before
 * the loops if it is the same in every year. One that a whole cohort shares is worked out for its first member only.
 *
 * @param functions Receives those that fill a cohort's rows.
 */
export function written(top: Block, functions: string[], sharing = true): string {
  const homes = new Map<Term, Block>();
  const names = new Map<Term, string>();
  const columns = new Map<Term, number>();
  const isShared = (term: Term): boolean => sharing && term.byYear && !term.byMember && term.operands.length > 0;
  const cell = ({ loop }: Block, column?: number): string => `${loop.rows}[(row + ${column}) | 0]`;

  const place = (term: Term, use: Block): void => {
    let [home, other] = term.byYear ? [homes.get(term) ?? use, use] : [top, top];
    while (home !== other)
      [home, other] = home.depth > other.depth ? [other, home.parent as Block] : [home, other.parent as Block];
    if (homes.get(term) === home) return;
    homes.set(term, home);
    if (!isShared(term)) for (const operand of term.operands) place(operand, home);
  };
  const placeAll = (block: Block): void => {
    for (const part of block.statements) {
      for (const term of part instanceof Block ? part.head : part[0]) place(term, block);
      if (part instanceof Block) placeAll(part);
    }
  };

  const nameOf = (term: Term): string => {
    if (names.has(term)) return names.get(term) as string;
    const home = homes.get(term) as Block;
    if (isShared(term)) {
      (term.costly ? home : home.loop).shared.push(term);
      columns.set(term, home.loop.width++);
    }
    const code = isShared(term) ? cell(home, columns.get(term)) : term.code(...term.operands.map(nameOf));
    const name = term.constant !== undefined || /^\w+$/.test(code) ? code : `v${term.id}`;
    if (name !== code) home.lines.push(`const ${name} = ${code};`);
    names.set(term, name);
    return name;
  };
  const linesOf = (block: Block): string[] => {
    for (const part of block.statements) {
      const operands = (part instanceof Block ? part.head : part[0]).map(nameOf);
      const lines = part instanceof Block ? part.around(linesOf(part), ...operands) : [part[1](...operands)];
      block.lines.push(...lines);
    }
    if (block.shared.length === 0) return block.lines;
    const [filled, filler] = [cell(block, block.loop.width++), new Block()];
    for (const term of block.shared) filler.add([term], (name) => `${cell(block, columns.get(term))} = ${name};`);
    const name = `fill${functions.length}`;
    functions.push(`const ${name} = seldom((row, now) => {\n${written(filler, functions, false)}\n${filled} = 1;\n});`);
    return [`if (${filled} === 0) ${name}(row, now);`, ...block.lines];
  };

  placeAll(top);
  return linesOf(top).join('\n');
}
