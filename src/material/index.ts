export * from './theme/index.js';
export * from './icons/index.js';
export * from './surfaces/index.js';
export * from './buttons/index.js';
export * from './selection/index.js';
export * from './progress/index.js';
export * from './text-field/index.js';
