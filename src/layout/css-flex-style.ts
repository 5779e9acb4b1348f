import type { Maybe } from '../painting/basic-types.js';
import type { EdgeInsetsGeometry } from '../painting/edge-insets.js';

/** Logical pixels, or a percentage of the container such as `'50%'`. */
export type FlexLength = number | `${number}%`;

/** CSS's `flex-direction`. */
export type FlexDirection = 'row' | 'row-reverse' | 'column' | 'column-reverse';

/** CSS's `flex-wrap`. */
export type FlexWrap = 'nowrap' | 'wrap' | 'wrap-reverse';

/** CSS's `justify-content`. */
export type JustifyContent = 'flex-start' | 'flex-end' | 'center' | 'space-between' | 'space-around' | 'space-evenly';

/** CSS's `align-items`. */
export type AlignItems = 'stretch' | 'flex-start' | 'flex-end' | 'center' | 'baseline';

/** CSS's `align-content`. */
export type AlignContent = 'stretch' | JustifyContent;

/** The CSS properties of a flex container. */
export interface FlexBoxStyle {
  /** The main axis and its direction; `'row'` by default. */
  flexDirection?: Maybe<FlexDirection>;
  /** Whether items that do not fit start a new line; `'nowrap'` by default. */
  flexWrap?: Maybe<FlexWrap>;
  /** Where a line's free space goes; `'flex-start'` by default. */
  justifyContent?: Maybe<JustifyContent>;
  /** Where items lie across their line; `'stretch'` by default. */
  alignItems?: Maybe<AlignItems>;
  /** Where the space between lines goes; `'stretch'` by default. */
  alignContent?: Maybe<AlignContent>;
  /** The space between rows and between columns. */
  gap?: Maybe<FlexLength>;
  /** The space between rows, in place of `gap`. */
  rowGap?: Maybe<FlexLength>;
  /** The space between columns, in place of `gap`. */
  columnGap?: Maybe<FlexLength>;
  /** The space between the container's edges and its items. */
  padding?: Maybe<FlexLength | EdgeInsetsGeometry>;
}

/** The CSS properties of a flex item. */
export interface FlexItemStyle {
  /** As CSS's `flex: n`: grows by `n` from a basis of 0. The longer names below win over it. */
  flex?: Maybe<number>;
  /** The item's share of free space; 0 by default. */
  flexGrow?: Maybe<number>;
  /** How readily the item gives up space; 1 by default. */
  flexShrink?: Maybe<number>;
  /** The main extent before growing or shrinking; `'auto'` by default. */
  flexBasis?: Maybe<FlexLength | 'auto'>;
  /** Where the item lies across its line, in place of the container's `alignItems`. */
  alignSelf?: Maybe<AlignItems | 'auto'>;
  /** The preferred width. */
  width?: Maybe<FlexLength | 'auto'>;
  /** The preferred height. */
  height?: Maybe<FlexLength | 'auto'>;
  /** The least width; 0 by default, where CSS has the content's. */
  minWidth?: Maybe<FlexLength>;
  /** The least height; 0 by default, where CSS has the content's. */
  minHeight?: Maybe<FlexLength>;
  /** The greatest width. */
  maxWidth?: Maybe<FlexLength>;
  /** The greatest height. */
  maxHeight?: Maybe<FlexLength>;
  /** Width divided by height, which gives one extent from the other. */
  aspectRatio?: Maybe<number>;
  /** The space around the item. `'auto'` takes free space. */
  margin?: Maybe<FlexLength | 'auto' | EdgeInsetsGeometry>;
  /** The left margin, in place of `margin`. */
  marginLeft?: Maybe<FlexLength | 'auto'>;
  /** The top margin, in place of `margin`. */
  marginTop?: Maybe<FlexLength | 'auto'>;
  /** The right margin, in place of `margin`. */
  marginRight?: Maybe<FlexLength | 'auto'>;
  /** The bottom margin, in place of `margin`. */
  marginBottom?: Maybe<FlexLength | 'auto'>;
  /** The space between the item's edges and its child. */
  padding?: Maybe<FlexLength | EdgeInsetsGeometry>;
  /** Whether the extents above include `padding`; `'content-box'`, the default, leaves it out. */
  boxSizing?: Maybe<'content-box' | 'border-box'>;
  /** `'relative'` moves the item by its insets; `'absolute'` takes it out of the flow. `'static'` by default. */
  position?: Maybe<'static' | 'relative' | 'absolute'>;
  /** The left inset of a positioned item. */
  left?: Maybe<FlexLength>;
  /** The top inset of a positioned item. */
  top?: Maybe<FlexLength>;
  /** The right inset of a positioned item. */
  right?: Maybe<FlexLength>;
  /** The bottom inset of a positioned item. */
  bottom?: Maybe<FlexLength>;
  /** `'none'` hides the item and gives it no room. Its state is kept. */
  display?: Maybe<'flex' | 'none'>;
}
