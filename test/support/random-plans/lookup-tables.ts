import { lookupTable } from '../oracle/formulas.js';

export const TABLES = {
  merit: { values: { 0: 0.06, 3: 0.035, 25: 0.01 }, between: 'linear' },
  levy: { values: { 0: 0, 1500: 110, 2793.88: 230, 8000: 950 }, between: 'linear' },
  widow_years: { values: { 0: 3, 30: 6.5, 45: 15, 55: 120 } },
  turnover: { values: { F: { 0: 0.14, 2: 0.1, 10: 0.03 }, M: { 0: 0.2, 1: 0.15, 3.5: 0.09, 15: 0.02 } } },
  reduction: {
    values: { 0: { 0: 0.3, 55: 0.45, 65: 1 }, 20: { 0: 0.4, 50: 0.6, 60: 0.8, 65: 1 }, 30: { 10: 0.75, 62: 1 } },
    between: 'linear',
  },
  loading: { values: { 0: { F: 1, M: 1.1 }, 6: { F: 1.3, M: 1.2 } }, between: 'linear' },
};

export const lookUp = Object.fromEntries(Object.entries(TABLES).map(([name, table]) => [name, lookupTable(table)]));
