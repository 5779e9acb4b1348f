export const COLORS = {
  build: '#6ea8fe',
  layout: '#c49bff',
  paint: '#46c98b',
  render: '#f2b84b',
  other: '#69748b',
  fault: '#ff8a80',
  muted: '#9aa5b8',
};

export const CSS = `
  :host { all: initial; }
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  .dock { position: fixed; z-index: 2147483647; top: 48px; right: 8px; bottom: 8px; width: min(340px, 100vw - 16px);
    display: flex; flex-direction: column; gap: 8px; pointer-events: none; color-scheme: dark;
    font: 12px/1.45 Roboto, system-ui, sans-serif; font-variant-numeric: tabular-nums; color: #e7ebf3; }
  .dock.left { right: auto; left: 8px; }
  section { flex: none; padding: 8px 12px 12px; pointer-events: auto; background: #12161f; border: 1px solid #333b4d;
    border-radius: 10px; }
  section.long { flex: 0 1 auto; min-height: 0; overflow: auto; scrollbar-width: thin; }
  header { display: flex; align-items: center; gap: 4px; margin-bottom: 8px; }
  section > header { position: sticky; top: -8px; margin: -8px 0 0; padding: 8px 0; background: inherit; }
  h2 { flex: 1; margin: 0; font-size: 13px; font-weight: 500; }
  h3 { margin: 12px 0 4px; font-size: 11px; font-weight: 500; color: ${COLORS.muted}; }
  p { margin: 2px 0; overflow-wrap: anywhere; }
  b { font-weight: 500; }
  code { font: 11px ui-monospace, Menlo, Consolas, monospace; }
  button { padding: 3px 8px; font: inherit; color: inherit; background: #232936; border: 0; border-radius: 6px;
    cursor: pointer; }
  button:hover { background: #333b4d; }
  button[aria-pressed='true'] { color: #0b0e14; background: ${COLORS.build}; }
  :focus-visible { outline: 2px solid #fff; }
  label { display: flex; align-items: center; gap: 6px; cursor: pointer; }
  input { margin: 0; accent-color: ${COLORS.build}; }
  dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 2px 12px; margin: 0; }
  dt, .muted { color: ${COLORS.muted}; }
  dt, dd { margin: 0; overflow-wrap: anywhere; }
  .figures { display: grid; grid-template-columns: repeat(3, 1fr); margin: 8px 0; }
  .figures b { display: block; font-size: 16px; }
  .chart { display: block; width: 100%; height: 72px; background: #0b0e14; border-radius: 4px; }
  .legend { display: flex; justify-content: space-between; margin-top: 4px; font-size: 11px; color: ${COLORS.muted}; }
  .legend i { display: inline-block; width: 8px; height: 8px; margin-right: 4px; border-radius: 2px; }
  .switches { display: grid; grid-template-columns: 1fr 1fr; gap: 4px; margin-bottom: 8px; }
  .path { display: flex; flex-wrap: wrap; gap: 3px; }
  .path button { padding: 1px 6px; }
  .path button.muted[aria-pressed='false'] { background: none; }
  .entry { padding: 6px 0; border-top: 1px solid #262d3e; }
  .entry > div { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 8px; }
  .fault { color: ${COLORS.fault}; }
  .marks { position: fixed; z-index: 2147483646; pointer-events: none; }
  .marks.picking { pointer-events: auto; cursor: crosshair; touch-action: none; }`;
