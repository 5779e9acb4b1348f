import { callHandler } from '../../foundation/error-reporter.js';
import type { WidgetsBinding } from '../../framework/binding.js';
import { holdsFocus, isFocused } from '../../platform/browser/focus.js';
import type { Page } from '../../platform/platform.js';
import type { SemanticsOwner } from '../../rendering/semantics/owner.js';
import type { SemanticsAction } from '../../rendering/semantics/properties.js';
import { FocusManager } from '../../widgets/focus/focus-manager.js';
import { FocusScopeNode } from '../../widgets/focus/focus-node.js';
import { wakeSemantics } from '../../widgets/semantics/sources.js';
import { ariaOf } from './aria.js';
import { Mirror } from './mirror.js';
import type { NodeView } from './node-view.js';

/** The mirror is written at most this often, in milliseconds, and between frames. A change of focus does not wait. */
const BATCH_INTERVAL = 100;
/** How long a message stays in the live region, in milliseconds. */
const ANNOUNCEMENT_TIME = 2000;
const UNSEEN = 'position:absolute;left:0;top:0;width:1px;height:1px;padding:0;border:0;overflow:hidden;opacity:0';
const ARROW_ACTIONS: Record<string, SemanticsAction | undefined> = {
  ArrowUp: 'increase',
  ArrowRight: 'increase',
  ArrowDown: 'decrease',
  ArrowLeft: 'decrease',
};

export interface AccessibilityOptions extends Page {
  binding: WidgetsBinding;
  /** Whether to start awake. */
  awake: boolean;
}

/**
 * Makes an app usable with a screen reader. A page cannot tell whether one is running, so until the user presses Tab
 * there is only a button that nobody else can reach, and the app keeps no semantics.
 */
export function attachAccessibility(options: AccessibilityOptions): void {
  const { frame, signal } = options;
  if (options.awake) {
    new Accessibility(options).schedule(0);
    return;
  }
  const document = frame.ownerDocument;
  const button = frame.appendChild(document.createElement('button'));
  Object.assign(button, { type: 'button', tabIndex: -1, textContent: 'Enable screen reader support' });
  button.style.cssText = `${UNSEEN};pointer-events:none`;
  const asleep = new AbortController();
  asleep.signal.addEventListener('abort', () => button.remove());
  signal.addEventListener('abort', () => asleep.abort());
  const wake = (): void => {
    if (isFocused(button)) options.canvas.focus({ preventScroll: true });
    asleep.abort();
    new Accessibility(options).update();
  };
  const wakeOnTab = ({ key }: KeyboardEvent): void => {
    if (key === 'Tab') wake();
  };
  const listening = { signal: asleep.signal, capture: true };
  button.addEventListener('click', wake, listening);
  document.addEventListener('keydown', wakeOnTab, listening);
  // A Tab from the browser's own controls is only seen being released.
  frame.addEventListener('keyup', wakeOnTab, listening);
}

/** The mirror of an app that is awake, with what passes between the two: actions, announcements and the focus. */
class Accessibility {
  private readonly owner: SemanticsOwner;
  private readonly focus: FocusManager;
  private readonly mirror: Mirror;
  private readonly announcer: HTMLElement;
  private cancelUpdate: (() => void) | null = null;
  /** The view whose place the real text field has taken. */
  private edited: NodeView | null = null;
  private isMovingFocus = false;

  constructor(private readonly options: AccessibilityOptions) {
    const { binding, frame, signal } = options;
    const document = frame.ownerDocument;
    this.owner = wakeSemantics(binding);
    this.focus = binding.service(FocusManager);
    this.mirror = new Mirror(this.owner, document, {
      announce: this.announce,
      willDisturb: (element) => {
        if (holdsFocus(element)) this.moveFocus(options.canvas);
      },
    });
    this.announcer = document.createElement('div');
    this.announcer.style.cssText = `${UNSEEN};pointer-events:none`;
    this.announcer.setAttribute('aria-live', 'polite');
    const { element } = this.mirror;
    frame.append(element, this.announcer);

    this.owner.onDirty = () => this.schedule(BATCH_INTERVAL);
    this.owner.onAnnounce = this.announce;
    this.focus.addListener(this.followFocus);
    element.addEventListener('click', this.click, { signal });
    element.addEventListener('contextmenu', (event) => this.act(event, 'longPress'), { signal });
    element.addEventListener('focusin', this.focusIn, { signal });
    element.addEventListener('keydown', this.arrowKey, { signal });
    element.addEventListener('scroll', this.scroll, { signal, capture: true });
    // After the app's own shortcuts have had the key.
    document.addEventListener('keydown', this.escapeKey, { signal });
    signal.addEventListener('abort', () => {
      element.remove();
      this.announcer.remove();
    });
  }

  schedule(delay: number): void {
    if (delay === 0) this.cancelUpdate?.();
    else if (this.cancelUpdate !== null) return;
    this.cancelUpdate = this.options.binding.startTimer(delay, () => this.update());
  }

  update(): void {
    this.cancelUpdate?.();
    this.cancelUpdate = null;
    this.mirror.update();
    this.showFocus();
  }

  private readonly followFocus = (): void => {
    if (this.options.binding.schedulerPhase === 'idle') this.update();
    else this.schedule(0);
  };

  /** Puts the page's focus on the element of what has the app's. */
  private showFocus(): void {
    const { binding, canvas, frame } = this.options;
    const { textInput } = binding.platform;
    const { primaryFocus } = this.focus;
    const context = primaryFocus instanceof FocusScopeNode ? null : primaryFocus?.context;
    const view = context ? this.mirror.viewShowing(this.owner.nodeOf(context)) : null;
    const field = textInput?.activeElement;
    const edited = field && view?.node.properties.textField ? view : null;
    if (this.edited !== edited) this.edited?.write();
    this.edited = edited;
    if (field) {
      if (edited) textInput?.describe?.(ariaOf(edited.node).attributes);
      edited?.write(field.id);
    } else if (holdsFocus(frame)) {
      // With no control focused, the route takes the focus, so that its name is read out.
      const target = view?.attributes.tabindex ? view : [...this.mirror.routes].at(-1);
      this.moveFocus(target?.element ?? canvas);
    }
  }

  private moveFocus(element: HTMLElement): void {
    this.isMovingFocus = true;
    if (!isFocused(element)) element.focus({ preventScroll: true });
    this.isMovingFocus = false;
  }

  private readonly announce = (text: string): void => {
    const message = this.announcer.appendChild(this.announcer.ownerDocument.createElement('div'));
    message.textContent = text;
    this.options.binding.startTimer(ANNOUNCEMENT_TIME, () => message.remove());
  };

  private act(event: Event, action: SemanticsAction): boolean {
    const view = this.mirror.viewAt(event.target);
    const acted = view !== null && this.owner.perform(view.node, action);
    if (acted) event.preventDefault();
    return acted;
  }

  private readonly click = (event: MouseEvent): void => {
    const link = this.mirror.viewAt(event.target)?.linkAt(event.target);
    if (link) this.options.binding.scheduler.errors.run(() => callHandler(link.onTap));
    else if (!this.act(event, 'tap')) this.act(event, 'dismiss');
  };

  private readonly focusIn = (event: FocusEvent): void => {
    if (!this.isMovingFocus) this.act(event, 'focus');
  };

  // Screen readers on phones adjust a slider by sending it arrow keys. One that has the app's focus takes them itself.
  private readonly arrowKey = (event: KeyboardEvent): void => {
    const action = ARROW_ACTIONS[event.key];
    if (action && !this.mirror.viewAt(event.target)?.node.properties.focused) this.act(event, action);
  };

  private readonly escapeKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    let view = this.mirror.viewAt(event.composedPath()[0]);
    while (view !== null && !this.owner.perform(view.node, 'dismiss')) view = view.parent;
  };

  private readonly scroll = ({ target }: Event): void => {
    const view = this.mirror.viewAt(target);
    if (view === null) return;
    const [dx, dy] = view.scrollShift;
    if (Math.abs(dx) < 1 && Math.abs(dy) < 1) return;
    view.resetScroll();
    this.options.binding.scheduler.errors.run(() => view.node.properties.onScrollBy?.(dx, dy));
  };
}
