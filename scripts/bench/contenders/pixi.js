// Pixi by hand: no layout and no reconciler. Positions are arithmetic, and only what changed is written.
import { Application, BitmapText, Container, NineSliceSprite, Sprite, Texture } from 'pixi.js';
import { colors, fillLength, indexInSlot, item, panel, panelBox, rowTop, SLOTS } from '../page/design.js';
import { tile, tileLeft, tileTop, track, trackLeft, trackTop } from '../page/design.js';
import { applicationOptions, large, muted, panelSlices, small } from './pixi-setup.js';

const box = (options) => new Sprite({ texture: Texture.WHITE, ...options });

/** `create` makes the objects under the stage from the first data, and returns a function that updates them. */
async function start(host, create) {
  const app = new Application();
  await app.init(applicationOptions);
  host.append(app.canvas);
  let update;
  return {
    show(data) {
      update ??= create(app.stage, data);
      update(data);
      app.render();
    },
    clear() {
      update = undefined;
      for (const child of app.stage.removeChildren()) child.destroy({ children: true });
      app.render();
    },
  };
}

function createPanel(stage, { title, rows }, index) {
  // A changed BitmapText rebuilds its whole render group, so each panel is one.
  const group = stage.addChild(new Container({ isRenderGroup: true }));
  const background = group.addChild(new NineSliceSprite(panelSlices));
  group.addChild(new BitmapText({ text: title, style: large, x: panel.padding, y: panel.padding + 1 }));
  const right = group.addChild(new Container());
  const parts = rows.map((row, place) => {
    const y = rowTop(place);
    const bar = { y: y + trackTop, width: track.width, height: track.height };
    group.addChild(new BitmapText({ text: row.label, style: muted, x: panel.padding, y }));
    right.addChild(box({ ...bar, tint: colors.track }));
    return {
      shown: null,
      fill: right.addChild(box({ ...bar, tint: colors.fill })),
      value: right.addChild(new BitmapText({ style: small, anchor: { x: 1, y: 0 }, x: -track.gap, y })),
    };
  });

  let shown, shownWidth;
  return (data, dashboardWidth) => {
    if (dashboardWidth !== shownWidth) {
      shownWidth = dashboardWidth;
      const { x, y, width, height } = panelBox(index, dashboardWidth);
      group.position.set(x, y);
      background.setSize(width, height);
      right.x = trackLeft(width);
    }
    if (data === shown) return;
    shown = data;
    parts.forEach((part, place) => {
      const row = data.rows[place];
      if (row === part.shown) return;
      part.shown = row;
      part.value.text = `${row.value}`;
      part.fill.width = fillLength(row.value);
    });
  };
}

export const dashboard = (host) =>
  start(host, (stage, first) => {
    const updates = first.panels.map((data, index) => createPanel(stage, data, index));
    return ({ panels, width }) => updates.forEach((update, index) => update(panels[index], width));
  });

export const tiles = (host) =>
  start(host, (stage, first) => {
    const groups = [];
    for (const { id, label, color } of first.tiles) {
      const children = [
        box({ width: tile.width, height: tile.height, tint: color }),
        new BitmapText({ text: label, style: large, anchor: 0.5, x: tile.width / 2, y: tile.height / 2 }),
      ];
      groups[id] = stage.addChild(new Container({ children }));
    }
    return (data) => data.tiles.forEach(({ id }, place) => groups[id].position.set(tileLeft(place), tileTop(place)));
  });

export const list = (host) =>
  start(host, (stage) => {
    const content = stage.addChild(new Container());
    const slots = Array.from({ length: SLOTS }, () => {
      const swatch = box({ x: item.inset, y: item.inset, width: item.box, height: item.box });
      const name = new BitmapText({ style: large, x: item.textLeft, y: item.inset + 1 });
      const detail = new BitmapText({ style: muted, x: item.textLeft, y: item.inset + 16 });
      const group = content.addChild(new Container({ children: [swatch, name, detail] }));
      return { index: -1, group, swatch, name, detail };
    });
    return ({ items, offset }) => {
      content.y = -offset;
      slots.forEach((slot, place) => {
        const index = indexInSlot(place, offset);
        if (index === slot.index) return;
        slot.index = index;
        slot.group.y = index * item.height;
        slot.swatch.tint = items[index].color;
        slot.name.text = items[index].name;
        slot.detail.text = items[index].detail;
      });
    };
  });
