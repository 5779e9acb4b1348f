export { Align, type AlignProps, Center, type CenterProps } from './align.js';
export {
  Column,
  Expanded,
  Flex,
  Flexible,
  type FlexibleProps,
  type FlexProps,
  type LineProps,
  Row,
  Spacer,
} from './flex.js';
export { Padding } from './padding.js';
export { AspectRatio, ConstrainedBox, LimitedBox, SizedBox, type SizedBoxProps } from './sized-box.js';
export {
  Positioned,
  PositionedDirectional,
  type PositionedDirectionalProps,
  type PositionedProps,
  Stack,
  type StackProps,
} from './stack.js';
export { Wrap, type WrapProps } from './wrap.js';
export { Container, type ContainerProps } from './container.js';
export { CustomMultiChildLayout, CustomSingleChildLayout, LayoutId } from './custom-layout.js';
export { FlexBox, type FlexBoxProps, FlexItem } from './flex-box.js';
export { IndexedStack, type IndexedStackProps } from './indexed-stack.js';
export { Baseline, IntrinsicHeight, IntrinsicWidth, type IntrinsicWidthProps } from './intrinsic.js';
export {
  ConstraintsTransformBox,
  FittedBox,
  type FittedBoxProps,
  FractionallySizedBox,
  type FractionallySizedBoxProps,
  OverflowBox,
  type OverflowBoxProps,
  SizedOverflowBox,
  UnconstrainedBox,
} from './overflow-boxes.js';
export { OrientationBuilder, type OrientationWidgetBuilder } from './orientation-builder.js';
export { PreferredSize, type PreferredSizeWidget } from './preferred-size.js';
export { SafeArea, type SafeAreaProps } from './safe-area.js';
export { Table, TableCell, type TableProps, TableRow } from './table.js';
export { Offstage, Visibility, type VisibilityProps } from './visibility.js';
export { ListBody, type ListBodyProps } from './list-body.js';
