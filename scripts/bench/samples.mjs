// How many samples are taken, and how they are summed up.

/** Each phase takes at least `min` frames, and stops at `max` frames or after `ms`. A duel counts rounds. */
export const budgets = {
  full: {
    warmUp: { min: 5, max: 1500, ms: 3000 },
    submit: { min: 10, max: 120, ms: 1500 },
    raster: { min: 5, max: 20, ms: 500 },
    duelWarmUp: { min: 10, max: 600, ms: 2500 },
    duel: { min: 15, max: 100, ms: 4000 },
    heapFrames: 10_000,
  },
  quick: {
    warmUp: { min: 1, max: 60, ms: 200 },
    submit: { min: 3, max: 20, ms: 300 },
    raster: { min: 2, max: 2, ms: 0 },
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
