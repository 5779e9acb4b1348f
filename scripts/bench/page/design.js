// What every contender draws, in CSS pixels.

export const WIDTH = 1280;
export const HEIGHT = 720;
export const FONT = 'Arial';

export const colors = {
  page: '#10141c',
  panel: '#1e2533',
  track: '#39435a',
  fill: '#4cc38a',
  text: '#f0f3f8',
  muted: '#a4aec2',
};

export const grid = { columns: 8, rows: 6 };
export const panel = { margin: 4, radius: 8, padding: 6, titleHeight: 16, rows: 7, rowHeight: 12 };
export const track = { gap: 4, width: 40, height: 6 };
export const tile = { count: 300, width: 60, height: 44, gap: 4, padding: 2 };
export const item = { count: 100_000, height: 36, box: 28, inset: 4, textLeft: 40 };

export const fillLength = (value) => 1 + Math.floor(value / 250);

/** Splits the panels into the lines of the grid. */
export function gridLines(panels, columns = grid.columns) {
  return Array.from({ length: panels.length / columns }, (_, line) =>
    panels.slice(line * columns, (line + 1) * columns),
  );
}

// The rest is for contenders that have no layout, and for checking the picture.

/** The box of a panel, inside its margin, in a dashboard of the given width. */
export function panelBox(index, width) {
  const cellWidth = width / grid.columns;
  const cellHeight = HEIGHT / grid.rows;
  return {
    x: (index % grid.columns) * cellWidth + panel.margin,
    y: Math.floor(index / grid.columns) * cellHeight + panel.margin,
    width: cellWidth - 2 * panel.margin,
    height: cellHeight - 2 * panel.margin,
  };
}

/** From the top of a panel to the top of one of its rows, and from there to the top of the track. */
export const rowTop = (index) => panel.padding + panel.titleHeight + index * panel.rowHeight;
export const trackTop = (panel.rowHeight - track.height) / 2;
/** From the left of a panel to the left of its tracks. */
export const trackLeft = (panelWidth) => panelWidth - panel.padding - track.width;

const tilesInLine = Math.floor((WIDTH - 2 * tile.padding + tile.gap) / (tile.width + tile.gap));
export const tileLeft = (place) => tile.padding + (place % tilesInLine) * (tile.width + tile.gap);
export const tileTop = (place) => tile.padding + Math.floor(place / tilesInLine) * (tile.height + tile.gap);

/** A list needs this many rows to cover the page at any offset. The peers recycle them. */
export const SLOTS = Math.ceil(HEIGHT / item.height) + 1;

/** The index of the item that a recycled row shows at a scroll offset. */
export function indexInSlot(slot, offset) {
  const first = Math.floor(offset / item.height);
  return first + ((slot - (first % SLOTS) + SLOTS) % SLOTS);
}
