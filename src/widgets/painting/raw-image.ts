import type { Texture } from 'pixi.js';
import type { Animation } from '../../animation/animation.js';
import type { BuildContext } from '../../framework/build-context.js';
import { LeafRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { Alignment } from '../../painting/alignment.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { ColorLike } from '../../painting/color.js';
import type { ImageLayoutProps } from '../../painting/decoration-image.js';
import { type BlendMode, ColorFilter } from '../../painting/paint.js';
import { type ImageSettings, RenderImage } from '../../rendering/painting/image.js';
import type { RenderBox } from '../../rendering/render-box.js';
import { Directionality } from '../ambient/directionality.js';

/** How an `Image` or a `RawImage` is sized and coloured. */
export interface ImageStyleProps extends ImageLayoutProps {
  /** The width to take. By default, the one that keeps the image's shape best. */
  width?: Maybe<number>;
  /** The height to take. By default, the one that keeps the image's shape best. */
  height?: Maybe<number>;
  /** Mixed into every pixel by `colorBlendMode`. */
  color?: Maybe<ColorLike>;
  /** `'srcIn'` by default, which keeps only the image's outline. `'modulate'` tints it. */
  colorBlendMode?: Maybe<BlendMode>;
  /** Fades the image, with no rebuild. */
  opacity?: Maybe<Animation<number>>;
}

/** The props of a `RawImage`. */
export interface RawImageProps extends ImageStyleProps {
  /** The texture to show. */
  image?: Maybe<Texture>;
  /** How many of its pixels make one logical pixel. 1 by default. */
  scale?: Maybe<number>;
}

/** Shows a Pixi texture that is at hand. `Image` loads one and then builds this. */
export class RawImage extends LeafRenderObjectWidget<RawImageProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderBox {
    return new RenderImage(settingsOf(this.props, context));
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, renderObject: RenderImage): void {
    renderObject.update(settingsOf(this.props, context));
  }
}

function settingsOf(props: RawImageProps, context: BuildContext): ImageSettings {
  const { color, matchTextDirection, fit, centerSlice, repeat, filterQuality } = props;
  const alignment = props.alignment ?? Alignment.center;
  const direction = matchTextDirection || !(alignment instanceof Alignment) ? Directionality.of(context) : 'ltr';
  return {
    image: props.image ?? null,
    width: props.width ?? null,
    height: props.height ?? null,
    scale: props.scale ?? 1,
    opacity: props.opacity ?? null,
    look: {
      fit,
      centerSlice,
      repeat,
      filterQuality,
      alignment: alignment.resolve(direction),
      colorFilter: color == null ? null : ColorFilter.mode(color, props.colorBlendMode ?? 'srcIn'),
      flipHorizontally: !!matchTextDirection && direction === 'rtl',
    },
  };
}
