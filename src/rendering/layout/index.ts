export { type AligningBoxProps, RenderAligningShiftedBox, RenderPositionedBox } from './aligning-box.js';
export { RenderConstrainedBox } from './constrained-box.js';
export {
  type CrossAxisAlignment,
  type FlexFit,
  FlexParentData,
  type MainAxisAlignment,
  type MainAxisSize,
  RenderFlex,
} from './flex.js';
export { RenderPadding } from './padding.js';
export { RenderStack, type StackFit, StackParentData } from './stack.js';
export { RenderWrap, type WrapAlignment, type WrapCrossAlignment } from './wrap.js';
export { MultiChildLayoutDelegate, SingleChildLayoutDelegate } from './layout-delegates.js';
export type { BoxConstraintsTransform, OverflowBoxFit } from './overflow-boxes.js';
export type { TableCellVerticalAlignment } from './table.js';
export { TableBorder, type TableBorderProps } from './table-border.js';
export {
  FixedColumnWidth,
  FlexColumnWidth,
  FractionColumnWidth,
  IntrinsicColumnWidth,
  MaxColumnWidth,
  MinColumnWidth,
  TableColumnWidth,
} from './table-column-width.js';
