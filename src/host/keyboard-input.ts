import { holdsFocus } from '../platform/browser/focus.js';
import { releaseKeys, sendDomKey, syncModifiers } from '../widgets/focus/dom-keys.js';
import type { FocusManager } from '../widgets/focus/focus-manager.js';
import { FocusScopeNode } from '../widgets/focus/focus-node.js';

export interface KeyboardInputOptions {
  /** The app's one stop in the page's Tab order. */
  canvas: HTMLElement;
  /** Holds the canvas and the app's other elements, such as that of text input. Keys pressed in any of them count. */
  frame: HTMLElement;
  focus: FocusManager;
  /** Whether the app is the whole page, and so also gets the keys pressed while nothing has the page's focus. */
  ownsPage?: boolean;
  /** The game that the app lies over. Keys pressed on its canvas or on the bare page count, but for those it `ignores`. */
  game?: { canvas: HTMLElement; ignores(event: KeyboardEvent): boolean };
}

/** Feeds key events to an app, and keeps its focus and the page's in step. Returns a function that stops. */
export function attachKeyboardInput(options: KeyboardInputOptions): () => void {
  const { canvas, frame, focus, ownsPage = false, game } = options;
  const document = canvas.ownerDocument;
  const window = document.defaultView as Window;
  const isInside = (target: EventTarget | null): boolean => target !== null && frame.contains(target as Node);
  const hasPageFocus = (): boolean => holdsFocus(frame);
  /** The Tab that the page is acting on. */
  let pageTab: KeyboardEvent | null = null;
  /** Set while the window is in the background; the page's focus then comes back by itself. */
  let returning = false;
  /** Set while the app itself is focusing the canvas. */
  let taking = false;
  let pressedOutside = false;

  function key(event: KeyboardEvent): void {
    const down = event.type === 'keydown';
    // Autofill sends key events with no key, and an input method's keys belong to it.
    if (!event.key || event.isComposing || ['Process', 'Unidentified'].includes(event.key)) return;
    if ((event.defaultPrevented && down) || game?.ignores(event)) return;
    syncModifiers(focus, event, event.key);
    if (sendDomKey(focus, down, event)) event.preventDefault();
    // The page goes on from whatever has its focus, and from any other element of the app that could be the canvas.
    else if (down && event.key === 'Tab' && hasPageFocus()) takePageFocus();
    // macOS reports no release of a key that was pressed with Command.
    if (!down && event.key === 'Meta') releaseKeys(focus, ({ keyLabel }) => keyLabel.length === 1);
  }

  function pageKey(event: KeyboardEvent): void {
    if (ownsPage && event.target === document.body) key(event);
    pageTab = event.type === 'keydown' && event.key === 'Tab' && !event.defaultPrevented ? event : null;
  }

  // This runs in the capture phase, so that a key is marked as used before the game's listeners get it.
  function gameKey(event: KeyboardEvent): void {
    if (event.target === document.body || event.composedPath()[0] === game?.canvas) key(event);
  }

  function enter({ relatedTarget }: FocusEvent): void {
    // With no Tab seen, a canvas that shows a focus ring was reached from the browser's own controls.
    const byTab = pageTab !== null || (relatedTarget === null && !returning && canvas.matches(':focus-visible'));
    const backwards = pageTab?.shiftKey ?? false;
    pageTab = null;
    returning = false;
    if (!byTab || taking || isInside(relatedTarget) || !(focus.nextFocus instanceof FocusScopeNode)) return;
    let scope = focus.nextFocus;
    while (scope.traversalEdgeBehavior === 'parentScope' && scope.enclosingScope) scope = scope.enclosingScope;
    const policy = scope.traversalPolicy ?? focus.defaultPolicy;
    focus.noteInput('traditional');
    const end = policy[backwards ? 'findLastFocus' : 'findFirstFocus'](scope, { ignoreCurrentFocus: true });
    if (end !== scope) policy.requestFocusCallback(end);
  }

  function leave({ relatedTarget }: FocusEvent): void {
    if (isInside(relatedTarget)) return;
    // Moving between the app's own elements can pass through none.
    queueMicrotask(() => {
      if (listening.signal.aborted) return;
      returning = hasPageFocus() && !document.hasFocus();
      if (hasPageFocus()) return;
      releaseAll();
      const { nextFocus } = focus;
      const wentElsewhere = document.activeElement !== document.body || pressedOutside;
      if (wentElsewhere && !(nextFocus instanceof FocusScopeNode)) nextFocus?.unfocus();
    });
  }

  function followFocus(): void {
    const node = focus.primaryFocus;
    if (hasPageFocus() || (node instanceof FocusScopeNode && !focus.autofocused)) return;
    const { activeElement } = document;
    if (focus.autofocused && activeElement !== document.body && activeElement !== game?.canvas) return;
    takePageFocus();
  }

  function takePageFocus(): void {
    taking = true;
    canvas.focus({ preventScroll: true });
    taking = false;
  }

  function press(event: PointerEvent): void {
    pageTab = null;
    pressedOutside = !event.composedPath().includes(frame);
    // A click with Shift may be the first that the app hears of Shift.
    if (!pressedOutside) syncModifiers(focus, event);
  }

  function releaseAll(): void {
    releaseKeys(focus, () => true);
  }

  const listening = new AbortController();
  const { signal } = listening;
  const hadTabIndex = canvas.hasAttribute('tabindex');
  if (!hadTabIndex) canvas.tabIndex = 0;
  if (window.matchMedia('(pointer: fine)').matches) focus.noteInput('traditional');
  for (const type of ['keydown', 'keyup'] as const) {
    frame.addEventListener(type, key, { signal });
    document.addEventListener(type, pageKey, { signal });
    if (game) window.addEventListener(type, gameKey, { signal, capture: true });
  }
  canvas.addEventListener('focus', enter, { signal });
  frame.addEventListener('focusout', leave, { signal });
  document.addEventListener('pointerdown', press, { signal, capture: true });
  window.addEventListener('blur', releaseAll, { signal });
  focus.addListener(followFocus);

  return () => {
    listening.abort();
    focus.removeListener(followFocus);
    if (!hadTabIndex) canvas.removeAttribute('tabindex');
  };
}
