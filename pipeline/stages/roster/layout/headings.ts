import { fold } from '../../../../src/fold.js';
import type { InputVersion } from '../../../io/input/source.js';

/** A heading as plain words: `Data de Nascimento`, `dataNascimento` and `DATA_NASCIMENTO` are all the same. */
export function headingKey(heading: string): string {
  return fold(heading.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(
      /\((?:em |in )?(?:r\$|us\$|[$€£]|reais|brl|eur|usd|anos|years|mensal|monthly|anual|annual|[mfh]\/[mf]|[dmay/.-]{8,10})\)|r\$/g,
      ' ',
    )
    .split(/[^\p{L}\d]+|[ºª]/u)
    .filter((part) => part !== '' && !/^(?:de|da|do|of|the)$/.test(part))
    .join(' ');
}

const DATE = '(?:d|dt|dta|dat|data|date)';
const VALUE = '(?:(?:vl|vr|vlr|val|valor) ?)?';
const CODE = '(?:(?:cd|cod|codigo|ds|tp|tipo|in) ?)?';
const WHOSE =
  '(?: (?:participante|servidor|titular|segurado|empregado|funcionario|colaborador|trabalhador|assistido|aposentado|pensionista|beneficiario))?';
/** As in `Salário dez/2025`, `Benefício em 31/12/2025` and `Pension p.a.` */
const WHEN =
  '(?: (?:em |at )?(?:\\d\\d? |(?:jan|fe[vb]|mar|a[bp]r|ma[iy]|ju[nl]|ago|aug|se[tp]|out|oct|nov|de[zc])[a-z]* ){0,2}20\\d\\d| p a)?';
const BIRTH = `(?:${DATE} ?)?(?:nasc|nascto|nascim|nascimento|birth)(?: ?date)?|d ?o ?b|birthday|born`;
const SEX = `${CODE}(?:sexo|sex|genero|gender)`;
// The ô may have come through a wrong encoding.
const SPOUSE = '(?:c.{0,3}njuge|conj|espos[ao]|spouse(?: s)?|partner)';

/**
 * The headings that need no mapping, in order of preference after the field's own name. The Ministry's layout comes
 * first.
 */
const USUAL = {
  id: [
    'id (?:servidor|aposentado|pensionista) matricula',
    `(?:(?:id|n|no|nr|nu|num|numero|cd|cod) ?)?(?:matricula|matr|mat)${WHOSE}|(?:member|membership|employee|participant|staff|emp|payroll|personnel) ?(?:id|no|num|number|ref|code)|(?:n|no|numero) mecanografico|matricula (?:n|no|funcional)`,
    `(?:id|identif|identificador|identificacao|codigo|cod|inscricao|registro|chapa|numero|n|no)${WHOSE}`,
    `(?:id )?(?:cpf|nif)${WHOSE}`,
    `(?:nome|name)${WHOSE}|member|employee|participante`,
  ],
  status: [
    `${CODE}(?:situacao|status)(?: (?:no )?plano| cadastral| atual)?${WHOSE}|(?:member|membership|participant) status`,
  ],
  sex: ['co sexo (?:servidor|aposentado|pensionista|dependente)', `${SEX}${WHOSE}`],
  birth_date: ['dt nasc (?:servidor|aposentado|pensionista|dependente)', `(?:${BIRTH})${WHOSE}`],
  age: [`idade(?: atual)?${WHOSE}|(?:current|attained) age`],
  hire_date: [
    'dt ing ente',
    `(?:${DATE} ?)?(?:adm|admis|admissao|contratacao|hire|hired|hiring|employment)(?: ?date)?(?: (?:na |no )?(?:empresa|patrocinadora?|ente))?|doh`,
    `(?:${DATE} ?)?(?:ingresso|entrada|posse|entry|join|joined|joining)(?: ?date)?(?: (?:na |no )?(?:empresa|patrocinadora?|ente|company))?|(?:employment|service) start(?: date)?`,
    'start date',
  ],
  service: ['(?:tempo|anos) (?:servico|empresa|casa)|servico|antiguidade|(?:years|past|length) service|service years'],
  salary: [
    'vl base calculo',
    `${VALUE}(?:salario|sal|remuneracao|vencimentos?|ordenado)(?: (?:mensal|anual|base|brut[oa]|atual|real|nominal|participacao|contribuicao|pensionavel)){0,3}${WHEN}|src|(?:(?:annual|monthly|pensionable|base|basic|gross|current) ){0,3}(?:salary|pay|wages?|earnings)${WHEN}`,
  ],
  benefit: [
    'vl aposentadoria|vl benef pensao',
    `${VALUE}(?:beneficio|benef|proventos?|pensao|aposentadoria|renda)(?: (?:mensal|anual|brut[oa]s?|atual)){0,3}${WHEN}|(?:(?:annual|monthly|gross|current) ){0,3}(?:benefit|pension)(?: amount| in payment)?${WHEN}`,
  ],
  deferred_benefit: [],
  spouse_birth_date: [`(?:${BIRTH}) ?${SPOUSE}|${SPOUSE} ?(?:${BIRTH})`],
  spouse_sex: [`(?:co )?${SEX} ?${SPOUSE}|${SPOUSE} ?${SEX}`],
  start_age: ['idade (?:inicio|inicial)(?: beneficio)?'],
  end_age: ['idade (?:limite|fim|final|termino)(?: beneficio| pensao)?|age limit'],
  count: ['quantidade|qtd|qtde|(?:numero|n|qtd) (?:vidas|participantes)|headcount|lives'],
  retirement_type: ['co tipo aposentadoria', '(?:tipo|especie) (?:aposentadoria|beneficio)'],
  duration: ['co duracao'],
  duration_years: ['nu tempo duracao'],
  member_id: ['id segurado matricula', 'matricula (?:titular|segurado|participante|servidor)'],
  relationship: ['co tipo dependen?cia', '(?:grau )?parentesco|tipo dependencia'],
};

export type Field = keyof typeof USUAL;
export const FIELDS = Object.keys(USUAL) as Field[];

/** Says nothing of whose amount it is, so any other heading comes first. */
const ANY_AMOUNT = 'valor|amount|(?:salario|salary) (?:ou |or )?(?:beneficio|benefit)';

const DAY = `(?:(?:${DATE}|f|fec|fch|fecha)(?: d)? ?)?`;
const NUMBER = '(?:(?:id|n|no|nro|num|numero|cod|codigo|code|clave)(?: del?| d| du)? ?)';
const WHOM = '(?: (?:del |du |l )?(?:empleado|trabajador|afiliado|participe|salarie|employe|agent|adherent))';
const ANY_BIRTH = `${BIRTH}|${DAY}(?:nac|nacim|nacimiento|naiss|naissance)|nee? (?:e )?le|ddn`;
const ANY_SEX = `${SEX}|sexe|genre`;
const ANY_SPOUSE = `(?:del |du )?(?:${SPOUSE}|sp|sps|spse|spous|wife|husband|cjg|conjug|companheir[oa]|conyuge|conjointe?|epou(?:x|se))`;
const PERIOD = `(?: (?:mensual|anual|mensuel(?:le)?|annuel(?:le)?|base|basico|brut[oae]?|actual|actuel(?:le)?)){0,3}${WHEN}`;
const PENSIONABLE = `(?:(?:annual|monthly|current) )?(?:pensionable|contributory|plan) (?:(?:annual|monthly) )?(?:salary|pay|wages?|earnings|compensation)${WHEN}|${VALUE}(?:salario|sal|remuneracao|base)(?: real)? (?:participacao|contribuicao|contrib|pensionavel)(?: mensal| anual)?${WHEN}|src|(?:salario|sueldo) (?:pensionable|regulador|cotizable|(?:base )?cotizacion)${PERIOD}|salaire (?:cotisable|assure|reference|pensionnable)${PERIOD}`;

/** Those that `input_version: 1` does not know: Spanish, French and more abbreviations. They follow the usual ones. */
const FURTHER: Partial<Record<Field, string[]>> = {
  id: [
    `${NUMBER}?(?:matricule|legajo|ficha|identifiant)${WHOM}?|${NUMBER}(?:empleado|trabajador|afiliado|participe|salarie|employe|agent|adherent)|clave`,
    'dni|rut|curp|rfc|cuil|cedula|nir',
    `(?:nombre(?: completo)?|nom(?: (?:et )?prenom)?)${WHOM}?|empleado`,
  ],
  status: [`(?:situacion|estatus|statut)(?: laboral)?${WHOM}?|(?:employee|employment|emp) status`],
  sex: [`(?:${ANY_SEX})${WHOM}?`],
  birth_date: [`(?:${ANY_BIRTH})${WHOM}?`],
  age: ['edad(?: actual)?'],
  hire_date: [
    `${DAY}(?:ingreso|alta|contratacion|embauche|entree|recrutement)(?: (?:a |en |dans )?(?:la |l )?(?:empresa|entreprise|societe))?`,
    'fecha antiguedad|date (?:d )?anciennete',
  ],
  service: ['(?:anos |annees d )?(?:antiguedad|anciennete)|(?:anos|tiempo) servicios?|annees service'],
  salary: [`(?:sueldo|salario|remuneracion|salaire|remuneration|traitement)${PERIOD}|${PENSIONABLE}`],
  benefit: [
    `(?:(?:monto|importe|montant)(?: la)? )?(?:pension|jubilacion|prestacion|renta|rente|retraite)${PERIOD}`,
    'monto|importe|montant',
  ],
  deferred_benefit: [
    `(?:annual )?(?:deferred|preserved|vested) (?:annual )?(?:pension|benefit)(?: amount)?${WHEN}|${VALUE}(?:(?:beneficio|renda|pension|rente)(?: proporcional)? (?:diferid[oa]|differee)|bpd)`,
  ],
  spouse_birth_date: [`(?:${ANY_BIRTH}) ?${ANY_SPOUSE}|${ANY_SPOUSE} ?(?:${ANY_BIRTH})`],
  spouse_sex: [`(?:${ANY_SEX}) ?${ANY_SPOUSE}|${ANY_SPOUSE} ?(?:${ANY_SEX})`],
  start_age: ['edad inicio|age debut'],
  end_age: ['edad limite|age limite'],
  count: ['cantidad|effectif'],
  retirement_type: [
    '(?:(?:cd|cod|ds|desc) )?(?:tp|tip|tipo|esp|especie|motivo|modalidade|causa) ?(?:aposentadoria|aposent|apos|beneficio|benef|inatividade|jubilacion|pension)|(?:retirement|pension|benefit) (?:type|reason)|type (?:retirement|pension|retraite|rente)',
  ],
  relationship: ['lien parente'],
};

function patternsOf(field: Field, version: InputVersion): RegExp[] {
  if (version === 1 && field === 'deferred_benefit') return [];
  const further = (version > 1 && FURTHER[field]) || [];
  const last = field === 'salary' || field === 'benefit' ? [ANY_AMOUNT] : [];
  return [field.replaceAll('_', ' ?'), ...USUAL[field], ...further, ...last].map(whole);
}

function whole(source: string): RegExp {
  return new RegExp(`^(?:${source})$`);
}

const PATTERNS: Partial<Record<InputVersion, Map<Field, RegExp[]>>> = {};

/** V8 compiles a pattern straight to machine code if its first text is this long, and five times as fast as otherwise. */
const LONG_TEXT = '#'.repeat(1000);

function patterns(version: InputVersion): Map<Field, RegExp[]> {
  if (PATTERNS[version]) return PATTERNS[version];
  const all = new Map(FIELDS.map((field) => [field, patternsOf(field, version)]));
  for (const pattern of [...all.values(), PENSIONABLE_PAY, CHILD_BIRTH_HEADING].flat()) pattern.test(LONG_TEXT);
  return (PATTERNS[version] = all);
}

export const PENSIONABLE_PAY = whole(PENSIONABLE);

/** A variable of formulas, unless the roster has such a column. */
export const PROJECTED_SERVICE = 'projected_service';

/** Unlike a field, it may have many columns, and it is read only where children are valued. */
export const CHILD_BIRTH = 'child_birth_date';
const ORDINAL =
  '(?:(?:n|no) )?\\d\\d?(?: ?[oa]|st|nd|rd|th)?|primeir[oa]|segund[oa]|terceir[oa]|first|second|third|youngest';
const CHILD = `(?:del |du |l )?(?:(?:${ORDINAL}) ?)?(?:child(?: s|ren)?|filh[oa]s?(?: as?)?|hij[oa]|enfant)(?: ?(?:${ORDINAL}|mais (?:nov[oa]|jovem)|menor|cacula))?`;
export const CHILD_BIRTH_HEADING = whole(`(?:(?:${ANY_BIRTH}) ?${CHILD}|${CHILD} ?(?:${ANY_BIRTH}))(?: ?\\d\\d?)?`);

export function isField(name: string): name is Field {
  return FIELDS.includes(name as Field);
}

/** The fields that hold a number, and those that hold a date. */
export const NUMBER_FIELDS: string[] = [
  'age',
  'service',
  'salary',
  'benefit',
  'deferred_benefit',
  'start_age',
  'end_age',
  'count',
  'duration_years',
] satisfies Field[];
export const DATE_FIELDS: string[] = ['birth_date', 'hire_date', 'spouse_birth_date'] satisfies Field[];

/** The columns with the best heading for a field, given each column's `headingKey`. */
export function usualColumns(field: Field, keys: string[], version: InputVersion): number[] {
  for (const pattern of patterns(version).get(field) ?? []) {
    const columns = [...keys.keys()].filter((column) => pattern.test(keys[column]));
    if (columns.length > 0) return columns;
  }
  return [];
}

/** How many of a row's cells are headings of fields. */
export function countHeadings(cells: string[], version: InputVersion, mapped: string[] = []): number {
  const keys = new Set(cells.filter((cell) => /\p{L}/u.test(cell)).map(headingKey));
  const all = [...patterns(version).values()].flat();
  return [...keys].filter((key) => mapped.includes(key) || all.some((pattern) => pattern.test(key))).length;
}

/** A row with this many is a row of headings. */
export const ENOUGH_HEADINGS = 3;
