import { placeOf, type Figure, type Findings } from './figures.js';

type Axis = 'age' | 'year' | 'duration';

/** The figures in order along one axis, which must go up a year at a time. Any fault ends the reading. */
export function checkRun(figures: Figure[], axis: Axis, findings: Findings): Figure[] {
  const at = (figure: Figure): number => figure[axis] as number;
  const run = figures.toSorted((a, b) => at(a) - at(b));
  const byService = run[0]?.byService;
  const name = byService ? 'service' : axis;
  const steps = run
    .slice(1)
    .map((figure, index) => ({ figure, before: run[index], size: at(figure) - at(run[index]) }));
  const repeat = steps.find(({ size }) => size === 0);
  if (repeat) {
    findings.refuse({
      ...placeOf(repeat.figure),
      message: `There is a second figure for ${name} ${at(repeat.figure)}: the first is on line ${findings.relocate({ ...placeOf(repeat.before), message: '' }).line}.`,
      cure: 'If the file holds several tables, give each its own column, sheet or file.',
    });
  }
  const gaps = steps.filter(({ size }) => size > 1);
  if (!byService && gaps.length > 1 && gaps.length >= steps.length / 2) {
    const atEntry = axis === 'age' && run[0].duration !== undefined ? ' at entry' : '';
    const sample = `${run.slice(0, 4).map(at).join(', ')}${run.length > 4 ? ', …' : ''}`;
    findings.refuse({
      line: gaps[0].figure.line,
      message: `This is an abridged table: its ${axis}s${atEntry} are ${sample}.`,
      cure: `A rate is needed for every single ${axis}${atEntry}${axis === 'year' ? ', or one year chosen with "column"' : ''}.`,
    });
  }
  for (const { figure, before, size } of gaps) {
    const missing =
      size === 2
        ? `${name} ${at(before) + 1}`
        : `${byService ? name : `${axis}s`} ${at(before) + 1} to ${at(figure) - 1}`;
    const row = axis === 'age' || byService ? '' : ` at age ${figure.age}`;
    const cure = byService ? 'Where years share a rate, write them as a group, such as 5-9.' : undefined;
    findings.error({ ...placeOf(figure), message: `There is a gap: no figure for ${missing}${row}.`, cure });
  }
  findings.stopOnErrors();
  return run;
}
