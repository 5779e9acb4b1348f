// react-konva, with positions by hand.
import 'konva/lib/shapes/Rect';
import 'konva/lib/shapes/Text';
import { memo, useLayoutEffect, useMemo, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Group, Layer, Rect, Stage, Text } from 'react-konva/es/ReactKonvaCore.js';
import { colors, fillLength, FONT, HEIGHT, item, panel, panelBox, rowTop } from '../page/design.js';
import { tile, tileLeft, tileTop, track, trackLeft, trackTop, WIDTH } from '../page/design.js';
import { recycledRows } from './recycled-rows.jsx';

// Konva draws in an animation frame. Its callbacks are held, and run on the clock.
const held = [];
window.requestAnimationFrame = (callback) => held.push(callback);

const font = (fontSize, fill) => ({ fontFamily: FONT, fontSize, fill, wrap: 'none' });
const large = font(12, colors.text);
const small = font(10, colors.text);
const muted = font(10, colors.muted);
const bar = { width: track.width, height: track.height };
const VALUE_WIDTH = 24;

// The static layer has what depends on no value. Its parts only move when the dashboard is resized.
const Labels = memo(({ title, labels }) => (
  <>
    <Text {...large} x={panel.padding} y={panel.padding + 2} text={title} />
    {labels.map((label, index) => (
      <Text key={label} {...muted} x={panel.padding} y={rowTop(index) + 1} text={label} />
    ))}
  </>
));

const tracks = Array.from({ length: panel.rows }, (_, index) => (
  <Rect key={index} {...bar} y={rowTop(index) + trackTop} fill={colors.track} />
));

const Backdrop = memo(({ width, captions }) =>
  captions.map((caption, index) => {
    const { x, y, ...size } = panelBox(index, width);
    return (
      <Group key={caption.title} x={x} y={y}>
        <Rect {...size} cornerRadius={panel.radius} fill={colors.panel} />
        <Labels {...caption} />
        <Group x={trackLeft(size.width)}>{tracks}</Group>
      </Group>
    );
  }),
);

const Metric = memo(({ data, top }) => (
  <>
    <Text
      {...small}
      x={-track.gap - VALUE_WIDTH}
      y={top + 1}
      width={VALUE_WIDTH}
      align="right"
      text={`${data.value}`}
    />
    <Rect {...bar} y={top + trackTop} width={fillLength(data.value)} fill={colors.fill} />
  </>
));

const valuesBox = {
  x: -track.gap - VALUE_WIDTH,
  y: rowTop(0),
  width: VALUE_WIDTH + track.gap + track.width,
  height: panel.rows * panel.rowHeight,
};

// Where every panel changes in every frame a cache is never reused, so `steady` turns it off.
const Values = memo(({ data, x, y, steady }) => {
  const group = useRef(null);
  useLayoutEffect(() => {
    if (steady) group.current.cache(valuesBox);
  }, [data, steady]);
  return (
    <Group ref={group} x={x} y={y}>
      {data.rows.map((row, index) => (
        <Metric key={row.label} data={row} top={rowTop(index)} />
      ))}
    </Group>
  );
});

function Dashboard({ data: { width, panels }, steady }) {
  // Titles and labels last as long as their panels.
  const captions = useMemo(
    () => panels.map(({ title, rows }) => ({ title, labels: rows.map((row) => row.label) })),
    [panels.length],
  );
  return (
    <>
      <Layer listening={false}>
        <Backdrop width={width} captions={captions} />
      </Layer>
      <Layer listening={false}>
        {panels.map((data, index) => {
          const box = panelBox(index, width);
          return <Values key={data.title} data={data} x={box.x + trackLeft(box.width)} y={box.y} steady={steady} />;
        })}
      </Layer>
    </>
  );
}

const tileSize = { width: tile.width, height: tile.height };
const TileFace = memo(({ data }) => (
  <>
    <Rect {...tileSize} fill={data.color} />
    <Text {...large} {...tileSize} align="center" verticalAlign="middle" text={data.label} />
  </>
));

// Tiles do not overlap, so the nodes keep their order and only their positions change.
function Tiles({ data }) {
  const byId = new Array(data.tiles.length);
  data.tiles.forEach((entry, place) => {
    byId[entry.id] = (
      <Group key={entry.id} x={tileLeft(place)} y={tileTop(place)}>
        <TileFace data={entry} />
      </Group>
    );
  });
  return <Layer listening={false}>{byId}</Layer>;
}

const Item = memo(({ data, top }) => (
  <Group y={top}>
    <Rect x={item.inset} y={item.inset} width={item.box} height={item.box} fill={data.color} />
    <Text {...large} x={item.textLeft} y={item.inset + 2} text={data.name} />
    <Text {...muted} x={item.textLeft} y={item.inset + 17} text={data.detail} />
  </Group>
));

const List = ({ data }) => (
  <Layer listening={false} y={-data.offset}>
    {recycledRows(Item, data)}
  </Layer>
);

function start(host, View, steady) {
  const root = createRoot(host);
  const Root = memo(({ data }) => (
    <Stage width={WIDTH} height={HEIGHT} listening={false}>
      <View data={data} steady={steady} />
    </Stage>
  ));
  function show(data) {
    flushSync(() => root.render(<Root data={data} />));
    while (held.length > 0) held.shift()(performance.now());
  }
  // The layers stay, as the other contenders' canvases do.
  return { show, clear: () => show({ width: WIDTH, panels: [] }) };
}

export const dashboard = (host, { steady }) => start(host, Dashboard, steady);
export const tiles = (host) => start(host, Tiles);
export const list = (host) => start(host, List);
