import { say } from '../../messages/catalogue.js';
import { placeOf, type Figure, type Findings } from './figures.js';

type Axis = 'age' | 'year' | 'duration';

/** The figures in order along one axis, which must go up a year at a time. Any fault ends the reading. */
export function checkRun(figures: Figure[], axis: Axis, findings: Findings): Figure[] {
  const at = (figure: Figure): number => figure[axis] as number;
  const run = figures.toSorted((a, b) => at(a) - at(b));
  const byService = run[0]?.byService;
  const along = byService ? 'service' : axis;
  const steps = run
    .slice(1)
    .map((figure, index) => ({ figure, before: run[index], size: at(figure) - at(run[index]) }));
  const repeat = steps.find(({ size }) => size === 0);
  if (repeat) {
    const { line } = findings.relocate(placeOf(repeat.before));
    findings.refuse({ ...placeOf(repeat.figure), ...say.tableRates.repeated({ along, at: at(repeat.figure), line }) });
  }
  const gaps = steps.filter(({ size }) => size > 1);
  if (!byService && gaps.length > 1 && gaps.length >= steps.length / 2) {
    const atEntry = axis === 'age' && run[0].duration !== undefined;
    findings.refuse({ line: gaps[0].figure.line, ...say.tableRates.abridged({ along, atEntry, keys: run.map(at) }) });
  }
  for (const { figure, before } of gaps) {
    const age = axis === 'age' || byService ? undefined : figure.age;
    findings.error({
      ...placeOf(figure),
      ...say.tableRates.gap({ along, from: at(before) + 1, to: at(figure) - 1, age }),
    });
  }
  findings.stopOnErrors();
  return run;
}
