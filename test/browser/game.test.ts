import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { countDifferentPixels, nextFrame, openPage, type PageOptions, screenshot } from '../support/browser.js';

declare const script: typeof import('./game.page.js');

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const NOTHING = { sprite: [], dom: [], ui: [], keys: [] };

async function openGame(options: PageOptions = {}, autoStart = false): Promise<Page> {
  const page = await openPage({ width: 440, height: 340, script: 'test/browser/game.page.ts', ...options });
  await page.evaluate((autoStart) => script.startGame({ autoStart }), autoStart);
  return page;
}

const take = (page: Page): Promise<typeof script.heard> => page.evaluate(() => script.take());
const mount = (page: Page): Promise<void> => page.evaluate(async () => void (await script.mount()));
const onButton = async (page: Page): Promise<number[]> => (await screenshot(page)).at(110, 50);

test('frames run on the game’s ticker, after its updates, and not at all while nothing changes', async () => {
  const page = await openGame();
  const result = await page.evaluate(async () => {
    const { game } = script;
    const hud = await script.mount();
    let time = performance.now();
    const tick = (): void => game.ticker.update((time += 16));
    tick();
    let frames = 0;
    let drawCalls = 0;
    hud.onFrame((stats) => ([frames, drawCalls] = [frames + 1, stats.drawCalls]));
    for (let i = 0; i < 20; i++) tick();
    const idleFrames = frames;
    game.ticker.addOnce(() => hud.update(new sf.ColoredBox({ color: '#00f' })));
    tick();
    return { idleFrames, frames, drawCalls, same: hud.canvas === game.canvas && hud.renderer === game.renderer };
  });
  expect(result).toEqual({ idleFrames: 0, frames: 1, drawCalls: 1, same: true });
  expect(await onButton(page)).toEqual(BLUE);
});

test('a render by hand shows what is due, on top of later children, at a new size and after a lost context', async () => {
  const page = await openGame();
  const media = await page.evaluate(async () => {
    const { game } = script;
    let seen: number[] = [];
    const hud = await script.mount();
    const content = new PIXI.Graphics().rect(0, 0, 100, 40).fill('#00f');
    const builder = (context: Parameters<typeof sf.MediaQuery.of>[0]): InstanceType<typeof sf.Stack> => {
      const { size, devicePixelRatio } = sf.MediaQuery.of(context);
      seen = [size.width, size.height, devicePixelRatio];
      return new sf.Stack({ children: [new sf.PixiView({ content }), new sf.Text('Score')] });
    };
    hud.update(new sf.Builder({ builder }));
    game.stage.addChild(new PIXI.Graphics().rect(0, 0, 200, 200).fill('#fff'));
    game.renderer.resize(300, 200, 2);
    game.render();
    return seen;
  });
  expect(media).toEqual([300, 200, 2]);
  const before = await screenshot(page);
  expect(before.at(110, 50)).toEqual(BLUE);
  await page.evaluate(async () => {
    const { game } = script;
    const losing = (game.renderer as InstanceType<typeof PIXI.WebGLRenderer>).gl.getExtension('WEBGL_lose_context')!;
    const after = (type: string): Promise<unknown> =>
      new Promise((done) => game.canvas.addEventListener(type, () => setTimeout(done), { once: true }));
    losing.loseContext();
    await after('webglcontextlost');
    losing.restoreContext();
    await after('webglcontextrestored');
    game.render();
  });
  expect(countDifferentPixels(await screenshot(page), before)).toBe(0);
});

test('what first appears while the context is lost is drawn once it is back', async () => {
  const page = await openGame();
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.evaluate(async () => {
    const { game } = script;
    const hud = await script.mount();
    game.render();
    const losing = (game.renderer as InstanceType<typeof PIXI.WebGLRenderer>).gl.getExtension('WEBGL_lose_context')!;
    const after = (type: string): Promise<unknown> =>
      new Promise((done) => game.canvas.addEventListener(type, () => setTimeout(done), { once: true }));
    losing.loseContext();
    await after('webglcontextlost');
    const child = new sf.RepaintBoundary({ child: new sf.ColoredBox({ color: '#00f' }) });
    hud.update(new sf.ClipOval({ child }));
    game.render();
    losing.restoreContext();
    await after('webglcontextrestored');
    game.render();
  });
  expect((await screenshot(page)).at(150, 150)).toEqual(BLUE);
  expect(errors).toEqual([]);
});

test('a mouse goes to the UI or to the game, and a press stays with whoever took it', async () => {
  const page = await openGame();
  await mount(page);
  const { mouse } = page;
  const cursor = (): Promise<string> => page.evaluate(() => script.game.canvas.style.cursor);

  await mouse.click(300, 200);
  await mouse.wheel(0, 10);
  await nextFrame(page);
  expect(await take(page)).toEqual({
    sprite: ['pointermove', 'pointerdown', 'pointerup', 'wheel'],
    dom: ['pointermove', 'mousemove', 'pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'wheel'],
    ui: ['down'],
    keys: [],
  });

  await mouse.click(60, 40);
  await mouse.wheel(0, 10);
  await mouse.click(60, 40, { button: 'right' });
  await nextFrame(page);
  expect(await take(page)).toEqual({ ...NOTHING, sprite: ['pointerout'], ui: ['hover', 'down', 'tap'] });
  expect(await cursor()).toBe('pointer');

  await mouse.down();
  await mouse.move(300, 200);
  await mouse.up();
  expect(await take(page)).toEqual({ ...NOTHING, ui: ['down'] });

  await mouse.move(310, 200);
  await mouse.down();
  await take(page);
  await mouse.move(60, 40);
  await mouse.up();
  expect(await take(page)).toMatchObject({ sprite: ['pointermove', 'pointerup'], ui: [] });
  expect(await cursor()).toBe('crosshair');
});

test('a finger on the UI makes no touch, mouse or click event for the game', async () => {
  const page = await openGame({ touch: true });
  await mount(page);
  await page.touchscreen.tap(60, 40);
  await nextFrame(page);
  expect(await take(page)).toEqual({ ...NOTHING, ui: ['down', 'tap'] });
  await page.touchscreen.tap(300, 200);
  await nextFrame(page);
  const { sprite, dom } = await take(page);
  expect(sprite).toEqual(expect.arrayContaining(['pointerdown', 'pointerup']));
  expect(dom).toEqual(expect.arrayContaining(['touchstart', 'touchend', 'click']));
});

test('keys that the UI uses are marked, and the rest are the game’s', async () => {
  const page = await openGame({}, true);
  await mount(page);
  const { keyboard, mouse } = page;
  for (const key of ['w', 'ArrowDown', ' ', 'Escape']) await keyboard.press(key);
  expect((await take(page)).keys).toEqual(['w', 'ArrowDown', ' ', 'Escape']);

  await mouse.click(60, 90);
  await nextFrame(page);
  await keyboard.type('wasd');
  expect(await page.evaluate(() => script.text.text)).toBe('wasd');
  expect((await take(page)).keys).toEqual([]);
  await nextFrame(page);
  const { x, y } = (await page.locator('input').boundingBox())!;
  expect([x > 20 && x < 120, Math.abs(y - 80) < 8]).toEqual([true, true]);

  await mouse.click(300, 200);
  await keyboard.press('w');
  await keyboard.press('ArrowUp');
  expect((await take(page)).keys).toEqual(['w', 'ArrowUp']);
  await page.evaluate(() => script.game.canvas.setAttribute('tabindex', '0'));
  await mouse.click(300, 200);
  await take(page);
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  expect(await take(page)).toMatchObject({ ui: ['tap'], keys: ['Tab'] });
});

test('under a scaled, moved parent it is sharp, takes taps where it is shown, and none when hidden', async () => {
  const page = await openGame();
  const area = { x: 20, y: 20, width: 400, height: 300 };
  await page.evaluate(async () => {
    const offset = new sf.Offset(100, 50);
    const child = sf.Transform.scale({ scale: 2, alignment: sf.Alignment.topLeft, child: script.panel() });
    await script.mount(sf.Transform.translate({ offset, child }));
  });
  const expected = await screenshot(page, area);
  await page.evaluate(async () => {
    script.huds[0].dispose();
    await script.mount(script.panel(), { parent: script.layer, semantics: true });
    script.layer.position.set(100.3, 49.8);
    script.layer.scale.set(2);
    script.game.render();
  });
  expect(countDifferentPixels(await screenshot(page, area), expected, 2)).toBe(0);
  const mirrored = page.getByRole('button', { name: 'Fire' });
  await expect.poll(() => mirrored.boundingBox()).toEqual({ x: 120, y: 70, width: 200, height: 80 });

  await page.mouse.click(310, 140);
  expect((await take(page)).ui).toContain('tap');
  await page.evaluate(() => (script.layer.visible = false));
  await page.mouse.click(310, 140);
  expect(await take(page)).toMatchObject({ ui: [], sprite: ['pointermove', 'pointerdown', 'pointerup'] });
});

test('of two UIs the upper takes a tap, and disposing them leaves the game as it was', async () => {
  const page = await openGame({}, true);
  await page.mouse.move(300, 200);
  const before = await page.evaluate(() => script.describeGame());
  await page.evaluate(async () => {
    await script.mount(script.panel('#f00', 'lower'), { parent: script.layer });
    await script.mount(script.panel('#00f', 'upper'));
  });
  await page.mouse.click(60, 40);
  expect((await take(page)).ui).toEqual(['hover', 'down', 'upper']);
  await page.evaluate(() => script.huds[1].dispose());
  await nextFrame(page);
  expect(await onButton(page)).toEqual(RED);
  await page.mouse.click(60, 41);
  expect((await take(page)).ui).toContain('lower');

  await page.evaluate(() => script.huds.forEach((hud) => hud.dispose()));
  await page.mouse.click(60, 40);
  expect((await take(page)).sprite).toEqual(['pointermove', 'pointerdown', 'pointerup']);
  expect(await page.evaluate(() => script.describeGame())).toEqual(before);
  expect(await onButton(page)).toEqual(GREEN);
});

test('the page’s gamepads drive a menu, unless it is hidden', async () => {
  const page = await openGame();
  const taps = await page.evaluate(async () => {
    const buttons = Array.from({ length: 16 }, () => ({ pressed: false }));
    const click = async (index: number): Promise<void> => {
      for (const pressed of [true, false]) {
        buttons[index].pressed = pressed;
        await new Promise((done) => setTimeout(done, 20));
      }
    };
    await script.mount(new sf.GamepadNavigation({ child: script.panel() }), { parent: script.layer });
    Object.assign(navigator, { getGamepads: () => [null, { connected: true, buttons, axes: [] }] });
    dispatchEvent(new Event('gamepadconnected'));
    await click(13);
    await click(0);
    const whileShown = script.take().ui;
    script.layer.visible = false;
    script.game.render();
    await click(0);
    return [whileShown, script.take().ui];
  });
  expect(taps).toEqual([['tap'], []]);
});

test('destroying the parent or the game first disposes the UI', async () => {
  const page = await openGame({}, true);
  await page.evaluate(async () => {
    await script.mount(script.panel(), { parent: script.layer });
    await script.mount();
    script.layer.destroy({ children: true });
  });
  await nextFrame(page);
  expect(await onButton(page)).toEqual(RED);
  const left = await page.evaluate(async () => {
    script.game.destroy(true, { children: true, texture: true });
    const other = new PIXI.Application();
    await other.init({ width: 10, height: 10 });
    document.body.append(other.canvas);
    const hud = await sf.mountApp(script.panel(), { app: other, onError: reportError });
    other.render();
    other.destroy(true);
    const html = document.body.innerHTML;
    for (const app of [hud, ...script.huds]) app.dispose();
    return html;
  });
  expect(left).toBe('');
});

test('a game that cannot show a UI is refused, and told why', async () => {
  const page = await openPage();
  const messages = await page.evaluate(async () => {
    const refusal = async (options: object | null, more = {}): Promise<string> => {
      const app = new PIXI.Application();
      if (options) await app.init({ width: 10, height: 10, autoStart: false, ...options });
      return sf.mountApp(new sf.SizedBox(), { app, ...more }).then(String, (error: Error) => error.message);
    };
    return [
      await refusal({ preference: 'canvas' }),
      await refusal({ preferWebGLVersion: 1 }),
      // Where there is no WebGPU adapter, Pixi falls back to WebGL, so this renderer is made by hand.
      await refusal(null, { app: Object.assign(new PIXI.Application(), { renderer: new PIXI.WebGPURenderer() }) }),
      await refusal(null),
      await refusal(null, { app: null }),
      await refusal({}, { parent: 'stage' }),
    ];
  });
  const reasons = ['canvas renderer', 'WebGL 1', 'WebGPU renderer', 'app.init()', 'Pixi Application', 'Pixi container'];
  expect(messages).toEqual(reasons.map((reason): unknown => expect.stringContaining(reason)));
});
