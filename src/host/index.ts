export type { App, AppOptions } from './app.js';
export { runApp, type RunAppOptions } from './run-app.js';
