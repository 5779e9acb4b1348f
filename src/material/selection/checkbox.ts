import {
  BorderRadius,
  BorderSide,
  type BuildContext,
  type Canvas,
  Color,
  type ColorLike,
  CustomPaint,
  FrameworkError,
  type KeyProp,
  type Maybe,
  Offset,
  type OutlinedBorder,
  Paint,
  Path,
  Rect,
  RoundedRectangleBorder,
  StatelessWidget,
  type Widget,
  type WidgetStates,
} from '../../index.js';
import { Gliding } from '../support/glide.js';
import { fillShape } from '../support/outline.js';
import { Sketch } from '../support/sketch.js';
import { DISABLED_CONTENT, isEngaged, resolveColor, resolveFirst } from '../support/states.js';
import { type CheckboxSettings, CheckboxTheme } from '../theme/components/toggles.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import {
  onAndOff,
  rawToggle,
  TOGGLE_DURATION,
  toggleInk,
  type ToggleProps,
  toggleSize,
  whileEnabled,
} from './toggle.js';

/** The props of `Checkbox`. */
export interface CheckboxProps extends ToggleProps, CheckboxSettings {
  /** Whether it is ticked. `null`, which needs `tristate`, shows a dash. */
  value: boolean | null;
  /** Offered the next value, which is `null` only with `tristate`. Without it, the checkbox is disabled. */
  onChanged?: Maybe<CheckboxChanged>;
  /** Whether it goes from `false` through `true` to `null`. */
  tristate?: Maybe<boolean>;
  /** Whether it is in the error colour. */
  isError?: Maybe<boolean>;
}

/** A checkbox's handler. It is declared as a method so that, with two states, it may take a plain `boolean`. */
export type CheckboxChanged = { handle(value: boolean | null): void }['handle'];

const EDGE = 18;
const USUAL_SHAPE = /* @__PURE__ */ new RoundedRectangleBorder({ borderRadius: BorderRadius.circular(2) });

/** The value that follows the present one. */
export function nextCheckValue({ value, tristate }: CheckboxProps): boolean | null {
  return value === false ? true : value && tristate ? null : false;
}

/** A box that is ticked or not. It shows `value`, and leaves changing it to you. */
export class Checkbox extends StatelessWidget<CheckboxProps> {
  static override readonly constEqual = true;

  /** The same as the constructor: there is one look on every platform. */
  static adaptive(props: CheckboxProps & KeyProp): Checkbox {
    return new Checkbox(props);
  }
  /** The side of the box. */
  static readonly width = EDGE;

  constructor(props: CheckboxProps & KeyProp) {
    super(props);
    if (this.props.value != null || this.props.tristate) return;
    throw new FrameworkError({
      summary: 'A Checkbox has no value.',
      hint: 'Give it true or false, or allow null with tristate: true.',
    });
  }

  build(context: BuildContext): Widget {
    const { props } = this;
    const { onChanged } = props;
    return rawToggle(overTheme(props, CheckboxTheme.of(context)), {
      value: props.value ?? null,
      onChanged: onChanged && (() => onChanged(nextCheckValue(props))),
      builder: (inner, states) =>
        buildBox(inner, props, props.isError ? new Set([...states, 'error'] as const) : states),
    });
  }
}

function buildBox(context: BuildContext, props: CheckboxProps, states: WidgetStates): Widget {
  const theme = Theme.of(context);
  const themed = CheckboxTheme.of(context);
  const set = overTheme(props, themed);
  const colors = theme.colorScheme;
  const [on, off] = onAndOff(states);
  const greyed = states.has('disabled') ? colors.onSurface.withOpacity(DISABLED_CONTENT) : null;
  const error = props.isError ? colors.error : null;
  const fills = [props.fillColor, whileEnabled(props.activeColor), themed.fillColor];
  const onFill = resolveColor(on, ...fills, greyed ?? error ?? colors.primary);
  const offFill = resolveColor(off, ...fills, onFill.withAlpha(0));
  const usualSide = new BorderSide({
    width: 2,
    color: greyed ?? error ?? (isEngaged(states) ? colors.onSurface : colors.onSurfaceVariant),
  });
  const offSide = resolveFirst<BorderSide>(off, props.side, themed.side) ?? usualSide;
  const onSide =
    (set.side instanceof BorderSide ? null : resolveFirst<BorderSide>(on, set.side)) ??
    offSide.copyWith({ color: offSide.color.withAlpha(0) });
  const usualTick: ColorLike = greyed ? colors.surface : error ? colors.onError : colors.onPrimary;
  const tick = resolveColor(on, props.checkColor, themed.checkColor, usualTick);
  const shape: OutlinedBorder = set.shape ?? USUAL_SHAPE;

  const box = new Gliding({
    target: props.value === false ? 0 : 1,
    duration: TOGGLE_DURATION,
    builder: (_context, glide) =>
      new CustomPaint({
        size: toggleSize(set, theme),
        painter: new Sketch((canvas, size) => {
          const rect = Rect.fromCenter({ center: size.center(Offset.zero), width: EDGE, height: EDGE });
          const filled = Math.min(1, glide.value * 2);
          fillShape(canvas, shape, rect, 'ltr', Color.lerp(offFill, onFill, filled));
          shape.copyWith({ side: BorderSide.lerp(offSide, onSide, filled) }).paint(canvas, rect);
          // A mark that is going away is not drawn: it may have been a tick or a dash.
          if (props.value !== false) drawMark(canvas, rect, props.value == null, glide.value, tick);
        }, glide),
      }),
  });
  return toggleInk(set, error ?? onFill, error ?? colors.onSurface, box);
}

function drawMark(canvas: Canvas, { topLeft, center }: Rect, isDash: boolean, progress: number, color: Color): void {
  const pen = new Paint({ color, style: 'stroke', strokeWidth: 2 });
  if (isDash) {
    canvas.drawLine(center.translate(-5 * progress, 0), center.translate(5 * progress, 0), pen);
    return;
  }
  // Each length of the tick is a picture in the atlas, so there are only a few.
  const drawn = Math.round(progress * 8) / 4;
  const [start, corner, end] = [topLeft.translate(3.5, 9), topLeft.translate(7, 12.5), topLeft.translate(14.5, 5)];
  const points =
    drawn <= 1 ? [start, Offset.lerp(start, corner, drawn)] : [start, corner, Offset.lerp(corner, end, drawn - 1)];
  if (drawn > 0) canvas.drawPath(new Path().addPolygon(points, false), pen);
}
