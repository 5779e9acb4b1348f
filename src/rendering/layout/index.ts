export { type AligningBoxProps, RenderAligningShiftedBox, RenderPositionedBox } from './aligning-box.js';
export { RenderConstrainedBox } from './constrained-box.js';
export { type CrossAxisAlignment, type FlexFit, FlexParentData, type MainAxisAlignment, type MainAxisSize, RenderFlex } from './flex.js';
export { RenderPadding } from './padding.js';
export { RenderStack, type StackFit, StackParentData } from './stack.js';
export { RenderWrap, type WrapAlignment, type WrapCrossAlignment } from './wrap.js';
