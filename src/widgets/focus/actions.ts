import { FrameworkError } from '../../foundation/errors.js';
import type { ClassOf, VoidCallback } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { actionFor, actionsAbove, ActionsMarker, ActionTable } from './action-scope.js';
import { type Action, ActionDispatcher, type Intent, PrioritizedIntents } from './action.js';
import type { KeyEventResult } from './key-events.js';

/** Pairs of an intent's class and the action for it. Of two for one class, the later counts. */
export type ActionMap = readonly (readonly [ClassOf<Intent>, Action])[];

/** The props of `Actions`. */
export interface ActionsProps {
  /** The action for each class of intent. */
  actions: ActionMap;
  /** Invokes the actions; by default that of the next `Actions` above. */
  dispatcher?: Maybe<ActionDispatcher>;
  /** Where the actions apply. */
  child: Widget;
}

interface Found {
  action: Action;
  dispatcher: ActionDispatcher;
}

function lookUp(context: BuildContext, type: unknown, subscribe: boolean): Found | null {
  let action: Action | undefined;
  for (const { actions, dispatcher } of actionsAbove(context, subscribe)) {
    action ??= actionFor(actions, type);
    if (action && dispatcher) return { action, dispatcher };
  }
  return action ? { action, dispatcher: new ActionDispatcher() } : null;
}

interface Ready extends Found {
  intent: Intent;
}

function findEnabled(context: BuildContext, intent: Intent, subscribe = false): Ready | null {
  for (const candidate of intent instanceof PrioritizedIntents ? intent.orderedIntents : [intent]) {
    const found = lookUp(context, candidate.constructor, subscribe);
    if (found?.action.isEnabled(candidate, context)) return { ...found, intent: candidate };
  }
  return null;
}

/** Carries out the intent of a shortcut, and says what becomes of its key. */
export function invokeForKey(context: BuildContext, intent: Intent): KeyEventResult {
  const ready = findEnabled(context, intent);
  if (!ready) return 'ignored';
  return ready.action.toKeyEventResult(
    ready.intent,
    ready.dispatcher.invokeAction(ready.action, ready.intent, context),
  );
}

function noAction(name: string): FrameworkError {
  return new FrameworkError({
    summary: `No Actions widget above this context has an action for ${name}.`,
    hint: `Add [${name}, action] to an Actions widget above it, or use the maybe… form of this call.`,
  });
}

/** Says how intents are carried out below it. The nearest action for an intent's class is the one that counts. */
export class Actions extends StatefulWidget<ActionsProps> {
  static override readonly constEqual = true;

  /** The action for a class of intent, or `null`. `context` rebuilds when that changes. */
  static maybeFind<T extends Intent>(context: BuildContext, type: ClassOf<T>): Action<T> | null {
    return lookUp(context, type, true)?.action ?? null;
  }

  /** As `maybeFind`, but throws if there is none. */
  static find<T extends Intent>(context: BuildContext, type: ClassOf<T>): Action<T> {
    const action = Actions.maybeFind(context, type);
    if (!action) throw noAction(type.name);
    return action;
  }

  /** Carries out `intent` if it has an enabled action, and returns the result, or else `null`. */
  static maybeInvoke(context: BuildContext, intent: Intent): unknown {
    const ready = findEnabled(context, intent);
    return ready?.dispatcher.invokeAction(ready.action, ready.intent, context) ?? null;
  }

  /** As `maybeInvoke`, but throws if the intent has no action at all. */
  static invoke(context: BuildContext, intent: Intent): unknown {
    if (!(intent instanceof PrioritizedIntents) && !lookUp(context, intent.constructor, false)) {
      throw noAction(intent.constructor.name);
    }
    return Actions.maybeInvoke(context, intent);
  }

  /** A function that carries out `intent`, for a button's `onPressed`; `null` while its action is missing or disabled. */
  static handler(context: BuildContext, intent: Intent): VoidCallback | null {
    return findEnabled(context, intent, true) && (() => Actions.maybeInvoke(context, intent));
  }

  /** The dispatcher that applies at `context`. */
  static of(context: BuildContext): ActionDispatcher {
    for (const { dispatcher } of actionsAbove(context, true)) if (dispatcher) return dispatcher;
    return new ActionDispatcher();
  }

  createState(): State<Actions> {
    return new ActionsState();
  }
}

class ActionsState extends State<Actions> {
  private readonly table = new ActionTable(this);
  private listenedTo: Action[] = [];
  private readonly announce = (): void => this.table.notifyListeners();

  override initState(): void {
    this.listenTo(this.widget.props.actions);
  }

  override didUpdateWidget(old: Actions): void {
    const { actions, dispatcher } = this.widget.props;
    const same = (pair: ActionMap[number], i: number): boolean =>
      pair[0] === old.props.actions[i]?.[0] && pair[1] === this.listenedTo[i];
    if (dispatcher === old.props.dispatcher && actions.length === this.listenedTo.length && actions.every(same)) return;
    this.listenTo(actions);
    this.announce();
  }

  override dispose(): void {
    this.listenTo([]);
    this.table.dispose();
  }

  build(): Widget {
    return new ActionsMarker({ notifier: this.table, child: this.widget.props.child });
  }

  private listenTo(actions: ActionMap): void {
    for (const action of this.listenedTo) action.removeActionListener(this.announce);
    this.listenedTo = actions.map(([, action]) => action);
    for (const action of this.listenedTo) action.addActionListener(this.announce);
  }
}
