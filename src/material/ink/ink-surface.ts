import {
  type BoxHitTestEntry,
  type Canvas,
  type ChildProp,
  type Color,
  type ColorLike,
  Curves,
  Directionality,
  type HitTestEntry,
  type Maybe,
  Offset,
  Paint,
  type PaintingContext,
  type PerState,
  PointerDownEvent,
  type PointerEvent,
  Rect,
  RenderProxyBox,
  RoundedRectangleBorder,
  type ShapeBorder,
  SingleChildRenderObjectWidget,
  type Size,
  State,
  StatefulWidget,
  type TextDirection,
  toColor,
  type Widget,
  type WidgetState,
  WidgetStatesController,
} from '../../index.js';
import { Glide } from '../support/glide.js';
import { clipToShape, fillShape } from '../support/outline.js';
import { resolveColor } from '../support/states.js';

/** The props of `InkSurface`. */
export interface InkSurfaceProps extends ChildProp {
  /** The colours for `'hovered'`, `'focused'` and `'pressed'`: the first that resolves to one. */
  colors: readonly Maybe<PerState<ColorLike>>[];
  /** Covers the whole surface under a ripple. */
  highlightColor?: Maybe<ColorLike>;
  /** The outline that the ink fills; by default the box. */
  shape?: Maybe<ShapeBorder>;
  /** Makes the ink a disc of this radius on the centre, which may reach out of the box. */
  discRadius?: Maybe<number>;
  /** Whether a disc is cut to `shape`. */
  clipsDisc?: Maybe<boolean>;
  /** The size that a ripple grows to; by default enough to fill the surface. */
  rippleRadius?: Maybe<number>;
  /** How long hover takes to show. */
  hoverDuration?: Maybe<number>;
}

const BOX = /* @__PURE__ */ new RoundedRectangleBorder();
const LAYER_FADE = 100;
const RIPPLE_GROWTH = 350;
const RIPPLE_FADE = 375;

/**
 * Paints the state layer and ripples of the nearest control above, behind its child. It follows the control's states by
 * itself, and never builds for them. Flutter paints ink on the `Material`; here that recording would not follow a scroll.
 */
export class InkSurface extends StatefulWidget<InkSurfaceProps> {
  static override readonly constEqual = true;

  createState(): State<InkSurface> {
    return new InkSurfaceState();
  }
}

interface Ripple {
  /** `null` for the centre. */
  readonly origin: Offset | null;
  readonly color: Color;
  readonly growth: Glide;
  readonly strength: Glide;
}

class InkSurfaceState extends State<InkSurface> {
  box: RenderInk | null = null;
  /** Where the latest pointer went down. */
  touch: Offset | null = null;
  private states: WidgetStatesController | null = null;
  private textDirection: TextDirection = 'ltr';
  private layer: Glide | null = null;
  /** The state that the layer shows, or showed last while it fades. */
  private layerState: WidgetState = 'hovered';
  private readonly ripples = new Set<Ripple>();
  private held: Ripple | null = null;

  override didChangeDependencies(): void {
    this.textDirection = Directionality.of(this.context);
    this.states?.removeListener(this.followStates);
    this.states = WidgetStatesController.maybeOf(this.context);
    this.states?.addListener(this.followStates);
    this.followStates();
  }

  override didUpdateWidget(): void {
    this.repaint();
  }

  override dispose(): void {
    this.states?.removeListener(this.followStates);
    this.layer?.dispose();
    for (const ripple of this.ripples) this.remove(ripple);
  }

  build(): Widget {
    return new InkBox({ onPaintedBy: this.adopt, child: this.widget.props.child });
  }

  paint(canvas: Canvas, size: Size, offset: Offset): void {
    const strength = this.layer?.value ?? 0;
    if (strength === 0 && this.ripples.size === 0) return;
    const { discRadius, clipsDisc, highlightColor, rippleRadius } = this.widget.props;
    const shape = this.widget.props.shape ?? BOX;
    const rect = Rect.fromOffsetAndSize(offset, size);
    const cover = (color: Color): void => {
      if (discRadius == null) fillShape(canvas, shape, rect, this.textDirection, color);
      else canvas.drawCircle(rect.center, discRadius, new Paint({ color }));
    };
    canvas.save();
    if (discRadius != null && clipsDisc) clipToShape(canvas, shape, rect, this.textDirection);
    if (strength > 0) cover(faded(this.colorFor(this.layerState), strength));
    for (const ripple of highlightColor ? this.ripples : []) {
      cover(faded(toColor(highlightColor as ColorLike), ripple.strength.value));
    }
    if (discRadius == null && this.ripples.size > 0) clipToShape(canvas, shape, rect, this.textDirection);
    const fullRadius = rippleRadius ?? discRadius ?? Math.hypot(size.width, size.height) / 2 + 1;
    for (const { origin, color, growth, strength: left } of this.ripples) {
      const center = Offset.lerp(origin?.add(offset) ?? rect.center, rect.center, growth.value);
      canvas.drawCircle(
        center,
        fullRadius * (0.2 + 0.8 * growth.value),
        new Paint({ color: faded(color, left.value) }),
      );
    }
    canvas.restore();
  }

  private readonly adopt = (box: RenderInk): void => {
    this.box = box;
    box.ink = this;
  };

  private readonly repaint = (): void => {
    if (this.layer || this.ripples.size > 0) this.box?.markNeedsPaint();
  };

  private readonly followStates = (): void => {
    const has = (state: WidgetState): boolean => this.states?.value.has(state) ?? false;
    const shown = has('disabled') ? null : has('focused') ? 'focused' : has('hovered') ? 'hovered' : null;
    if (shown) this.layer ??= new Glide(this, 0, this.repaint);
    this.layerState = shown ?? this.layerState;
    this.layer?.to(shown ? 1 : 0, this.widget.props.hoverDuration ?? LAYER_FADE);
    if (has('pressed')) {
      this.held ??= this.startRipple();
    } else {
      this.held?.strength.to(0, RIPPLE_FADE, Curves.easeIn);
      this.held = null;
    }
    this.repaint();
  };

  private startRipple(): Ripple {
    const fade = (): void => {
      this.repaint();
      if (ripple.strength.value === 0) this.remove(ripple);
    };
    const ripple: Ripple = {
      origin: this.touch,
      color: this.colorFor('pressed'),
      growth: new Glide(this, 0, this.repaint),
      strength: new Glide(this, 1, fade),
    };
    this.touch = null;
    this.ripples.add(ripple);
    ripple.growth.to(1, RIPPLE_GROWTH, Curves.easeOut);
    return ripple;
  }

  private remove(ripple: Ripple): void {
    this.ripples.delete(ripple);
    ripple.growth.dispose();
    ripple.strength.dispose();
  }

  private colorFor(state: WidgetState): Color {
    const lasting = [...(this.states?.value ?? [])].filter(
      (held) => held === 'selected' || held === 'error' || held === 'dragged',
    );
    return resolveColor(new Set([state, ...lasting]), ...this.widget.props.colors);
  }
}

function faded(color: Color, strength: number): Color {
  return color.withOpacity(color.a * strength);
}

class InkBox extends SingleChildRenderObjectWidget<{ onPaintedBy: (box: RenderInk) => void }> {
  static override readonly constEqual = true;

  createRenderObject(): RenderInk {
    const box = new RenderInk();
    this.props.onPaintedBy(box);
    return box;
  }
}

/** Paints an `InkSurface`. */
export class RenderInk extends RenderProxyBox {
  ink: Pick<InkSurfaceState, 'paint' | 'touch'> | null = null;
  private covers = 0;

  /** Counts the `Ink` widgets inside, which would hide ink that is painted behind them. */
  countCover(change: number): void {
    this.covers += change;
    this.markNeedsPaint();
  }

  override hitTestSelf(): boolean {
    return true;
  }

  override handleEvent(event: PointerEvent, entry: HitTestEntry): void {
    if (this.ink && event instanceof PointerDownEvent) this.ink.touch = (entry as BoxHitTestEntry).localPosition;
  }

  override paint(context: PaintingContext, offset: Offset): void {
    if (this.covers === 0) this.ink?.paint(context.canvas, this.size, offset);
    super.paint(context, offset);
    if (this.covers > 0) this.ink?.paint(context.canvas, this.size, offset);
  }
}
