import { Application, type ApplicationOptions, Container, Graphics } from 'pixi.js';
import * as sf from 'stillframe';

/** What the game's sprite, the game's DOM listeners and the UI have heard. */
export const heard = { sprite: [] as string[], dom: [] as string[], ui: [] as string[], keys: [] as string[] };
export const game = new Application();
export const layer = new Container();
export const text = new sf.TextEditingController();
export const huds: sf.App[] = [];

const SPRITE_EVENTS = ['pointerdown', 'pointerup', 'pointerupoutside', 'pointermove', 'pointerout', 'wheel'] as const;
const DOM_EVENTS = [
  ...['pointerdown', 'pointerup', 'pointermove', 'mousedown', 'mouseup', 'mousemove', 'click', 'wheel'],
  ...['touchstart', 'touchend', 'contextmenu'],
];

/** A green game of 400 by 300, which lies 20 pixels into the page. */
export async function startGame(options: Partial<ApplicationOptions> = {}): Promise<void> {
  await game.init({ width: 400, height: 300, resolution: devicePixelRatio, autoDensity: true, ...options });
  game.canvas.style.cssText += 'position:absolute;left:20px;top:20px';
  document.body.append(game.canvas);
  const ground = game.stage.addChild(new Graphics().rect(0, 0, 400, 300).fill('#0f0'));
  game.stage.addChild(layer);
  ground.eventMode = 'static';
  ground.cursor = 'crosshair';
  for (const type of SPRITE_EVENTS) ground.on(type, () => heard.sprite.push(type));
  for (const type of DOM_EVENTS) game.canvas.addEventListener(type, () => heard.dom.push(type), true);
  window.addEventListener('keydown', (event) => void (sf.isUiKey(event) || heard.keys.push(event.key)));
  game.render();
}

/** A button at 0, 0 and a field at 0, 60, each 100 by 40, in the first route of an app with a translucent listener. */
export function panel(color = '#f00', name = 'tap'): sf.Widget {
  const label = new sf.Text('Fire', { style: new sf.TextStyle({ fontFamily: 'Roboto' }) });
  const button = new sf.RawButton({
    onPressed: () => heard.ui.push(name),
    onHover: (isOver) => isOver && heard.ui.push('hover'),
    child: new sf.ColoredBox({ color, child: label }),
  });
  const style = new sf.TextStyle();
  const field = new sf.EditableText({ controller: text, focusNode: new sf.FocusNode(), style, cursorColor: '#000' });
  const children = [button, field].map(
    (child, i) => new sf.Positioned({ left: 0, top: 60 * i, width: 100, height: 40, child }),
  );
  const home = new sf.Listener({
    behavior: 'translucent',
    onPointerDown: () => heard.ui.push('down'),
    child: new sf.Stack({ children }),
  });
  return new sf.WidgetsApp({ color, home });
}

export async function mount(widget = panel(), options: Partial<sf.MountAppOptions> = {}): Promise<sf.App> {
  const hud = await sf.mountApp(widget, { app: game, onError: reportError, ...options });
  huds.push(hud);
  game.render();
  return hud;
}

/** The kinds of event heard since the last call. */
export function take(): typeof heard {
  return Object.fromEntries(
    Object.entries(heard).map(([name, list]) => [name, [...new Set(list.splice(0))]]),
  ) as typeof heard;
}

/** All that mounting could leave behind. */
export function describeGame(): unknown {
  const { runners, events } = game.renderer;
  return {
    page: document.body.innerHTML,
    ticker: [game.ticker.count, game.ticker.started],
    stage: [game.stage.children.length, game.stage.sortableChildren],
    runners: [runners.prerender.items.length, runners.destroy.items.length],
    boundary: Object.keys(events.rootBoundary),
  };
}
