// React DOM, with memoised rows and CSS containment.
import { memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { colors, fillLength, FONT, gridLines, item, panel, tile, track } from '../page/design.js';
import { recycledRows } from './recycled-rows.jsx';

const css = `
  #host { font: 10px/12px ${FONT}; color: ${colors.text}; white-space: nowrap; }
  .large { font: 12px/16px ${FONT}; }
  .muted { color: ${colors.muted}; }
  .dashboard { display: flex; flex-direction: column; height: 100%; }
  .line { display: flex; flex: 1; }
  .panel { flex: 1; contain: strict; margin: ${panel.margin}px; padding: ${panel.padding}px;
    border-radius: ${panel.radius}px; background: ${colors.panel}; }
  .row { display: flex; align-items: center; height: ${panel.rowHeight}px; }
  .label { flex: 1; }
  .track { flex: none; width: ${track.width}px; height: ${track.height}px; margin-left: ${track.gap}px;
    background: ${colors.track}; }
  .fill { height: ${track.height}px; background: ${colors.fill}; }
  .tiles { display: flex; flex-wrap: wrap; gap: ${tile.gap}px; padding: ${tile.padding}px; }
  .tile { contain: strict; width: ${tile.width}px; height: ${tile.height}px; line-height: ${tile.height}px;
    text-align: center; }
  .content { position: relative; height: ${item.count * item.height}px; }
  .item { position: absolute; contain: strict; box-sizing: border-box; width: 100%; height: ${item.height}px;
    padding: ${item.inset}px 0 0 ${item.textLeft}px; }
  .swatch { position: absolute; left: ${item.inset}px; width: ${item.box}px; height: ${item.box}px; }`;

const Metric = memo(({ data }) => (
  <div className="row">
    <div className="label muted">{data.label}</div>
    <div>{data.value}</div>
    <div className="track">
      <div className="fill" style={{ width: fillLength(data.value) }} />
    </div>
  </div>
));

const Panel = memo(({ data }) => (
  <div className="panel">
    <div className="large">{data.title}</div>
    {data.rows.map((row) => (
      <Metric key={row.label} data={row} />
    ))}
  </div>
));

const Dashboard = memo(({ data }) => (
  <div className="dashboard" style={{ width: data.width }}>
    {gridLines(data.panels).map((cells, line) => (
      <div key={line} className="line">
        {cells.map((cell) => (
          <Panel key={cell.title} data={cell} />
        ))}
      </div>
    ))}
  </div>
));

const Tile = memo(({ data }) => (
  <div className="large tile" style={{ background: data.color }}>
    {data.label}
  </div>
));

const Tiles = ({ data }) => (
  <div className="tiles">
    {data.tiles.map((entry) => (
      <Tile key={entry.id} data={entry} />
    ))}
  </div>
);

const Item = memo(({ data, top }) => (
  <div className="item" style={{ top }}>
    <div className="swatch" style={{ background: data.color }} />
    <div className="large">{data.name}</div>
    <div className="muted">{data.detail}</div>
  </div>
));

const List = ({ data }) => <div className="content">{recycledRows(Item, data)}</div>;

function start(host, Root) {
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }));
  const root = createRoot(host);
  function draw(element, offset) {
    flushSync(() => root.render(element));
    if (offset !== undefined) host.scrollTop = offset;
    host.getBoundingClientRect();
  }
  return { show: (data) => draw(<Root data={data} />, data.offset), clear: () => draw(null) };
}

export const dashboard = (host) => start(host, Dashboard);
export const tiles = (host) => start(host, Tiles);
export const list = (host) => start(host, List);
