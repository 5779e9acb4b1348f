import { RenderBox } from 'stillframe';
import { WidgetTester } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { isOverflow, Site, World } from './world.js';

const SEEDS = Number(process.env.SEEDS ?? 24);
const EDITS = 25;

const round = (n) => Math.round(n * 100) / 100 + 0;

/** Each box that is painted, with its size and place. */
function geometry(object, lines = []) {
  const { storage } = object.getTransformTo();
  const size = object instanceof RenderBox ? [object.size.width, object.size.height] : [];
  lines.push(
    [object.constructor.name, ...[...size, storage[0], storage[1], storage[12], storage[13]].map(round)].join(' '),
  );
  object.visitChildren((child) => object.paintsChild(child) && geometry(child, lines));
  return lines;
}

/** All that was recorded, however it is cut into layers. */
function displayTree(node, lines = []) {
  const { clip, matrix, opacity } = node.effect;
  lines.push(
    `at ${round(node.x)} ${round(node.y)} ${opacity} ${clip ? round(clip.right) : ''} ${matrix ? round(matrix.a) : ''}`,
  );
  for (const item of node.items) {
    if (item.isNode) displayTree(item, lines);
    else
      lines.push(
        [item.constructor.name, ...[item.left, item.top, item.right, item.bottom].map(round), item.color].join(' '),
      );
  }
  return lines;
}

/** The place on screen and the colour of each quad that Pixi's scene graph holds. */
function quads(container, lines = []) {
  if (!container.visible) return lines;
  const { vertices } = container;
  const matrix = container.getGlobalTransform();
  const corner = (i) =>
    Object.values(matrix.apply({ x: vertices[i], y: vertices[i + 1] })).map((n) => Math.round(n * 8 + 0.01));
  for (let i = 0; i < (container.quads ?? 0) * 32; i += 32) {
    lines.push(
      [...corner(i), ...corner(i + 24), new Uint32Array(vertices.buffer)[i + 6], container.getGlobalAlpha()].join(' '),
    );
  }
  for (const child of container.children) quads(child, lines);
  return lines;
}

async function start(world, constEqual) {
  const [width, height] = world.size;
  const tester = await WidgetTester.create({ width, height, constEqual });
  const site = new Site(world);
  await tester.pumpWidget(site.root());
  return { tester, site };
}

function describeApp({ tester }) {
  expect(tester.takeExceptions().filter((error) => !isOverflow(error))).toEqual([]);
  return [...geometry(tester.binding.pipeline.view), ...displayTree(tester.binding.scene.root)];
}

function firstDifference(actual, expected) {
  const at =
    actual.length > expected.length
      ? actual.findIndex((line, i) => line !== expected[i])
      : expected.findIndex((line, i) => line !== actual[i]);
  const around = (lines) => lines.slice(Math.max(0, at - 2), at + 2).join(' | ');
  return at < 0 ? null : `${around(actual)}\nshould be\n${around(expected)}`;
}

test.each(Array.from({ length: SEEDS }, (_, i) => i + 1))(
  'const-equal, identity-only and freshly mounted apps agree after every edit (seed %i)',
  async (seed) => {
    const world = new World(seed * 7919);
    const apps = [await start(world, true), await start(world, false)];
    let skipped = 0;
    for (let step = 0; step < EDITS; step++) {
      const rebuilds = Array.from({ length: 1 + world.random(2) }, () => world.edit()).includes(true);
      for (const { tester, site } of apps) {
        tester.resize(...world.size);
        await (rebuilds ? tester.pumpWidget(site.root()) : tester.pump());
      }
      skipped += apps[0].tester.lastFrame.skippedEqual;
      const fresh = await start(world, true);
      const expected = describeApp(fresh);
      fresh.tester.dispose();
      for (const app of apps) expect(firstDifference(describeApp(app), expected), `step ${step}`).toBe(null);

      // The layers that were kept hold what writing them anew gives.
      const { tester } = apps[step % 2];
      const kept = quads(tester.binding.scene.container);
      tester.binding.redrawAll();
      await tester.pump();
      expect(firstDifference(kept, quads(tester.binding.scene.container)), `step ${step}`).toBe(null);
    }
    expect(skipped).toBeGreaterThan(0);
    for (const { tester } of apps) tester.dispose();
    expect(world.counters.size).toBe(0);
  },
);
