import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { ATLAS_BUDGET_BYTES } from '../../src/scene/atlas.js';
import { countDifferentPixels, nextFrame, openPage, screenshot } from '../support/browser.js';

const open = (pixelRatio = 1): Promise<Page> =>
  openPage({ width: 200, height: 320, pixelRatio, script: new URL('leaks.page.ts', import.meta.url) });
const KB = 1024;

/** What the page holds once its garbage is collected. */
async function measure(page: Page): Promise<{ heap: number; nodes: number; listeners: number }> {
  const session = await page.context().newCDPSession(page);
  await nextFrame(page);
  for (let i = 0; i < 2; i++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  return { heap: usedSize, nodes, listeners: jsEventListeners };
}

test('forty apps in a row use up no contexts, and leave nothing in the page or on the heap', async () => {
  const page = await open();
  const cycle = (count: number, rich: boolean) =>
    page.evaluate(
      async ([count, rich]) => {
        for (let i = 0; i < count; i++) {
          const app = await script.run(host, rich ? script.panel() : new sf.SizedBox());
          const { gl } = app.renderer;
          gone.push(new WeakRef(app.shell.binding), new WeakRef(app.renderer), new WeakRef(gl));
          app.dispose();
          if (!gl.isContextLost()) throw new Error('The context is still held.');
        }
      },
      [count, rich],
    );
  await page.evaluate(async () => {
    window.first = await script.run(script.addHost());
    Object.assign(window, { host: script.addHost(), gone: [] });
  });
  await cycle(2, true);
  const before = await measure(page);
  // Shaders compile slowly in software, so most of the forty draw nothing.
  await cycle(4, true);
  await cycle(34, false);
  const after = await measure(page);
  expect.soft(await page.evaluate(() => gone.flatMap((ref, i) => (ref.deref() ? [i] : [])))).toEqual([]);
  expect.soft(after).toMatchObject({ nodes: before.nodes, listeners: before.listeners });
  // The engine keeps the code that it compiles on the way, which is about 1.4 MB.
  expect.soft(after.heap - before.heap).toBeLessThan(2500 * KB);
  // A browser takes the oldest context away once a page has too many.
  expect(await page.evaluate(() => first.renderer.gl.isContextLost())).toBe(false);
});

test('a subtree that is removed gives back its WebGL objects, Yoga nodes, elements, listeners and heap', async () => {
  const page = await open();
  await page.evaluate(async () => {
    script.watch();
    window.app = await script.run(script.addHost(), new sf.SizedBox());
  });
  const cycle = async (count: number) => {
    const held = await page.evaluate((count) => {
      for (let i = 0; i < count; i++) for (const it of [script.panel(), new sf.SizedBox()]) script.show(app, it);
      return { ...script.counts(), ...script.bytes(), yoga: app.shell.binding.pipeline.yoga.liveNodes };
    }, count);
    const { heap, ...dom } = await measure(page);
    return { heap, held: { ...held, ...dom } };
  };
  const before = await cycle(40);
  const after = await cycle(60);
  expect.soft(after.held).toEqual({ ...before.held, yoga: 0 });
  expect(after.heap - before.heap).toBeLessThan(500 * KB);
});

test('the heap is flat over 1,500 frames of change', async () => {
  const page = await open();
  await page.evaluate(async () => {
    const app = await script.run(script.addHost(), new sf.SizedBox());
    const row = (n) => new sf.RepaintBoundary({ key: n, child: new sf.Row({ children: [new sf.Text(`Row ${n}`)] }) });
    let frame = 0;
    window.play = (count) => {
      for (const end = frame + count; frame < end; frame++) {
        script.show(app, new sf.Column({ children: [0, 1, 2].map((i) => row(frame + i)) }));
      }
    };
    play(700);
  });
  const before = await measure(page);
  await page.evaluate(() => play(1500));
  expect((await measure(page)).heap - before.heap).toBeLessThan(200 * KB);
});

test('textures and 2D canvases stay within the budget, and a label that shares a style stays intact', async () => {
  const page = await open(2);
  await page.evaluate(async () => {
    script.watch();
    const style = new sf.TextStyle({ fontFamily: 'Roboto', fontSize: 12, color: '#000' });
    const ui = (child) =>
      new sf.Column({ children: [new sf.Text('This one stays', { style }), new sf.Expanded({ child })] });
    const app = await script.run(script.addHost(), ui(new sf.SizedBox()));
    window.most = { textures: 0, canvases: 0 };
    const note = () => Object.entries(script.bytes()).forEach(([name, it]) => (most[name] = Math.max(most[name], it)));
    window.animate = () => {
      // Large letters fill the atlas in a tenth of the 2,000 frames that test/text/caches.test.ts runs.
      for (let frame = 0; frame < 200; frame++) {
        const changed = style.copyWith({ fontSize: 55 + frame / 10, color: new sf.Color(0xff000000 + frame * 7919) });
        script.show(app, ui(new sf.Text('Sum 1234567890', { style: changed })));
        note();
      }
      return app.shell.binding.scene.atlas.generation;
    };
    window.scrollPast = () => {
      const controller = new sf.ScrollController();
      const itemBuilder = (_, i) => new sf.Text(`Label ${i}`, { style });
      script.show(app, ui(sf.ListView.builder({ controller, itemCount: 10_000, itemExtent: 1, itemBuilder })));
      for (let row = 0; row < 10_000; row += 125) {
        controller.jumpTo(row);
        app.renderFrame();
        note();
      }
    };
  });
  const top = { x: 0, y: 0, width: 200, height: 13 };
  const before = await screenshot(page, top);
  expect(await page.evaluate(() => animate())).toBeGreaterThan(1);
  await page.evaluate(() => scrollPast());
  const { textures, canvases } = await page.evaluate(() => window.most);
  expect(textures).toBeGreaterThan(ATLAS_BUDGET_BYTES / 2);
  // The frame that passes the budget may add a page or two.
  expect(textures).toBeLessThanOrEqual(1.3 * ATLAS_BUDGET_BYTES);
  expect(canvases).toBeLessThan(2 * 1024 * 1024);
  expect(new Set(before.data).size).toBeGreaterThan(2);
  expect(countDifferentPixels(await screenshot(page, top), before)).toBe(0);
});
