import { fold } from '../../../src/fold.js';
import type { Row } from '../input/read-sheets.js';
import { UNIT_DIGITS, type ValueKind } from './options.js';

/** What a column says about the place of the figures in its row. */
export type KeyRole = 'age' | 'attained-age' | 'entry-age' | 'year' | 'duration' | 'service' | 'sex';

export type RoleOf = (heading: string) => KeyRole | undefined;

export const AGE_ROLES: KeyRole[] = ['entry-age', 'age', 'attained-age'];
export const SERVICE_ROLES: KeyRole[] = ['duration', 'service'];

const KEY_HEADINGS: [KeyRole, RegExp][] = [
  ['entry-age', /^(\[x\]|(entry|issue|select|selection|hire) age|age at (entry|issue|selection|hire))( |$)/],
  ['entry-age', /^idade (de|na|da) (entrada|selecao|admissao|ingresso)( |$)/],
  ['attained-age', /^(attained age|att age|idade atingida|idade alcancada|x ?\+ ?\d+)( |$)/],
  ['age', /^(x|y|x anos|x idade|x age|faixa etaria|grupos? etarios?|(exact )?ages?( .*)?|idades?( .*)?|edad( .*)?)$/],
  ['year', /^(years?|calendar year|anos?|ano calendario|ano civil)( (age|idade))?$/],
  ['duration', /^(duration|duracao|policy year)$/],
  ['service', /^(service|years of service|servico|(tempo|anos) de (servico|casa))$/],
  ['sex', /^(sex|sexo|gender|genero)$/],
];

const YEARS = '(completed |complete )?(years?|yrs?|anos|annees)( completos)?';
const SERVICE = '(service|svc|servico|servicios?|tenure|seniority|antiguidade|antiguedad|anciennete)';
const TIME_IN = '(employment|membership|participation|casa|empresa|plano|contribuicao|vinculo|vinculacao|filiacao)';

/** The first release took these for the headings of figures. */
const LATER_KEY_HEADINGS: [KeyRole, RegExp][] = [
  ['entry-age', /^(ea|entryage|issueage|edad (de|al) (entrada|ingreso)|age (a l|d) (entree|embauche))( |$)/],
  ['attained-age', /^(edad alcanzada|age atteint)( |$)/],
  [
    'year',
    /^(annees?|(birth year|year of birth|ano de nasci?mi?ento|annee de naissance|generation|geracao|cohort|coorte))$/,
  ],
  [
    'duration',
    new RegExp(
      `^(dur|duration|duracao|duracion|duree|(policy|select|service) year|year of service|ano (de|da) apolice)( (in |em |en )?${YEARS})?$`,
    ),
  ],
  ['duration', /^(years since (entry|hire|selection|issue)|anos desde a (entrada|admissao))$/],
  [
    'service',
    new RegExp(
      `^(yos|ts|(${YEARS} |(length|tempo|tiempo) )?(of |in |de |d )?(credited |completed |past )?${SERVICE}|(${YEARS}|tempo) (of|de|na|no) ${TIME_IN})( (in |em |en )?${YEARS})?$`,
    ),
  ],
  ['sex', /^sexe$/],
];

/** A heading's words, without the punctuation that people vary. */
function words(heading: string): string {
  return fold(heading)
    .replace(/[^a-z0-9+[\]]+/g, ' ')
    .trim();
}

export function keyRole(heading: string, inputVersion: 1 | 2): KeyRole | undefined {
  const text = words(heading);
  const known = inputVersion === 1 ? KEY_HEADINGS : [...LATER_KEY_HEADINGS, ...KEY_HEADINGS];
  return known.find(([, pattern]) => pattern.test(text))?.[0];
}

/** For a message, when none is recognised: the first of the rows near the top that have the most words. */
export function likelyHeadings(rows: Row[]): Row | undefined {
  const wordsIn = ({ cells }: Row): number => cells.filter(({ text }) => /^[^\d]*\p{L}/u.test(text)).length;
  return rows.slice(0, 20).toSorted((a, b) => wordsIn(b) - wordsIn(a))[0];
}

/** `other` is a column of a life table that is not to be taken for its rates: deaths, central rates, expectations. */
export type ValueRole = ValueKind | 'expectation' | 'other';

// A symbol may be spelt qx, q(x), q_x, nqx or Q (X, N).
const symbol = (letters: string): RegExp => new RegExp(`(^| )[n1]?[${letters}] ?[xy]( |\\+|$)`);

const VALUE_HEADINGS: [ValueRole, RegExp][] = [
  ['expectation', /expectativa|esperanca|expectation|expectancy|(^| )e ?x( |$)/],
  ['other', /central|force of|forca de|(^| )mu ?x?( |$)|(^| )l x n( |$)/],
  ['qx', symbol('q')],
  ['px', symbol('p')],
  ['lx', symbol('l')],
  ['other', symbol('dtmnca')],
  ['px', /^p$|probabilidades? de sobreviv|probability of surviv|survival (probability|rate)/],
  ['lx', /^l$|sobreviventes|survivors|number (of lives|living|alive)|^vivos$/],
  ['qx', /^q$|(^| )(rates?|taxas?|probabilidades?|probability)( |$)/],
  ['other', /obitos|deaths|mortes|expostos|exposure/],
];

export function valueRole(heading: string): ValueRole | undefined {
  const text = words(heading.replace(/[[\]]/g, ''));
  // A digit may run into the symbol, as in 1000qx.
  return VALUE_HEADINGS.find(([, pattern]) => pattern.test(text.replace(/^10+ ?/, '')))?.[0];
}

/** The unit that a heading or title states, as a power of ten. "Suavizada 10%" states none. */
export function unitIn(heading: string): number | undefined {
  const text = fold(heading).replace(/(?<=\d)[., ](?=000)/g, '');
  const base = /(?:\b(?:per|por|em|in|x)|[*×/]) ?1(0{2,6})(?!\d| mil)|(?:^|\()1(0{2,6}) ?[*×x.·]? ?[qp]/.exec(text);
  if (base) return (base[1] ?? base[2]).length;
  if (/\bpor (100|cem) mil\b/.test(text)) return UNIT_DIGITS['per-100000'];
  if (/\bpor (10|dez) mil\b/.test(text)) return UNIT_DIGITS['per-10000'];
  if (/‰|\b(per|por)[ _-]?(mil|mille|thousand)\b|_(per|por)_mil|permilagem/.test(text)) return UNIT_DIGITS['per-mille'];
  return /(?<!\d ?)%|(?<!\d ?)\b(per ?cent|por cento|percentual)/.test(text) ? UNIT_DIGITS.percent : undefined;
}

export interface Span {
  from: number;
  /** "90+": this and all later ones. */
  open: boolean;
  /** "20-24": several years in one. */
  band: boolean;
  /** The end of a band. */
  to?: number;
  /** "More than 10", which starts at 10 or at 11, whichever the row before leaves to it. */
  exclusive?: boolean;
}

const AND_OVER = /\+|ou mais|e mais|and (over|older|above|later)|or (more|over|older)|^(>=|≥)/;

/** An age, year or duration as tables write them: 65, [65], "65 anos", "90 ou mais", "≤ 20", "20-24". */
export function readSpan(cell: string): Span | undefined {
  const text = fold(cell).replace(/ ?\b(anos?|years?)\b/g, '');
  if (/^(menos de|under|<) ?1$/.test(text)) return { from: 0, open: false, band: false };
  if (/^\d([.,]\d+)?e\+?\d+$/.test(text)) return readSpan(Number(text.replace(',', '.')).toFixed(6));
  const band = /^(\d+) ?(?:-|–|a|to) ?(\d+)$/.exec(text);
  if (band) return { from: Number(band[1]), open: false, band: band[1] !== band[2], to: Number(band[2]) };
  const whole = /^(?:<=|≤)? ?\[?(\d+)(?:[.,]0+)?\]?$/.exec(text.replace(AND_OVER, '').trim());
  return whole ? { from: Number(whole[1]), open: AND_OVER.test(text), band: false } : undefined;
}
