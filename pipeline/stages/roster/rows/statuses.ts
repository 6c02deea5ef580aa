import { STATUSES } from '../../../../src/basis/member.js';

/** As a batch holds them. */
export const [ACTIVE, DEFERRED, RETIRED, DISABLED, BENEFICIARY] = STATUSES.keys();
