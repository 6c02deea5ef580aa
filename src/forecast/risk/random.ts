import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Gives the next number of a sequence. */
export type Random = () => number;

/** Each has its own stretch of the generator's cycle, so that a change to one leaves the others as they were. */
const STREAMS = ['returns', 'sample', 'lives'] as const;

/** From 0 up to 1. */
export function uniform(seed: number, stream: (typeof STREAMS)[number]): Random {
  const generator = xoroshiro128plus(seed);
  // The first stream jumps too, since near seeds start with near numbers.
  for (let jumps = 0; jumps <= STREAMS.indexOf(stream); jumps++) generator.jump();
  return () => uniformFloat64(generator);
}

/** Standard normal, by Marsaglia's polar method, which makes them in pairs. */
export function normal(random: Random): Random {
  const spare = Float64Array.of(NaN);
  return () => {
    let value = spare[0];
    spare[0] = NaN;
    while (Number.isNaN(value)) {
      const [x, y] = [2 * random() - 1, 2 * random() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      value = x * scale;
      spare[0] = y * scale;
    }
    return value;
  };
}
