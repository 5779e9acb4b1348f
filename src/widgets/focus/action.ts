import { ListenerList } from '../../foundation/listenable.js';
import type { VoidCallback } from '../../foundation/types.js';
import { Value } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { KeyEventResult } from './key-events.js';
import type { TraversalDirection } from './traversal-policy.js';

/** Something that the user wants done. `Shortcuts` turns keys into intents, and `Actions` carries them out. */
export abstract class Intent extends Value {
  /** Uses a key up and does nothing. */
  static get doNothing(): DoNothingIntent {
    return new DoNothingIntent();
  }
}

/** Carries out one class of intent. */
export abstract class Action<T extends Intent = Intent> {
  private readonly listeners = new ListenerList<[Action]>();

  /** Whether the action can be invoked at all. Call `notifyActionListeners` when that changes. */
  get isActionEnabled(): boolean {
    return true;
  }

  /** Whether the action can be invoked with this intent. A key whose action is not goes on to the next handler. */
  isEnabled(_intent: T, _context?: Maybe<BuildContext>): boolean {
    return this.isActionEnabled;
  }

  /** Does the work. `context` is where the intent came from. */
  abstract invoke(intent: T, context?: Maybe<BuildContext>): unknown;

  /** Whether the key that invoked the action is kept from the page. */
  consumesKey(_intent: T): boolean {
    return true;
  }

  /** What becomes of the key that invoked the action, given what `invoke` returned. */
  toKeyEventResult(intent: T, _invokeResult: unknown): KeyEventResult {
    return this.consumesKey(intent) ? 'handled' : 'skipRemainingHandlers';
  }

  /** Calls `listener` when the action is enabled or disabled. */
  addActionListener(listener: (action: Action) => void): void {
    this.listeners.add(listener);
  }

  /** Undoes `addActionListener`. */
  removeActionListener(listener: (action: Action) => void): void {
    this.listeners.remove(listener);
  }

  /** Tells the listeners, and the widgets that use `Actions.handler`, that the action has changed. */
  notifyActionListeners(): void {
    this.listeners.notify(this);
  }
}

/** An action that needs the `context` that `invoke` is given. */
export abstract class ContextAction<T extends Intent = Intent> extends Action<T> {}

/** An action that calls a function. */
export class CallbackAction<T extends Intent = Intent> extends Action<T> {
  /** Does the work. */
  readonly onInvoke: (intent: T) => unknown;

  constructor({ onInvoke }: { onInvoke: (intent: T) => unknown }) {
    super();
    this.onInvoke = onInvoke;
  }

  invoke(intent: T): unknown {
    return this.onInvoke(intent);
  }
}

/** Invokes actions. Subclass it to log them, or to keep a history. */
export class ActionDispatcher {
  /** Invokes an action that is enabled. */
  invokeAction(action: Action, intent: Intent, context?: Maybe<BuildContext>): unknown {
    return action.invoke(intent, context);
  }
}

/** Switches a shortcut off: the key is used up, and nothing happens. */
export class DoNothingIntent extends Intent {}

/** Switches a shortcut off, and leaves the key to the page or to text input. */
export class DoNothingAndStopPropagationIntent extends Intent {}

/** Switches an intent off. With `consumesKey: false` its key is left to the page. */
export class DoNothingAction extends Action {
  private readonly consumes: boolean;

  constructor({ consumesKey }: { consumesKey?: Maybe<boolean> } = {}) {
    super();
    this.consumes = consumesKey ?? true;
  }

  override consumesKey(): boolean {
    return this.consumes;
  }

  invoke(): void {}
}

/** To call a function. */
export class VoidCallbackIntent extends Intent {
  constructor(
    /** The function. */
    readonly callback: VoidCallback,
  ) {
    super();
  }
}

/** Calls the function of a `VoidCallbackIntent`. */
export class VoidCallbackAction extends Action<VoidCallbackIntent> {
  invoke(intent: VoidCallbackIntent): unknown {
    return intent.callback();
  }
}

/** To activate the focused control: Enter or Space. */
export class ActivateIntent extends Intent {}

/** To activate the focused control if it is a button. */
export class ButtonActivateIntent extends Intent {}

/** To select the focused control. */
export class SelectIntent extends Intent {}

/** To close the dialog or menu that has the focus: Escape. */
export class DismissIntent extends Intent {}

/** The base of actions for `ActivateIntent`. */
export abstract class ActivateAction extends Action<ActivateIntent> {}

/** The base of actions for `DismissIntent`. */
export abstract class DismissAction extends Action<DismissIntent> {}

/** To focus the next control: Tab. */
export class NextFocusIntent extends Intent {}

/** To focus the previous control: Shift+Tab. */
export class PreviousFocusIntent extends Intent {}

/** To focus the nearest control in a direction: an arrow key. */
export class DirectionalFocusIntent extends Intent {
  constructor(
    /** The way to go. */
    readonly direction: TraversalDirection,
  ) {
    super();
  }
}

/** To carry out the first of several intents whose action is enabled. */
export class PrioritizedIntents extends Intent {
  /** The intents, best first. */
  readonly orderedIntents: readonly Intent[];

  constructor({ orderedIntents }: { orderedIntents: readonly Intent[] }) {
    super();
    this.orderedIntents = Object.freeze([...orderedIntents]);
  }
}
