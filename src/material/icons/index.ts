/** Common icons, under Flutter's names. It is a module, so that a bundler can drop what an app does not use. */
export * as Icons from './generated/index.js';
