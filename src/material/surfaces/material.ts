import {
  BorderRadius,
  type BorderRadiusGeometry,
  BorderSide,
  type BoxHitTestResult,
  type BuildContext,
  type ChildProp,
  CircleBorder,
  type Clip,
  type Color,
  type ColorLike,
  Curves,
  DefaultTextStyle,
  Directionality,
  type ImageCache,
  imageCacheOf,
  type Maybe,
  type Offset,
  OutlinedBorder,
  type PaintingContext,
  Rect,
  RenderProxyBox,
  RoundedRectangleBorder,
  type ShapeBorder,
  ShapeDecoration,
  SingleChildRenderObjectWidget,
  State,
  StatefulWidget,
  type TextDirection,
  type TextStyle,
  toColor,
  valuesEqual,
  type Widget,
} from '../../index.js';
import { Glide } from '../support/glide.js';
import type { SurfaceSettings } from '../theme/components/shared-settings.js';
import { kThemeAnimationDuration, Theme } from '../theme/theme.js';
import { shadowsAt, tinted } from './elevation.js';

/** Picks the default colour and shape of a `Material`. A `'transparency'` paints no fill and lets pointers through. */
export type MaterialType = 'canvas' | 'card' | 'circle' | 'button' | 'transparency';

/** The props of `Material`. */
export interface MaterialProps extends SurfaceSettings, ChildProp {
  /** `'canvas'` by default. */
  type?: Maybe<MaterialType>;
  /** The fill. */
  color?: Maybe<ColorLike>;
  /** The default style of the text on it; by default the theme's `bodyMedium`. */
  textStyle?: Maybe<TextStyle>;
  /** Rounds its corners, if it has no `shape`. */
  borderRadius?: Maybe<BorderRadiusGeometry>;
  /** Its outline and border. */
  shape?: Maybe<ShapeBorder>;
  /** Whether the border is painted over the child; by default it is. */
  borderOnForeground?: Maybe<boolean>;
  /** Whether the child is cut to the outline; by default it is not. */
  clipBehavior?: Maybe<Clip>;
  /** How long a change of elevation takes; 200 by default. */
  animationDuration?: Maybe<number>;
}

const SQUARE = /* @__PURE__ */ new RoundedRectangleBorder();
const ROUND = /* @__PURE__ */ new CircleBorder();

/** A sheet with a colour, a shape and a shadow. It sets the default text style of what is on it. */
export class Material extends StatefulWidget<MaterialProps> {
  static override readonly constEqual = true;

  createState(): State<Material> {
    return new MaterialState();
  }
}

class MaterialState extends State<Material> {
  private readonly elevation = new Glide(this, this.widget.props.elevation ?? 0);

  override didUpdateWidget(): void {
    const { elevation, animationDuration } = this.widget.props;
    this.elevation.to(elevation ?? 0, animationDuration ?? kThemeAnimationDuration, Curves.fastOutSlowIn);
  }

  override dispose(): void {
    this.elevation.dispose();
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const theme = Theme.of(context);
    const type = props.type ?? 'canvas';
    const fill = props.color ?? (type === 'canvas' ? theme.canvasColor : type === 'card' ? theme.cardColor : null);
    const borderRadius = props.borderRadius ?? (type === 'card' || type === 'button' ? BorderRadius.circular(2) : null);
    const usualShape = type === 'circle' ? ROUND : borderRadius ? new RoundedRectangleBorder({ borderRadius }) : SQUARE;
    return new Sheet({
      color:
        type === 'transparency' ? null : tinted(fill ?? 'transparent', props.surfaceTintColor, props.elevation ?? 0),
      shadowColor: toColor(props.shadowColor ?? theme.colorScheme.shadow),
      elevation: this.elevation,
      shape: props.shape ?? usualShape,
      textDirection: Directionality.of(context),
      imageCache: imageCacheOf(context),
      clips: (props.clipBehavior ?? 'none') !== 'none',
      borderOnForeground: props.borderOnForeground ?? true,
      child:
        props.child &&
        new DefaultTextStyle({ style: props.textStyle ?? theme.textTheme.bodyMedium, child: props.child }),
    });
  }
}

interface SheetLook {
  /** `null` for a transparency. */
  color: Color | null;
  shadowColor: Color;
  elevation: Glide;
  shape: ShapeBorder;
  textDirection: TextDirection;
  imageCache: ImageCache;
  clips: boolean;
  borderOnForeground: boolean;
}

const PAINTED = ['color', 'shadowColor', 'shape', 'textDirection', 'clips', 'borderOnForeground'] as const;

class Sheet extends SingleChildRenderObjectWidget<SheetLook> {
  static override readonly constEqual = true;

  createRenderObject(): RenderSheet {
    return new RenderSheet(this.props);
  }

  override updateRenderObject(_context: BuildContext, sheet: RenderSheet): void {
    if (PAINTED.some((name) => !valuesEqual(sheet.look[name], this.props[name]))) sheet.markNeedsPaint();
    sheet.look = this.props;
  }
}

/** Paints a `Material`. It lives exactly as long as the state that owns its elevation. */
export class RenderSheet extends RenderProxyBox {
  constructor(public look: SheetLook) {
    super();
    look.elevation.addListener(() => this.markNeedsPaint());
  }

  override hitTest(result: BoxHitTestResult, options: { position: Offset }): boolean {
    const { look } = this;
    if (look.clips && !look.shape.getOuterPath(this.paintBounds, look).contains(options.position)) return false;
    return super.hitTest(result, options);
  }

  override hitTestSelf(): boolean {
    return this.look.color !== null;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const { look, size } = this;
    const { shape, color, textDirection } = look;
    const rect = Rect.fromOffsetAndSize(offset, size);
    const isOutlined = shape instanceof OutlinedBorder;
    if (color && (color.alpha > 0 || look.elevation.value > 0)) {
      const shadows = shadowsAt(look.elevation.value, look.shadowColor);
      const face = new ShapeDecoration({
        shape: isOutlined ? shape.copyWith({ side: BorderSide.none }) : shape,
        color,
        shadows,
      });
      face.createBoxPainter().paint(context.canvas, offset, { size, textDirection, imageCache: look.imageCache });
    }
    if (!look.borderOnForeground) shape.paint(context.canvas, rect, look);
    if (look.clips && this.child) this.paintClipped(context, offset);
    else super.paint(context, offset);
    if (look.borderOnForeground) shape.paint(context.canvas, rect, look);
  }

  private paintClipped(context: PaintingContext, offset: Offset): void {
    const { look, paintBounds: bounds } = this;
    const rounded = look.shape.getOuterRRect(bounds, look);
    const paintChild = (inner: PaintingContext, at: Offset): void => super.paint(inner, at);
    if (rounded) context.pushClipRRect(false, offset, bounds, rounded, paintChild);
    else context.pushClipPath(false, offset, bounds, look.shape.getOuterPath(bounds, look), paintChild);
  }
}
