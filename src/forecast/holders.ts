import type { Cause } from '../basis/basis.js';
import type { Status } from '../basis/member.js';
import { flowOf, type Annuity, type Paid } from '../model/annuities.js';
import type { Award } from '../model/benefits.js';
import type { Career } from '../model/career.js';
import type { Inactive } from '../model/inactive.js';
import type { Method } from '../model/method.js';
import type { Flow } from '../model/model.js';
import { fx, plus, type Node, type Table } from '../worksheet/graph.js';

/** The number of members for whom each part of each pension is awarded, as flows of one unit each. */
export function holders(method: Method, status: Status): Flow[] {
  const { career } = method;
  if (status !== 'active') {
    const { annuity, paid } = method.of(status) as Inactive;
    return ofParts(annuity, annuity.factors[0].table, paid, 1);
  }
  // A leaver with two pensions is one person, who is counted with the first that has no term.
  const lifelong = ({ stream }: Award): number => Number(stream.benefit.term === undefined);
  const pensions = career.awards.filter(({ annuity }) => annuity).sort((one, other) => lifelong(other) - lifelong(one));
  return pensions.flatMap((award, at) =>
    ofParts(award.annuity as Annuity, award.table, award.paid, uncounted(career, award, pensions.slice(0, at))),
  );
}

function ofParts(annuity: Annuity, table: Table, { amounts }: Paid, chance: Node): Flow[] {
  return amounts.map((amount, part) => flowOf(annuity, table, 'benefit', '', fx`if(${amount}, ${chance}, 0)`, part));
}

/** The chance of an award to a leaver who has none of the `earlier` ones. */
function uncounted({ service }: Career, award: Award, earlier: Award[]): Node {
  const { moment, causes } = award.stream;
  const others = (cause: Cause): Award[] =>
    earlier.filter(({ stream }) => stream.moment === moment && stream.causes.includes(cause));
  if (causes.every((cause) => others(cause).length === 0)) return award.probability;
  const leaving = (cause: Cause): Node =>
    moment === 'start'
      ? fx`${service.span.state} * ${service.retireAtStart}`
      : fx`${service.working} * ${service.dependent[cause]}`;
  const taking = ({ probability, amount, stream }: Award): Node =>
    fx`if(${probability} * ${amount}, ${probability} / ${plus(stream.causes.map(leaving))}, 0)`;
  return plus(
    causes.map(
      (cause) => fx`${leaving(cause)} * min(${taking(award)}, max(0, 1 - ${plus(others(cause).map(taking))}))`,
    ),
  );
}
