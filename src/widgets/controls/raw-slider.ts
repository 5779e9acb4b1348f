import { callHandler } from '../../foundation/error-reporter.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { ValueChanged } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { PositionedGestureDetails } from '../../gestures/details.js';
import type { Maybe } from '../../painting/basic-types.js';
import { EdgeInsets, type EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import { clampDouble } from '../../painting/lerp.js';
import { Directionality } from '../ambient/directionality.js';
import { CallbackAction, DirectionalFocusIntent } from '../focus/action.js';
import type { ActionMap } from '../focus/actions.js';
import { FocusManager } from '../focus/focus-manager.js';
import type { FocusNode } from '../focus/focus-node.js';
import { HardwareKeyboard } from '../focus/hardware-keyboard.js';
import type { KeyEvent, KeyEventResult } from '../focus/key-events.js';
import { LogicalKeyboardKey } from '../focus/keyboard-keys.js';
import { SingleActivator } from '../focus/shortcuts.js';
import { type ControlParts, type ControlProps, ControlState } from './control.js';
import type { WidgetStates } from './widget-state.js';

/** The value of a slider, and who is told of changes. */
export interface SliderValueProps {
  /** Where the thumb is, from `min` to `max`. */
  value: number;
  /** Offered each new value. Without it, the slider is disabled. */
  onChanged?: Maybe<ValueChanged<number>>;
  /** Told the old value when a change begins. */
  onChangeStart?: Maybe<ValueChanged<number>>;
  /** Told the last value when a change ends. */
  onChangeEnd?: Maybe<ValueChanged<number>>;
  /** The least value; 0 by default. */
  min?: Maybe<number>;
  /** The greatest value; 1 by default. */
  max?: Maybe<number>;
  /** The number of equal steps. Without it, any value can be picked, and a key moves by a twentieth. */
  divisions?: Maybe<number>;
  /** Says a value to screen readers; by default as a percentage. */
  semanticFormatterCallback?: Maybe<(value: number) => string>;
  /** How a pointer changes the value; by a tap or a slide by default. 'slideThumb' must start on the thumb. */
  allowedInteraction?: Maybe<'tapAndSlide' | 'tapOnly' | 'slideOnly' | 'slideThumb'>;
}

/** The props of `RawSlider`. */
export interface RawSliderProps extends ControlProps, SliderValueProps {
  /** Draws the slider with its thumb at `fraction`, from 0 at the start to 1 at the end. */
  builder?: Maybe<(context: BuildContext, states: WidgetStates, fraction: number) => Widget>;
  /** The space at each end that the thumb's centre does not reach. */
  trackPadding?: Maybe<EdgeInsetsGeometry>;
  /** Whether Up and Down change the value, as Left and Right do. By default they move the focus, as a menu needs. */
  adjustsVertically?: Maybe<boolean>;
}

/** How far from the thumb's centre a pointer still takes hold of it. */
const THUMB_REACH = 24;

/** A horizontal slider with no look of its own. Its states include `'pressed'` and `'dragged'` while it is held. */
export class RawSlider extends StatefulWidget<RawSliderProps> {
  static override readonly constEqual = true;

  /** How far along its range the value lies, from 0 to 1. */
  static fractionOf({ value, min, max }: Pick<SliderValueProps, 'value' | 'min' | 'max'>): number {
    const span = (max ?? 1) - (min ?? 0);
    return span > 0 ? clampDouble((value - (min ?? 0)) / span, 0, 1) : 0;
  }

  constructor(props: RawSliderProps & KeyProp) {
    super(props);
    const { value, divisions } = props;
    const [min, max] = [props.min ?? 0, props.max ?? 1];
    if (Number.isFinite(max - min) && min <= value && value <= max && (divisions == null || divisions >= 1)) return;
    throw new FrameworkError({
      summary: `A slider cannot show ${value} between ${min} and ${max}${divisions == null ? '' : ` in ${divisions} divisions`}.`,
      hint: 'Keep value within min and max, which are 0 and 1 by default, and divisions at 1 or more.',
    });
  }

  createState(): State<RawSlider> {
    return new RawSliderState();
  }
}

class RawSliderState extends ControlState<RawSlider> {
  /** The latest value of the change that is under way. */
  private changing: number | null = null;
  /** The latest value offered since the last build, so that keys that come within one frame add up. */
  private offered: number | null = null;
  /** How far along the track the pointer is ahead of the thumb. */
  private lead = 0;
  private isRtl = false;

  protected get enabled(): boolean {
    const { onChanged, min, max } = this.widget.props;
    return onChanged != null && (max ?? 1) > (min ?? 0);
  }

  override didChangeDependencies(): void {
    this.isRtl = Directionality.of(this.context) === 'rtl';
  }

  protected override followWidget(): void {
    super.followWidget();
    if (this.enabled) return;
    this.changing = null;
    this.setHeld(false);
  }

  protected parts(): ControlParts {
    const { props } = this.widget;
    const { builder } = props;
    const { enabled } = this;
    const fraction = RawSlider.fractionOf(props);
    const format = props.semanticFormatterCallback;
    this.offered = null;
    return {
      gestures: {
        onTapDown: this.moveTo,
        onTapUp: this.finish,
        onHorizontalDragStart: this.moveTo,
        onHorizontalDragUpdate: this.slide,
        onHorizontalDragEnd: this.finish,
        onHorizontalDragCancel: this.finish,
      },
      actions: this.actions,
      onKeyEvent: this.handleKey,
      semantics: {
        container: true,
        slider: true,
        enabled,
        value: format?.(props.value) ?? `${Math.round(fraction * 100)}%`,
        minValue: String(format ? (props.min ?? 0) : 0),
        maxValue: String(format ? (props.max ?? 1) : 100),
        onIncrease: enabled ? this.increase : null,
        onDecrease: enabled ? this.decrease : null,
      },
      builder: builder && ((context, states) => builder(context, states, fraction)),
    };
  }

  private readonly moveTo = ({ localPosition }: PositionedGestureDetails): void => {
    const padding = (this.widget.props.trackPadding ?? EdgeInsets.zero).resolve(this.isRtl ? 'rtl' : 'ltr');
    const length = Math.max(1, (this.context.size?.width ?? 0) - padding.horizontal);
    const fromLeft = (localPosition.dx - padding.left) / length;
    const fraction = this.isRtl ? 1 - fromLeft : fromLeft;
    const allowed = this.widget.props.allowedInteraction;
    if (this.changing === null) {
      const onlySlides = allowed === 'slideOnly' || allowed === 'slideThumb';
      this.lead = onlySlides ? fraction - RawSlider.fractionOf(this.widget.props) : 0;
      if (allowed === 'slideThumb' && Math.abs(this.lead) * length > THUMB_REACH) return;
    } else if (allowed === 'tapOnly') return;
    this.setHeld(true);
    this.offer(fraction - this.lead);
  };

  private readonly slide = (details: PositionedGestureDetails): void => {
    if (this.changing !== null) this.moveTo(details);
  };

  private offer(fraction: number): void {
    const { props } = this.widget;
    const [min, max, steps] = [props.min ?? 0, props.max ?? 1, props.divisions];
    const within = clampDouble(fraction, 0, 1);
    // Multiplying first keeps whole steps whole.
    const along = steps ? (Math.round(within * steps) * (max - min)) / steps : within * (max - min);
    const next = Math.min(max, min + along);
    const last = this.changing ?? this.offered ?? props.value;
    if (this.changing === null) callHandler(() => props.onChangeStart?.(last));
    this.changing = this.offered = next;
    // The build forgets the offer, also when the owner has turned it down.
    this.setState();
    if (next !== last) callHandler(() => props.onChanged?.(next));
  }

  private readonly finish = (): void => {
    const last = this.changing;
    if (last === null || !this.mounted) return;
    this.changing = null;
    this.setHeld(false);
    callHandler(() => this.widget.props.onChangeEnd?.(last));
  };

  private setHeld(isHeld: boolean): void {
    this.states.update('pressed', isHeld);
    this.states.update('dragged', isHeld);
  }

  private step(steps: number): void {
    const { props } = this.widget;
    const from = RawSlider.fractionOf({ ...props, value: this.offered ?? props.value });
    this.offer(Math.round((from + steps / (props.divisions ?? 20)) * 1e9) / 1e9);
    this.finish();
  }

  private readonly increase = (): void => this.step(1);
  private readonly decrease = (): void => this.step(-1);

  private readonly handleKey = (_node: FocusNode, event: KeyEvent): KeyEventResult => {
    const keys = LogicalKeyboardKey;
    const right = this.isRtl ? -1 : 1;
    const up = this.widget.props.adjustsVertically ? 1 : 0;
    const moves: [LogicalKeyboardKey, number][] = [
      [keys.arrowRight, right],
      [keys.arrowLeft, -right],
      [keys.arrowUp, up],
      [keys.arrowDown, -up],
      [keys.home, -Infinity],
      [keys.end, Infinity],
    ];
    const keyboard = HardwareKeyboard.of(this.context);
    const steps = moves.find(([key]) => new SingleActivator(key).accepts(event, keyboard))?.[1];
    if (!steps || !this.enabled) return 'ignored';
    this.step(steps);
    return 'handled';
  };

  /** A gamepad asks to move the focus, and sends no keys. */
  private readonly actions: ActionMap = [
    [
      DirectionalFocusIntent,
      new CallbackAction<DirectionalFocusIntent>({
        onInvoke: ({ direction }) =>
          direction === 'up' || direction === 'down'
            ? FocusManager.of(this.context).primaryFocus?.focusInDirection(direction)
            : this.step((direction === 'left') === this.isRtl ? 1 : -1),
      }),
    ],
  ];
}
