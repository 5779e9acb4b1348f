import { contenders } from './contenders.mjs';
import { withSite } from './site.mjs';

/** Gives `use` the steps of the heap harness on a contender's dashboard, and a function that weighs the heap. */
function withScales(browser, name, use) {
  const { module, options } = contenders[name];
  return withSite(
    browser,
    { harness: 'page/heap-harness.js', contender: `contenders/${module('dashboard')}` },
    (withPage) =>
      withPage(async (page, step) => {
        const session = await page.context().newCDPSession(page);
        async function weigh() {
          // What one collection finalises, the next frees.
          for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
          const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
          return usedSize + backingStorageSize;
        }
        return use({ addApp: () => step('addApp', options), draw: (frames) => step('draw', frames), weigh });
      }),
  );
}

/** Each resolves to sizes in bytes, by what was weighed. */
export const heapScenes = {
  async 'heap-mounted'(browser) {
    const bytes = {};
    for (const name of ['stillframe', 'pixi-react']) {
      bytes[name] = await withScales(browser, name, async ({ addApp, draw, weigh }) => {
        // A first dashboard stays mounted, so that the second pays for no compiled code and finds no pool filled.
        await addApp();
        await draw(20);
        await addApp();
        const empty = await weigh();
        await draw(1);
        return (await weigh()) - empty;
      });
    }
    return bytes;
  },

  'heap-flat': (browser, { heapFrames }) =>
    withScales(browser, 'stillframe', async ({ addApp, draw, weigh }) => {
      await addApp();
      const bytes = {};
      for (const [moment, share] of Object.entries({ start: 0.2, middle: 0.5, end: 0.5 })) {
        await draw(share * heapFrames);
        bytes[moment] = await weigh();
      }
      return bytes;
    }),
};
