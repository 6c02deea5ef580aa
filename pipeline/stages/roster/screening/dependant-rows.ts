import type { SourcePlan } from '../layout/plan-source.js';

export interface DependantRow {
  plan: SourcePlan;
  line: number;
  /** The member's. */
  id: string;
  birthDate: number;
  sex: number;
  disabled: boolean;
}

/** A row's numbers: its plan, line, birth date, sex, disability, and where its id ends. */
const WIDTH = 6;

/** A list of dependants' rows, packed: as objects they would be most of a large regime's memory. */
export class DependantRows {
  length = 0;
  private readonly plans: SourcePlan[] = [];
  private numbers = new Int32Array(16 * WIDTH);
  private ids = Buffer.alloc(256);
  private idsLength = 0;

  push({ plan, line, id, birthDate, sex, disabled }: DependantRow): void {
    if (this.plans.at(-1) !== plan) this.plans.push(plan);
    if (this.numbers.length === this.length * WIDTH) {
      const known = this.numbers;
      (this.numbers = new Int32Array(2 * known.length)).set(known);
    }
    const most = this.idsLength + 3 * id.length;
    if (this.ids.length < most) this.ids = Buffer.concat([this.ids], 2 * most);
    this.idsLength += this.ids.write(id, this.idsLength);
    const numbers = [this.plans.length - 1, line, birthDate, sex, Number(disabled), this.idsLength];
    this.numbers.set(numbers, WIDTH * this.length++);
  }

  birthDate(row: number): number {
    return this.numbers[row * WIDTH + 2];
  }

  sex(row: number): number {
    return this.numbers[row * WIDTH + 3];
  }

  isDisabled(row: number): boolean {
    return this.numbers[row * WIDTH + 4] === 1;
  }

  /** Where its member's id is among the bytes. */
  id(row: number): [bytes: Buffer, start: number, end: number] {
    return [this.ids, row === 0 ? 0 : this.numbers[row * WIDTH - 1], this.numbers[row * WIDTH + 5]];
  }

  place(row: number): Pick<DependantRow, 'plan' | 'line' | 'id'> {
    const [bytes, start, end] = this.id(row);
    const [plan, line] = this.numbers.subarray(row * WIDTH);
    return { plan: this.plans[plan], line, id: bytes.toString('utf8', start, end) };
  }
}
