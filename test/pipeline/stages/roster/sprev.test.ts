import { describe, expect, it } from 'vitest';
import { lines, membersOf, screen } from '../../../support/rosters.js';

const dependants = (...rows) =>
  lines('ID_SEGURADO_MATRICULA;DT_NASC_DEPENDENTE;CO_SEXO_DEPENDENTE;CO_TIPO_DEPENDECIA', ...rows);

const FILES = {
  'APOSENTADOS.csv': lines(
    'ID_APOSENTADO_MATRICULA;CO_TIPO_APOSENTADORIA;CO_SEXO_APOSENTADO;DT_NASC_APOSENTADO;VL_APOSENTADORIA',
    '010;2;2;25/12/1955;3000,50',
    '011;4;F;25/12/1965;2000',
  ),
  'DEPENDENTES.csv': dependants('10;25/12/1960;1;1', '011;25/12/2026;2;3', '="011";25/12/1970;1;2'),
  'PENSIONISTAS.csv': lines(
    'DT_NASC_INSTITUIDOR;ID_PENSIONISTA_MATRICULA;CO_SEXO_PENSIONISTA;DT_NASC_PENSIONISTA;VL_BENEF_PENSAO;VL_TOT_PENSAO;CO_DURACAO;NU_TEMPO_DURACAO',
    ...['20;1;25/12/1950;500;1500;1;', '21;2;25/12/2015;500;1500;2;', '22;1;25/12/1995;500;1500;2;15'].map(
      (row) => `25/12/1940;${row}`,
    ),
  ),
  'SERVIDORES.csv': lines(
    'ID_SERVIDOR_MATRICULA;CO_CRITERIO_ELEGIBILIDADE;CO_SEXO_SERVIDOR;DT_NASC_SERVIDOR;DT_ING_SERV_PUB;DT_ING_ENTE;VL_BASE_CALCULO;VL_REMUNERACAO;NU_TEMPO_RGPS;NU_TEMPO_RPPS_MUN;NU_TEMPO_RPPS_EST',
    '1;3;1;25/12/1985;25/12/2005;25/12/2015;4000.25;5000;730;;365',
  ),
};
const formulas = { columns: { prior_service: 'number', category: 'text' } };

describe("the Ministry's layout", () => {
  it('is read with no mapping', async () => {
    const { members, problems } = await screen(FILES, {}, formulas);
    expect(problems).toEqual([]);
    expect(members).toMatchObject([
      { id: '010', status: 'retired', sex: 'M', amount: 3000.5, spouse: { sex: 'F', ageMonths: 65 * 12 } },
      { id: '011', status: 'disabled', sex: 'F', spouse: { sex: 'F', ageMonths: 55 * 12 } },
      { id: '20', status: 'beneficiary', ageMonths: 75 * 12, amount: 500, endAge: undefined },
      { id: '21', endAge: 21 },
      { id: '22', endAge: 45 },
      { status: 'active', service: 10, amount: 4000.25, numbers: { prior_service: 3 }, texts: { category: 'teacher' } },
    ]);
  });

  it('ends a temporary pension that has no term at the age that the entry gives', async () => {
    const { members } = await screen(FILES, { temporary_end_age: 24 }, formulas);
    expect(members.slice(2, 5).map(({ endAge }) => endAge)).toEqual([undefined, 24, 45]);
  });

  it('offers the dates and codes that benefit rules need, and counts the rows that take each default', async () => {
    const files = {
      ...FILES,
      'SERVIDORES.csv': lines(
        'ID_SERVIDOR_MATRICULA;CO_TIPO_FUNDO;CO_CRITERIO_ELEGIBILIDADE;CO_SEXO_SERVIDOR;DT_NASC_SERVIDOR;DT_ING_SERV_PUB;DT_ING_ENTE;VL_BASE_CALCULO;NU_TEMPO_RGPS;NU_TEMPO_RPPS_MUN',
        '1;2;3;1;25/12/1985;01/01/2006;01/01/2016;4000;;365',
        '2;;5;1;25/12/1985;00/00/0000;01/01/2016;4000;;',
        '3;1;1;1;25/12/1985;;01/01/2016;4000;0;',
        '4;;1;1;31/02/1985;;01/01/2016;4000;;',
      ),
    };
    const numbers = { public_since: 'number', post_since: 'number', prior_service: 'number' };
    const columns = { ...numbers, fund: 'text', benefit_class: 'text' };
    const { members, sources } = await screen(files, { values: { prior_service: 7, fund: 'funded' } }, { columns });
    expect(members.map(({ texts }) => texts.benefit_class).join(' ')).toBe(
      'programmed disability survivor survivor survivor teacher special programmed',
    );
    expect(members.slice(5).map(({ numbers, texts }) => [...Object.values(numbers), texts.fund])).toEqual([
      [-20, -10, 1, 'pay-as-you-go'],
      [-10, -10, 7, 'funded'],
      [-10, -10, 0, 'funded'],
    ]);
    const defaults = ({ understood }) => understood.map(({ en }) => en).filter((line) => line.includes('(rows'));
    expect(defaults(sources[0])).toEqual(['fund is funded where the file has none, from the config (rows: 2)']);
    const whole = await screen(FILES, { values: { prior_service: 7 } }, { columns: numbers });
    expect(defaults(whole.sources[3])).toEqual(['post_since is the hire date where the file has none (rows: 1)']);
    expect(defaults(sources[3])).toEqual([
      'public_since is the hire date where the file has none (rows: 2)',
      'post_since is the hire date where the file has none (rows: 3)',
      'prior_service is 7 where the file has none, from the config (rows: 1)',
      'fund is funded where the file has none, from the config (rows: 1)',
    ]);
  });

  it('holds the dates of a career, and earlier service, against birth and the valuation date', async () => {
    const cells = ['25/12/2005;5840', '25/12/1995;0', '25/12/1950;0', '01/01/2026;0', '31/12/2025;5841'];
    const roster = lines(
      'ID_SERVIDOR_MATRICULA;CO_SEXO_SERVIDOR;DT_NASC_SERVIDOR;DT_ING_ENTE;VL_BASE_CALCULO;DT_ING_CARGO;NU_TEMPO_RGPS',
      ...cells.map((end, id) => `${id};1;01/01/1985;01/01/2015;4000;${end}`),
    );
    const columns = { post_since: 'number', prior_service: 'number' };
    const { problems } = await screen(roster, {}, { columns });
    expect(problems.map(({ id, severity, code }) => `${id} ${severity} ${code.split('.')[1]}`).sort()).toEqual([
      '1 warning hiredYoung',
      '2 error hiredBeforeBirth',
      '3 error afterValuation',
      '4 warning insuredYoung',
    ]);
  });

  it('gives the status by its headings, whatever the name', async () => {
    expect(await membersOf({ 'servidores.csv': FILES['PENSIONISTAS.csv'] })).toMatchObject(
      Array(3).fill({ status: 'beneficiary' }),
    );
  });

  it('lets every code and column be overridden', async () => {
    const codes = {
      sex: { 1: 'M', 2: 'F' },
      retirement_type: { 2: 'disability', 4: 'other' },
      duration: { 2: 'life' },
      relationship: { 2: 'other' },
      category: { 3: 'police' },
    };
    expect(await membersOf(FILES, { codes, columns: { salary: 'VL_REMUNERACAO' } }, formulas)).toMatchObject([
      { status: 'disabled', sex: 'F', spouse: { sex: 'M' } },
      { status: 'retired', spouse: undefined },
      ...Array(3).fill({ endAge: undefined }),
      { sex: 'M', amount: 5000, texts: { category: 'police' } },
    ]);
  });

  it('uses the youngest of two spouses, and warns of them and of one with no member', async () => {
    const rows = ['10;25/12/1970;1;2', '10;25/12/1960;1;1', '99;25/12/1960;1;1'];
    const { members, warnings } = await screen({ ...FILES, 'DEPENDENTES.csv': dependants(...rows) });
    expect(members[0].spouse.ageMonths).toBe(55 * 12);
    expect(warnings.map(({ line, id }) => `${line} ${id}`)).toEqual(['3 10', '4 99']);
  });

  it("rejects a retired member whose spouse's row is faulty, but not an active one", async () => {
    const rows = ['10;31/02/1960;1;1', '1;31/02/1960;2;1'];
    const { errors, warnings } = await screen({ ...FILES, 'DEPENDENTES.csv': dependants(...rows) });
    expect([errors.map(({ id }) => id), warnings.map(({ id }) => id)]).toEqual([['010'], ['10', '1']]);
  });

  it('warns when ids restart on each list, so that a spouse fits two people', async () => {
    const { warnings } = await screen({
      ...FILES,
      'SERVIDORES.csv': FILES['SERVIDORES.csv'].replace('\n1;', '\n010;'),
    });
    expect(warnings.map(({ message }) => message).join()).toMatch(/Different people have this id.*id is repeated/);
  });
});
