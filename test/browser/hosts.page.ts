// An interface with some of everything that reaches into the page, and the places that it can be put.
import * as sf from 'stillframe';
import { MaterialApp, Scaffold, TextField } from 'stillframe/material';
import { Application, BlurFilter } from 'pixi.js';

export const seen = { taps: [], errors: [], text: '' };
const filters = [new BlurFilter({ strength: 2 })];
const onError = (error) => seen.errors.push(error.message);
const at = (left, top, width, height, child) => new sf.Positioned({ left, top, width, height, child });
const box = (color) => new sf.ColoredBox({ color });

/** 200 by 160: a red button at the top left, a field below it, a list at the right and effects at the foot. */
export function panel(label = 'Row') {
  const onTapUp = ({ globalPosition: { dx, dy } }) => seen.taps.push([dx, dy]);
  const rows = sf.ListView.builder({ itemCount: 99, itemBuilder: (_, i) => new sf.Text(`${label} ${i}`) });
  const overlapping = new sf.Stack({ children: [box('#00f'), at(5, 5, 20, 20, box('#0f0'))] });
  const children = [
    at(10, 10, 30, 20, new sf.GestureDetector({ onTapUp, child: box('#f00') })),
    at(0, 40, 110, 56, new TextField({ onChanged: (text) => (seen.text = text) })),
    at(120, 0, 80, 160, rows),
    at(0, 110, 40, 40, new sf.Opacity({ opacity: 0.5, child: new sf.ClipOval({ child: overlapping }) })),
    at(50, 110, 40, 40, new sf.Filtered({ filters, child: overlapping })),
  ];
  const home = new Scaffold({ body: new sf.Stack({ children }) });
  return new MaterialApp({ debugShowCheckedModeBanner: false, home });
}

export function addHost(css = '', parent: ParentNode = document.body) {
  const host = parent.appendChild(document.createElement('div'));
  host.style.cssText = `width:200px;height:160px;${css}`;
  return host;
}

export const run = (host, widget = panel()) => sf.runApp(widget, { host, onError, semantics: true });

export async function runInGame(host) {
  const app = new Application();
  await app.init({ width: 200, height: 160, preference: 'webgl' });
  app.canvas.style.display = 'block';
  host.append(app.canvas);
  return sf.mountApp(panel(), { app, onError, semantics: true });
}

/** Where a point of `host` is in the viewport, by the browser's own reckoning. */
export function toViewport(host, x, y) {
  const marker = addHost(`position:absolute;left:${x}px;top:${y}px;width:0;height:0`, host);
  const { left, top } = marker.getBoundingClientRect();
  marker.remove();
  return [left, top];
}
