export type { App, AppOptions } from './app.js';
export { runApp, type RunAppOptions } from './run-app.js';
export { mountApp, type MountAppOptions } from './mount-app.js';
export { isUiKey } from './game/game-keys.js';
