import { expect, test } from 'vitest';
import { nextFrame, openPage, screenshot } from '../support/browser.js';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const BLACK = [0, 0, 0, 255];
const WHITE = [255, 255, 255, 255];

test.each([1, 2])(
  'a PixiView is placed, clipped and ordered, and redrawn on request (ratio %i)',
  async (pixelRatio) => {
    const page = await openPage({ width: 200, height: 200, pixelRatio });
    await page.evaluate(async () => {
      window.content = new PIXI.Graphics().rect(0, 0, 500, 50).fill('#f00');
      window.repaint = new sf.ChangeNotifier();
      const view = new sf.PixiView({ content, repaint, onResize: (size) => (window.told = [size.width, size.height]) });
      const children = [
        new sf.Positioned({ left: 20, top: 20, width: 100, height: 100, child: new sf.ClipOval({ child: view }) }),
        new sf.Positioned({ left: 60, top: 40, width: 10, height: 10, child: new sf.ColoredBox({ color: '#000' }) }),
      ];
      window.app = await sf.runApp(new sf.Stack({ children }));
    });
    const colors = async (...points) => {
      await nextFrame(page);
      const picture = await screenshot(page);
      return points.map(([x, y]) => picture.at(x * pixelRatio, y * pixelRatio));
    };
    expect(await colors([80, 69], [80, 70], [22, 22], [65, 45], [130, 60])).toEqual([RED, WHITE, WHITE, BLACK, WHITE]);
    expect(await page.evaluate(() => told)).toEqual([100, 100]);

    await page.evaluate(() => (content.clear().rect(0, 50, 500, 50).fill('#00f'), repaint.notifyListeners()));
    expect(await colors([80, 69], [80, 70])).toEqual([WHITE, BLUE]);
    expect(await page.evaluate(() => (app.dispose(), content.destroyed))).toBe(false);
  },
);

test('a live PixiView is redrawn on every frame, until it is no longer live', async () => {
  const page = await openPage({ width: 50, height: 50 });
  await page.evaluate(async () => {
    window.content = new PIXI.Graphics().rect(0, 0, 50, 50).fill('#fff');
    window.app = await sf.runApp(new sf.PixiView({ content, live: true }));
    content.tint = 0xff0000;
  });
  await nextFrame(page);
  expect((await screenshot(page)).at(25, 25)).toEqual(RED);
  const frames = await page.evaluate(async () => {
    app.update(new sf.PixiView({ content }));
    app.renderFrame();
    let count = 0;
    app.onFrame(() => count++);
    await new Promise((done) => setTimeout(done, 200));
    return count;
  });
  expect(frames).toBe(0);
});

test('Filtered follows changes deep in its child, also when nested, and a blur reaches past its box', async () => {
  const page = await openPage({ width: 200, height: 100 });
  await page.evaluate(async () => {
    const negative = new PIXI.ColorMatrixFilter();
    negative.negative(false);
    window.color = new sf.ValueNotifier('#0ff');
    const builder = (_, color) => new sf.ColoredBox({ color });
    const box = new sf.RepaintBoundary({ child: new sf.ValueListenableBuilder({ valueListenable: color, builder }) });
    const inverted = new sf.Filtered({ filters: [negative], child: box });
    const blurred = new sf.Filtered({ filters: [new PIXI.BlurFilter({ strength: 4 })], child: inverted });
    await sf.runApp(new sf.Center({ child: new sf.SizedBox({ width: 60, height: 60, child: blurred }) }));
  });
  const coarse = (picture, x) => picture.at(x, 50).map((byte) => Math.round(byte / 51) * 51);
  let picture = await screenshot(page);
  expect([coarse(picture, 100), coarse(picture, 20)]).toEqual([RED, WHITE]);
  expect(picture.at(68, 50)[1]).toBeLessThan(250);

  await page.evaluate(() => void (color.value = '#ff0'));
  await nextFrame(page);
  picture = await screenshot(page);
  expect(coarse(picture, 100)).toEqual(BLUE);
});
