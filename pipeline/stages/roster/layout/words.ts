import { fold } from '../../../../src/fold.js';
import { STATUSES, type Status } from '../../../../src/basis/member.js';
import type { InputVersion } from '../../../io/input/source.js';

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
    other: /^(?:other|parent|(?:irma|net|outr).*|ex .*|pai|mae|pais)$/,
    spouse: /^(?:spouse|partner|wife|husband|conjuge|espos[oa]|marido|companheir[oa])$/,
    disabled_child: /^(?:disabled child$|(?:filh|entead|menor|tutelad).*(?<!nao )(?:\binv|incapa|deficien))/,
    child: /^(?:child|son|daughter|(?:filh|entead|menor|tutelad).*)$/,
  },
} satisfies Record<string, Record<string, RegExp>>;

export type CodedField = keyof typeof MEANINGS;

/** From `codeKey` to meaning. */
export type Codes = Map<string, string>;

export const UNKNOWN = -1;

/** Spanish and French, which `input_version: 1` does not know. Each word may end in s. */
const FURTHER_WORDS: Partial<Record<CodedField, Record<string, string>>> = {
  status: {
    active: 'actif,en activo,en actividad,en activite',
    deferred: 'differe,differee,en suspenso,droits acquis',
    retired: 'jubilado,jubilada,jubilacion,retraite,retraitee',
    disabled: 'invalide,invalidite,incapacitado,incapacitada,incapacidad,incapacidad permanente',
    beneficiary:
      'viudo,viuda,viudez,viudedad,huerfano,huerfana,orfandad,sobreviviente,veuf,veuve,orphelin,orpheline,reversion,reversataire,beneficiaire,conjoint survivant',
  },
  sex: { F: 'mujer,femenino,femenina,femme,feminin', M: 'hombre,varon,homme,masculin' },
  retirement_type: { other: 'age' },
  duration: { life: 'viagere', temporary: 'temporal,temporaire' },
  relationship: {
    other: 'padre,madre,pere,mere',
    child: 'hijo,hija,enfant,fils,fille',
    spouse: 'conyuge,conviviente,conjoint,conjointe,epoux,epouse',
  },
};

/** The further words for a field, as codes. */
export function furtherCodes(field: CodedField, version: InputVersion): Codes {
  const meanings = Object.entries((version > 1 && FURTHER_WORDS[field]) || {});
  return new Map(
    meanings.flatMap(([meaning, words]) =>
      words.split(',').flatMap((word) => [[word, meaning] as const, [`${word}s`, meaning] as const]),
    ),
  );
}

/** A sheet's or file's name, with the further words for a status put into English. */
export function inUsualWords(name: string, version: InputVersion): string {
  const codes = furtherCodes('status', version);
  // "Régime de retraite" is the plan, and not its members.
  const group =
    version === 1
      ? name
      : name.replace(/(?:r[eé]gime|caisse|fonds|fondo|plan)[ _-]+de[ _-]+(?:retraite|jubilaci[oó]n)/giu, '');
  return group.replace(/\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lu}\p{M}]+/gu, (word) =>
    codes.has(fold(word)) ? ` ${codes.get(fold(word))} ` : word,
  );
}

// These are tried on a `codeKey` or a `headingKey`.
export const LEFT =
  /^(?:terminated|termed|termination|resigned|resignation|dismissed|withdrawn|withdrawal|left(?: service| company)?$|leaver|separated from|exited|laid off|ex (?:employee|empregad|funcionari|participante|servidor)|former employee|desligad[oa]|desligamento|demitid[oa]|demissao|pediu demissao|exonerad[oa]|exoneracao|rescindid[oa]|rescisao|resgatad[oa]|baja$|dado de baja|despedid[oa]|cesad[oa]|desvinculad[oa]|renuncia|demission|licencie|radiee?s?$|sortie?s?$)/;
/** Words for leaving anywhere in a remark. They are enough for a warning, but not to leave a row out. */
export const MENTIONS_LEAVING =
  /\b(?:terminat(?:ed|ion)|resign|dismiss|discharged|quit\b|fired\b|laid off|layoff|redundan|retrench|abscond|leavers?\b|left (?:in|on|the|service|company|\d)|separation|desligad|desligament|demitid|demissao|exonerad|exoneracao|rescis|rescind|dispensad[oa]s?$|dispensa (?:sem|com|por)|saiu\b|despid|despedi|renunci|finiquit|desvincul|baja (?:vol|def|por|en|el)|retiro vol|demission|licenciement|rupture conv)/;
export const DIED =
  /\b(?:deceased|dead|died|death|falecid[oa]s?|faleceu|falecimento|obito|mort[oae]|fallecid[oa]s?|fallecimiento|defuncion|decedee?s?|deces)\b/;
export const DISABILITY =
  /\b(?:invalid(?:ez|[oa]s?|es?|ite|ity)|inval\b|incapaci|discapaci|inaptitude|disab(?:led|ility)|ill health)/;

/** A kind of retirement that the usual words would mistake: one cut short, one denied, or a survivor's pension. */
export function furtherRetirement(key: string): number | undefined {
  if (/\b(?:viuv|viud|veuv|widow|orfan|orphan|spouse|reversion)/.test(key) || DIED.test(key)) return UNKNOWN;
  if (!DISABILITY.test(key) && !/\binv\b/.test(key)) return undefined;
  return meaningOf(
    'retirement_type',
    /\b(?:nao|non|not|no|sem|sin|sans) (?:por )?(?:inv|incap|dis)/.test(key) ? 'other' : 'disability',
  );
}

/** Whether a status says plainly that the person has gone, with no word of a pension still owed. */
export function saysGone(text: string): boolean {
  const key = codeKey(text.slice(0, 200));
  return (LEFT.test(key) || DIED.test(key)) && !/vest|defer|diferid|bpd|pens|benef|aposent|retire|in service/.test(key);
}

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
