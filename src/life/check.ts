import { inEnglish, type Code, type REQUIREMENTS } from './errors.js';

/** A request that has no answer. `option` names the argument at fault, where one is. */
export class ActuarialError extends RangeError {
  override name = 'ActuarialError';

  constructor(
    message: string,
    readonly option?: string,
    readonly code?: Code,
    readonly details?: object,
  ) {
    super(message);
  }
}

export function refusal(code: Code, details: Record<string, unknown>, option?: string): ActuarialError {
  return new ActuarialError(inEnglish(code, details), option, code, details);
}

export function check(
  holds: boolean,
  option: string,
  requirement: keyof typeof REQUIREMENTS,
  value: unknown,
  limit?: string | number,
): void {
  if (!holds) throw refusal('mustBe', { option, requirement, limit, value: String(value) }, option);
}

export function checkFinite(option: string, value: number): void {
  check(Number.isFinite(value), option, 'number', value);
}

export function checkNotNegative(option: string, value: number): void {
  check(Number.isFinite(value) && value >= 0, option, 'atLeast', value, 0);
}

/** Years that may be Infinity, for "no end". */
export function checkSpan(option: string, value: number): void {
  if (value !== Infinity) checkNotNegative(option, value);
}

export function checkWhole(option: string, value: number): void {
  check(Number.isInteger(value), option, 'whole', value);
}

export function checkRate(option: string, value: number): void {
  check(Number.isFinite(value) && value > -1, option, 'rate', value, 0.05);
}

export function checkProbability(option: string, value: number): void {
  check(Number.isFinite(value) && value >= 0 && value <= 1, option, 'probability', value);
}

export function checkChoice(option: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) check(false, option, 'choice', value, choices.join(', '));
}

/** A mistyped option would otherwise fall back on its default, and give a plausible wrong number. */
export function checkOptions(options: object, known: readonly string[]): void {
  check(typeof options === 'object' && options !== null, 'options', 'object', options);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    throw refusal('unknown', { option: name, known: known.join(', ') }, name);
  }
}
