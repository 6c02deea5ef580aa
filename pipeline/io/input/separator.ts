/** The separator of a CSV file, from its first lines. */
export function findSeparator(sample: string): string {
  const declared = /^"?sep=([ -~\t])"?[\r\n]/i.exec(sample);
  if (declared) return declared[1];
  const lines = sample
    .replace(/(?<=^|[\t;|,]) *"[^"]*"/gm, '')
    .split(/[\r\n]+/)
    .slice(0, 200);
  const weigh = (separator: string): number => {
    const widths = lines.map((line) => line.split(separator).length).filter((width) => width > 1);
    // Each cell between other separators may hold a decimal comma, so commas must clearly outnumber such cells.
    return widths.reduce((sum, width) => sum + (separator === ',' ? 0.75 * (width - 1) : width), 0);
  };
  const ranked = [',', ';', '\t', '|'].map((separator) => ({ separator, weight: weigh(separator) }));
  return ranked.sort((a, b) => b.weight - a.weight)[0].separator;
}
