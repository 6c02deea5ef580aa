import { sizeOf, textOf, usesOf, type Functions, type Line } from './lines.js';
import type { Term } from './terms.js';

/** A statement, and the terms whose names it needs. One that only adds to an array may move to another function. */
type Statement = [operands: Term[], code: (...operands: string[]) => string, moves?: boolean];

/**
 * The work that a branch of an `if` must have to itself to be skipped when it is not taken. Less is not worth a jump,
 * nor the risk: V8 compiles a function again whenever it meets a branch that had never been taken.
 */
const WORTH_SKIPPING = 10;

/** A block of generated JavaScript: the body of a function, of a loop over years, or of an `if`. */
export class Block {
  readonly statements: (Statement | Block)[] = [];
  readonly lines: Line[] = [];
  /** The terms that it reads from the cohort's row, and must put there if no member has yet. */
  readonly shared: Term[] = [];
  readonly depth: number;
  /** Of a loop: how many columns a cohort's row has. */
  width = 0;
  /** Of the terms that are worked out in it. */
  weight = 0;

  /**
   * @param around Gives the text of the whole block, from what is inside it.
   * @param rows Of a loop: the array that holds its cohorts' rows.
   */
  constructor(
    readonly parent?: Block,
    readonly head: Term[] = [],
    readonly around: (inside: string, ...head: string[]) => string = (inside) => inside,
    readonly rows?: string,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get loop(): Block | undefined {
    return this.rows ? this : this.parent?.loop;
  }

  add(...statement: Statement): void {
    this.statements.push(statement);
  }

  nest(head: Term[], around: Block['around'], rows?: string): Block {
    const inner = new Block(this, head, around, rows);
    this.statements.push(inner);
    return inner;
  }

  /** The block for the rows in which `test` is not 0. */
  when(test: Term): Block {
    const known = this.statements.find((part) => part instanceof Block && !part.rows && part.head[0] === test);
    return (known as Block) ?? this.nest([test], (inside, name) => `if (${name} !== 0) {\n${inside}\n}`);
  }

  /** Each term that a statement in it names, with that statement's block. */
  uses(): [Term, Block][] {
    return this.statements.flatMap((part) => [
      ...(part instanceof Block ? part.head : part[0]).map((term): [Term, Block] => [term, this]),
      ...(part instanceof Block ? part.uses() : []),
    ]);
  }
}

/** These terms and all that they are worked out from, each before its operands. */
export function fromLast(terms: Term[]): Term[] {
  const all = new Set(terms);
  for (const term of all) for (const operand of term.operands) all.add(operand);
  return [...all].sort((one, other) => other.id - one.id);
}

/**
 * Writes a function's body. Each term is worked out once, in the innermost block that holds all its uses, or before
 * the loops if it is the same in every year. One that a whole cohort shares is worked out for its first member only.
 *
 * @param functions Receives those that fill a cohort's rows, and the parts of a long body.
 * @param parameters The function's own, which its parts outside loops are given too.
 */
export function written(
  top: Block,
  functions: Functions,
  isShared: (term: Term) => boolean = () => false,
  parameters = '',
): string {
  const { homes, branches } = placed(top, isShared);
  const names = new Map<Term, string>();
  const columns = new Map<Term, number>();
  const cell = ({ loop }: Block, column?: number): string => `${loop?.rows}[(row + ${column}) | 0]`;
  const line = (text: string, operands: string[], more?: Partial<Line>): Line => ({
    text,
    uses: operands.filter((name) => /^[a-z]/.test(name)),
    size: 1,
    ...more,
  });

  const operandOf = (term: Term, at: number): string => {
    const [name, home] = [nameOf(term.operands[at]), homes.get(term) as Block];
    const branch = at > 0 ? branches.get(term)?.[at] : undefined;
    if (!branch) return name;
    if (branch.weight < WORTH_SKIPPING) {
      home.lines.push(...linesOf(branch));
      home.weight += branch.weight;
      return name;
    }
    const [result, test] = [`v${term.id}_${at}`, nameOf(term.operands[0])];
    const inside = shortened(branch, [...linesOf(branch), line(`${result} = ${name};`, [name], { stays: true })]);
    const text = `let ${result} = 0;\nif (${test} ${at === 1 ? '!==' : '==='} 0) {\n${textOf(inside)}\n}`;
    home.lines.push(line(text, [test, ...usesOf(inside)], { gives: [result], size: sizeOf(inside) }));
    home.weight += WORTH_SKIPPING / 2;
    return result;
  };
  const nameOf = (term: Term): string => {
    if (names.has(term)) return names.get(term) as string;
    const home = homes.get(term) as Block;
    if (isShared(term)) {
      const loop = home.loop as Block;
      (term.costly ? home : loop).shared.push(term);
      columns.set(term, loop.width++);
    }
    const operands = isShared(term) ? [] : term.operands.map((_, at) => operandOf(term, at));
    const code = isShared(term) ? cell(home, columns.get(term)) : term.code(...operands);
    const name = term.constant !== undefined || /^\w+$/.test(code) ? code : `v${term.id}`;
    if (name !== code) {
      home.lines.push(line(`const ${name} = ${code};`, operands, { gives: [name] }));
      home.weight += isShared(term) && !term.costly ? 1 : term.weight;
    }
    names.set(term, name);
    return name;
  };
  const linesOf = (block: Block): Line[] => {
    for (const part of block.statements) {
      const operands = (part instanceof Block ? part.head : part[0]).map(nameOf);
      block.lines.push(
        part instanceof Block ? nested(part, operands) : line(part[1](...operands), operands, { stays: !part[2] }),
      );
    }
    if (block.shared.length === 0) return block.lines;
    const [filled, filler] = [cell(block, (block.loop as Block).width++), new Block()];
    for (const term of block.shared) filler.add([term], (name) => `${cell(block, columns.get(term))} = ${name};`);
    const body = written(filler, functions);
    const fill = functions.add((name) => `const ${name} = seldom((row, now) => {\n${body}\n${filled} = 1;\n});`);
    return [line(`if (${filled} === 0) ${fill}(row, now);`, ['now']), ...block.lines];
  };
  const nested = (block: Block, head: string[]): Line => {
    const inside = shortened(block, linesOf(block));
    const more = { size: sizeOf(inside), stays: inside.some(({ stays }) => stays) };
    return line(block.around(textOf(inside), ...head), [...head, ...usesOf(inside)], more);
  };
  const shortened = (block: Block, lines: Line[]): Line[] =>
    functions.shortened(lines, block !== top && !block.rows, block.loop ? 't, row' : parameters);

  return textOf(shortened(top, linesOf(top)));
}

/** The block in which each term is worked out, and for an `if` in a loop those of its three operands. */
function placed(
  top: Block,
  isShared: (term: Term) => boolean,
): { homes: Map<Term, Block>; branches: Map<Term, Block[]> } {
  const [homes, branches] = [new Map<Term, Block>(), new Map<Term, Block[]>()];
  const place = (term: Term, use: Block): void => {
    let [home, other] = term.byYear ? [homes.get(term) ?? use, use] : [top, top];
    while (home !== other)
      [home, other] = home.depth > other.depth ? [other, home.parent as Block] : [home, other.parent as Block];
    homes.set(term, home);
  };
  const uses = top.uses();
  for (const [term, block] of uses) place(term, block);
  for (const term of fromLast(uses.map(([term]) => term))) {
    const home = homes.get(term);
    if (!home || isShared(term)) continue;
    if (term.chooses && term.byYear) branches.set(term, [home, new Block(home), new Block(home)]);
    term.operands.forEach((operand, at) => place(operand, branches.get(term)?.[at] ?? home));
  }
  return { homes, branches };
}
