export { CircularProgressIndicator, type CircularProgressIndicatorProps } from './circular.js';
export { LinearProgressIndicator, type LinearProgressIndicatorProps } from './linear.js';
export type { ProgressIndicatorProps } from './progress-state.js';
