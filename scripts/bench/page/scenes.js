// The data of each frame: seeded, deeply frozen, and sharing with the frame before whatever did not change.
import { grid, item, panel, tile, WIDTH } from './design.js';

/** Returns a function that gives a whole number below its argument. */
function seededRandom() {
  let state = 0x2545f491;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

function freeze(data) {
  if (typeof data !== 'object' || ArrayBuffer.isView(data) || Object.isFrozen(data)) return data;
  Object.values(data).forEach(freeze);
  return Object.freeze(data);
}

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));
// Dark enough for light text to stand out.
export const randomColor = (random) => `#${times(3, () => (32 + random(112)).toString(16)).join('')}`;

const labels = ['cpu', 'mem', 'disk', 'net', 'req', 'err', 'wait'];
const VALUES = grid.columns * grid.rows * panel.rows;

export function dashboard(random, { columns, rows } = grid) {
  const panels = times(columns * rows, (index) => ({
    title: `Service ${index + 1}`,
    rows: labels.map((label) => ({ label, value: random(10_000) })),
  }));
  return { width: (WIDTH * columns) / grid.columns, panels };
}

export const order = (index, random) => ({
  name: `Order ${index}`,
  detail: `${1 + random(99)} items from depot ${random(1000)}`,
  color: randomColor(random),
});

function changeValues(data, count, random) {
  const chosen = new Set(count === VALUES ? times(VALUES, (index) => index) : []);
  while (chosen.size < count) chosen.add(random(VALUES));
  const panels = data.panels.map((old, place) => {
    const rows = old.rows.map((row, index) =>
      chosen.has(place * panel.rows + index) ? { ...row, value: (row.value + 1 + random(9999)) % 10_000 } : row,
    );
    return rows.some((row, index) => row !== old.rows[index]) ? { ...old, rows } : old;
  });
  return { ...data, panels };
}

function shuffle(items, random) {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

/**
 * `view` names what a contender draws. `remounts` empties the root before each frame. `steady` tells a peer that most
 * panels stay as they are, so that caching them pays.
 */
export const scenes = {
  mount: { view: 'dashboard', remounts: true, first: dashboard, next: (data) => data },
  'dashboard-1pct': {
    view: 'dashboard',
    steady: true,
    first: dashboard,
    next: (data, random) => changeValues(data, 3, random),
  },
  'dashboard-all': { view: 'dashboard', first: dashboard, next: (data, random) => changeValues(data, VALUES, random) },
  'dashboard-same': { view: 'dashboard', steady: true, first: dashboard, next: (data) => data },
  reorder: {
    view: 'tiles',
    first: (random) => ({ tiles: times(tile.count, (id) => ({ id, label: `T${id}`, color: randomColor(random) })) }),
    next: (data, random) => ({ tiles: shuffle(data.tiles, random) }),
  },
  scroll: {
    view: 'list',
    first: (random) => ({
      offset: 50_000 * item.height,
      items: times(item.count, (index) => order(index, random)),
    }),
    next: (data) => ({ ...data, offset: data.offset + 40 }),
  },
  resize: {
    view: 'dashboard',
    first: dashboard,
    next: (data, _, frame) => ({ ...data, width: 960 + 8 * Math.abs((frame % 80) - 40) }),
  },
};

/** The data of a scene, or of the one with that name, at `frame`; `advance()` moves on by one. */
export function play(scene, frame = 0) {
  const { first, next } = typeof scene === 'string' ? scenes[scene] : scene;
  const random = seededRandom();
  const player = {
    frame: 0,
    data: freeze(first(random)),
    advance() {
      player.data = freeze(next(player.data, random, ++player.frame));
    },
  };
  while (player.frame < frame) player.advance();
  return player;
}
