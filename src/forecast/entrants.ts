import { sum } from '../sum.js';
import { ageInYears, type AgeRule, type Member } from '../basis/member.js';

/** Who joins, and how many. */
export interface Entrants {
  /** One entrant, as parts of members with no service, on today's pay. */
  profile: Member[];
  /** The yearly rise in starting pay. */
  payGrowth: number;
  /** The actives wanted at the start of year `t`, from today's number. Nobody is dismissed to meet it. */
  headcount(t: number, today: number): number;
}

/** Each row of a profile is valued for every year of entry and every year after it. */
const MOST_PROFILE_ROWS = 500;

/** A numeric column with no more values than this is a code, whose mean would mean nothing. */
const MOST_CODES = 10;

/** The top of a band of pay, over its bottom. */
const PAY_BAND = 1.5;

/** Active members as they were when they joined, but on today's pay, with counts that add up to 1. */
export function profileOf(actives: Member[], ages: AgeRule): Member[] {
  const hires = actives.filter(({ count }) => count > 0).map(atHire);
  const total = sum(hires, ({ count }) => count);
  const rows = hires.length > MOST_PROFILE_ROWS ? alike(hires, ages).map(meanOf) : hires;
  return rows.map((member) => ({ ...member, count: member.count / total }));
}

function atHire(member: Member): Member {
  const { ageMonths, service } = member;
  const numbers = datesLater(member, service);
  return { ...member, ageMonths: Math.max(0, ageMonths - Math.round(12 * service)), service: 0, numbers };
}

/** The roster's numbers for someone to whom everything happened so many years later. */
export function datesLater({ numbers, dates = [] }: Member, years: number): Member['numbers'] {
  return { ...numbers, ...Object.fromEntries(dates.map((name) => [name, numbers[name] + years])) };
}

/** In sex, age, band of pay, texts and codes. An empty cell is a code too. */
function alike(members: Member[], ages: AgeRule): Member[][] {
  const columns = Object.keys(members[0].numbers);
  const codes = columns.filter((name) => new Set(members.map(({ numbers }) => numbers[name])).size <= MOST_CODES);
  const groups = new Map<string, Member[]>();
  for (const member of members) {
    const { sex, ageMonths, amount, numbers, texts } = member;
    const coded = columns.map((name) => (codes.includes(name) ? numbers[name] : Number.isNaN(numbers[name])));
    const band = Math.floor(Math.log(amount) / Math.log(PAY_BAND));
    const key = JSON.stringify([sex, ageInYears(ageMonths, ages), band, texts, coded]);
    if (groups.has(key)) groups.get(key)?.push(member);
    else groups.set(key, [member]);
  }
  return [...groups.values()];
}

function meanOf(members: Member[]): Member {
  const count = sum(members, (member) => member.count);
  // Taken from the first, so that the mean of equal codes is exact.
  const mean = (of: (member: Member) => number): number =>
    of(members[0]) + sum(members, (member) => member.count * (of(member) - of(members[0]))) / count;
  const names = Object.keys(members[0].numbers);
  return {
    ...members[0],
    count,
    ageMonths: Math.round(mean(({ ageMonths }) => ageMonths)),
    amount: mean(({ amount }) => amount),
    numbers: Object.fromEntries(names.map((name) => [name, mean(({ numbers }) => numbers[name])])),
  };
}
