import { callHandler } from '../../foundation/error-reporter.js';
import { FrameworkError } from '../../foundation/errors.js';
import { ChangeNotifier, ListenerList } from '../../foundation/listenable.js';
import type { ValueChanged } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Scheduler } from '../../scheduler/scheduler.js';
import { type FocusNode, FocusScopeNode } from './focus-node.js';
import { HardwareKeyboard } from './hardware-keyboard.js';
import { type KeyEvent, type KeyEventResult, KeyUpEvent } from './key-events.js';
import { LogicalKeyboardKey } from './keyboard-keys.js';
import { ReadingOrderTraversalPolicy } from './traversal-orders.js';
import type { FocusTraversalPolicy } from './traversal-policy.js';

/** A listener may pass the focus on, and the next one again, but no real chain is this long. */
const MAX_FOCUS_ROUNDS = 100;

/** Whether controls show that they have the focus (`traditional`), or do not, as the user is on a `touch` screen. */
export type FocusHighlightMode = 'touch' | 'traditional';

/** Whether the highlight mode follows the latest input, or is fixed. */
export type FocusHighlightStrategy = 'automatic' | 'alwaysTouch' | 'alwaysTraditional';

/** One app's focus. Notifies when `primaryFocus` changes. */
export class FocusManager extends ChangeNotifier {
  /** The focus manager of the app that `context` is in. */
  static of(context: BuildContext): FocusManager {
    return WidgetsBinding.of(context).service(FocusManager);
  }

  /** The scope above all others. After its last control, Tab goes on in the page. */
  readonly rootScope: FocusScopeNode = new FocusScopeNode({
    debugLabel: 'root',
    traversalEdgeBehavior: 'leaveFlutterView',
  });
  /** @internal The keys that are held. */
  readonly keyboard: HardwareKeyboard = new HardwareKeyboard();
  /** The node that has the focus. With no control focused, it is a scope. */
  primaryFocus: FocusNode | null = this.rootScope;
  /** @internal */
  readonly defaultPolicy: FocusTraversalPolicy = new ReadingOrderTraversalPolicy();
  /** @internal Whether the latest change came from `autofocus`, which must not take the focus from the rest of a page. */
  autofocused = false;

  private readonly scheduler: Scheduler;
  private marked: FocusNode | null = null;
  /** The primary focus and its ancestors, as listeners last heard of them. */
  private path = new Set<FocusNode>([this.rootScope]);
  private readonly changed = new Set<FocusNode>();
  private autofocusRequests: [FocusScopeNode, FocusNode][] = [];
  private updateScheduled = false;
  /** How many updates in a row have ended with a request for another. */
  private rounds = 0;
  private inputMode: FocusHighlightMode = 'touch';
  private strategy: FocusHighlightStrategy = 'automatic';
  private readonly highlightListeners = new ListenerList<[FocusHighlightMode]>();

  /** @internal */
  constructor({ scheduler, pipeline }: WidgetsBinding) {
    super();
    this.scheduler = scheduler;
    this.rootScope.manager = this;
    if (pipeline.gestures.mouseTracker.mouseIsConnected) this.inputMode = 'traditional';
    pipeline.gestures.pointerRouter.addGlobalRoute(({ kind, down }) => {
      if (kind === 'mouse' || down) this.noteInput(kind === 'mouse' ? 'traditional' : 'touch');
    });
  }

  /** Whether controls should show that they have the focus. */
  get highlightMode(): FocusHighlightMode {
    if (this.strategy === 'automatic') return this.inputMode;
    return this.strategy === 'alwaysTouch' ? 'touch' : 'traditional';
  }

  /** How `highlightMode` is chosen; by default from the latest input. */
  get highlightStrategy(): FocusHighlightStrategy {
    return this.strategy;
  }

  set highlightStrategy(strategy: FocusHighlightStrategy) {
    const before = this.highlightMode;
    this.strategy = strategy;
    if (this.highlightMode !== before) this.highlightListeners.notify(this.highlightMode);
  }

  /** Calls `listener` when `highlightMode` changes. */
  addHighlightModeListener(listener: ValueChanged<FocusHighlightMode>): void {
    this.highlightListeners.add(listener);
  }

  /** Undoes `addHighlightModeListener`. */
  removeHighlightModeListener(listener: ValueChanged<FocusHighlightMode>): void {
    this.highlightListeners.remove(listener);
  }

  /** Makes requests for the focus take effect now. Not to be called during a build. */
  applyFocusChangesIfNeeded(): void {
    const requested = this.marked;
    for (const [scope, node] of this.autofocusRequests.splice(0)) {
      if (scope.manager === this && !scope.focusedChild && scope.contains(node)) node.takeFocus(true);
    }
    const before = this.path.values().next().value;
    const next = this.nextFocus ?? this.rootScope;
    this.autofocused = this.marked !== requested;
    this.primaryFocus = next;
    this.marked = null;
    this.updateScheduled = false;

    const path = new Set([next, ...next.ancestors]);
    const moved = [...this.path, ...path].filter((node) => path.has(node) !== this.path.has(node));
    const toTell = new Set([...moved, ...this.changed, ...(before && before !== next ? [before, next] : [])]);
    this.path = path;
    this.changed.clear();
    for (const node of toTell) if (node.hasListeners) node.notifyListeners();
    if (before !== next) this.notifyListeners();
    this.rounds = this.updateScheduled ? this.rounds + 1 : 0;
    if (this.rounds === MAX_FOCUS_ROUNDS) this.abandonRequests();
  }

  /** @internal Gives a key event to the focused node and then its ancestors. Returns whether the app used it. */
  handleKeyEvent(event: KeyEvent): boolean {
    let used = false;
    this.scheduler.errors.run(() => {
      if (this.updateScheduled) this.applyFocusChangesIfNeeded();
      if (!event.synthesized) this.noteInput('traditional');
      used = this.keyboard.handleKeyEvent(event);
      used = this.dispatch(event, used) === 'handled' || used;
    });
    if (this.scheduler.phase === 'idle') this.scheduler.flushMicrotasks();
    return used;
  }

  /** @internal The node that will have the focus once requests have taken effect. */
  get nextFocus(): FocusNode | null {
    return this.marked ?? this.primaryFocus;
  }

  /** @internal */
  noteInput(mode: FocusHighlightMode): void {
    if (this.inputMode === mode) return;
    this.inputMode = mode;
    if (this.strategy === 'automatic') this.highlightListeners.notify(mode);
  }

  /** @internal */
  markNextFocus(node: FocusNode): void {
    this.marked = node;
    this.scheduleUpdate();
  }

  /** @internal */
  markChanged(node: FocusNode): void {
    this.changed.add(node);
    this.scheduleUpdate();
  }

  /** @internal */
  markDetached(node: FocusNode): void {
    this.changed.delete(node);
    if (this.marked === node) this.marked = null;
    if (this.primaryFocus !== node) return;
    this.primaryFocus = null;
    this.scheduleUpdate();
  }

  /** @internal */
  requestAutofocus(scope: FocusScopeNode, node: FocusNode): void {
    this.autofocusRequests.push([scope, node]);
    this.scheduleUpdate();
  }

  private abandonRequests(): void {
    const error = new FrameworkError({
      summary: `The focus did not settle in ${MAX_FOCUS_ROUNDS} rounds.`,
      hint: 'Look for focus listeners that keep handing the focus to one another.',
    });
    this.rounds = 0;
    this.marked = null;
    this.updateScheduled = false;
    this.scheduler.errors.report(error);
  }

  private scheduleUpdate(): void {
    if (this.updateScheduled) return;
    this.updateScheduled = true;
    this.scheduler.scheduleMicrotask(() => {
      if (this.updateScheduled) this.applyFocusChangesIfNeeded();
    });
  }

  private dispatch(event: KeyEvent, usedAlready: boolean): KeyEventResult {
    const focused = this.primaryFocus ?? this.rootScope;
    for (const node of [focused, ...focused.ancestors]) {
      const result = callHandler(() => node.onKeyEvent?.(node, event));
      if (result === 'handled' || result === 'skipRemainingHandlers') return result;
    }
    // Tab has to work in an app that has no shortcuts at all.
    const { isShiftPressed, isControlPressed, isAltPressed, isMetaPressed } = this.keyboard;
    const isTab = event.logicalKey === LogicalKeyboardKey.tab && !(event instanceof KeyUpEvent);
    if (!isTab || usedAlready || isControlPressed || isAltPressed || isMetaPressed) return 'ignored';
    return (isShiftPressed ? focused.previousFocus() : focused.nextFocus()) ? 'handled' : 'ignored';
  }
}
