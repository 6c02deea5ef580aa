export const ExitStatus = {
  done: 0,
  internalFailure: 1,
  badInput: 2,
  rowsLeftOut: 3,
} as const;
