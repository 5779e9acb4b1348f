import {
  Align,
  BoxConstraints,
  type BuildContext,
  type Canvas,
  Color,
  type ColorLike,
  Container,
  type ControlFocusProps,
  type ControlProps,
  CustomPaint,
  DefaultTextStyle,
  Directionality,
  EdgeInsets,
  type EdgeInsetsGeometry,
  ExcludeSemantics,
  type KeyProp,
  type Maybe,
  Offset,
  Paint,
  RawSlider,
  type RenderBox,
  RRect,
  ShapeDecoration,
  Size,
  SizedBox,
  type SliderValueProps,
  StadiumBorder,
  StatelessWidget,
  Text,
  type Widget,
  type WidgetStates,
} from '../../index.js';
import { InkSurface } from '../ink/ink-surface.js';
import { Arranged, Arrangement, type LayoutPass } from '../support/arranged.js';
import { Sketch } from '../support/sketch.js';
import { DISABLED_CONTENT, DISABLED_FILL, stateLayer } from '../support/states.js';
import { Material } from '../surfaces/material.js';
import type { ByState } from '../theme/button-style.js';
import type { ColorScheme } from '../theme/color-scheme.js';
import { type SliderSettings, SliderTheme } from '../theme/components/slider.js';
import { Theme } from '../theme/theme.js';

/** The props of `Slider`. */
export interface SliderProps
  extends SliderValueProps, ControlFocusProps, Pick<ControlProps, 'mouseCursor' | 'semanticLabel'> {
  /** What shows above the thumb while it is held or focused, if there are `divisions`. */
  label?: Maybe<string>;
  /** A second value, such as how much has loaded, up to which the track is tinted. */
  secondaryTrackValue?: Maybe<number>;
  /** The colour of the thumb, and of the track up to it. */
  activeColor?: Maybe<ColorLike>;
  /** The colour of the rest of the track. */
  inactiveColor?: Maybe<ColorLike>;
  /** The colour of the track up to the second value. */
  secondaryActiveColor?: Maybe<ColorLike>;
  /** The colour of the thumb. */
  thumbColor?: Maybe<ColorLike>;
  /** The colour of the disc that shows hover, focus and drag. */
  overlayColor?: ByState<ColorLike>;
  /** The space round the track; by default 24 at the ends, and 14 above and below the thumb. */
  padding?: Maybe<EdgeInsetsGeometry>;
}

const THUMB = 20;
const USUAL_TRACK_LENGTH = 144;
const USUAL_PADDING = /* @__PURE__ */ EdgeInsets.symmetric({ horizontal: 24, vertical: 14 });

/** Lays out the track, the thumb and perhaps a label. */
class SliderLayout extends Arrangement {
  constructor(
    private readonly fraction: number,
    private readonly padding: EdgeInsetsGeometry,
  ) {
    super();
  }

  arrange([track, thumb, label]: readonly RenderBox[], constraints: BoxConstraints, pass: LayoutPass): Size {
    const padding = this.padding.resolve(pass.isRtl ? 'rtl' : 'ltr');
    const size = constraints.constrainDimensions(
      constraints.hasBoundedWidth ? Infinity : this.intrinsicWidth(),
      constraints.hasBoundedHeight ? Infinity : THUMB + padding.vertical,
    );
    const length = Math.max(0, size.width - padding.horizontal);
    const start = pass.isRtl ? padding.right : padding.left;
    const top = (size.height + padding.top - padding.bottom - THUMB) / 2;
    const along = start + length * this.fraction;
    pass.measure(track, BoxConstraints.tight(new Size(length, THUMB)));
    pass.place(track, start, top);
    pass.measure(thumb, BoxConstraints.tight(Size.square(THUMB)));
    pass.place(thumb, along - THUMB / 2, top);
    if (label) {
      const { width, height } = pass.measure(label, new BoxConstraints());
      pass.place(label, Math.max(0, Math.min(along - width / 2, size.width - width)), top - height - 8);
    }
    return size;
  }

  override intrinsicWidth(): number {
    return USUAL_TRACK_LENGTH + this.padding.horizontal;
  }
}

/** Picks a number from a range, by tap, drag or the arrow keys. It shows `value`, and leaves changing it to you. */
export class Slider extends StatelessWidget<SliderProps> {
  static override readonly constEqual = true;

  /** The same as the constructor: there is one look on every platform. */
  static adaptive(props: SliderProps & KeyProp): Slider {
    return new Slider(props);
  }

  build(context: BuildContext): Widget {
    const padding = this.props.padding ?? SliderTheme.of(context).padding ?? USUAL_PADDING;
    return new RawSlider({
      ...this.props,
      key: null,
      trackPadding: padding,
      adjustsVertically: true,
      builder: (inner, states, fraction) => this.buildParts(inner, states, fraction, padding),
    });
  }

  private buildParts(
    context: BuildContext,
    states: WidgetStates,
    fraction: number,
    padding: EdgeInsetsGeometry,
  ): Widget {
    const { props } = this;
    const { colorScheme, textTheme } = Theme.of(context);
    const themed = SliderTheme.of(context);
    const colors = colorsOf(props, themed, colorScheme, states.has('disabled'));
    const isRtl = Directionality.of(context) === 'rtl';
    const second = RawSlider.fractionOf({ ...props, value: props.secondaryTrackValue ?? props.value });
    const track = { fraction, second, isRtl, thickness: themed.trackHeight ?? 4, divisions: props.divisions ?? 0 };
    const thumb = new InkSurface({
      colors: [props.overlayColor, themed.overlayColor, stateLayer(props.activeColor ?? colorScheme.primary)],
      discRadius: 20,
      child: new Material({
        type: 'circle',
        color: colors.thumb,
        elevation: states.has('disabled') ? 0 : 1,
        child: new SizedBox(),
      }),
    });
    const when = themed.showValueIndicator ?? 'onlyForDiscrete';
    const mayShow = when !== 'never' && when !== (props.divisions ? 'onlyForContinuous' : 'onlyForDiscrete');
    const style = textTheme.labelMedium
      .copyWith({ color: colorScheme.onPrimary })
      .merge(themed.valueIndicatorTextStyle);
    const label =
      !!props.label &&
      mayShow &&
      (states.has('pressed') || states.has('focused')) &&
      new Container({
        constraints: new BoxConstraints({ minWidth: 28, minHeight: 28 }),
        padding: EdgeInsets.symmetric({ horizontal: 8 }),
        decoration: new ShapeDecoration({
          shape: new StadiumBorder(),
          color: themed.valueIndicatorColor ?? colorScheme.primary,
        }),
        child: new Align({
          widthFactor: 1,
          heightFactor: 1,
          child: new DefaultTextStyle({ style, child: new Text(props.label) }),
        }),
      });
    return new Arranged({
      by: new SliderLayout(fraction, padding),
      children: [
        new CustomPaint({ painter: new Sketch((canvas, size) => drawTrack(canvas, size, track, colors)) }),
        thumb,
        label && new ExcludeSemantics({ child: label }),
      ],
    });
  }
}

type SliderColors = Record<'active' | 'second' | 'inactive' | 'activeTick' | 'inactiveTick' | 'thumb', ColorLike>;

function colorsOf(props: SliderProps, themed: SliderSettings, scheme: ColorScheme, isDisabled: boolean): SliderColors {
  const greyed = scheme.onSurface.withOpacity(DISABLED_CONTENT);
  const faint = scheme.onSurface.withOpacity(DISABLED_FILL);
  if (isDisabled) {
    return {
      active: themed.disabledActiveTrackColor ?? greyed,
      second: faint,
      inactive: themed.disabledInactiveTrackColor ?? faint,
      activeTick: greyed,
      inactiveTick: greyed,
      thumb: themed.disabledThumbColor ?? Color.alphaBlend(greyed, scheme.surface),
    };
  }
  return {
    active: props.activeColor ?? themed.activeTrackColor ?? scheme.primary,
    second: props.secondaryActiveColor ?? themed.secondaryActiveTrackColor ?? scheme.primary.withOpacity(0.54),
    inactive: props.inactiveColor ?? themed.inactiveTrackColor ?? scheme.surfaceContainerHighest,
    activeTick: themed.activeTickMarkColor ?? scheme.onPrimary.withOpacity(DISABLED_CONTENT),
    inactiveTick: themed.inactiveTickMarkColor ?? scheme.onSurfaceVariant.withOpacity(DISABLED_CONTENT),
    thumb: props.thumbColor ?? props.activeColor ?? themed.thumbColor ?? scheme.primary,
  };
}

interface Track {
  fraction: number;
  second: number;
  thickness: number;
  divisions: number;
  isRtl: boolean;
}

function drawTrack(canvas: Canvas, { width, height }: Size, track: Track, colors: SliderColors): void {
  const { fraction, second, divisions } = track;
  const xOf = (at: number): number => width * (track.isRtl ? 1 - at : at);
  const bar = (from: number, to: number, thickness: number, color: ColorLike): void => {
    if (to <= from) return;
    const [r, left, right] = [thickness / 2, Math.min(xOf(from), xOf(to)), Math.max(xOf(from), xOf(to))];
    canvas.drawRRect(RRect.fromLTRBXY(left - r, height / 2 - r, right + r, height / 2 + r, r, r), new Paint({ color }));
  };
  bar(fraction, 1, track.thickness, colors.inactive);
  bar(fraction, second, track.thickness, colors.second);
  bar(0, fraction, track.thickness + 2, colors.active);
  // Marks that are closer than this would run together.
  if (divisions === 0 || width / divisions < 6) return;
  for (let i = 0; i <= divisions; i++) {
    const color = i / divisions <= fraction ? colors.activeTick : colors.inactiveTick;
    canvas.drawCircle(new Offset(xOf(i / divisions), height / 2), 1, new Paint({ color }));
  }
}
