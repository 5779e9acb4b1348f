// `SEED=7 STEPS=500 npx vitest run monkey` runs another, longer walk. Pictures that differ are saved in .cache/monkey.
import { mkdirSync, writeFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { foldersWith, projectPath } from '../../scripts/lib/project.mjs';
import { nextFrame, openPage, setPixelRatio } from '../support/browser.js';

const SEED = Number(process.env.SEED ?? 1);
const STEPS = Number(process.env.STEPS ?? 12);
/** A resize or a lost context redraws everything, and would hide a stale pixel from a check made only at the end. */
const STEPS_PER_CHECK = 6;
const FOLDER = projectPath('.cache/monkey');
const KEYS = [
  ...'Tab Tab Tab Shift+Tab Enter Enter Space Escape ArrowUp ArrowDown ArrowLeft ArrowRight PageDown'.split(' '),
  ...'End Home Backspace Delete Control+a Control+z Shift+ArrowLeft a e i m w 1 2'.split(' '),
];

/** Returns a function that does one random thing to the page, and says what. */
function createMonkey(page: Page, seed: number): (step: number) => Promise<string> {
  let state = seed;
  const random = (count: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  const pick = <T>(choices: T[]): T => choices[random(choices.length)];
  const point = (): [number, number] => [random(page.viewportSize()!.width), random(page.viewportSize()!.height)];
  const stroke = (): number[] => [...point(), random(300) - 150, random(400) - 200];
  const { mouse, keyboard } = page;

  const common = {
    click: () =>
      mouse.click(...point(), { button: pick(['left', 'left', 'left', 'right']), clickCount: pick([1, 1, 2]) }),
    // Tabs and toolbars are at the top, and lead to the rest of a demo.
    clickTop: () => mouse.click(point()[0], random(110)),
    hover: () => mouse.move(...point()),
    async drag() {
      await mouse.move(...point());
      await mouse.down();
      await mouse.move(...point(), { steps: 2 });
      await mouse.up();
    },
    async wheel() {
      await mouse.move(...point());
      await mouse.wheel(pick([0, 0, 70]), random(1200) - 400);
    },
    touch: () =>
      page.evaluate(
        ([strokes, end]) => script.touch(strokes, end),
        [
          pick([[[...point(), 0, 0]], [stroke()], [stroke(), stroke()]]),
          pick(['pointerup', 'pointerup', 'pointercancel']),
        ],
      ),
    async keys() {
      for (let i = 0; i < 3; i++) await keyboard.press(pick(KEYS));
    },
  };
  const rare = {
    resize: () => page.setViewportSize({ width: 360 + random(640), height: 360 + random(300) }),
    ratio: () => setPixelRatio(page, pick([1.25, 1.5, 2])),
    loseContext: () => page.evaluate((choice) => script.loseContext(choice), random(4)),
  };
  return async (step) => {
    // The rare ones take turns, so that the shortest walk has each of them.
    const turn = Math.floor(step / STEPS_PER_CHECK) + seed;
    const isRare = step % STEPS_PER_CHECK === 1;
    const [name, action] = isRare ? Object.entries(rare)[turn % 3] : pick(Object.entries(common));
    await action();
    return name;
  };
}

test.for(foldersWith('demos', 'main.ts'))(
  'a monkey in the %s demo causes no error and leaves no stale pixel',
  { timeout: 120_000 + 5000 * STEPS },
  async (demo) => {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(
      `${FOLDER}/${demo}.js`,
      `export * from '../../test/browser/monkey.page.ts';
       export const start = async () => void (await import('../../demos/${demo}/main.ts'));`,
    );
    const page = await openPage({ width: 800, height: 500, script: `${FOLDER}/${demo}.js` });
    const errors: string[] = [];
    page.on('console', (message) => {
      const text = message.text();
      if (message.type() === 'error' || /INVALID_(ENUM|VALUE)|GL_INVALID/.test(text)) errors.push(text);
    });
    await page.evaluate(() => (script.addHost(), script.start()));

    const act = createMonkey(page, SEED * 7919 + [...demo].reduce((sum, letter) => sum + letter.charCodeAt(0), 0));
    let appsChecked = 0;
    let actions: string[] = [];
    for (let step = 1; step <= STEPS; step++) {
      actions.push(await act(step));
      if (step % STEPS_PER_CHECK !== 0 && step !== STEPS) continue;
      await nextFrame(page);
      for (const { differences, isBlank, pictures } of await page.evaluate(() => script.compareWithRedraw())) {
        pictures.forEach((url: string, i: number) =>
          writeFileSync(`${FOLDER}/${demo}-${SEED}-${step}-${i ? 'fresh' : 'kept'}.png`, url.split(',')[1], 'base64'),
        );
        const when = `step ${step}, after ${actions.join(', ')}`;
        expect.soft({ differences, isBlank }, when).toEqual({ differences: 0, isBlank: false });
        appsChecked++;
      }
      actions = [];
    }
    expect(appsChecked).toBeGreaterThan(0);
    expect(errors).toEqual([]);
  },
);
