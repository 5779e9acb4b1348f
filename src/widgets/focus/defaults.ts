import type { BuildContext } from '../../framework/build-context.js';
import type { Maybe } from '../../painting/basic-types.js';
import {
  Action,
  ActivateIntent,
  DirectionalFocusIntent,
  DismissIntent,
  DoNothingAction,
  DoNothingAndStopPropagationIntent,
  DoNothingIntent,
  Intent,
  NextFocusIntent,
  PreviousFocusIntent,
  VoidCallbackAction,
  VoidCallbackIntent,
} from './action.js';
import type { ActionMap } from './actions.js';
import { FocusManager } from './focus-manager.js';
import type { FocusNode } from './focus-node.js';
import type { KeyEventResult } from './key-events.js';
import { LogicalKeyboardKey } from './keyboard-keys.js';
import { type ShortcutMap, SingleActivator } from './shortcuts.js';

/** An action that moves the focus. If there is nowhere to go, the page gets the key. */
export abstract class TraversalAction<T extends Intent> extends Action<T> {
  invoke(intent: T, context?: Maybe<BuildContext>): boolean {
    const focused = context && FocusManager.of(context).primaryFocus;
    return focused ? this.move(focused, intent) : false;
  }

  override toKeyEventResult(_intent: T, moved: unknown): KeyEventResult {
    return moved ? 'handled' : 'skipRemainingHandlers';
  }

  /** @internal Moves the focus on from `node`, and returns whether it could. */
  protected abstract move(node: FocusNode, intent: T): boolean;
}

/** Focuses the next control. */
export class NextFocusAction extends TraversalAction<NextFocusIntent> {
  /** @internal */
  protected move(node: FocusNode): boolean {
    return node.nextFocus();
  }
}

/** Focuses the previous control. */
export class PreviousFocusAction extends TraversalAction<PreviousFocusIntent> {
  /** @internal */
  protected move(node: FocusNode): boolean {
    return node.previousFocus();
  }
}

/** Focuses the nearest control in the intent's direction. */
export class DirectionalFocusAction extends TraversalAction<DirectionalFocusIntent> {
  /** @internal */
  protected move(node: FocusNode, { direction }: DirectionalFocusIntent): boolean {
    return node.focusInDirection(direction);
  }
}

/** To give a node the focus. */
export class RequestFocusIntent extends Intent {
  constructor(
    /** The node. */
    readonly focusNode: FocusNode,
  ) {
    super();
  }
}

/** Focuses the node of a `RequestFocusIntent`, and scrolls it into view. */
export class RequestFocusAction extends Action<RequestFocusIntent> {
  invoke({ focusNode }: RequestFocusIntent): void {
    focusNode.traversalPolicy?.requestFocusCallback(focusNode);
  }
}

const keys = LogicalKeyboardKey;

/** The keys that every app has: Tab and the arrows move the focus, Enter and Space activate, Escape dismisses. */
export const defaultShortcuts: ShortcutMap = [
  [new SingleActivator(keys.enter), new ActivateIntent()],
  [new SingleActivator(keys.numpadEnter), new ActivateIntent()],
  [new SingleActivator(keys.space), new ActivateIntent()],
  [new SingleActivator(keys.select), new ActivateIntent()],
  [new SingleActivator(keys.gameButtonA), new ActivateIntent()],
  [new SingleActivator(keys.escape), new DismissIntent()],
  [new SingleActivator(keys.gameButtonB), new DismissIntent()],
  [new SingleActivator(keys.tab), new NextFocusIntent()],
  [new SingleActivator(keys.tab, { shift: true }), new PreviousFocusIntent()],
  [new SingleActivator(keys.arrowLeft), new DirectionalFocusIntent('left')],
  [new SingleActivator(keys.arrowRight), new DirectionalFocusIntent('right')],
  [new SingleActivator(keys.arrowUp), new DirectionalFocusIntent('up')],
  [new SingleActivator(keys.arrowDown), new DirectionalFocusIntent('down')],
];

/** The actions that every app has. Controls and routes bring those for activating and dismissing. */
export const defaultActions: ActionMap = [
  [DoNothingIntent, new DoNothingAction()],
  [DoNothingAndStopPropagationIntent, new DoNothingAction({ consumesKey: false })],
  [RequestFocusIntent, new RequestFocusAction()],
  [NextFocusIntent, new NextFocusAction()],
  [PreviousFocusIntent, new PreviousFocusAction()],
  [DirectionalFocusIntent, new DirectionalFocusAction()],
  [VoidCallbackIntent, new VoidCallbackAction()],
];
