export * from './theme/index.js';
export * from './icons/index.js';
