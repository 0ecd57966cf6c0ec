import { wholeNumber } from '../arguments.js';
import { defineAll, gives, perRun, takes } from '../definitions.js';

const [MULTIPLIER, INCREMENT, STATE_BITS] = [0x5deece66dn, 0xbn, 48];

/** The numbers of `java.util.Random.nextInt()`, whose algorithm is part of its specification. */
function generator(seed: number): () => number {
  let state = BigInt(seed) ^ MULTIPLIER;
  return () => {
    state = BigInt.asUintN(STATE_BITS, state * MULTIPLIER + INCREMENT);
    return Number(BigInt.asIntN(32, state >> 16n));
  };
}

const randomOf = perRun(({ options }): { next: () => number; last?: number } => ({
  next: generator(options.seed ?? Math.floor(Math.random() * 2 ** STATE_BITS)),
}));

export const sequenceFunctions = defineAll({ category: 'Numerical', returns: 'number' }, [
  {
    name: 'COUNT',
    keywords: ['counter', 'sequence', 'line number', 'row number', 'increment'],
    description: 'Gives 1 the first time, then 2, and so on. Each use has its own counter, for the whole run.',
    parameters: [],
    examples: gives({ "@COUNT + ' and ' + @COUNT": '1 and 1' }),
    prepare() {
      let count = 0;
      return () => ++count;
    },
  },
  {
    name: 'RANDOM',
    description:
      "A pseudo-random 32-bit whole number, not fit for secrets. With -1 it is the next of the run's sequence, which " +
      'the run option `seed` makes repeatable. With 0 it is the last number again. Any other seed starts a sequence ' +
      'for this use alone.',
    parameters: takes('seed'),
    examples: [
      ...gives({ '@RANDOM(42)': '-1170105035', '@RANDOM(-1) == @RANDOM(0)': 'true' }),
      { expression: '@RANDOM(-1)', options: { seed: 42 }, result: '-1170105035' },
    ],
    prepare(_, context) {
      const run = randomOf(context);
      let own: { seed: number; next: () => number } | undefined;
      return ([seedText = '']) => {
        const seed = wholeNumber(seedText, 'the seed');
        if (seed === 0) return (run.last ??= run.next());
        if (seed === -1) return (run.last = run.next());
        if (own?.seed !== seed) own = { seed, next: generator(seed) };
        return (run.last = own.next());
      };
    },
  },
]);
