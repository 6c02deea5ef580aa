import { numbered } from '../numbered.js';
import { isRecurrence, type Condition, type Node, type Series, type State, type Step } from './graph.js';

/**
 * Finds the series and states that several worksheets have in common. Other nodes are known to be equal by their
 * operands, but these are worked out from themselves.
 */
export class Twins {
  private readonly originals = new Map<Step, Step>();
  private readonly byRules = new Map<number, Step>();
  private readonly numbers = new Map<unknown, number>();

  /** The first that was met with the same rules. */
  original(step: Step): Step {
    if (!this.originals.has(step)) {
      const rules = this.rulesOf(step);
      if (!this.byRules.has(rules)) this.byRules.set(rules, step);
      this.originals.set(step, this.byRules.get(rules) as Step);
    }
    return this.originals.get(step) as Step;
  }

  private rulesOf(own: Step): number {
    const known = new Map<Node, number>([[own, this.numbered('itself')]]);
    const of = (node: Node): number => {
      if (!known.has(node)) known.set(node, this.numbered(describe(node).join()));
      return known.get(node) as number;
    };
    const tests = (when?: Condition): number[] => (when ? [of(when.test), ...tests(when.within)] : []);
    const describe = (node: Node): (string | number)[] => {
      if (typeof node === 'number') return ['number', node];
      switch (node.kind) {
        case 'year':
          return [node.kind];
        case 'text':
          return [node.kind, node.value];
        case 'column':
          return [node.kind, node.type, node.name];
        case 'input':
          return [node.kind, of(node.value)];
        case 'operation':
          return [node.operator, ...node.operands.map(of)];
        case 'checked':
          return [node.kind, ...node.range, of(node.value)];
        case 'place':
          return [node.kind, this.numbered(node.among), of(node.text)];
        case 'at':
          return [node.kind, of(node.series), of(node.time)];
        case 'following':
          return [node.kind, of(node.series)];
        case 'supplied':
          return [node.kind, this.numbered(node.compute), ...node.operands.map(of)];
        case 'step':
          if (isRecurrence(node.body)) return [node.body.kind, this.numbered(this.original(node))];
          return [node.kind, of(node.body), ...tests(node.when)];
        default:
          return [node.kind, this.numbered(node)];
      }
    };
    const body = own.body as Series | State;
    const rules =
      body.kind === 'series' ? [body.opening, body.next, body.previous].map(of) : [of(body.next), ...tests(body.when)];
    return this.numbered(['rules', body.kind, ...rules].join());
  }

  private numbered(thing: unknown): number {
    return numbered(this.numbers, thing);
  }
}
