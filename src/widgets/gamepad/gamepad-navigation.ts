import { WidgetsBinding } from '../../framework/binding.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { GamepadDriver } from './gamepad-driver.js';

/** The props of `GamepadNavigation`. */
export interface GamepadNavigationProps {
  /** The menu, or the whole app. */
  child: Widget;
  /** `false` leaves the pads to the game; true by default. */
  enabled?: Maybe<boolean>;
}

/**
 * While it is in the tree, gamepads drive the app's focus: the D-pad and the left stick move it, and repeat when held;
 * A sends an `ActivateIntent` and B a `DismissIntent`. Nothing is polled while no pad is connected.
 */
export class GamepadNavigation extends StatefulWidget<GamepadNavigationProps> {
  static override readonly constEqual = true;

  createState(): State<GamepadNavigation> {
    return new GamepadNavigationState();
  }
}

class GamepadNavigationState extends State<GamepadNavigation> {
  private driver!: GamepadDriver;

  override initState(): void {
    this.driver = WidgetsBinding.of(this.context).service(GamepadDriver);
    this.didUpdateWidget();
  }

  override didUpdateWidget(): void {
    this.driver.setUser(this.context, this.widget.props.enabled ?? true);
  }

  override dispose(): void {
    this.driver.setUser(this.context, false);
  }

  build(): Widget {
    return this.widget.props.child;
  }
}
