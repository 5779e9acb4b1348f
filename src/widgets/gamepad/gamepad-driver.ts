import { callHandler } from '../../foundation/error-reporter.js';
import type { VoidCallback } from '../../foundation/types.js';
import type { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { GAMEPAD_BUTTONS, type GamepadSnapshot } from '../../platform/gamepads.js';
import { ActivateIntent, DirectionalFocusIntent, DismissIntent } from '../focus/action.js';
import { invokeForKey } from '../focus/actions.js';
import { FocusManager } from '../focus/focus-manager.js';
import type { TraversalDirection } from '../focus/traversal-policy.js';

const POLL_INTERVAL = 16;
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 112;
/** The stick engages at one tilt and lets go at a lesser one, so that a tremor at the edge is no second push. */
const STICK_ENGAGES = 0.6;
const STICK_LETS_GO = 0.4;
const DIRECTIONS = ['up', 'down', 'left', 'right'] as const;

/** What the pads ask for together. */
interface Held {
  a: boolean;
  b: boolean;
  direction: TraversalDirection | null;
}

/** Turns an app's gamepads into intents. It polls by timer, which needs no frames, and only while it has a user and a pad. */
export class GamepadDriver {
  private readonly users = new Set<BuildContext>();
  private held: Held = { a: false, b: false, direction: null };
  private repeatAt = Infinity;
  private cancelPoll: VoidCallback | null = null;

  constructor(private readonly binding: WidgetsBinding) {
    binding.platform.gamepads?.addListener(this.restart);
  }

  /** Counts the widget at `context` as a user, or no longer. */
  setUser(context: BuildContext, isUser: boolean): void {
    const wasUsed = this.users.size > 0;
    if (isUser) this.users.add(context);
    else this.users.delete(context);
    if (wasUsed !== this.users.size > 0) this.restart();
  }

  dispose(): void {
    this.binding.platform.gamepads?.removeListener(this.restart);
  }

  // What is held at the start was meant for something else, such as opening this menu.
  private readonly restart = (): void => {
    this.cancelPoll?.();
    this.cancelPoll = null;
    this.repeatAt = Infinity;
    if (this.users.size > 0) this.look();
  };

  private look(): void {
    const pads = this.binding.platform.gamepads?.read() ?? [];
    this.held = heldOn(pads, this.held.direction);
    if (pads.length > 0) this.cancelPoll = this.binding.startTimer(POLL_INTERVAL, this.poll);
  }

  private readonly poll = (): void => {
    const before = this.held;
    this.look();
    const { a, b, direction } = this.held;
    const now = this.binding.scheduler.clock.now();
    const isNew = direction !== before.direction;
    if (direction && (isNew || now >= this.repeatAt)) {
      this.repeatAt = now + (isNew ? REPEAT_DELAY : REPEAT_INTERVAL);
      this.send(new DirectionalFocusIntent(direction));
    }
    if (a && !before.a) this.send(new ActivateIntent());
    if (b && !before.b) this.send(new DismissIntent());
  };

  private send(intent: ActivateIntent | DismissIntent | DirectionalFocusIntent): void {
    const focus = this.binding.service(FocusManager);
    focus.applyFocusChangesIfNeeded();
    focus.noteInput('traditional');
    const node = focus.primaryFocus ?? focus.rootScope;
    const context = node.context ?? [...this.users].at(-1);
    const result = context && callHandler(() => invokeForKey(context, intent));
    // The app may have no action for it, and a text field keeps the arrow keys, which would trap a pad.
    if (result !== 'handled' && intent instanceof DirectionalFocusIntent) node.focusInDirection(intent.direction);
  }
}

function heldOn(pads: readonly GamepadSnapshot[], current: TraversalDirection | null): Held {
  const isDown = (name: keyof typeof GAMEPAD_BUTTONS): boolean =>
    pads.some(({ buttons }) => buttons[GAMEPAD_BUTTONS[name]]?.pressed);
  const tilt = (direction: TraversalDirection): number => {
    if (isDown(direction)) return 2;
    const axis = direction === 'up' || direction === 'down' ? 1 : 0;
    const sign = direction === 'up' || direction === 'left' ? -1 : 1;
    return Math.max(0, ...pads.map(({ axes }) => sign * axes[axis] || 0));
  };
  const strongest = DIRECTIONS.reduce((best, direction) => (tilt(direction) > tilt(best) ? direction : best));
  const pushed = tilt(strongest) >= STICK_ENGAGES ? strongest : null;
  return { a: isDown('a'), b: isDown('b'), direction: current && tilt(current) >= STICK_LETS_GO ? current : pushed };
}
