/** The cause of a spell that has not ended. */
export const NO_CAUSE = -1;

/** A census's good rows, column by column. They are all kept, since a life's rows may be anywhere in it. */
export class Spells {
  length = 0;
  /** As YYYYMMDD. */
  birth = new Int32Array(0);
  hire = new Int32Array(0);
  entry = new Int32Array(0);
  exit = new Int32Array(0);
  /** Or 0. */
  spouseBirth = new Int32Array(0);
  /** An index into the census's causes. */
  cause = new Int32Array(0);
  cohort = new Int32Array(0);
  line = new Int32Array(0);
  count = new Float64Array(0);
  /** NaN in a file that has no amounts. */
  amount = new Float64Array(0);

  makeRoom(rows: number): void {
    if (rows <= this.birth.length) return;
    const room = Math.max(1024, 2 * rows);
    for (const name of ['birth', 'hire', 'entry', 'exit', 'spouseBirth', 'cause', 'cohort', 'line'] as const)
      this[name] = copied(this[name], new Int32Array(room));
    for (const name of ['count', 'amount'] as const) this[name] = copied(this[name], new Float64Array(room));
  }
}

function copied<Column extends Int32Array | Float64Array>(from: Column, into: Column): Column {
  into.set(from);
  return into;
}
