import type { Account, Formula } from '../formula/syntax.js';
import { inEachLanguage, translated, untranslated } from '../language.js';
import type { Quantity } from '../basis/fault.js';
import { following, fx, inYear, Table, YEAR, type Heading, type Node, type Step } from '../worksheet/graph.js';
import { SERVICE } from './inputs.js';
import type { Remark, Sheet } from './model.js';
import { heading, under } from './terms.js';
import type { View } from './view.js';

const HEADINGS = {
  opening: heading('money', 'Opening balance', 'Saldo inicial'),
  credit: heading('money', 'Credit', 'Crédito'),
  interest: heading('fine-percent', 'Interest', 'Juros'),
  balance: heading('money', 'Balance', 'Saldo'),
  grown: heading('factor', 'Interest to today', 'Juros até hoje'),
  credited: heading('money', 'Credits to today, with interest', 'Créditos até hoje, com juros'),
  frozen: [
    heading('money', 'With no more credits', 'Sem novos créditos'),
    heading('money', 'With one more credit', 'Com mais um crédito'),
  ],
};

const WORDS = {
  name: translated('Accounts', 'Contas'),
  about: translated(
    "Each year's balance is the last one with its interest, plus its credit. It moves evenly within a year.",
    'O saldo de cada ano é o anterior com os seus juros, mais o seu crédito. Ele varia linearmente dentro do ano.',
  ),
  estimated: translated(
    "With no opening balance, today's is built from the credits since entry, on estimated pay.",
    'Sem saldo inicial, o de hoje é formado pelos créditos desde a entrada, sobre os salários estimados.',
  ),
};

/** One account's columns. */
export interface Ledger {
  credit: Node;
  interest: Node;
  balance: Step;
  /** The balance if credits stop after 0 or 1 more years. */
  frozen: Step[];
}

/** The member's accounts in each year. Each is added when a formula first uses it. */
export class Accounts {
  readonly ledgers = new Map<Account, Ledger>();
  readonly table = new Table('all years');
  private readonly notes: Remark[] = [];
  private view?: View;

  /** @param open Gives a table the columns that a rate sees. */
  constructor(private readonly open: (table: Table) => View) {}

  /** What formulas see at a `fraction` of the year, if credits stop after `years`. */
  seen(account: Account, fraction: number, years?: 0 | 1): Node {
    const { credit, interest, balance, frozen } = this.ledger(account);
    const opening = years === undefined ? balance : frozen[years];
    return fx`max(0, ${opening} + ${fraction} * (${opening} * ${interest} + ${creditUntil(credit, years)}))`;
  }

  sheet(): Sheet {
    return { name: WORDS.name, about: [WORDS.about], tables: this.view ? [this.table] : [], notes: this.notes };
  }

  ledger(account: Account): Ledger {
    if (!this.ledgers.has(account)) this.ledgers.set(account, this.add(account));
    return this.ledgers.get(account) as Ledger;
  }

  private add(account: Account): Ledger {
    const { table } = this;
    const view = (this.view ??= this.open(table));
    const title = (of: Heading): Heading => under(untranslated(account.name), of);
    const rule = (of: Heading, formula: Formula, quantity: Quantity): Node => {
      const label = inEachLanguage((language) => `${account.name}: ${of.label[language].toLowerCase()}`);
      this.notes.push({ label, rule: formula });
      return view.formula(formula, quantity, label);
    };
    const column = (key: 'credit' | 'interest', quantity: Quantity): Node =>
      account[key] ? table.step(title(HEADINGS[key]), rule(HEADINGS[key], account[key], quantity)) : 0;
    const series: Series = (of, opening, next, previous, optional) => {
      const step = table.step(title(of), 0, { optional });
      step.body = { kind: 'series', opening, next: next(step), previous: previous(following(step)) };
      return step;
    };

    // A charge is a negative credit.
    const [credit, interest] = [column('credit', 'number'), column('interest', 'growth')];
    if (!account.opening && !this.notes.includes(WORDS.estimated)) this.notes.push(WORDS.estimated);
    const balance = series(
      HEADINGS.balance,
      account.opening
        ? rule(HEADINGS.opening, account.opening, account.mayOpenNegative ? 'number' : 'amount')
        : estimate(credit, interest, series),
      (self) => fx`${self} * (1 + ${interest}) + ${credit}`,
      (later) => fx`(${later} - ${credit}) / (1 + ${interest})`,
    );
    const frozen = ([0, 1] as const).map((years) =>
      series(
        HEADINGS.frozen[years],
        balance,
        (self) => fx`${self} * (1 + ${interest}) + ${creditUntil(credit, years)}`,
        () => balance,
        true,
      ),
    );
    return { credit, interest, balance, frozen };
  }
}

type Series = (
  title: Heading,
  opening: Node,
  next: (self: Step) => Node,
  previous: (later: Node) => Node,
  optional?: boolean,
) => Step;

function creditUntil(credit: Node, years?: 0 | 1): Node {
  return years === undefined ? credit : years === 0 || credit === 0 ? 0 : fx`if(${YEAR} < 1, ${credit}, 0)`;
}

/** Today's balance from the credits since entry, with that of the part year before the first whole one. */
function estimate(credit: Node, interest: Node, series: Series): Node {
  if (credit === 0) return 0;
  const same = (self: Step): Node => self;
  const entry = fx`-int(${SERVICE})`;
  const grown = interest === 0 ? 1 : series(HEADINGS.grown, 1, same, (later) => fx`${later} * (1 + ${interest})`, true);
  const fromYearEnd = interest === 0 ? 1 : fx`${grown} / (1 + ${interest})`;
  const credited = series(HEADINGS.credited, 0, same, (later) => fx`${later} + ${credit} * ${fromYearEnd}`, true);
  const partYear = fx`(${SERVICE} + ${entry}) * ${inYear(credit as Step, entry)}`;
  return fx`${inYear(credited, entry)} + ${partYear} * ${grown === 1 ? 1 : inYear(grown, entry)}`;
}
