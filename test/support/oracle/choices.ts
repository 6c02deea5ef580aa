import { exceeds } from './formulas.js';
import { total } from './results.js';

/** Of an exit's leavers, the part who are paid an offer `atAll`, and the part who are paid it and have the family. */
export function chancesOf(offer, offers) {
  const { choice } = offer.benefit;
  const rivals = choice === undefined ? [offer] : offers.filter(({ benefit }) => benefit.choice === choice);
  const wins = (marriedOf) => {
    const worth = (rival) =>
      total(
        rival.streams,
        ({ family, value, amountOf }) => (family ? marriedOf(rival) : 1) * value * amountOf(rival.amount),
      );
    return +(offer === rivals.reduce((best, rival) => (exceeds(worth(rival), worth(best)) ? rival : best)));
  };
  const forSurvivors = rivals.find(({ benefit }) => benefit.form === 'survivor-pension');
  if (!forSurvivors) {
    const won = wins(({ married }) => married);
    return { atAll: won, withFamily: won * offer.married };
  }
  const withFamily = forSurvivors.married * wins(() => 1);
  return { atAll: withFamily + (1 - forSurvivors.married) * wins(() => 0), withFamily };
}
