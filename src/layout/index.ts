export { BoxConstraints, type BoxConstraintsProps, Constraints } from './box-constraints.js';
