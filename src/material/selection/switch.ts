import {
  Align,
  AlignmentDirectional,
  BorderSide,
  type BuildContext,
  clampDouble,
  Color,
  type ColorLike,
  Container,
  Curves,
  Directionality,
  type DragStartBehavior,
  type DragUpdateDetails,
  EdgeInsets,
  GestureDetector,
  type Icon,
  IconTheme,
  IconThemeData,
  type KeyProp,
  lerpDouble,
  Listenable,
  ListenableBuilder,
  type Maybe,
  ShapeDecoration,
  SizedBox,
  StadiumBorder,
  State,
  StatefulWidget,
  type ValueChanged,
  type Widget,
  type WidgetStates,
} from '../../index.js';
import { Glide } from '../support/glide.js';
import { DISABLED_CONTENT, DISABLED_FILL, isEngaged, resolveColor, resolveFirst } from '../support/states.js';
import { type SwitchSettings, SwitchTheme } from '../theme/components/toggles.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { onAndOff, rawToggle, toggleInk, type ToggleProps, whileEnabled } from './toggle.js';

/** The props of `Switch`. `activeColor` is the thumb's, and at half strength the track's. */
export interface SwitchProps extends ToggleProps, SwitchSettings {
  /** Whether it is on. */
  value: boolean;
  /** Offered the opposite of `value`. Without it, the switch is disabled. */
  onChanged?: Maybe<ValueChanged<boolean>>;
  /** The colour of the thumb while it is on. */
  activeThumbColor?: Maybe<ColorLike>;
  /** The colour of the track while it is on. */
  activeTrackColor?: Maybe<ColorLike>;
  /** The colour of the thumb while it is off. */
  inactiveThumbColor?: Maybe<ColorLike>;
  /** The colour of the track while it is off. */
  inactiveTrackColor?: Maybe<ColorLike>;
  /** Whether a drag counts from where it is recognised, as by default, or from where the pointer went down. */
  dragStartBehavior?: Maybe<DragStartBehavior>;
}

const [TRACK_WIDTH, TRACK_HEIGHT] = [52, 32];
const SLIDE_DURATION = 250;

/** An on and off control, which is tapped or dragged. It shows `value`, and leaves changing it to you. */
export class Switch extends StatefulWidget<SwitchProps> {
  static override readonly constEqual = true;

  /** The same as the constructor: there is one look on every platform. */
  static adaptive(props: SwitchProps & KeyProp): Switch {
    return new Switch(props);
  }

  createState(): State<Switch> {
    return new SwitchState();
  }
}

interface SwitchLook {
  thumb: Color;
  track: Color;
  outline: BorderSide;
  icon: Icon | null;
  iconColor: Color;
  diameter: number;
}

class SwitchState extends State<Switch> {
  private readonly position = new Glide(this, this.widget.props.value ? 1 : 0);
  private readonly swelling = new Glide(this, 0);
  private readonly motion = Listenable.merge([this.position, this.swelling]);
  private isDragged = false;
  private isRtl = false;

  override dispose(): void {
    this.position.dispose();
    this.swelling.dispose();
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const { value, onChanged } = props;
    this.isRtl = Directionality.of(context) === 'rtl';
    this.isDragged &&= onChanged != null;
    const set = overTheme(props, SwitchTheme.of(context));
    return rawToggle(set, {
      role: 'switch',
      value,
      onChanged,
      builder: (inner, states) => this.buildSwitch(inner, set, states),
    });
  }

  private buildSwitch(context: BuildContext, set: ToggleProps & SwitchSettings, states: WidgetStates): Widget {
    const theme = Theme.of(context);
    const [on, off] = onAndOff(states).map((each) => lookOf(context, this.widget.props, each));
    const isEnabled = !states.has('disabled');
    // Nothing listens yet in a first build, and later it is only the builder below.
    if (!this.isDragged) this.position.to(states.has('selected') ? 1 : 0, SLIDE_DURATION, Curves.fastOutSlowIn);
    this.swelling.to(this.isDragged || states.has('pressed') ? 1 : 0, 100);
    const drawTrack = (): Widget => {
      const t = this.position.value;
      const { icon, iconColor } = t < 0.5 ? off : on;
      const diameter = lerpDouble(lerpDouble(off.diameter, on.diameter, t), 28, this.swelling.value);
      const thumb = new Container({
        width: diameter,
        height: diameter,
        alignment: AlignmentDirectional.center,
        decoration: new ShapeDecoration({ shape: new StadiumBorder(), color: Color.lerp(off.thumb, on.thumb, t) }),
        child: icon && IconTheme.merge({ data: new IconThemeData({ size: 16, color: iconColor }), child: icon }),
      });
      const seat = SizedBox.square({ dimension: TRACK_HEIGHT, child: new Align({ child: thumb }) });
      return new Container({
        width: TRACK_WIDTH,
        height: TRACK_HEIGHT,
        alignment: new AlignmentDirectional(2 * t - 1, 0),
        decoration: new ShapeDecoration({ shape: new StadiumBorder(), color: Color.lerp(off.track, on.track, t) }),
        foregroundDecoration: new ShapeDecoration({
          shape: new StadiumBorder({ side: BorderSide.lerp(off.outline, on.outline, t) }),
        }),
        child: toggleInk(set, set.activeColor ?? theme.colorScheme.primary, theme.colorScheme.onSurface, seat),
      });
    };
    const isPadded = (set.materialTapTargetSize ?? theme.materialTapTargetSize) === 'padded';
    const padding = (set.padding ?? EdgeInsets.symmetric({ horizontal: 4 })).add(
      EdgeInsets.symmetric({ vertical: isPadded ? 8 : 4 }),
    );
    const track = new ListenableBuilder({ listenable: this.motion, builder: drawTrack });
    return new GestureDetector({
      behavior: 'opaque',
      excludeFromSemantics: true,
      dragStartBehavior: this.widget.props.dragStartBehavior,
      onHorizontalDragUpdate: isEnabled ? this.drag : null,
      onHorizontalDragEnd: isEnabled ? this.drop : null,
      child: new Container({ padding, child: new Align({ widthFactor: 1, heightFactor: 1, child: track }) }),
    });
  }

  private readonly drag = ({ delta }: DragUpdateDetails): void => {
    const moved = ((this.isRtl ? -1 : 1) * delta.dx) / (TRACK_WIDTH - TRACK_HEIGHT);
    this.position.jumpTo(clampDouble(this.position.value + moved, 0, 1));
    if (!this.isDragged) this.setState(() => void (this.isDragged = true));
  };

  private readonly drop = (): unknown => {
    if (!this.mounted) return null;
    const { value, onChanged } = this.widget.props;
    this.setState(() => void (this.isDragged = false));
    return Math.abs(this.position.value - Number(value)) >= 0.5 && onChanged?.(!value);
  };
}

function lookOf(context: BuildContext, props: SwitchProps, states: WidgetStates): SwitchLook {
  const colors = Theme.of(context).colorScheme;
  const themed = SwitchTheme.of(context);
  const isOn = states.has('selected');
  const faint = colors.onSurface.withOpacity(DISABLED_FILL);
  const greyed = colors.onSurface.withOpacity(DISABLED_CONTENT);
  const empty = colors.surfaceContainerHighest;
  const engaged = isEngaged(states);
  const [thumb, track, outline, iconColor] = states.has('disabled')
    ? isOn
      ? [colors.surface, faint, faint.withAlpha(0), greyed]
      : [greyed, empty.withOpacity(DISABLED_FILL), faint, empty]
    : isOn
      ? [
          engaged ? colors.primaryContainer : colors.onPrimary,
          colors.primary,
          colors.outline.withAlpha(0),
          colors.onPrimaryContainer,
        ]
      : [engaged ? colors.onSurfaceVariant : colors.outline, empty, colors.outline, empty];
  const active = props.activeThumbColor ?? props.activeColor;
  const icon = resolveFirst<Icon>(states, props.thumbIcon, themed.thumbIcon);
  const ownTrack = whileEnabled(props.activeTrackColor, props.inactiveTrackColor);
  return {
    thumb: resolveColor(
      states,
      props.thumbColor,
      whileEnabled(active, props.inactiveThumbColor),
      themed.thumbColor,
      thumb,
    ),
    track: resolveColor(
      states,
      props.trackColor,
      ownTrack,
      themed.trackColor,
      whileEnabled(active && Color.lerp(null, active, 0.5)),
      track,
    ),
    outline: new BorderSide({
      color: resolveColor(states, props.trackOutlineColor, themed.trackOutlineColor, outline),
      width: resolveFirst<number>(states, props.trackOutlineWidth, themed.trackOutlineWidth) ?? 2,
    }),
    icon,
    iconColor,
    diameter: isOn || icon ? 24 : 16,
  };
}
