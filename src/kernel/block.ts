const NAME = /(?<![\w.])[A-Za-z]\w*/g;

/** What is the same for all of one sex and age in one year, beside the values that are worked out from it. */
const COHORT_WIDE = new Set([
  'sex',
  'age',
  't',
  'now',
  'tables',
  'payWhole',
  'payLost',
  'Math',
  'round',
  'slack',
  'NaN',
  'Infinity',
]);

/** The values that do not depend on the member. They are worked out once, into a row of the cohort table. */
export class SharedValues {
  private readonly names = new Map<string, string>();
  private readonly columns = new Map<string, number>();

  /** @param width How many columns of a row are already taken. */
  constructor(public width: number) {}

  covers(code: string): boolean {
    return (code.match(NAME) ?? []).every((name) => COHORT_WIDE.has(name) || isShared(name));
  }

  name(code: string): string {
    if (!this.names.has(code)) this.names.set(code, `shared${this.names.size}`);
    return this.names.get(code) as string;
  }

  /** Only a value that a member's own code reads takes a column. */
  cell(name: string): string {
    if (!this.columns.has(name)) this.columns.set(name, this.width++);
    return `cohorts[row + ${this.columns.get(name)}]`;
  }

  /** The lines that fill a row. */
  lines(): string[] {
    return [
      ...[...this.names].map(([code, name]) => `const ${name} = ${code};`),
      ...[...this.columns.keys()].map((name) => `${this.cell(name)} = ${name};`),
    ];
  }
}

function isShared(name: string): boolean {
  return name.startsWith('shared');
}

/**
 * A block of generated JavaScript. Each value gets a name of our own making, and an expression that is asked for
 * twice is worked out once. No text of the user's is ever written here: only numbers and those names.
 */
export class Block {
  private readonly lines: string[] = [];

  constructor(
    private readonly known = new Map<string, string>(),
    private readonly names = { next: 0 },
    private shared?: SharedValues,
  ) {}

  /** From here on `row` is the year's row in the cohort table, and what the cohort shares is read from there. */
  share(shared: SharedValues): void {
    this.shared = shared;
  }

  isShared(code: string): boolean {
    return this.shared?.covers(code) ?? false;
  }

  add(...lines: string[]): void {
    for (const line of lines) {
      for (const name of line.match(NAME)?.filter(isShared) ?? []) {
        this.once(name, () => String(this.lines.push(`const ${name} = ${this.shared?.cell(name)};`)));
      }
      this.lines.push(line);
    }
  }

  newName(): string {
    return `v${this.names.next++}`;
  }

  /** The name of a constant that holds the value of `code`, which must not depend on anything that changes later. */
  value(code: string): string {
    if (/^[\w.]+$/.test(code)) return code;
    if (this.shared?.covers(code)) return this.shared.name(code);
    return this.once(code, () => {
      const name = this.newName();
      this.add(`const ${name} = ${code};`);
      return name;
    });
  }

  /** Runs `emit` unless this block, or one around it, has already done so for `key`. */
  once(key: string, emit: () => string): string {
    if (!this.known.has(key)) this.known.set(key, emit());
    return this.known.get(key) as string;
  }

  /** Adds `head { … }`. */
  nest(head: string, emit: (inner: Block) => void): void {
    this.add(`${head} {`);
    const inner = new Block(new Map(this.known), this.names, this.shared);
    emit(inner);
    this.lines.push(inner.toString(), '}');
  }

  toString(): string {
    return this.lines.join('\n');
  }
}

export function literal(value: number): string {
  return value < 0 ? `(${value})` : String(value);
}
