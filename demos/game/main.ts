import { Application } from 'pixi.js';
import { FocusNode, mountApp } from 'stillframe';
import { attachDevtools } from 'stillframe/devtools';
import { Controls } from './controls.js';
import { Glade } from './glade.js';
import { Hud } from './hud/hud.js';
import { World } from './world.js';

// An ordinary Pixi game.
const page = document.getElementById('app') as HTMLElement;
const game = new Application();
await game.init({
  preference: 'webgl',
  resizeTo: page,
  resolution: devicePixelRatio,
  autoDensity: true,
  antialias: devicePixelRatio < 2,
  background: '#24503b',
});
page.append(game.canvas);

const world = new World();
const glade = game.stage.addChild(new Glade(world));
const chatFocus = new FocusNode();
const controls = new Controls(game, world, () => chatFocus.requestFocus());
game.ticker.add(({ deltaMS }) => {
  controls.play(deltaMS / 1000);
  glade.show(game.screen);
});

// And its whole UI.
const app = await mountApp(new Hud({ world, chatFocus }), { app: game });
attachDevtools(app);
