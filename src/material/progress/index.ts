export { CircularProgressIndicator, type CircularProgressIndicatorProps } from './circular.js';
export { LinearProgressIndicator, type LinearProgressIndicatorProps } from './linear.js';
