import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { type AxisDirection, axisDirectionToAxis, type Maybe } from '../../painting/basic-types.js';
import { isWithin } from '../ancestry.js';
import { Action, DirectionalFocusIntent, Intent } from '../focus/action.js';
import type { ActionMap } from '../focus/actions.js';
import { DirectionalFocusAction } from '../focus/defaults.js';
import { FocusManager } from '../focus/focus-manager.js';
import type { FocusNode } from '../focus/focus-node.js';
import type { KeyEvent, KeyEventResult } from '../focus/key-events.js';
import { LogicalKeyboardKey as keys } from '../focus/keyboard-keys.js';
import { type ShortcutMap, SingleActivator } from '../focus/shortcuts.js';
import { PrimaryScrollController } from './scroll-controller.js';
import { canScrollBy, scrollByStep } from './scroll-input.js';
import type { ScrollPosition } from './scroll-position.js';
import { positionsAround } from './scrollable-scope.js';

/** How far a key scrolls: 50 pixels, four fifths of the viewport, or all the way. */
export type ScrollIncrementType = 'line' | 'page' | 'end';

/** To scroll the view that has the focus. */
export class ScrollIntent extends Intent {
  /** The side of the content to show more of. */
  readonly direction: AxisDirection;
  /** How far; by default a line. */
  readonly type: ScrollIncrementType;

  constructor({ direction, type }: { direction: AxisDirection; type?: Maybe<ScrollIncrementType> }) {
    super();
    this.direction = direction;
    this.type = type ?? 'line';
  }
}

/**
 * Scrolls the innermost view around the focus that can go that way. With none: the view that the user last touched, or
 * the primary one. If nothing can move, the page gets the key.
 */
export class ScrollAction extends Action<ScrollIntent> {
  override isEnabled(intent: ScrollIntent, context?: Maybe<BuildContext>): boolean {
    return Boolean(context && WidgetsBinding.of(context).service(KeyScrolling).findTarget(intent, context));
  }

  invoke(intent: ScrollIntent, context?: Maybe<BuildContext>): boolean {
    return context ? WidgetsBinding.of(context).service(KeyScrolling).scroll(intent, context) : false;
  }
}

/** An arrow key moves the focus if there is a control that way, and else scrolls. */
class FocusOrScrollAction extends DirectionalFocusAction {
  override invoke(intent: DirectionalFocusIntent, context?: Maybe<BuildContext>): boolean {
    return super.invoke(intent, context) || new ScrollAction().invoke(new ScrollIntent(intent), context);
  }
}

const arrows = (control: boolean): [SingleActivator, ScrollIntent][] => [
  [new SingleActivator(keys.arrowUp, { control }), new ScrollIntent({ direction: 'up' })],
  [new SingleActivator(keys.arrowDown, { control }), new ScrollIntent({ direction: 'down' })],
  [new SingleActivator(keys.arrowLeft, { control }), new ScrollIntent({ direction: 'left' })],
  [new SingleActivator(keys.arrowRight, { control }), new ScrollIntent({ direction: 'right' })],
];

/** The keys that scroll in a `WidgetsApp`, where plain arrows try the focus first. */
export const scrollShortcuts: ShortcutMap = [
  [new SingleActivator(keys.pageUp), new ScrollIntent({ direction: 'up', type: 'page' })],
  [new SingleActivator(keys.pageDown), new ScrollIntent({ direction: 'down', type: 'page' })],
  [new SingleActivator(keys.home), new ScrollIntent({ direction: 'up', type: 'end' })],
  [new SingleActivator(keys.end), new ScrollIntent({ direction: 'down', type: 'end' })],
  ...arrows(true),
];

/** The actions for them. They go after the focus's own, one of which they extend. */
export const scrollActions: ActionMap = [
  [ScrollIntent, new ScrollAction()],
  [DirectionalFocusIntent, new FocusOrScrollAction()],
];

/** One app's scrolling by keys. */
export class KeyScrolling {
  /** The view that the user last pressed or turned the wheel over. */
  private lastUsed: ScrollPosition | null = null;
  private isInEvent = false;
  private readonly focus: FocusManager;

  constructor(private readonly binding: WidgetsBinding) {
    this.focus = binding.service(FocusManager);
    // Keys have to scroll in an app that has no shortcuts at all.
    this.focus.rootScope.onKeyEvent ??= (_, event) => this.handleUnusedKey(event);
  }

  /** An event reaches the innermost view first, and that one counts. */
  noteInput(position: ScrollPosition): void {
    if (this.isInEvent) return;
    this.lastUsed = position;
    this.isInEvent = true;
    this.binding.scheduler.scheduleMicrotask(() => (this.isInEvent = false));
  }

  forget(position: ScrollPosition): void {
    if (this.lastUsed === position) this.lastUsed = null;
  }

  findTarget(intent: ScrollIntent, context: BuildContext | null): ScrollPosition | undefined {
    const { lastUsed } = this;
    const candidates = context ? positionsAround(context) : [];
    if (lastUsed && this.isWithinFocusScope(lastUsed)) {
      candidates.push(lastUsed, ...positionsAround(lastUsed.context.storageContext));
    }
    const primary = (context as Element | null)?.findInherited(PrimaryScrollController)?.widget;
    candidates.push(...((primary as PrimaryScrollController | undefined)?.props.controller?.positions ?? []));
    return candidates.find((position) => canScrollBy(position, signOf(intent, position)));
  }

  scroll(intent: ScrollIntent, context: BuildContext | null): boolean {
    const position = this.findTarget(intent, context);
    if (!position) return false;
    // The focused row may scroll away and be disposed, and the next key should still find its list.
    this.lastUsed = position;
    const sign = signOf(intent, position);
    const edge = sign > 0 ? position.maxScrollExtent : position.minScrollExtent;
    if (intent.type === 'end' && Number.isFinite(edge)) position.jumpToEdge(sign);
    else scrollByStep(position, sign, intent.type === 'line' ? 'line' : 'page');
    return true;
  }

  /** A view under a dialog, or on a covered route, takes no keys. */
  private isWithinFocusScope(position: ScrollPosition): boolean {
    const scope = (this.focus.primaryFocus as FocusNode | null)?.nearestScope?.context;
    return !scope || isWithin(position.context.storageContext, scope);
  }

  private handleUnusedKey(event: KeyEvent): KeyEventResult {
    const { keyboard, primaryFocus } = this.focus;
    const context = primaryFocus?.context ?? null;
    const found = [...scrollShortcuts, ...arrows(false)].find(([activator]) => activator.accepts(event, keyboard));
    return found && this.scroll(found[1] as ScrollIntent, context) ? 'handled' : 'ignored';
  }
}

/** 1 if the intent makes the offset grow, -1 if shrink, and 0 if it runs across. */
function signOf({ direction }: ScrollIntent, position: ScrollPosition): number {
  if (axisDirectionToAxis(direction) !== position.axis) return 0;
  return direction === position.axisDirection ? 1 : -1;
}
