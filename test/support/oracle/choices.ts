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
  // A deferred pension's family may be of a later age than the rival's. It keeps its own chance, so that a rival that
  // is never chosen changes nothing.
  const [ifMarried, ifAlone] = [wins(() => 1), wins(() => 0)];
  const atAll = forSurvivors.married * ifMarried + (1 - forSurvivors.married) * ifAlone;
  return { atAll, withFamily: offer.married * ifMarried };
}
