import { expect, test, vi } from 'vitest';
import {
  BoxDecoration,
  Center,
  Column,
  DecoratedBox,
  DecorationImage,
  Image,
  type ImageCache,
  imageCacheOf,
  type ImageOptions,
  NetworkImage,
  precacheImage,
  Size,
  Text,
  type Widget,
} from 'stillframe';
import { find, type TestImageSize, type WidgetTester } from 'stillframe/testing';
// Pixi loads in Node only after the library has.
import { Texture, TextureSource } from 'pixi.js';
import { createTester } from '../framework/support.js';

const WIDE = { width: 200, height: 100 };

async function show(tester: WidgetTester, child?: Widget): Promise<void> {
  await tester.pumpWidget(new Center({ child }));
  await tester.pump();
}

const sizeOf = (tester: WidgetTester): Size => tester.getSize(find.byType(Image));
const cacheOf = (tester: WidgetTester): ImageCache => imageCacheOf(tester.element(find.byType(Center)));

/** Serves `url`, and returns what lets it finish loading. */
function serveSlowly(tester: WidgetTester, url: string): (size: TestImageSize) => Promise<void> {
  let finish!: (size: TestImageSize) => void;
  tester.images.serve(url, new Promise((resolve) => (finish = resolve)));
  return (size) => {
    finish(size);
    return tester.pump();
  };
}

test.each<[ImageOptions & { scale?: number }, number, number]>([
  [{}, 200, 100],
  [{ scale: 2 }, 100, 50],
  [{ width: 50 }, 50, 25],
  [{ height: 500 }, 800, 500],
  [{ width: 10, height: 90 }, 10, 90],
])('an image given %o is %i by %i', async (options, width, height) => {
  const tester = await createTester();
  tester.images.serve('a', WIDE);
  await show(tester, Image.network('a', options));
  expect(sizeOf(tester)).toEqual(new Size(width, height));
});

test('loadingBuilder shows progress until the image is there', async () => {
  const tester = await createTester();
  const finish = serveSlowly(tester, 'a');
  await show(
    tester,
    Image.network('a', {
      loadingBuilder: (_context, child, progress) => (progress ? new Text(`${progress.cumulativeBytesLoaded}`) : child),
    }),
  );
  expect(tester.count(find.text('1'))).toBe(1);
  await finish(WIDE);
  expect([tester.count(find.text('1')), sizeOf(tester)]).toEqual([0, new Size(200, 100)]);
});

test('a broken image reaches errorBuilder, is not fetched again on a rebuild, and gives way to a good one', async () => {
  const tester = await createTester();
  const image = (url: string): Widget => Image.network(url, { errorBuilder: () => new Text('broken') });
  await show(tester, image('bad'));
  await show(tester, image('bad'));
  expect([tester.count(find.text('broken')), tester.takeException(), tester.images.requests]).toEqual([
    1,
    null,
    ['bad'],
  ]);
  tester.images.serve('a', WIDE);
  await show(tester, image('a'));
  expect(sizeOf(tester)).toEqual(new Size(200, 100));
});

test('with no errorBuilder the failure is reported once', async () => {
  const tester = await createTester();
  await show(tester, Image.memory(new Uint8Array(3)));
  expect(tester.takeExceptions().map(({ message }) => message)).toEqual([
    expect.stringMatching(/MemoryImage.*could not be loaded/),
  ]);
});

test('an image that arrives late does not replace a newer one', async () => {
  const tester = await createTester();
  const finishOld = serveSlowly(tester, 'old');
  tester.images.serve('new', WIDE);
  await show(tester, Image.network('old'));
  await show(tester, Image.network('new'));
  await finishOld({ width: 1, height: 1 });
  expect(sizeOf(tester)).toEqual(new Size(200, 100));
});

test.each([false, true])('gaplessPlayback %s, with no room in the cache', async (gaplessPlayback) => {
  const tester = await createTester();
  tester.images.serve('a', WIDE);
  const finish = serveSlowly(tester, 'b');
  await show(tester, Image.network('a', { gaplessPlayback }));
  cacheOf(tester).maximumSize = 0;
  await show(tester, Image.network('b', { gaplessPlayback }));
  expect([sizeOf(tester).width, cacheOf(tester).currentSize]).toEqual(gaplessPlayback ? [200, 2] : [0, 1]);
  await finish({ width: 7, height: 7 });
  expect([sizeOf(tester).width, cacheOf(tester).currentSize]).toEqual([7, 1]);
});

test('the cache shares loads, keeps what is shown, and drops the oldest of the rest', async () => {
  const tester = await createTester();
  const urls = ['a', 'b', 'c'];
  for (const url of urls) tester.images.serve(url, { width: 10, height: 10 });
  await show(tester, new Column({ children: [...urls, 'a'].map((url) => Image.network(url)) }));
  const cache = cacheOf(tester);
  cache.maximumSizeBytes = 800;
  expect([tester.images.requests, cache.currentSizeBytes]).toEqual([urls, 1200]);

  await show(tester, new Column({ children: [Image.network('a'), Image.network('b')] }));
  await show(tester);
  expect(cache.currentSizeBytes).toBe(800);
  await show(tester, Image.network('b'));
  await show(tester, Image.network('c'));
  expect(tester.images.requests).toEqual([...urls, 'c']);
});

test('a precached image shows in its first frame', async () => {
  const tester = await createTester();
  tester.images.serve('a', WIDE);
  await show(tester);
  await precacheImage(new NetworkImage('a'), tester.element(find.byType(Center)));
  await tester.pumpWidget(new Center({ child: Image.network('a') }));
  expect(sizeOf(tester)).toEqual(new Size(200, 100));
});

test('a DecorationImage paints when it arrives, and tells onError when it cannot', async () => {
  const tester = await createTester();
  const onError = vi.fn();
  const box = (url: string): Widget =>
    new DecoratedBox({
      decoration: new BoxDecoration({ image: new DecorationImage({ image: new NetworkImage(url), onError }) }),
    });
  const finish = serveSlowly(tester, 'a');
  await tester.pumpWidget(box('a'));
  await finish(WIDE);
  expect(tester.lastFrame).toMatchObject({ built: 0, painted: 1 });
  await tester.pumpWidget(box('bad'));
  expect([onError.mock.calls.length, tester.takeException()]).toEqual([1, null]);
});

test("a texture's updates are followed with no build, and it is left as it was found", async () => {
  const tester = await createTester();
  const texture = new Texture({ source: new TextureSource({ width: 20, height: 10 }) });
  const listeners = (): number => texture.listenerCount('update') + texture.source.listenerCount('update');
  const before = listeners();
  await show(tester, Image.texture(texture));
  texture.source.update();
  await tester.pump();
  expect(tester.lastFrame).toMatchObject({ built: 0, laidOut: 0, painted: 1 });
  texture.source.resize(40, 40);
  await tester.pump();
  expect(sizeOf(tester)).toEqual(Size.square(40));

  await show(tester);
  expect([listeners(), texture.destroyed]).toEqual([before, false]);
});

test('a texture that is destroyed while it is shown goes blank', async () => {
  const tester = await createTester();
  const texture = new Texture({ source: new TextureSource({ width: 20, height: 10 }) });
  await show(tester, Image.texture(texture));
  texture.destroy(true);
  await tester.pump();
  expect([tester.takeException(), tester.binding.scene.root.content.isEmpty]).toEqual([null, true]);
});

test('Image.asset loads its name as a URL', async () => {
  const tester = await createTester();
  tester.images.serve('assets/map.png', WIDE);
  await show(tester, Image.asset('assets/map.png', { scale: 2 }));
  expect(sizeOf(tester)).toEqual(new Size(100, 50));
});
