import { fold } from '../../src/fold.js';
import { STATUSES, type Status } from '../../src/valuation/member.js';

/** A code as it is compared: `Ativo`, `ATIVO` and `ativo(a)` are the same, and so are `1`, `01` and `1,0`. */
export function codeKey(text: string): string {
  const key = fold(text.replace(/\([ao]s?\)|\.$/gi, '').replace(/[_()-]/g, ' '));
  return /^\d+(?:[.,]0+)?$/.test(text) ? key.replace(/^0+(?=\d)|[.,]0+$/g, '') : key || text;
}

/** What people write for "nothing". */
export function isNothing(text: string): boolean {
  return /^(?:[-–—./\s]*|n\/?[ad]|null|none|nan|nat|\(?(?:vazio|blank)\)?|n[aã]o (?:tem|possui|se aplica))$/i.test(
    text,
  );
}

/** For each coded field, what it can mean and the words that mean so without a mapping. */
export const MEANINGS = {
  status: {
    active:
      /^(?:actives?|ac?tiv[oa]s?|(?:participante|servidor|empregado)(?:es|s)? ativ[oa]s?|active members?|em ac?tividade|no ac?tivo|auto ?patrocinad[oa]s?|employed|in service)$/,
    deferred:
      /^(?:deferreds?|deferred (?:member|pensioner)s?|(?:deferred |terminated )?vested|vested terminated|bpd|diferid[oa]s?|beneficio proporcional diferido|direitos adquiridos)$/,
    retired:
      /^(?:retired(?: members?)?|retirees?|inativ[oa]s?|(?:aposentad[oa]s?|aposentadorias?|reformad[oa]s?|reforma)(?: (?:por )?(?:idade|velhice|tempo(?: de)? (?:contribuicao|servico)|normal|antecipada|programada|especial|compulsoria|voluntaria))?)$/,
    disabled:
      /^(?:disabled|disability|ill health|(?:(?:aposentad|reforma)\w* (?:por )?)?(?:invalid[oa]s?|invalidez|incapacidade(?: permanente)?))$/,
    beneficiary:
      /^(?:beneficiary|beneficiaries|survivors?|widow(?:er)?s?|pensionistas?|pensao(?: por morte| vitalicia| de sobrevivencia| de viuvez)?|pensoes|beneficiari[oa]s?|viuv[oa]s?)$/,
  },
  sex: {
    F: /^(?:f|fem|female|feminin[oa]|woman|women|mulher)$/,
    M: /^(?:[mh]|mas|masc|male|masculin[oa]|man|men|homem)$/,
  },
  retirement_type: {
    other: /^(?!.*(?:invalid|incapac|disab|pensao|morte|surviv)).*[a-z]{4}/,
    disability: /invalid|incapac|disab/,
  },
  duration: { life: /^(?:life|vitalici[oa])$/, temporary: /^(?:temporary|temporari[oa])$/ },
  relationship: {
    other: /^(?:other|child|son|daughter|parent|(?:filh|entead|irma|net|outr|menor|tutelad).*|ex .*|pai|mae|pais)$/,
    spouse: /^(?:spouse|partner|wife|husband|conjuge|espos[oa]|marido|companheir[oa])$/,
  },
} satisfies Record<string, Record<string, RegExp>>;

export type CodedField = keyof typeof MEANINGS;

/** From `codeKey` to meaning. */
export type Codes = Map<string, string>;

export const UNKNOWN = -1;

/** The index of a text's meaning among the field's `MEANINGS`. The config's codes come before the usual words. */
export function meaningOf(field: CodedField, text: string, codes?: Codes): number {
  const key = codeKey(text.slice(0, 200));
  const meanings = Object.entries(MEANINGS[field]);
  const coded = codes?.get(key);
  return meanings.findIndex(([meaning, words]) => (coded === undefined ? words.test(key) : meaning === coded));
}

const NEGATION = /^(?:nao|non|not|ex|sem|exceto)$/;
const STAFF = /^(?:servidor|servidores|employees)$/;
/** Groups that are not, or not only, active, and that have no one status. */
const OTHER_GROUP = /^(?:assistid[oa]s?|pensioners?|inactives?|inactiv[oa]s?|dependentes?|depend[ae]nts?)$/;

/** Without the words for the fund itself, which would pass for a status. */
function wordsOf(name: string): string[] {
  const plain = fold(name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).replace(/[^a-z]+/g, ' ');
  return plain.replace(/\b(?:fundo|plano)s? (?:de )?(?:pensao|pensoes|aposentadorias?|reformas?)\b/g, '').split(' ');
}

export function namesActives(name: string): boolean {
  return wordsOf(name).some((part) => STATUSES[meaningOf('status', part)] === 'active');
}

/** Whether a name says anything of who is listed under it. */
export function namesGroup(name: string): boolean {
  const isGroup = (part: string): boolean =>
    meaningOf('status', part) !== UNKNOWN || STAFF.test(part) || OTHER_GROUP.test(part);
  return namesLeavers(name) || wordsOf(name).some(isGroup);
}

/** The one status that a sheet's or file's name gives, as in `Aposentados 2025` or `base_ativos`. */
export function statusFromName(name: string): Status | undefined {
  const words = wordsOf(name);
  if (namesLeavers(name) || words.some((part) => NEGATION.test(part))) return undefined;
  const named = new Set(words.map((part) => STATUSES[meaningOf('status', part)]).filter(Boolean));
  // "Aposentados por invalidez" are disabled, but "Aposentados e inválidos" are two groups.
  if (named.has('disabled') && !words.some((part) => part === 'e' || part === 'and')) named.delete('retired');
  if (named.size === 0 && words.some((part) => STAFF.test(part))) named.add('active');
  if (named.has('active') && words.some((part) => OTHER_GROUP.test(part))) return undefined;
  return named.size === 1 ? [...named][0] : undefined;
}

export function namesLeavers(name: string): boolean {
  return /falecid|obito|exonerad|desligad|demitid|cancelad|encerrad|deceased|leavers/.test(fold(name));
}
