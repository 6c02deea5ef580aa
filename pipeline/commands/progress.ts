import { translated, type Language } from '../../src/language.js';

/** Short runs show nothing. A log gets a plain line now and then, and a terminal one line that is rewritten. */
const SILENT_MS = 1000;
const INTERVAL_MS = { terminal: 100, log: 5000 };
const CLEAR_LINE = '\r\x1b[K';

const VALUING = translated(
  (count: string, percent: number) => `Valuing: ${count} rows, ${percent}%`,
  (count, percent) => `Avaliando: ${count} linhas, ${percent}%`,
);

interface Screen {
  isTTY?: boolean;
  write(text: string): unknown;
}

export class Progress {
  private next: number;
  private showing = false;

  constructor(
    private readonly language: Language,
    private readonly screen: Screen,
    private readonly clock: () => number = () => performance.now(),
  ) {
    this.next = clock() + SILENT_MS;
  }

  update(rows: number, fraction: number): void {
    if (this.clock() < this.next || fraction >= 1) return;
    this.next = this.clock() + INTERVAL_MS[this.screen.isTTY ? 'terminal' : 'log'];
    const [count, percent] = [rows.toLocaleString(this.language), Math.floor(100 * fraction)];
    const text = VALUING[this.language](count, percent);
    this.showing = Boolean(this.screen.isTTY);
    this.screen.write(this.showing ? CLEAR_LINE + text : `${text}\n`);
  }

  clear(): void {
    if (this.showing) this.screen.write(CLEAR_LINE);
    this.showing = false;
  }
}
