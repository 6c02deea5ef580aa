/** Far above real use. They turn a damaged or runaway file into a quick refusal. */
export const LIMITS = {
  lineBytes: 1 << 20,
  /** Excel's own limits. */
  columns: 16_384,
  sheetRows: 1_048_576,
  unpackedBytes: 2 ** 31,
  /** For what is held in memory whole: a workbook's shared texts and styles, or an .xls file. */
  heldBytes: 1 << 28,
  /** Real sheets pack about tenfold. Only parts larger than `smallFileBytes` are held to this. */
  packingRatio: 200,
  /** For tables and other files that are read whole. */
  smallFileBytes: 1 << 26,
} as const;
