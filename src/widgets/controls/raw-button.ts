import { callHandler } from '../../foundation/error-reporter.js';
import type { ValueChanged, VoidCallback } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { TapDownDetails, TapUpDetails } from '../../gestures/details.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import { ActivateIntent, ButtonActivateIntent, CallbackAction, NextFocusIntent } from '../focus/action.js';
import { type ActionMap, Actions } from '../focus/actions.js';
import type { FocusNode } from '../focus/focus-node.js';
import { HardwareKeyboard } from '../focus/hardware-keyboard.js';
import type { KeyEvent, KeyEventResult } from '../focus/key-events.js';
import { LogicalKeyboardKey } from '../focus/keyboard-keys.js';
import { SingleActivator } from '../focus/shortcuts.js';
import type { GestureDetectorProps } from '../pointer/gesture-detector.js';
import { type ControlParts, type ControlProps, ControlState, type WidgetStatesBuilder } from './control.js';
import { WidgetStatesController } from './states-controller.js';

/** How long a press by a key or a gamepad shows. */
const KEY_PRESS_DURATION = 100;

/** The gestures that a button can answer, beside a tap. */
export type ButtonGestureProps = Pick<
  GestureDetectorProps,
  | 'onTapDown'
  | 'onTapUp'
  | 'onTapCancel'
  | 'onDoubleTap'
  | 'onLongPress'
  | 'onSecondaryTap'
  | 'onSecondaryTapDown'
  | 'onSecondaryTapUp'
  | 'onSecondaryTapCancel'
>;

/** The props of `RawButton`. */
export interface RawButtonProps extends ControlProps, ButtonGestureProps {
  /** Called on a tap, and on Enter or Space. With no handler for any gesture, the button is disabled. */
  onPressed?: Maybe<VoidCallback>;
  /** Draws the button, each time that its states change. */
  builder?: Maybe<WidgetStatesBuilder>;
  /** Whether its states include `'selected'`. */
  selected?: Maybe<boolean>;
  /** Told when it gains or loses the state `'pressed'`. */
  onHighlightChanged?: Maybe<ValueChanged<boolean>>;
  /** What screen readers are told, over the default: that it is a button, enabled or not, and can be tapped. */
  semantics?: Maybe<SemanticsAnnotation>;
}

/**
 * A button with no look of its own: it brings taps, hover, focus, keys and semantics, and `builder` draws it.
 *
 *     new RawButton({ onPressed: jump, builder: (_, states) => Image.texture(states.has('pressed') ? down : up) })
 */
export class RawButton extends StatefulWidget<RawButtonProps> {
  static override readonly constEqual = true;

  createState(): State<RawButton> {
    return new RawButtonState();
  }
}

class RawButtonState extends ControlState<RawButton> {
  private isPressed = false;
  /** The control round this one, and the same while it has been told of a press here. */
  private outer: WidgetStatesController | null = null;
  private toldOuter: WidgetStatesController | null = null;
  private cancelRelease: VoidCallback | null = null;

  protected get enabled(): boolean {
    const { props } = this.widget;
    const primary = props.onPressed ?? props.onLongPress ?? props.onDoubleTap ?? props.onTapDown ?? props.onTapUp;
    return (primary ?? props.onSecondaryTap ?? props.onSecondaryTapDown ?? props.onSecondaryTapUp) != null;
  }

  override didChangeDependencies(): void {
    this.outer = WidgetStatesController.maybeOf(this.context);
  }

  override didUpdateWidget(old: RawButton): void {
    if (old.props.selected && this.widget.props.selected == null) this.states.update('selected', false);
    super.didUpdateWidget(old);
  }

  override dispose(): void {
    this.cancelRelease?.();
    this.notePress(false);
    super.dispose();
  }

  protected override followWidget(): void {
    super.followWidget();
    const { selected } = this.widget.props;
    if (selected != null) this.states.update('selected', selected);
    if (this.enabled) return;
    this.notePress(false);
    this.states.update('pressed', false);
  }

  protected parts(): ControlParts {
    const { props } = this.widget;
    const { onPressed, onLongPress } = props;
    return {
      gestures: {
        onTapDown: this.handleTapDown,
        onTapUp: this.handleTapUp,
        onTapCancel: this.handleTapCancel,
        onTap: onPressed,
        onDoubleTap: props.onDoubleTap,
        onLongPress,
        onSecondaryTap: props.onSecondaryTap,
        onSecondaryTapDown: props.onSecondaryTapDown,
        onSecondaryTapUp: props.onSecondaryTapUp,
        onSecondaryTapCancel: props.onSecondaryTapCancel,
      },
      actions: this.actions,
      onKeyEvent: this.handleKey,
      semantics: {
        container: true,
        button: true,
        enabled: this.enabled,
        onTap: onPressed && this.pressByKey,
        onLongPress,
        ...props.semantics,
      },
      builder: props.builder,
    };
  }

  private readonly handleTapDown = (details: TapDownDetails): unknown => {
    if (this.states.pressesInside === 0) this.setPressed(true);
    return this.widget.props.onTapDown?.(details);
  };

  private readonly handleTapUp = (details: TapUpDetails): unknown => {
    this.setPressed(false);
    return this.widget.props.onTapUp?.(details);
  };

  private readonly handleTapCancel = (): unknown => {
    this.setPressed(false);
    return this.widget.props.onTapCancel?.();
  };

  private readonly pressByKey = (): void => {
    this.setPressed(true);
    this.cancelRelease = WidgetsBinding.of(this.context).startTimer(KEY_PRESS_DURATION, () => this.setPressed(false));
    callHandler(() => this.widget.props.onPressed?.());
  };

  /** A game's HUD often has no `WidgetsApp` to turn keys into intents. Where there is one, its shortcuts decide. */
  private readonly handleKey = (node: FocusNode, event: KeyEvent): KeyEventResult => {
    const { enter, numpadEnter, space } = LogicalKeyboardKey;
    const keyboard = HardwareKeyboard.of(this.context);
    const isPress = [enter, numpadEnter, space].some((key) =>
      new SingleActivator(key, { includeRepeats: false }).accepts(event, keyboard),
    );
    if (!isPress || !node.hasPrimaryFocus || Actions.maybeFind(this.context, NextFocusIntent)) return 'ignored';
    this.pressByKey();
    return 'handled';
  };

  private readonly pressAction = new CallbackAction({ onInvoke: this.pressByKey });
  private readonly actions: ActionMap = [
    [ActivateIntent, this.pressAction],
    [ButtonActivateIntent, this.pressAction],
  ];

  private setPressed(isPressed: boolean): void {
    this.cancelRelease?.();
    this.cancelRelease = null;
    // A recogniser also cancels its tap when it is disposed.
    if (isPressed === this.isPressed || !this.mounted) return;
    this.notePress(isPressed);
    this.states.update('pressed', isPressed);
    callHandler(() => this.widget.props.onHighlightChanged?.(isPressed));
  }

  private notePress(isPressed: boolean): void {
    this.isPressed = isPressed;
    if (this.toldOuter) this.toldOuter.pressesInside--;
    this.toldOuter = isPressed ? this.outer : null;
    if (this.toldOuter) this.toldOuter.pressesInside++;
  }
}
