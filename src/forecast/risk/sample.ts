import { memberAt, type Member, type MemberBatch } from '../../basis/member.js';
import type { Random } from './random.js';

/** A roster row that stands for `weight` times itself. */
export interface Sampled {
  member: Member;
  /** Of one of its lives. */
  pvfb: number;
  weight: number;
}

/**
 * A life's variance goes with the square of its benefits. Its `pvfb` is small too where those are unlikely, and the
 * variance then goes with the first power. Either way the estimate has no bias.
 */
const POWER = 1.5;

/**
 * A priority sample of a roster, taken in one reading: rows are drawn in proportion to their likely variance, and the
 * largest for certain. A weighted sum over it estimates the roster's.
 */
export class Sample {
  /** The whole roster's. */
  pvfb = 0;
  lives = 0;
  private kept: (Omit<Sampled, 'weight'> & { size: number; priority: number })[] = [];
  /** The highest priority among the rows that were left out. */
  private threshold = 0;

  constructor(
    private readonly rows: number,
    private readonly random: Random,
  ) {}

  add(batch: MemberBatch, row: number, ofRow: number): void {
    const count = batch.count[row];
    this.pvfb += ofRow;
    this.lives += count;
    if (ofRow === 0) return;
    const pvfb = ofRow / count;
    const size = count * pvfb ** POWER;
    const priority = size / (1 - this.random());
    if (priority <= this.threshold) return;
    this.kept.push({ member: memberAt(batch, row), pvfb, size, priority });
    if (this.kept.length > 2 * this.rows) this.trim();
  }

  /** The largest lives first. */
  drawn(): Sampled[] {
    this.trim();
    return this.kept
      .map(({ member, pvfb, size }) => ({ member, pvfb, weight: Math.max(1, this.threshold / size) }))
      .sort((one, other) => other.pvfb - one.pvfb);
  }

  private trim(): void {
    this.kept.sort((one, other) => other.priority - one.priority);
    this.threshold = this.kept.splice(this.rows)[0]?.priority ?? this.threshold;
  }
}
