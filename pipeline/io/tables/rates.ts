import { say } from '../../messages/catalogue.js';
import { byCalendarYear } from './generations.js';
import { OLDEST_AGE, placeOf, type Figure, type Finding, type Findings, type Part } from './figures.js';
import { UNIT_DIGITS, UNITS } from './options.js';
import type { TableReference } from './reference.js';
import { ratesFromSurvivors, withoutCutOffEnd } from './survivors.js';
import type { TableUse } from './use.js';

/** A part's figures as yearly rates, each a fraction in the range that its use allows. */
export function toRates(part: Part, reference: TableReference, use: TableUse, findings: Findings): Figure[] {
  const rates = yearlyRates(part, reference, use, findings);
  return part.byBirth ? byCalendarYear(rates, findings) : rates;
}

function yearlyRates(part: Part, reference: TableReference, use: TableUse, findings: Findings): Figure[] {
  const values = reference.values ?? part.values ?? 'qx';
  checkOpenAge(part.figures, findings);
  if (values !== 'qx' && (use === 'improvement' || use === 'growth')) {
    findings.refuse(say.tableRates.notYearlyRates({ values, use }));
  }
  if (part.figures.length === 0) return [];
  if (values === 'lx') {
    const rates = settleOpenAge(ratesFromSurvivors(part.figures, findings), 'mortality', findings);
    return use === 'mortality' ? withoutCutOffEnd(rates, part.figures, findings) : rates;
  }
  const digits = reference.unit ? UNIT_DIGITS[reference.unit] : statedDigits(part, findings);
  const scaled = part.figures.map((figure) => ({ ...figure, value: inUnits(figure, digits) }));
  checkRange(part.figures, scaled, values === 'px' ? 'rate' : use, findings);
  if (use === 'mortality' && values === 'qx') {
    const byAge = scaled.toSorted((a, b) => a.age - b.age);
    if (!reference.values) refuseSurvival(byAge, findings);
    keepClosingOne(byAge, digits, findings);
  }
  const rates = values === 'px' ? scaled.map((figure) => ({ ...figure, value: 1 - figure.value })) : scaled;
  return settleOpenAge(rates, use, findings);
}

function statedDigits({ unit, figures }: Part, findings: Findings): number {
  const plain = figures.filter(({ percent }) => !percent);
  if (!unit || plain.length === 0) return 0;
  // A closing 1 is a certainty, not one in a thousand.
  if ((unit.uncertain || plain.at(-1)?.value === 1) && plain.every(({ value }) => Math.abs(value) <= 1)) {
    const stated = UNITS.find((name) => UNIT_DIGITS[name] === unit.digits);
    findings.refuse({ column: figures[0].column, ...say.tableRates.doubtfulUnit({ stated, per: 10 ** unit.digits }) });
  }
  return unit.digits;
}

/** Moves the decimal point, since dividing would leave 13.47 per mille a little off 0.01347. */
function inUnits({ value, percent }: Figure, digits: number): number {
  if (percent) return value;
  const [mantissa, exponent] = value.toExponential().split('e');
  return Number(`${mantissa}e${Number(exponent) - digits}`);
}

function checkRange(written: Figure[], scaled: Figure[], use: TableUse, findings: Findings): void {
  const signed = use === 'improvement' || use === 'growth' || use === 'any';
  const fits = (rate: number): boolean =>
    (signed ? rate > -1 : rate >= 0) && (use === 'improvement' ? rate < 1 : rate <= 1);
  const outside = written.filter((_, index) => !fits(scaled[index].value));
  const least = use === 'improvement' || use === 'growth' ? -1 : 0;
  const fault = (figure: Figure, others?: { more: number; survivors: boolean }): Finding => {
    const at = figure.byService ? { service: figure.duration } : { age: figure.age };
    return {
      ...placeOf(figure),
      value: String(figure.value),
      ...say.tableRates.outOfRange({ ...at, least, ...others }),
    };
  };
  if (outside.filter(({ value }) => value > 0).length > Math.min(3, written.length / 2)) {
    const falling = written.every(({ value }, index) => index === 0 || value <= written[index - 1].value);
    // Exits and pay growth do fall with service.
    findings.refuse(fault(outside[0], { more: outside.length - 1, survivors: falling && !written[0].byService }));
  }
  outside.forEach((figure) => findings.error(fault(figure)));
  findings.stopOnErrors();
}

/** Chances of survival, and survivors from a radix of 1, lie between 0 and 1 just as rates do. */
function refuseSurvival([youngest, ...older]: Figure[], findings: Findings): void {
  const oldest = older.findLast(({ value }) => value > 0);
  if (youngest.value <= 0.9 || !oldest || oldest.value >= youngest.value) return;
  findings.refuse({ ...placeOf(youngest), ...say.tableRates.fallWithAge({ first: youngest.value }) });
}

/** A table in per mille may still be closed with a plain 1. Old age does not end in one death in a thousand. */
function keepClosingOne(byAge: Figure[], digits: number, findings: Findings): void {
  const [before, last] = byAge.slice(-2);
  if (digits === 0 || last?.value !== Number(`1e-${digits}`) || last.age === before.age || before.value < 0.1) return;
  last.value = 1;
  findings.warn({ ...placeOf(last), ...say.tableRates.closingOne({ age: last.age }) });
}

function checkOpenAge(figures: Figure[], findings: Findings): void {
  const oldest = figures.reduce((most, { age }) => Math.max(most, age), 0);
  const early = figures.find(({ open, age, duration }) => open && duration === undefined && age < oldest);
  if (early) findings.refuse({ line: early.line, ...say.tableRates.openAgeNotLast({ age: early.age }) });
}

/** In a life table "90+" is the chance of dying at some time. In any other it is the rate of each year from then. */
function settleOpenAge(rates: Figure[], use: TableUse, findings: Findings): Figure[] {
  const open = rates.filter((figure) => figure.open && figure.duration === undefined);
  if (open.length === 0 || use === 'improvement') return rates;
  const closed = rates.filter((figure) => !figure.open || figure.duration !== undefined);
  const { age, line } = open[0];
  if (use === 'rate' || use === 'growth') {
    const ages = Array.from({ length: Math.max(1, OLDEST_AGE - age + 1) }, (_, index) => age + index);
    return [...closed, ...ages.flatMap((each) => open.map((figure) => ({ ...figure, age: each })))];
  }
  findings.warn({ line, ...say.tableRates.openAgeLeftOut({ age }) });
  return closed;
}
