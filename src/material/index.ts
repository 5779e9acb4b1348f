export * from './theme/index.js';
export * from './icons/index.js';
export * from './surfaces/index.js';
export * from './buttons/index.js';
