import { Value } from '../foundation/value.js';
import type { BlurStyle, FilterQuality, Maybe } from './basic-types.js';
import { BLACK, type Color, type ColorLike, toColor } from './color.js';
import type { Shader } from './shader.js';

/** Whether a shape is filled or outlined. */
export type PaintingStyle = 'fill' | 'stroke';

/** How an open stroke ends. */
export type StrokeCap = 'butt' | 'round' | 'square';

/** How a stroke turns a corner. */
export type StrokeJoin = 'miter' | 'round' | 'bevel';

/** How a colour is mixed into an image: the colour is the source, and the image the destination. */
export type BlendMode =
  | 'srcOver'
  | 'dstOver'
  | 'srcIn'
  | 'dstIn'
  | 'srcOut'
  | 'dstOut'
  | 'srcATop'
  | 'dstATop'
  | 'xor'
  | 'plus'
  | 'modulate'
  | 'screen'
  | 'overlay'
  | 'darken'
  | 'lighten'
  | 'colorDodge'
  | 'colorBurn'
  | 'hardLight'
  | 'softLight'
  | 'difference'
  | 'exclusion'
  | 'multiply'
  | 'hue'
  | 'saturation'
  | 'color'
  | 'luminosity';

/** Blurs a shape before it is coloured. */
export class MaskFilter extends Value {
  /** A Gaussian blur whose standard deviation is `sigma`. */
  static blur(style: BlurStyle, sigma: number): MaskFilter {
    return new MaskFilter(style, sigma);
  }

  private constructor(
    /** Where the blur shows. */
    readonly style: BlurStyle,
    /** The standard deviation of the blur. */
    readonly sigma: number,
  ) {
    super();
  }
}

/** Recolours an image. */
export class ColorFilter extends Value {
  /** Mixes `color` into every pixel. */
  static mode(color: ColorLike, blendMode: BlendMode): ColorFilter {
    return new ColorFilter(toColor(color), blendMode);
  }

  private constructor(
    /** The colour that is mixed in. */
    readonly color: Color,
    /** How it is mixed in. */
    readonly blendMode: BlendMode,
  ) {
    super();
  }
}

/** The fields of a `Paint`, to set as it is made. */
export interface PaintProps {
  /** Black by default. */
  color?: Maybe<ColorLike>;
  /** `'fill'` by default. */
  style?: Maybe<PaintingStyle>;
  /** 0, the default, is one device pixel. */
  strokeWidth?: Maybe<number>;
  /** `'butt'` by default. */
  strokeCap?: Maybe<StrokeCap>;
  /** `'miter'` by default. */
  strokeJoin?: Maybe<StrokeJoin>;
  /** 4 by default. */
  strokeMiterLimit?: Maybe<number>;
  /** A gradient to use in place of the colour. */
  shader?: Maybe<Shader>;
  /** A blur of the shape. */
  maskFilter?: Maybe<MaskFilter>;
  /** Recolours an image. */
  colorFilter?: Maybe<ColorFilter>;
  /** `'low'` by default. */
  filterQuality?: Maybe<FilterQuality>;
}

/** How a `Canvas` draws a shape. It is read at each call, so one `Paint` may be changed and used again. */
export class Paint {
  /** A copy of `other`. */
  static from(other: Paint): Paint {
    return new Paint(other);
  }

  /** Whether shapes are filled or outlined. */
  style: PaintingStyle;
  /** The width of a stroke. 0 is one device pixel. */
  strokeWidth: number;
  /** How an open stroke ends. */
  strokeCap: StrokeCap;
  /** How a stroke turns a corner. */
  strokeJoin: StrokeJoin;
  /** The longest mitre, in stroke widths, before it is cut off. */
  strokeMiterLimit: number;
  /** A gradient to use in place of the colour, whose opacity still applies. */
  shader: Shader | null;
  /** A blur of the shape. */
  maskFilter: MaskFilter | null;
  /** Recolours an image. */
  colorFilter: ColorFilter | null;
  /** How a scaled image is sampled. */
  filterQuality: FilterQuality;
  /** @internal Whether an opaque border will cover the edge, so that the fill must not show round its curves. */
  isUnderBorder = false;
  /** @internal Whether something opaque will hide the middle of a blurred shape. */
  isCovered = false;
  /** @internal Whether an image meets others edge to edge. */
  isTile = false;
  private currentColor: Color;

  constructor(props: PaintProps = {}) {
    this.currentColor = toColor(props.color ?? BLACK);
    this.style = props.style ?? 'fill';
    this.strokeWidth = props.strokeWidth ?? 0;
    this.strokeCap = props.strokeCap ?? 'butt';
    this.strokeJoin = props.strokeJoin ?? 'miter';
    this.strokeMiterLimit = props.strokeMiterLimit ?? 4;
    this.shader = props.shader ?? null;
    this.maskFilter = props.maskFilter ?? null;
    this.colorFilter = props.colorFilter ?? null;
    this.filterQuality = props.filterQuality ?? 'low';
  }

  /** The colour of shapes. Of images, only its opacity counts. */
  get color(): Color {
    return this.currentColor;
  }

  set color(color: ColorLike) {
    this.currentColor = toColor(color);
  }
}
