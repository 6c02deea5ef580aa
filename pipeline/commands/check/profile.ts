import { ageInYears, SEXES, STATUSES, type AgeRule, type MemberBatch } from '../../../src/basis/member.js';
import type { AgeGroup } from '../../../src/basis/results.js';

/** More than any age. */
const AGES = 128;

/** Counts members who could not be valued, by status, sex and age. */
export class Profile {
  private readonly byKey = new Map<number, AgeGroup>();

  constructor(private readonly ages: AgeRule) {}

  add({ length, status, sex, ageMonths, count, amount, service }: MemberBatch): void {
    for (let row = 0; row < length; row++) {
      const group = this.groupOf(status[row], sex[row], ageInYears(ageMonths[row], this.ages));
      group.members += count[row];
      group.amount += count[row] * amount[row];
      group.service += count[row] * service[row];
    }
  }

  /** Adds those who were valued, without their figures, and gives the whole. */
  finish(valued: AgeGroup[]): AgeGroup[] {
    for (const { status, sex, age, members, amount, service } of valued) {
      const group = this.groupOf(STATUSES.indexOf(status), SEXES.indexOf(sex), age);
      group.members += members;
      group.amount += amount;
      group.service += service;
    }
    return [...this.byKey.values()].filter(({ members }) => members > 0);
  }

  private groupOf(status: number, sex: number, age: number): AgeGroup {
    const key = (status * SEXES.length + sex) * AGES + age;
    let group = this.byKey.get(key);
    if (!group) {
      const nobody = { members: 0, amount: 0, service: 0, figures: {} };
      this.byKey.set(key, (group = { status: STATUSES[status], sex: SEXES[sex], age, ...nobody }));
    }
    return group;
  }
}
