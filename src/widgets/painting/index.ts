export { CustomPainter } from '../../rendering/painting/custom-painter.js';
export type { DecorationPosition } from '../../rendering/painting/decorated-box.js';
export type { ImageCache } from '../../scene/images/image-cache.js';
export { ColoredBox, type ColoredBoxProps } from './colored-box.js';
export { CustomPaint, type CustomPaintProps } from './custom-paint.js';
export { DecoratedBox, type DecoratedBoxProps } from './decorated-box.js';
export { IconTheme, IconThemeData, type IconThemeDataProps, type IconThemeProps } from './icon-theme.js';
export { Icon, type IconProps, ImageIcon, type ImageIconProps } from './icon.js';
export { createLocalImageConfiguration, imageCacheOf, precacheImage } from './image-cache.js';
export {
  Image,
  type ImageErrorWidgetBuilder,
  type ImageFrameBuilder,
  type ImageLoadingBuilder,
  type ImageOptions,
  type ImageProps,
} from './image.js';
export { RawImage, type RawImageProps } from './raw-image.js';
export { Banner, type BannerLocation, type BannerProps } from './banner.js';
export { GridPaper, type GridPaperProps } from './grid-paper.js';
export { Placeholder, type PlaceholderProps } from './placeholder.js';
