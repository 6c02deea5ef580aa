import { fold } from '../../src/fold.js';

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
    'valor|amount|(?:salario|salary) (?:ou |or )?(?:beneficio|benefit)',
  ],
  benefit: [
    'vl aposentadoria|vl benef pensao',
    `${VALUE}(?:beneficio|benef|proventos?|pensao|aposentadoria|renda)(?: (?:mensal|anual|brut[oa]s?|atual)){0,3}${WHEN}|(?:(?:annual|monthly|gross|current) ){0,3}(?:benefit|pension)(?: amount| in payment)?${WHEN}`,
    'valor|amount|(?:salario|salary) (?:ou |or )?(?:beneficio|benefit)',
  ],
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

const PATTERNS = new Map(
  FIELDS.map((field) => [
    field,
    [field.replaceAll('_', ' ?'), ...USUAL[field]].map((source) => new RegExp(`^(?:${source})$`)),
  ]),
);

export function isField(name: string): name is Field {
  return PATTERNS.has(name as Field);
}

/** The columns with the best heading for a field, given each column's `headingKey`. */
export function usualColumns(field: Field, keys: string[]): number[] {
  for (const pattern of PATTERNS.get(field) ?? []) {
    const columns = [...keys.keys()].filter((column) => pattern.test(keys[column]));
    if (columns.length > 0) return columns;
  }
  return [];
}

/** How many of a row's cells are headings of fields. */
export function countHeadings(cells: string[], mapped: string[] = []): number {
  const keys = new Set(cells.filter((cell) => /\p{L}/u.test(cell)).map(headingKey));
  const patterns = [...PATTERNS.values()].flat();
  return [...keys].filter((key) => mapped.includes(key) || patterns.some((pattern) => pattern.test(key))).length;
}

/** A row with this many is a row of headings. */
export const ENOUGH_HEADINGS = 3;
