// Pixel tests of the scene, and of each use of Pixi's internals in src/scene/pixi/internals.ts.
import { expect, test } from 'vitest';
import { countDifferentPixels, nextFrame, openPage, screenshot, setPixelRatio } from '../support/browser.js';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const WHITE = [255, 255, 255, 255];

/** A page with `box`, `at` and `stack` helpers, and `hostOf(width, height)`. */
async function openScene(options = {}) {
  const page = await openPage({ width: 400, height: 300, ...options });
  await page.evaluate(() => {
    window.box = (color, key) => new sf.ColoredBox({ key, color });
    window.at = (left, top, width, height, child, key) => new sf.Positioned({ key, left, top, width, height, child });
    window.stack = (...children) => new sf.Stack({ children });
    window.hostOf = (width, height) => {
      const host = document.body.appendChild(document.createElement('div'));
      host.style.cssText = `width:${width}px;height:${height}px`;
      return host;
    };
  });
  return page;
}

test('only the damage is drawn: what is scribbled on the canvas elsewhere stays', async () => {
  const page = await openScene();
  const stats = await page.evaluate(async () => {
    const ui = (color) =>
      stack(at(0, 0, 20, 20, box(color)), at(100, 100, 20, 20, box('#f00')), at(300, 200, 20, 20, box(color)));
    const app = await sf.runApp(ui('#f00'));
    const { gl } = app.renderer;
    gl.clearBufferfv(gl.COLOR, 0, [0, 1, 0, 1]);
    app.update(ui('#00f'));
    const changed = app.renderFrame();
    app.update(ui('#00f'));
    return [changed.drawCalls, app.renderFrame().drawCalls];
  });
  const picture = await screenshot(page);
  expect([picture.at(10, 10), picture.at(310, 210), picture.at(110, 110)]).toEqual([BLUE, BLUE, [0, 255, 0, 255]]);
  expect(stats).toEqual([2, 0]);
});

test('a change inside a faded group, which takes a pass of its own, shows exactly', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    const ui = (color) =>
      stack(
        at(
          50,
          150,
          100,
          100,
          new sf.Opacity({
            opacity: 0.5,
            child: stack(box('#f00'), at(0, 0, 100, 100, box('#f00')), at(40, 40, 20, 20, box(color))),
          }),
        ),
      );
    const app = await sf.runApp(ui('#0f0'));
    app.update(ui('#00f'));
  });
  await nextFrame(page);
  const picture = await screenshot(page);
  const rounded = (x, y) => picture.at(x, y).map((byte) => Math.round(byte / 127.5));
  expect([rounded(100, 200), rounded(60, 160), rounded(20, 20)]).toEqual([
    [1, 1, 2, 2],
    [2, 1, 1, 2],
    [2, 2, 2, 2],
  ]);
});

test('glyphs added to the atlas later are uploaded', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    window.apps = [await sf.runApp(new sf.Text('abc'), { host: hostOf(200, 50) })];
    apps[0].update(new sf.Text('xyz 123'));
    apps.push(await sf.runApp(new sf.Text('xyz 123'), { host: hostOf(200, 50) }));
  });
  await nextFrame(page);
  const picture = await screenshot(page);
  expect(countDifferentPixels(picture.crop(0, 0, 200, 50), picture.crop(0, 50, 200, 50))).toBe(0);
  expect(countDifferentPixels(picture.crop(0, 0, 200, 50), picture.crop(0, 100, 200, 50))).toBeGreaterThan(50);
});

test('a path has the same pixels whatever was drawn before it', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    class Zigzag extends sf.CustomPainter {
      constructor(readonly seed) {
        super();
      }
      paint(canvas) {
        const path = new sf.Path().moveTo(2, 10);
        for (let i = 1; i < 40; i++) path.lineTo(2 + i * 2.0371, 12 + 3 * Math.sin(this.seed * i * i));
        canvas.drawPath(path, new sf.Paint({ style: 'stroke', strokeWidth: 1.5, strokeJoin: 'round' }));
      }
      shouldRepaint = () => true;
    }
    const zigzags = (first) =>
      new sf.Wrap({
        children: Array.from(
          { length: 20 },
          (_, i) => new sf.CustomPaint({ size: new sf.Size(90, 25), painter: new Zigzag(first + i) }),
        ),
      });
    // These push the last ones far down a page of the atlas, where 32-bit coordinates are coarser.
    const used = await sf.runApp(zigzags(301), { host: hostOf(400, 150) });
    for (let first = 281; first > 0; first -= 20) {
      used.update(zigzags(first));
      used.renderFrame();
    }
    await sf.runApp(zigzags(1), { host: hostOf(400, 150) });
  });
  await nextFrame(page);
  const picture = await screenshot(page);
  expect(new Set(picture.data).size).toBeGreaterThan(50);
  expect(countDifferentPixels(picture.crop(0, 0, 400, 150), picture.crop(0, 150, 400, 150), 1)).toBe(0);
});

test('a recoloured image from a canvas leaves the curves drawn after it as smooth as before', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 300, height: 300 });
    canvas.getContext('2d').fillRect(0, 0, 300, 300);
    const image = sf.Image.texture(PIXI.Texture.from(canvas), { color: '#f00' });
    const decoration = new sf.BoxDecoration({ color: '#000', borderRadius: sf.BorderRadius.circular(20) });
    for (const first of [image, box('#f00')]) {
      const ui = stack(at(0, 0, 20, 20, first), at(50, 0, 80, 50, new sf.DecoratedBox({ decoration })));
      await sf.runApp(ui, { host: hostOf(200, 50) });
    }
  });
  await nextFrame(page);
  const picture = await screenshot(page);
  expect(picture.at(10, 10)).toEqual(RED);
  expect(countDifferentPixels(picture.crop(0, 0, 200, 50), picture.crop(0, 50, 200, 50), 1)).toBe(0);
});

test('when a scale stops changing, the scaled layers inside it are sharp in the same frame', async () => {
  const page = await openScene();
  const [moving, stopped, redrawn] = await page.evaluate(async () => {
    const scaled = (scale, child) => sf.Transform.scale({ scale, alignment: sf.Alignment.topLeft, child });
    // The fade draws nothing. It keeps frames coming, and only then is a layer stretched.
    const ui = (outer, inner, opacity = 1) =>
      stack(
        new sf.AnimatedOpacity({ duration: 60_000, opacity, child: new sf.SizedBox() }),
        scaled(outer, new sf.Column({ children: [new sf.Text('Outer'), scaled(inner, new sf.Text('Inner'))] })),
      );
    const app = await sf.runApp(ui(1, 1.5, 0));
    const frame = (widget) => {
      app.update(widget);
      app.renderFrame();
      return app.canvas.toDataURL();
    };
    for (const outer of [1.1, 1.2, 1.3]) frame(ui(outer, 2));
    const frames = [frame(ui(1.4, 2)), frame(ui(1.4, 2))];
    return [...frames, frame(new sf.KeyedSubtree({ key: 'fresh', child: ui(1.4, 2) }))];
  });
  expect(moving === redrawn).toBe(false);
  expect(stopped === redrawn).toBe(true);
});

test('a mipmapped nine-slice keeps its border where its middle is squeezed', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 256 });
    const context = Object.assign(canvas.getContext('2d'), { strokeStyle: '#f00', lineWidth: 2 });
    context.strokeRect(1, 1, 254, 254);
    const texture = new PIXI.Texture({
      source: new PIXI.CanvasSource({ resource: canvas, autoGenerateMipmaps: true }),
    });
    const skin = sf.Image.texture(texture, { centerSlice: sf.Rect.fromLTRB(8, 8, 248, 248) });
    await sf.runApp(stack(at(10, 10, 32, 32, skin)));
  });
  const picture = await screenshot(page);
  expect([picture.at(26, 10), picture.at(11, 26), picture.at(26, 13)]).toEqual([RED, RED, WHITE]);
});

test('an idle app asks for no animation frame, even once Pixi has loaded its events', async () => {
  const page = await openScene();
  const requests = await page.evaluate(async () => {
    const game = new PIXI.Application();
    await game.init({ width: 1, height: 1 });
    game.destroy({ removeView: true });
    await sf.runApp(box('#f00'));
    await new Promise((done) => setTimeout(done, 200));
    let count = 0;
    const request = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    await new Promise((done) => setTimeout(done, 300));
    return count;
  });
  expect(requests).toBe(0);
});

test('setState in a leaf under two settled layers shows in the next frame, and rewrites one layer', async () => {
  const page = await openScene();
  const stats = await page.evaluate(async () => {
    let color = '#f00';
    let change;
    const leaf = new sf.StatefulBuilder({ builder: (_, setState) => ((change = setState), box(color)) });
    const layer = (child) =>
      new sf.RepaintBoundary({ child: stack(at(0, 0, 9, 9, box('#000')), at(10, 10, 100, 100, child)) });
    const app = await sf.runApp(layer(layer(leaf)));
    app.renderFrame();
    change(() => (color = '#00f'));
    return app.renderFrame();
  });
  expect((await screenshot(page)).at(50, 50)).toEqual(BLUE);
  expect(stats).toMatchObject({ built: 1, laidOut: 0, painted: 1, layersRepainted: 1, layersReused: 2 });
});

test('after any reorder of const-equal keyed boxes, the last is on top and takes the tap', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    const tile = (color) =>
      at(
        0,
        0,
        50,
        50,
        new sf.GestureDetector({ onTap: taps[color], child: new sf.RepaintBoundary({ child: box(color) }) }),
        color,
      );
    const taps = Object.fromEntries(['red', 'blue', 'white'].map((color) => [color, () => (window.tapped = color)]));
    const app = await sf.runApp(stack());
    window.show = (order) => (app.update(stack(...order.map(tile))), app.renderFrame());
  });
  const colors = { red: RED, blue: BLUE, white: WHITE };
  for (const order of [
    'red blue white',
    'red white blue',
    'blue white red',
    'blue red white',
    'white red blue',
    'white blue red',
  ]) {
    const names = order.split(' ');
    await page.evaluate((names) => show(names), names);
    await page.mouse.click(25, 25);
    expect((await screenshot(page)).at(25, 25)).toEqual(colors[names[2]]);
    expect(await page.evaluate(() => tapped)).toBe(names[2]);
  }
});

test('the picture returns after each loss of the context, with no input', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    const faded = new sf.Opacity({ opacity: 0.5, child: stack(at(0, 0, 40, 40, box('#f00')), new sf.Text('over')) });
    window.app = await sf.runApp(
      stack(at(0, 0, 300, 40, new sf.Text('Still here')), at(0, 50, 200, 200, new sf.ClipOval({ child: faded }))),
    );
    window.loser = app.renderer.gl.getExtension('WEBGL_lose_context');
  });
  const before = await screenshot(page);
  for (let i = 0; i < 2; i++) {
    await page.evaluate(async () => {
      const event = (name) =>
        new Promise((done) => app.canvas.addEventListener(name, () => setTimeout(done), { once: true }));
      loser.loseContext();
      await event('webglcontextlost');
      loser.restoreContext();
      await event('webglcontextrestored');
    });
    await nextFrame(page);
    expect(countDifferentPixels(await screenshot(page), before)).toBe(0);
  }
});

test('a change of pixel ratio keeps lines even, text sharp and taps true', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    const lines = Array.from({ length: 30 }, (_, i) => at(3 + 11 * i, 0, 1, 20, box('#000')));
    const button = new sf.GestureDetector({ onTap: () => (window.taps = (window.taps ?? 0) + 1), child: box('#f00') });
    window.ui = () =>
      new sf.RepaintBoundary({
        child: stack(...lines, at(0, 30, 200, 20, new sf.Text('Sharp')), at(320, 30, 4, 4, button)),
      });
    await sf.runApp(ui(), { host: hostOf(333, 60) });
  });
  for (const [i, ratio] of [1.25, 2, 1].entries()) {
    await setPixelRatio(page, ratio);
    await page.evaluate(
      async () => void (window.fresh = await sf.runApp(ui(), { host: (window.second ??= hostOf(333, 60)) })),
    );
    const picture = await screenshot(page);
    const row = Array.from({ length: Math.floor(333 * ratio) }, (_, x) => picture.at(x, 5)[0]);
    expect(new Set(row)).toEqual(new Set([0, 255]));
    expect(row.filter((red) => red === 0)).toHaveLength(30 * Math.round(ratio));
    const [width, height] = [Math.floor(333 * ratio), 60 * ratio];
    expect(countDifferentPixels(picture.crop(0, 0, width, height), picture.crop(0, height, width, height))).toBe(0);
    await page.evaluate(() => fresh.dispose());
    await page.mouse.click(322, 32);
    expect(await page.evaluate(() => taps)).toBe(i + 1);
  }
});

test('apps that come and go leave the others drawing', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    const faded = (color) =>
      new sf.Opacity({ opacity: 0.999, child: new sf.ColoredBox({ color: '#0f0', child: box(color) }) });
    const first = await sf.runApp(faded('#f00'), { host: hostOf(50, 50) });
    const second = await sf.runApp(faded('#f00'), { host: hostOf(50, 50) });
    first.dispose();
    first.dispose();
    await sf.runApp(faded('#f00'), { host: hostOf(50, 50) });
    second.update(faded('#00f'));
  });
  await nextFrame(page);
  const picture = await screenshot(page);
  expect([picture.at(25, 25), picture.at(25, 75), picture.at(25, 125)]).toEqual([WHITE, BLUE, RED]);
});

test('the app follows a host that starts hidden, and can be disposed by its own handler', async () => {
  const page = await openScene();
  await page.evaluate(async () => {
    window.host = hostOf(100, 100);
    host.hidden = true;
    const app = await sf.runApp(new sf.GestureDetector({ onTap: () => app.dispose(), child: box('#f00') }), { host });
    host.hidden = false;
    host.style.width = '250px';
  });
  await nextFrame(page);
  const picture = await screenshot(page);
  expect([picture.at(249, 99), picture.at(250, 99)]).toEqual([RED, WHITE]);
  await page.mouse.click(50, 50);
  expect(await page.evaluate(() => host.childElementCount)).toBe(0);
});

test('without WebGL, runApp rejects with what to do and leaves nothing in the page', async () => {
  const page = await openScene();
  const result = await page.evaluate(async () => {
    HTMLCanvasElement.prototype.getContext = () => null;
    const error = await sf.runApp(box('#f00')).catch((error) => error);
    return [error.message, document.body.childElementCount];
  });
  expect(result).toEqual([expect.stringMatching(/needs WebGL 2[^]*hardware acceleration/), 0]);
});
