export { Align, type AlignProps, Center, type CenterProps } from './align.js';
export { Column, Expanded, Flex, Flexible, type FlexibleProps, type FlexProps, type LineProps, Row, Spacer } from './flex.js';
export { Padding } from './padding.js';
export { AspectRatio, ConstrainedBox, LimitedBox, SizedBox, type SizedBoxProps } from './sized-box.js';
export { Positioned, PositionedDirectional, type PositionedDirectionalProps, type PositionedProps, Stack, type StackProps } from './stack.js';
export { Wrap, type WrapProps } from './wrap.js';
export { Container, type ContainerProps } from './container.js';
