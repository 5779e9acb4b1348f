// What a UI that does not change adds to each of a game's frames.
import { Application } from 'pixi.js';
import { mountApp } from 'stillframe';
import { dashboard as startByHand } from '../contenders/pixi.js';
import { applicationOptions } from '../contenders/pixi-setup.js';
import { Dashboard } from '../contenders/stillframe/dashboard.js';
import { play, scenes } from '../page/scenes.js';

async function startInGame(host) {
  const app = new Application();
  await app.init(applicationOptions);
  host.append(app.canvas);
  await mountApp(new Dashboard({ data: play('dashboard-same').data }), { app, onError: (error) => reportError(error) });
  // Before each render the UI looks for work that is due, so that is on the clock.
  return { show: () => app.render() };
}

export const duels = {
  'game-idle': {
    ...scenes['dashboard-same'],
    still: true,
    sides: { pixi: { start: startByHand }, stillframe: { start: startInGame } },
  },
};
