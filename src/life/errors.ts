/** What an option must be. */
export const REQUIREMENTS = {
  number: 'a number',
  atLeast: 'a number, {limit} or more',
  whole: 'a whole number',
  rate: 'a decimal above -1, such as {limit}',
  probability: 'between 0 and 1',
  choice: 'one of {limit}',
  object: 'an object of named values',
  positive: 'above 0',
  some: 'one or more',
  numbers: 'a list of numbers',
  names: 'a list of one or more names',
  length: 'a list of {limit}',
  lengths: 'lists of one length',
  lives: 'made by life()',
  falling: 'at most the {limit} before it',
  dependent: 'dependent rates that add up to 1 at most',
  makeham: 'a number, at least -b',
  force: 'one at which the force of {limit} is finite',
  equivalent: 'equivalent to a rate above -1',
  frequency: 'a whole number from 1 to 10000, or continuous',
  decreasing: 'given for a decreasing amount',
  endowment: 'given for an endowment',
  continuous: 'continuous if {limit}',
  small: 'small enough for the value to be finite',
  inTerm: 'at most the term of {limit}',
  inPolicy: "at most the policy's {limit} years",
  reversion: '0 on a reversionary annuity',
  exact: 'exact if {limit}',
  variance: 'exact for a second moment or a variance',
  curve: 'exact on a yield curve',
  years: 'a whole number of years',
  periods: 'a whole number of periods of 1/{limit} year',
  iDelta: 'whole years for i/delta',
  policyYears: 'whole years unless the method is exact',
  paid: 'above 0, so that some premium is paid',
  mean: '1 for a premium or a reserve',
};

export const ERRORS = {
  mustBe: '{option} must be {requirement}, not {value}.',
  unknown: '{option} does not apply here. The options are {known}.',
  oneColumn: 'A life table takes exactly one of qx, px and lx.',
  oneMeasure: 'Give exactly one of {known}.',
  gap: 'Age {age} stands where {next} should in {name}: it is abridged or has a gap. Give a value for every year of age.',
  noYear: 'The rates of {name} change by calendar year. Give the year to start in.',
  outside: 'Age {age} is outside {name}, which covers ages {from} to {to}.',
  unselected:
    'Age {age} means selection at {entry}, but {name} selects at ages {from} to {to}. Give the years since selection.',
  noRate: '{name} has no rate at age {age} for a life selected at {entry}.',
  nobody: 'Nobody is alive at age {age} on {name}.',
  stops:
    'The rates of {name} stop at age {age} without reaching 1. Give a term that ends within the table, or say how the table goes on.',
  byService: '{name} goes by service, and cannot continue a table.',
  noJoin: '{name} needs a rate from age {from}, and {sequel} has none at that age.',
  endless: '{name} already has a rate for all later years of service.',
  notByAge: '{name} can go on by age alone, unlike {sequel}.',
  select: '{name} is select, and cannot go on by calendar year.',
  noTail: "{name} goes by service, and Gompertz's law by age.",
  tooFew: 'A Gompertz tail is fitted to {count} rates below 1, and {name} has fewer.',
  noRise: "The rates of {name} at ages {from} to {to} do not rise as Gompertz's law does.",
  density: 'The density integrates to {total}, not 1.',
  supplied: 'The {name} is {value} at age {age}. If the model ends, give its limitAge.',
  unsolved: 'No independent rates were found for {rates}.',
  outlast: 'Premiums for {years} years would outlast the cover.',
  diverges:
    'The value diverges, or converges too slowly to sum: interest and mortality do not outrun the payments. Give a term, a limiting age or a higher rate.',
  integral: 'The integral from {from} to {to} is not finite.',
  notIntact: 'The status cannot be intact after {duration} years.',
  noForce: 'There is no force at time {time}: the status has failed.',
  cannotFail: 'The status cannot fail at time {time}.',
  noCauses: 'causes needs one life on a multiple-decrement model.',
} as const;

export type Code = keyof typeof ERRORS;

export function inEnglish(code: Code, details: Record<string, unknown>): string {
  const { age, readAt, requirement } = details;
  const all: typeof details = { ...details, age: readAt === undefined ? age : `${age} (read at ${readAt})` };
  const text = ERRORS[code].replace('{requirement}', REQUIREMENTS[requirement as never]);
  return text.replace(/\{(\w+)\}/g, (_, slot: string) => String(all[slot]));
}
