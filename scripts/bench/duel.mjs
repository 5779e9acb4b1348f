import { writeFileSync } from 'node:fs';
import { medianStats, summarise } from './samples.mjs';
import { withSite } from './site.mjs';

/** The file in duels/ that has each duel. */
export const duelModules = {
  append: 'memo.js',
  'stock-table': 'memo.js',
  'deep-chain': 'worst-case.js',
  'wide-tree': 'worst-case.js',
  handlers: 'dashboards.js',
  mirror: 'dashboards.js',
  'growth-leaf': 'dashboards.js',
  'growth-mount': 'dashboards.js',
  'game-idle': 'game.js',
  'line-chart': 'line-chart.js',
  'data-grid': 'data-grid.js',
};

/** Measures and checks a duel. Its pictures are written to paths that start with `stem`. */
export function measureDuel(browser, name, { budget, stem }) {
  return withSite(browser, { harness: 'page/duel-harness.js', contender: `duels/${duelModules[name]}` }, (withPage) =>
    withPage(async (_, step) => {
      const names = await step('start', name);
      await step('warmUp', budget.duelWarmUp);
      const rounds = await step('submit', budget.duel);
      const { problems, pictures } = await step('check');
      const sides = {};
      for (const side of names) {
        const samples = rounds.map((round) => round[side]);
        sides[side] = { submit: summarise(samples), stats: medianStats(samples) };
        writeFileSync(`${stem}.${side}.png`, Buffer.from(pictures[side], 'base64'));
      }
      return { problems, sides };
    }),
  );
}
