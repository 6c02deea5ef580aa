import { fold } from '../../src/fold.js';
import { STATUSES, type Status } from '../../src/valuation/member.js';

/** A code as it is compared: `Ativo`, `ATIVO` and `ativo(a)` are the same, and so are `1`, `01` and `1,0`. */
export function codeKey(text: string): string {
  const key = fold(text.replace(/\([ao]s?\)|\.$/gi, '').replace(/[_-]/g, ' '));
  return /^\d+(?:[.,]0+)?$/.test(text) ? key.replace(/^0+(?=\d)|[.,]0+$/g, '') : key || text;
}

/** What people write for "nothing". */
export function isNothing(text: string): boolean {
  return /^(?:[-–—./\s]*|n\/?[ad]|null|none|nan|nat|00[/.-]00[/.-]0000|0000-00-00)$/i.test(text);
}

/** For each coded field, what it can mean and the words that mean so without a mapping. */
export const MEANINGS = {
  status: {
    active:
      /^(?:actives?|ac?tiv[oa]s?|(?:participante|servidor)(?:es|s)? ativ[oa]s?|em atividade|no ac?tivo|autopatrocinad[oa]s?|employed|in service)$/,
    deferred:
      /^(?:deferreds?|(?:deferred |terminated )?vested|bpd|diferid[oa]s?|beneficio proporcional diferido|direitos adquiridos)$/,
    retired: /^(?:retired|retirees?|aposentad[oa]s?|aposentadorias?|reformad[oa]s?|inativ[oa]s?)$/,
    disabled:
      /^(?:disabled|disability|(?:(?:aposentad|reforma)\w* (?:por )?)?(?:invalid[oa]s?|invalidez|incapacidade(?: permanente)?))$/,
    beneficiary:
      /^(?:beneficiary|beneficiaries|survivors?|widow(?:er)?s?|pensionistas?|pensao(?: por morte)?|pensoes|beneficiari[oa]s?|viuv[oa]s?)$/,
  },
  sex: {
    F: /^(?:f|fem|female|feminin[oa]|woman|women|mulher)$/,
    M: /^(?:[mh]|mas|masc|male|masculin[oa]|man|men|homem)$/,
  },
  retirement_type: { other: /^(?!.*(?:invalid|incapac|disab)).*[a-z]{4}/, disability: /invalid|incapac|disab/ },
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

/** The one status that a sheet's or file's name gives, as in `Aposentados 2025` or `base_ativos`. */
export function statusFromName(name: string): Status | undefined {
  const words = fold(name).match(/[a-z]+/g) ?? [];
  if (namesLeavers(name) || words.some((part) => /^(?:nao|non|not|ex|sem|exceto)$/.test(part))) return undefined;
  const named = new Set(words.map((part) => STATUSES[meaningOf('status', part)]).filter(Boolean));
  // "Aposentados por invalidez" are disabled, but "Aposentados e inválidos" are two groups.
  if (named.has('disabled') && !words.some((part) => part === 'e' || part === 'and')) named.delete('retired');
  if (named.size === 0 && words.some((part) => /^(?:servidor|servidores|employees)$/.test(part))) return 'active';
  return named.size === 1 ? [...named][0] : undefined;
}

export function namesLeavers(name: string): boolean {
  return /falecid|obito|exonerad|desligad|demitid|cancelad|encerrad|deceased|leavers/.test(fold(name));
}
