export { BoxConstraints, type BoxConstraintsProps, Constraints } from './box-constraints.js';
export type {
  AlignContent,
  AlignItems,
  FlexDirection,
  FlexItemStyle,
  FlexLength,
  FlexWrap,
  JustifyContent,
} from './css-flex-style.js';
