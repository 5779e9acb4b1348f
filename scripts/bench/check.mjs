// Checks that a contender drew the frame it was given, so that none can win by leaving work out.
import { colors, fillLength, HEIGHT, indexInSlot, item, panel, panelBox, rowTop, SLOTS } from './page/design.js';
import { tile, tileLeft, tileTop, track, trackLeft, trackTop, WIDTH } from './page/design.js';

const channels = (color) => [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
const distance = (data, start, other, otherStart) =>
  Math.max(
    Math.abs(data[start] - other[otherStart]),
    Math.abs(data[start + 1] - other[otherStart + 1]),
    Math.abs(data[start + 2] - other[otherStart + 2]),
  );

class Probe {
  problems = [];

  constructor(pixels) {
    this.pixels = pixels;
  }

  difference(x, y, color) {
    return distance(this.pixels, (y * WIDTH + x) * 4, channels(color), 0);
  }

  color(what, x, y, color) {
    if (this.difference(x, y, color) > 3) this.problems.push(`${what} at (${x}, ${y}) is not ${color}`);
  }

  /** Expects text in a box, or with `present` false, none. */
  ink(what, left, top, width, height, background, present = true) {
    let found = false;
    for (let y = top; y < top + height && !found; y++) {
      for (let x = left; x < left + width && !found; x++) found = this.difference(x, y, background) > 40;
    }
    if (found !== present) this.problems.push(`${what} at (${left}, ${top}) is ${present ? 'missing' : 'too long'}`);
  }
}

const DIGIT_WIDTH = 5.56; // Arial's, at 10 px.

const probes = {
  dashboard(probe, { width, panels }) {
    probe.color('the page', WIDTH - 2, 60, colors.page);
    panels.forEach(({ rows }, index) => {
      const { x, y, ...size } = panelBox(index, width);
      probe.color('a round corner', x, y, colors.page);
      probe.color('a panel', x + size.width - 1, y + 60, colors.panel);
      probe.color('a margin', x + size.width, y + 60, colors.page);
      probe.ink('a title', x + panel.padding, y + panel.padding, 50, panel.titleHeight, colors.panel);
      rows.forEach(({ value }, place) => {
        const top = y + rowTop(place);
        const left = x + trackLeft(size.width);
        const length = fillLength(value);
        const start = Math.round(left - track.gap - `${value}`.length * DIGIT_WIDTH);
        probe.ink('a label', x + panel.padding, top + 2, 12, 8, colors.panel);
        probe.ink('a value', start, top + 2, 5, 8, colors.panel);
        probe.ink('a value', start - 6, top + 2, 4, 8, colors.panel, false);
        probe.color('a fill', left + length - 1, top + trackTop + 3, colors.fill);
        probe.color('a track', left + length, top + trackTop + 3, length < track.width ? colors.track : colors.panel);
      });
    });
  },

  tiles(probe, { tiles }) {
    tiles.forEach(({ color }, place) => {
      const [x, y] = [tileLeft(place), tileTop(place)];
      probe.color('a tile', x, y, color);
      probe.color('a gap', x + tile.width, y, colors.page);
      probe.ink('a label', x + tile.width / 2 - 6, y + tile.height / 2 - 4, 12, 8, color);
    });
  },

  list(probe, { items, offset }) {
    for (let slot = 0; slot < SLOTS; slot++) {
      const index = indexInSlot(slot, offset);
      const top = index * item.height - offset + item.inset;
      for (const y of [top, top + item.box - 1]) {
        if (y >= 0 && y < HEIGHT) probe.color('a colour box', item.inset, y, items[index].color);
      }
      if (top < 0 || top + item.box > HEIGHT) continue;
      probe.ink('a name', item.textLeft, top + 2, 40, 12, colors.page);
      probe.ink('a detail', item.textLeft, top + 18, 40, 8, colors.page);
    }
  },
};

/** What is wrong with the last frame, given its data and a fresh mount of that data. Both are RGBA bytes. */
export function findProblems(view, data, last, fresh) {
  const probe = new Probe(last);
  probes[view](probe, data);
  let different = 0;
  for (let start = 0; start < last.length; start += 4) if (distance(last, start, fresh, start) > 16) different++;
  return different > 0 ? [`${different} pixels differ from a fresh mount`, ...probe.problems] : probe.problems;
}
