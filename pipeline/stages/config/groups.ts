import type { Basis } from '../../../src/basis/basis.js';
import { cashFlowColumns } from '../../../src/fund/cash-flow-columns.js';
import { builtInColumn } from '../../../src/fund/group-rows.js';
import { moneyColumns } from '../../../src/model/figures.js';
import { say } from '../../messages/catalogue.js';
import { variableName } from '../roster/layout/match-columns.js';
import type { RosterRequest } from '../roster/types.js';
import type { ConfigProblems, KeyPlaces } from './config-problems.js';

/** The files by group have these columns before their figures, and no heading may be there twice. */
export function checkGroups(groups: string[] | undefined, basis: Basis, problems: ConfigProblems): void {
  if (!groups) return;
  const taken = ['members', ...moneyColumns(basis), ...cashFlowColumns(basis).map(([heading]) => heading)];
  groups.forEach((name, index) => {
    const isRepeated = groups.slice(0, index).map(variableName).includes(variableName(name));
    if (isRepeated) problems.error(['groups', index], say.groups.repeated(), name);
    else if (taken.includes(name)) problems.error(['groups', index], say.groups.nameTaken({ name }), name);
  });
}

/** What the roster must give for `groups`. */
export function groupColumns(groups: string[] = [], places: KeyPlaces): RosterRequest['columns'] {
  return groups
    .filter((name) => !builtInColumn(name))
    .map((name) => ({ name, type: 'text', usedAt: places.placeOfKey('groups'), forGroups: true }));
}
