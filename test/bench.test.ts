import { expect, test } from 'vitest';
import { findProblems } from '../scripts/bench/check.mjs';
import { colors, HEIGHT, tile, tileLeft, tileTop, WIDTH } from '../scripts/bench/page/design.js';
import { play } from '../scripts/bench/page/scenes.js';
import { inTurns } from '../scripts/bench/turns.mjs';

test.each([
  ['dashboard-same', 0],
  ['dashboard-1pct', 3],
  ['dashboard-all', 336],
])('each frame of %s changes %i values and shares the other rows', (scene, count) => {
  const player = play(scene);
  const rows = (): { value: number }[] => player.data.panels.flatMap((panel) => panel.rows);
  for (let frame = 0; frame < 20; frame++) {
    const before = rows();
    player.advance();
    expect(rows().filter((row, index) => row !== before[index])).toHaveLength(count);
    expect(rows().filter((row, index) => row.value !== before[index].value)).toHaveLength(count);
    expect(rows().every(Object.isFrozen)).toBe(true);
  }
  expect(play(scene, 20).data).toEqual(player.data);
});

function drawTiles(tiles: { color: string }[]): Buffer {
  const pixels = Buffer.alloc(WIDTH * HEIGHT * 4);
  function fill(x: number, y: number, width: number, height: number, color: string): void {
    for (let row = y; row < y + height; row++) {
      pixels.fill(`${color.slice(1)}ff`, (row * WIDTH + x) * 4, (row * WIDTH + x + width) * 4, 'hex');
    }
  }
  fill(0, 0, WIDTH, HEIGHT, colors.page);
  tiles.forEach(({ color }, place) => {
    fill(tileLeft(place), tileTop(place), tile.width, tile.height, color);
    fill(tileLeft(place) + 28, tileTop(place) + 20, 4, 4, colors.text);
  });
  return pixels;
}

test("the benchmark's check accepts the right frame, and rejects a late one or one stale pixel", () => {
  const { data } = play('reorder', 2);
  const right = drawTiles(data.tiles);
  const late = drawTiles(play('reorder', 1).data.tiles);
  const stale = Buffer.from(right).fill(255, 0, 4);

  expect(findProblems('tiles', data, right, right)).toEqual([]);
  expect(findProblems('tiles', data, late, late)[0]).toMatch(/^a tile at \(2, 2\) is not/);
  expect(findProblems('tiles', data, stale, right)).toEqual(['1 pixels differ from a fresh mount']);
});

test('contenders take turns, one at a time, and one that stops early holds up no other', async () => {
  const log: string[] = [];
  const job = (name: string, turns: number) => async (pass: () => Promise<void>) => {
    for (let turn = 0; turn < turns; turn++) {
      if (turn > 0) await pass();
      log.push(name);
      await new Promise((resolve) => setTimeout(resolve));
      log.push(name);
    }
    return name;
  };
  expect(await inTurns([job('a', 3), job('b', 1), job('c', 2)])).toEqual(['a', 'b', 'c']);
  expect(log.join('')).toBe('aabbccaaccaa');
});
