export const ExitStatus = {
  done: 0,
  internalFailure: 1,
  badInput: 2,
  rowsLeftOut: 3,
  /** `verify` found a difference. */
  differs: 4,
} as const;
