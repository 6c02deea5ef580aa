import { CAUSES } from '../../../src/basis/basis.js';
import { STATUSES } from '../../../src/basis/member.js';
import { codeKey, DIED, DISABILITY, isNothing, LEFT, meaningOf } from '../roster/layout/words.js';

export const USUAL_CAUSES = [...CAUSES, 'transfer', 'settlement', 'other'];

/** What a column of causes says of someone who has not left. */
export const STAYS = 'none';

/** The first that fits a `codeKey` decides: a retirement for disability is a disability. Each may be in the plural. */
const WORDS: [string, RegExp][] = [
  [STAYS, /^(?:alive|living|in force|vivos?|viva|vigente|em gozo)$/],
  ['death', DIED],
  ['death', /^(?:deaths|mortes|mortos|obitos|falecimentos|mortalidade|mortality|muertes?)$/],
  ['disability', DISABILITY],
  ['disability', /^(?:disabilities|disablements?)$/],
  ['retirement', /^(?:(?:early|normal|late) )?(?:retire(?:d|ments?)|aposentad|reforma|jubila|retraite)/],
  ['withdrawal', LEFT],
  ['withdrawal', /^(?:turnover|rotatividade|resgates?|portabilidades?|demissoes|exoneracoes|pedido de demissao|quit)$/],
  ['transfer', /^(?:transfers?|transferred|transferencias?|transferid[oa]|migracao)$/],
  ['settlement', /^(?:settlements?|settled|liquidacao)$/],
  ['other', /^(?:others?|outr[oa]s?|expired|expiry|maioridade)$/],
];

/** A denial, or someone else's death. */
const MISLEADING = /\b(?:nao|non|not|no|sem(?! justa)|sin|sans|conjuge|spouse|instituidor|titular)\b/;

/** The usual cause that a text names, or `STAYS`. */
export function usualCause(text: string): string | undefined {
  const key = codeKey(text.slice(0, 200));
  if (isNothing(text) || STATUSES[meaningOf('status', text)] === 'active') return STAYS;
  return MISLEADING.test(key) ? undefined : WORDS.find(([, words]) => words.test(key))?.[0];
}

/** A word of the config: a usual cause, in either language, or else the user's own. */
export function causeNamed(word: string): string {
  // A longer name, such as "accidental death", is meant to be a cause apart.
  const usual = /[ _-]/.test(word.trim()) ? undefined : usualCause(word);
  return usual ?? codeKey(word.trim());
}
