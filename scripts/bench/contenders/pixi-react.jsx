// @pixi/react with @pixi/layout.
import '@pixi/layout';
import { createRoot, extend } from '@pixi/react';
import { BitmapText, Container, NineSliceSprite, Sprite, Texture } from 'pixi.js';
import { memo, useMemo } from 'react';
// The package exports no `flushSync`.
import { reconciler } from '../../../node_modules/@pixi/react/lib/core/reconciler.mjs';
import { colors, fillLength, gridLines, HEIGHT, item, panel, tile, track, WIDTH } from '../page/design.js';
import { applicationOptions, large, muted, panelSlices, small } from './pixi-setup.js';
import { recycledRows } from './recycled-rows.jsx';

class MendedContainer extends Container {
  // @pixi/react destroys only the top of a removed subtree, which leaks the rest.
  destroy() {
    super.destroy({ children: true });
  }

  // Moving a child to the end emits no event, which leaves Yoga with the old order.
  addChild(child) {
    if (child.parent === this) this.removeChild(child);
    return super.addChild(child);
  }
}
extend({ Container: MendedContainer, BitmapText, NineSliceSprite, Sprite });

// Layouts are compared by identity. Sizes are given wherever the scene fixes them, since an intrinsic one is measured
// in every frame.
const text = { objectFit: 'none', objectPosition: 'left', flexShrink: 0 };
const share = { flexGrow: 1, flexBasis: 0 };
const layouts = {
  line: share,
  panel: { ...share, margin: panel.margin, padding: panel.padding, flexDirection: 'column' },
  background: { position: 'absolute', left: 0, top: 0, width: '100%', height: '100%' },
  large: { ...text, width: '100%', height: panel.titleHeight },
  row: { height: panel.rowHeight, alignItems: 'center' },
  label: { ...text, flexGrow: 1, width: 0, height: panel.rowHeight },
  value: { ...text, height: panel.rowHeight },
  track: { width: track.width, height: track.height, marginLeft: track.gap, flexShrink: 0 },
  tiles: {
    width: WIDTH,
    height: HEIGHT,
    flexWrap: 'wrap',
    alignContent: 'flex-start',
    gap: tile.gap,
    padding: tile.padding,
  },
  tile: { width: tile.width, height: tile.height },
  tileLabel: { ...text, objectPosition: 'center', width: tile.width, height: tile.height },
  item: { width: WIDTH, height: item.height, padding: item.inset, gap: item.textLeft - item.inset - item.box },
  swatch: { width: item.box, height: item.box },
  lines: { ...share, flexDirection: 'column' },
  detail: { ...text, width: '100%', height: 12 },
};

const Metric = memo(({ data }) => (
  <pixiContainer layout={layouts.row}>
    <pixiBitmapText layout={layouts.label} style={muted} text={data.label} />
    <pixiBitmapText layout={layouts.value} style={small} text={`${data.value}`} />
    <pixiContainer layout={layouts.track}>
      <pixiSprite texture={Texture.WHITE} tint={colors.track} width={track.width} height={track.height} />
      <pixiSprite texture={Texture.WHITE} tint={colors.fill} width={fillLength(data.value)} height={track.height} />
    </pixiContainer>
  </pixiContainer>
));

// A changed BitmapText rebuilds its whole render group, so each panel is one.
const Panel = memo(({ data }) => (
  <pixiContainer layout={layouts.panel} isRenderGroup>
    <pixiNineSliceSprite layout={layouts.background} {...panelSlices} />
    <pixiBitmapText layout={layouts.large} style={large} text={data.title} />
    {data.rows.map((row) => (
      <Metric key={row.label} data={row} />
    ))}
  </pixiContainer>
));

const Dashboard = memo(({ data: { width, panels } }) => {
  const layout = useMemo(() => ({ width, height: HEIGHT, flexDirection: 'column' }), [width]);
  return (
    <pixiContainer layout={layout}>
      {gridLines(panels).map((cells, line) => (
        <pixiContainer key={line} layout={layouts.line}>
          {cells.map((cell) => (
            <Panel key={cell.title} data={cell} />
          ))}
        </pixiContainer>
      ))}
    </pixiContainer>
  );
});

const Tile = memo(({ data }) => (
  <pixiContainer layout={layouts.tile}>
    <pixiSprite texture={Texture.WHITE} tint={data.color} width={tile.width} height={tile.height} />
    <pixiBitmapText layout={layouts.tileLabel} style={large} text={data.label} />
  </pixiContainer>
));

const Tiles = ({ data }) => (
  <pixiContainer layout={layouts.tiles}>
    {data.tiles.map((entry) => (
      <Tile key={entry.id} data={entry} />
    ))}
  </pixiContainer>
);

const Item = memo(({ data, top }) => (
  <pixiContainer layout={layouts.item} y={top}>
    <pixiSprite layout={layouts.swatch} texture={Texture.WHITE} tint={data.color} />
    <pixiContainer layout={layouts.lines}>
      <pixiBitmapText layout={layouts.large} style={large} text={data.name} />
      <pixiBitmapText layout={layouts.detail} style={muted} text={data.detail} />
    </pixiContainer>
  </pixiContainer>
));

const List = ({ data }) => <pixiContainer y={-data.offset}>{recycledRows(Item, data)}</pixiContainer>;

async function start(host, Root) {
  const root = createRoot(host);
  // With the default throttle, a text's new size reaches Yoga up to 100 ms late.
  const app = await root.render(null, { ...applicationOptions, layout: { throttle: 0 } });
  function draw(element) {
    reconciler.flushSyncFromReconciler(() => reconciler.updateContainer(element, root.fiber, null, null));
    app.render();
  }
  return { show: (data) => draw(<Root data={data} />), clear: () => draw(null) };
}

export const dashboard = (host) => start(host, Dashboard);
export const tiles = (host) => start(host, Tiles);
export const list = (host) => start(host, List);
