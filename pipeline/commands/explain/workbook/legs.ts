import { NEVER } from '../../../../src/model/family.js';
import { yearlyUnits } from '../../../../src/model/inputs.js';
import type { LegSource } from '../../../../src/model/model.js';
import type { Leg, Living, Person } from '../../../../src/pensions/legs.js';
import { partsOf, type Input, type Node } from '../../../../src/worksheet/graph.js';
import type { Heading } from '../live/blocks.js';
import { fx, plus, times, type Term } from '../live/term.js';
import { annuitantOf } from '../subject.js';
import type { Interest } from './inputs.js';
import type { LiveTable } from './live-table.js';
import type { Life } from './lives.js';
import type { Followed } from './payment-years.js';
import { SHEETS } from './words.js';

type Words = (typeof SHEETS)['en']['pension'];

/**
 * The value of one roster unit on some legs, when their pension is awarded: the spreadsheet's counterpart of `Prices`.
 * A plain pension for life is read from a table of annuities. Any other is a sum over its years of payment.
 */
export class LiveLegs {
  private readonly words: Words;
  private readonly factor?: string;
  private readonly interest: Interest;
  private readonly mayWait: boolean;

  constructor(
    private readonly source: LegSource,
    private readonly table: LiveTable,
  ) {
    const { subject, inputs } = table.book;
    this.words = SHEETS[subject.language].pension;
    this.factor = subject.method.factors.nameOf(source.prices);
    this.interest = inputs.interest(this.factor);
    this.mayWait = source.pension.start !== source.pension.awarded;
  }

  value(row: number): Term {
    const { table, source } = this;
    const canPay = (leg: Leg<Node>): boolean => this.canPay(leg, row);
    const legs = source.legs.filter(canPay);
    if (legs.length === 0) return 0;
    const isPlain = source.pension.legs.filter(canPay).every((leg) => this.isPlain(leg, row));
    const survival = this.survival(row);
    const values = legs.map((leg) => {
      const units = leg.onDeath || this.factor ? 1 : table.term(yearlyUnits(source.prices.basis), row);
      const reached = leg.holder === 'alive' ? survival : fx`1 - ${survival}`;
      const annuity = isPlain ? [this.waiting(row), this.annuity(leg, row)] : [this.payments(leg, row)];
      return times([units, reached, table.term(leg.chance, row), ...annuity]);
    });
    return plus(values);
  }

  /** Whether any change of the inputs could make it pay. */
  private canPay(leg: Leg<Node>, row: number): boolean {
    const [chance, start, end, from, until] = [leg.chance, leg.start, leg.end, leg.from, leg.until].map((node) =>
      this.table.term(node, row),
    );
    const isEmpty = (first: Term, last: Term): boolean =>
      first === Infinity || (typeof first === 'number' && typeof last === 'number' && first >= last);
    const isOver = this.source.pension.awarded === 0 && isEmpty(0, until);
    return chance !== 0 && !isEmpty(start, end) && !isEmpty(from, until) && !isOver;
  }

  private isPlain(leg: Leg<Node>, row: number): boolean {
    const { alive, dead, indexation } = leg;
    const isEndless = [leg.end, leg.until].every((end) => this.table.term(end, row) === Infinity);
    return (
      this.interest.point === undefined &&
      (indexation === 0 || inputOf(indexation) !== undefined) &&
      isEndless &&
      leg.start === 0 &&
      leg.from === NEVER &&
      leg.holder === 'alive' &&
      !leg.onDeath &&
      alive.length > 0 &&
      [...alive, ...dead].every(({ since }) => since === this.source.pension.start)
    );
  }

  /** Of the holder, from the award to the start. */
  private survival(row: number): Term {
    const { pension } = this.source;
    if (!this.mayWait) return 1;
    return this.column(pension, this.words.survival, row, (each) => {
      const [awarded, start] = this.times(each);
      return fx`IF(${start} > ${awarded}, ${this.lifeOf(pension.holder, each).survival(awarded, start)}, 1)`;
    });
  }

  private waiting(row: number): Term {
    if (!this.mayWait) return 1;
    return this.column(this.source.pension.legs, this.words.discount, row, (each) => {
      const [awarded, start] = this.times(each).map((time) => this.interest.discount(time));
      return fx`${start} / ${awarded}`;
    });
  }

  /** At the start. One that needs a death is one annuity less another. */
  private annuity(leg: Leg<Node>, row: number): Term {
    const { table, interest } = this;
    const { annuities, subject } = table.book;
    const own = inputOf(leg.indexation);
    const indexation = {
      rate: table.term(leg.indexation, row),
      name: own?.section === 'plan' && subject.member.status === 'active' ? own.heading.label[subject.language] : '',
    };
    const [alive, dead] = [leg.alive, leg.dead].map((people) => people.map((person) => this.lifeOf(person, row)));
    return this.column(leg, dead.length > 0 ? this.words.reversionary : this.words.annuity, row, (each) =>
      this.byStart(each, (fraction, isAtOnce) => {
        const sheet = annuities.startingLike(fraction, interest);
        const read = (lives: Life[]): Term =>
          isAtOnce
            ? sheet.on(lives, indexation).at(each + Math.floor(fraction))
            : sheet.lookUp(lives, indexation, this.times(each)[1]);
        return dead.length === 0 ? read(alive) : fx`${read(alive)} - ${read([...dead, ...alive])}`;
      }),
    );
  }

  /** At the award. */
  private payments(leg: Leg<Node>, row: number): Term {
    const { table, interest, words } = this;
    return this.column(leg, this.describe(leg), row, (each) => {
      const [awarded, start] = this.times(each);
      const first = (at: number): Term => wholeOf(this.times(at)[1]);
      const years = (node: Node, heading: string): Term =>
        this.shown(node, heading, each, (at) => table.term(node, at));
      // A year before the start stands for no child at all, and is better shown as the start.
      const childhood = (node: Node): Term =>
        this.shown(node, this.childrenUntil(node), each, (at) => {
          const year = table.term(node, at);
          return typeof year === 'number' ? year : fx`MAX(${first(at)}, ${year})`;
        });
      const run = {
        first: wholeOf(start),
        start: years(leg.start, words.fromYear),
        end: years(leg.end, leg.part === 0 && leg.alive.length === 0 ? words.guaranteed : words.years),
        from: childhood(leg.from),
        until: childhood(leg.until),
        indexation: table.term(leg.indexation, each),
        alive: leg.alive.map((person) => this.follow(person, each)),
        dead: leg.dead.map((person) => this.follow(person, each)),
        onDeath: leg.onDeath,
      };
      const value = this.byStart(each, (fraction) => table.book.annuities.years(fraction, interest).value(run));
      // Past the end of the holder's table there is nothing to value, and may be no survivors to divide by.
      const isReached = this.mayWait && leg.holder === 'alive';
      const discounted = fx`${value} / ${interest.discount(awarded)}`;
      return isReached ? fx`IF(${this.survival(each)} == 0, 0, ${discounted})` : discounted;
    });
  }

  private follow(person: Living<Node>, row: number): Followed {
    const life = this.lifeOf(person, row);
    const since = (each: number): Term => this.table.term(person.since, each);
    const heading = { heading: this.words.survivors(life.name, person.since === this.source.pension.start) };
    const survivors = this.shown(person, { ...heading, format: 'rate' }, row, (each) => life.survivors(since(each)));
    return { life, survivors, lastYear: life.lastYear?.(since(row)) };
  }

  /** A pension starts at once, or at an age whose fraction of a year the reader may not change. */
  private byStart(row: number, read: (fraction: number, isAtOnce: boolean) => Term): Term {
    const { pension } = this.source;
    const { evaluation } = this.table;
    const atOnce = evaluation.number(pension.awarded);
    if (!this.mayWait) return read(atOnce, true);
    const age = partsOf([pension.start]).find((part) => part.kind === 'input' && part.wholeYears);
    const later = age ? evaluation.number(age) : 0;
    if ((later - atOnce) % 1 === 0) return read(later, false);
    const [awarded, start] = this.times(row);
    return fx`IF(${start} > ${awarded}, ${read(later, false)}, ${read(atOnce, true)})`;
  }

  private lifeOf(person: Person<Node>, row: number): Life {
    const { book, evaluation } = this.table;
    const annuitant = annuitantOf(person, this.source.prices, book.subject);
    // Only the mortality of the member's own group is on the sheets.
    const columns = partsOf([person.group]).flatMap((part) => (part.kind === 'column' ? part.name : []));
    if (columns.length > 0)
      book.inputs.holdGroup(
        `${annuitant.factor} ${person.mortality}`,
        columns,
        fx`${this.table.term(person.group, row)} == ${evaluation.number(person.group)}`,
      );
    return book.annuities.lives.of(annuitant);
  }

  private describe({ alive, dead, holder, onDeath }: Leg<Node>): string {
    const { words } = this;
    if (onDeath) return words.onDeath;
    const isOwn = this.table.book.subject.member.status === 'beneficiary';
    const who = ({ mortality }: Person<Node>): 'member' | 'spouse' =>
      mortality === 'spouse' && !isOwn ? 'spouse' : 'member';
    const states = [
      ...alive.map((person) => words.alive[who(person)]),
      ...(holder === 'dead' ? [words.diedWaiting] : []),
      ...dead.map((person) => words.dead[who(person)]),
    ];
    return states.length > 0 ? words.paidIf(states.join(', ')) : words.certain;
  }

  private childrenUntil(node: Node): string {
    const ends = new Set(this.source.pension.legs.map(({ until }) => until).filter((until) => until !== Infinity));
    return this.words.childrenUntil([...ends].indexOf(node) + 1);
  }

  private times(row: number): Term[] {
    const { awarded, start } = this.source.pension;
    return [awarded, start].map((time) => this.table.term(time, row));
  }

  private column(key: unknown, heading: string, row: number, content: (row: number) => Term): Term {
    return this.table.extra(key, { heading, format: 'factor' }, content).at(row);
  }

  /** A term that is more than a cell or a number gets a column, to keep the sums short. */
  private shown(key: unknown, title: string | Heading, row: number, content: (row: number) => Term): Term {
    const term = content(row);
    if (typeof term !== 'object' || term.kind === 'cell') return term;
    const heading: Heading = typeof title === 'string' ? { heading: title, format: 'number' } : title;
    return this.table.extra(key, heading, content).at(row);
  }
}

function inputOf(node: Node): Input | undefined {
  if (typeof node === 'number') return undefined;
  return node.kind === 'checked' ? inputOf(node.value) : node.kind === 'input' ? node : undefined;
}

function wholeOf(time: Term): Term {
  return typeof time === 'number' ? Math.floor(time) : fx`INT(${time})`;
}
