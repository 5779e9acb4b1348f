// How many samples are taken, and how they are summed up.

/**
 * A phase takes at least `min` frames, and stops at `max` frames or after `ms`. Among the peers that is one of its
 * `turns`. A duel counts rounds.
 */
export const budgets = {
  full: {
    warmUp: { turns: 3, min: 2, max: 500, ms: 1000 },
    submit: { turns: 20, min: 1, max: 10, ms: 150 },
    raster: { turns: 6, min: 1, max: 5, ms: 100 },
    duelWarmUp: { min: 10, max: 600, ms: 2500 },
    duel: { min: 15, max: 100, ms: 4000 },
    heapFrames: 10_000,
  },
  quick: {
    warmUp: { turns: 1, min: 1, max: 60, ms: 200 },
    submit: { turns: 1, min: 3, max: 20, ms: 300 },
    raster: { turns: 1, min: 2, max: 2, ms: 0 },
    duelWarmUp: { min: 1, max: 60, ms: 200 },
    duel: { min: 3, max: 10, ms: 300 },
    heapFrames: 500,
  },
};

function quantile(numbers, fraction) {
  return numbers.toSorted((a, b) => a - b)[Math.ceil(numbers.length * fraction) - 1];
}

export function summarise(samples) {
  const times = samples.map(({ ms }) => Number(ms.toFixed(3)));
  return { median: quantile(times, 0.5), p95: quantile(times, 0.95), samples: times };
}

/** The median of each figure that the contender gave about its frames. */
export function medianStats(samples) {
  const median = (field) =>
    quantile(
      samples.map(({ stats }) => stats[field]),
      0.5,
    );
  return samples[0].stats && Object.fromEntries(Object.keys(samples[0].stats).map((field) => [field, median(field)]));
}
