import { ageInYears, SEXES, STATUSES, type AgeRule, type MemberBatch } from '../../../src/basis/member.js';
import type { AgeGroup } from '../../../src/basis/results.js';

/** More than any age. */
const AGES = 128;

/** Counts members by status, sex and age. */
export class Profile {
  private readonly byKey = new Map<number, AgeGroup>();

  constructor(private readonly ages: AgeRule) {}

  add({ length, status, sex, ageMonths, count, amount, service }: MemberBatch): void {
    for (let row = 0; row < length; row++) {
      const age = ageInYears(ageMonths[row], this.ages);
      const key = (status[row] * SEXES.length + sex[row]) * AGES + age;
      let group = this.byKey.get(key);
      if (!group) {
        const nobody = { members: 0, amount: 0, service: 0, figures: {} };
        this.byKey.set(key, (group = { status: STATUSES[status[row]], sex: SEXES[sex[row]], age, ...nobody }));
      }
      group.members += count[row];
      group.amount += count[row] * amount[row];
      group.service += count[row] * service[row];
    }
  }

  ageGroups(): AgeGroup[] {
    return [...this.byKey.values()].filter(({ members }) => members > 0);
  }
}
