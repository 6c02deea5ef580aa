/**
 * A block of generated JavaScript. Each value gets a name of our own making, and an expression that is asked for
 * twice is worked out once. No text of the user's is ever written here: only numbers and those names.
 */
export class Block {
  private readonly lines: string[] = [];

  constructor(
    private readonly known = new Map<string, string>(),
    private readonly names = { next: 0 },
  ) {}

  add(...lines: string[]): void {
    this.lines.push(...lines);
  }

  newName(): string {
    return `v${this.names.next++}`;
  }

  /** The name of a constant that holds the value of `code`, which must not depend on anything that changes later. */
  value(code: string): string {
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
    const inner = new Block(new Map(this.known), this.names);
    emit(inner);
    this.add(`${head} {`, inner.toString(), '}');
  }

  toString(): string {
    return this.lines.join('\n');
  }
}

export function literal(value: number): string {
  return value < 0 ? `(${value})` : String(value);
}
