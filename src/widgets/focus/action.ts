import { ListenerList } from '../../foundation/listenable.js';
import type { ClassOf, VoidCallback } from '../../foundation/types.js';
import { Value } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Maybe } from '../../painting/basic-types.js';
import { actionFor, actionsAbove } from './action-scope.js';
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
  /** An action that gives way to one for the same intent above `context`, and is `defaultAction` if there is none. */
  static overridable<T extends Intent>(options: OverridableActionOptions<T>): Action<T> {
    return new OverridableAction(options);
  }

  /** @internal */
  _callingAction: Action | null = null;
  private readonly listeners = new ListenerList<[Action]>();

  /** While it stands in for an `overridable` action: the default one, which it may invoke too. */
  get callingAction(): Action<T> | null {
    return this._callingAction;
  }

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

/** The arguments of `Action.overridable`. */
export interface OverridableActionOptions<T extends Intent> {
  /** What to do if nothing overrides it. */
  defaultAction: Action<T>;
  /** Overrides are looked for above this. */
  context: BuildContext;
  /** The class of intent. Without it, `isActionEnabled`, which is given no intent, asks only `defaultAction`. */
  type?: Maybe<ClassOf<T>>;
}

class OverridableAction<T extends Intent> extends Action<T> {
  constructor(private readonly options: OverridableActionOptions<T>) {
    super();
  }

  override get isActionEnabled(): boolean {
    return this.ask(null, (action) => action.isActionEnabled);
  }

  override isEnabled(intent: T, context?: Maybe<BuildContext>): boolean {
    return this.ask(intent, (action) => action.isEnabled(intent, context));
  }

  invoke(intent: T, context?: Maybe<BuildContext>): unknown {
    return this.ask(intent, (action) => action.invoke(intent, context));
  }

  override consumesKey(intent: T): boolean {
    return this.ask(intent, (action) => action.consumesKey(intent));
  }

  override toKeyEventResult(intent: T, invokeResult: unknown): KeyEventResult {
    return this.ask(intent, (action) => action.toKeyEventResult(intent, invokeResult));
  }

  override addActionListener(listener: (action: Action) => void): void {
    super.addActionListener(listener);
    this.options.defaultAction.addActionListener(listener);
  }

  override removeActionListener(listener: (action: Action) => void): void {
    super.removeActionListener(listener);
    this.options.defaultAction.removeActionListener(listener);
  }

  /** Puts a question to the override, or else to the default action. */
  private ask<R>(intent: T | null, question: (action: Action) => R): R {
    const { defaultAction, context, type } = this.options;
    const found = [...actionsAbove(context, false)].flatMap(
      ({ actions }) => actionFor(actions, type ?? intent?.constructor) ?? [],
    );
    // With a context from below its own `Actions`, it would find itself.
    const override = found.at(found.lastIndexOf(this) + 1);
    return calledBy(this.callingAction, defaultAction, () =>
      override ? calledBy(defaultAction, override, question) : question(defaultAction),
    );
  }
}

function calledBy<R>(caller: Action | null, action: Action, call: (action: Action) => R): R {
  const before = action._callingAction;
  action._callingAction = caller;
  try {
    return call(action);
  } finally {
    action._callingAction = before;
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
