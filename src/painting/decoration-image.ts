import { Value } from '../foundation/value.js';
import { Alignment, type AlignmentGeometry } from './alignment.js';
import type { FilterQuality, Maybe } from './basic-types.js';
import type { BoxFit } from './box-fit.js';
import type { Canvas } from './canvas.js';
import type { ImageConfiguration, ImageProvider } from './image-provider.js';
import { type ImageInfo, type ImageStream, ImageStreamListener } from './image-stream.js';
import { clampDouble, lerpDouble } from './lerp.js';
import { type ImageRepeat, paintImage } from './paint-image.js';
import type { ColorFilter } from './paint.js';
import type { Rect } from './rect.js';

/** How an image is laid out in its box. */
export interface ImageLayoutProps {
  /** How the image is scaled into the box. `'scaleDown'` by default, and `'fill'` with a `centerSlice`. */
  fit?: Maybe<BoxFit>;
  /** Where the image lies in the box. Centred by default. */
  alignment?: Maybe<AlignmentGeometry>;
  /** The part that stretches, in logical pixels, which makes the image a nine-slice. */
  centerSlice?: Maybe<Rect>;
  /** Along which axes the image is tiled. `'noRepeat'` by default. */
  repeat?: Maybe<ImageRepeat>;
  /** Whether the image is mirrored where text runs right to left. */
  matchTextDirection?: Maybe<boolean>;
  /** `'medium'` by default. `'none'` keeps pixel art crisp. */
  filterQuality?: Maybe<FilterQuality>;
}

/** What a `DecorationImage` is made from. */
export interface DecorationImageProps extends ImageLayoutProps {
  /** The image to show. */
  image: ImageProvider;
  /** Called if the image cannot be loaded. Without it, the error is reported. */
  onError?: Maybe<(error: Error) => void>;
  /** Recolours the image. */
  colorFilter?: Maybe<ColorFilter>;
  /** Multiplies the provider's scale. */
  scale?: Maybe<number>;
  /** 1 by default. */
  opacity?: Maybe<number>;
}

/** The image of a `BoxDecoration` or a `ShapeDecoration`. */
export class DecorationImage extends Value {
  /** The image `t` of the way from `a` to `b`. Of two different ones, one fades out and then the other fades in. */
  static lerp(a: Maybe<DecorationImage>, b: Maybe<DecorationImage>, t: number): DecorationImage | null {
    const nearer = (t < 0.5 ? (a ?? b) : (b ?? a)) ?? null;
    if (!nearer || a === b) return nearer;
    const opacity =
      a && b && !a.image.equals(b.image)
        ? nearer.opacity * Math.min(1, Math.abs(t * 2 - 1))
        : lerpDouble(a?.opacity ?? 0, b?.opacity ?? 0, t);
    return new DecorationImage({ ...nearer, opacity });
  }

  /** The image to show. */
  readonly image: ImageProvider;
  /** Called if the image cannot be loaded. */
  readonly onError: ((error: Error) => void) | null;
  /** Recolours the image. */
  readonly colorFilter: ColorFilter | null;
  /** How the image is scaled into the box. */
  readonly fit: BoxFit | null;
  /** Where the image lies in the box. */
  readonly alignment: AlignmentGeometry;
  /** The part that stretches. */
  readonly centerSlice: Rect | null;
  /** Along which axes the image is tiled. */
  readonly repeat: ImageRepeat;
  /** Whether the image is mirrored where text runs right to left. */
  readonly matchTextDirection: boolean;
  /** Multiplies the provider's scale. */
  readonly scale: number;
  /** From 0 to 1. */
  readonly opacity: number;
  /** How the image is sampled. */
  readonly filterQuality: FilterQuality;

  constructor(props: DecorationImageProps) {
    super();
    this.image = props.image;
    this.onError = props.onError ?? null;
    this.colorFilter = props.colorFilter ?? null;
    this.fit = props.fit ?? null;
    this.alignment = props.alignment ?? Alignment.center;
    this.centerSlice = props.centerSlice ?? null;
    this.repeat = props.repeat ?? 'noRepeat';
    this.matchTextDirection = props.matchTextDirection ?? false;
    this.scale = props.scale ?? 1;
    this.opacity = clampDouble(props.opacity ?? 1, 0, 1);
    this.filterQuality = props.filterQuality ?? 'medium';
  }

  /** Something that paints the image, and calls `onChanged` when it must be painted again. Dispose of it. */
  createPainter(onChanged: () => void): DecorationImagePainter {
    return new DecorationImagePainter(this, onChanged);
  }
}

/** Loads and paints a `DecorationImage`. */
export class DecorationImagePainter {
  private stream: ImageStream | null = null;
  private info: ImageInfo | null = null;
  private readonly listener: ImageStreamListener;

  /** @internal */
  constructor(
    private readonly details: DecorationImage,
    onChanged: () => void,
  ) {
    const onImage = (info: ImageInfo, synchronousCall: boolean): void => {
      this.info = info;
      if (!synchronousCall) onChanged();
    };
    this.listener = new ImageStreamListener(onImage, { onError: details.onError });
  }

  /** Draws the image in `rect`, if it has loaded. The first call starts to load it. */
  paint(canvas: Canvas, rect: Rect, configuration: ImageConfiguration): void {
    const { details } = this;
    if (!this.stream) {
      this.stream = details.image.resolve(configuration);
      this.stream.addListener(this.listener);
    }
    if (!this.info) return;
    paintImage({
      ...details,
      canvas,
      rect,
      image: this.info.image,
      scale: details.scale * this.info.scale,
      alignment: details.alignment.resolve(configuration.textDirection),
      flipHorizontally: details.matchTextDirection && configuration.textDirection === 'rtl',
    });
  }

  /** Lets go of the image. */
  dispose(): void {
    this.stream?.removeListener(this.listener);
    this.stream = this.info = null;
  }
}
