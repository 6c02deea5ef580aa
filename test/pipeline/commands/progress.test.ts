import { expect, it } from 'vitest';
import { Progress } from '../../../pipeline/commands/progress.js';

/** All that is written for updates at the given seconds of a run of ten. */
function shown(seconds, { isTTY = false, language = 'en' } = {}) {
  let [now, text] = [0, ''];
  const progress = new Progress(language, { isTTY, write: (more) => (text += more) }, () => 1000 * now);
  for (now of seconds) progress.update(1000 * now, now / 10);
  progress.clear();
  return text;
}

it('says nothing in a short run, nor of one that is already done', () => {
  expect([shown([0.2, 0.9], { isTTY: true }), shown([10])]).toEqual(['', '']);
});

it('gives a log a plain line every few seconds', () => {
  expect(shown([1, 2, 5, 7])).toBe('Valuing: 1,000 rows, 10%\nValuing: 7,000 rows, 70%\n');
});

it('rewrites one line of a terminal, and clears it at the end', () => {
  expect(shown([1, 1.05, 2], { isTTY: true, language: 'pt-BR' }).split('\r\x1b[K')).toEqual([
    '',
    'Avaliando: 1.000 linhas, 10%',
    'Avaliando: 2.000 linhas, 20%',
    '',
  ]);
});
