/** A request that has no answer. `option` names the argument at fault, where one is. */
export class ActuarialError extends RangeError {
  override name = 'ActuarialError';

  constructor(
    message: string,
    readonly option?: string,
  ) {
    super(message);
  }
}

export function check(holds: boolean, option: string, requirement: string, value: unknown): void {
  if (!holds) throw new ActuarialError(`${option} must be ${requirement}, not ${String(value)}.`, option);
}

export function checkFinite(option: string, value: number): void {
  check(Number.isFinite(value), option, 'a number', value);
}

export function checkNotNegative(option: string, value: number): void {
  check(Number.isFinite(value) && value >= 0, option, 'a number, 0 or more', value);
}

/** Years that may be Infinity, for "no end". */
export function checkSpan(option: string, value: number): void {
  if (value !== Infinity) checkNotNegative(option, value);
}

export function checkWhole(option: string, value: number): void {
  check(Number.isInteger(value), option, 'a whole number', value);
}

export function checkRate(option: string, value: number): void {
  check(Number.isFinite(value) && value > -1, option, 'a decimal above -1, such as 0.05', value);
}

export function checkProbability(option: string, value: number): void {
  check(Number.isFinite(value) && value >= 0 && value <= 1, option, 'between 0 and 1', value);
}

export function checkChoice(option: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) check(false, option, `one of ${choices.join(', ')}`, value);
}

/** A mistyped option would otherwise fall back on its default, and give a plausible wrong number. */
export function checkOptions(options: object, known: readonly string[]): void {
  check(typeof options === 'object' && options !== null, 'options', 'an object of named values', options);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    throw new ActuarialError(`${name} does not apply here. The options are ${known.join(', ')}.`, name);
  }
}
