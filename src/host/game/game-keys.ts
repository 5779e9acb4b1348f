import type { FocusManager } from '../../widgets/focus/focus-manager.js';
import { FocusScopeNode } from '../../widgets/focus/focus-node.js';
import type { CanvasOverlay } from './canvas-overlay.js';

/**
 * Whether a game should ignore a key, because it was typed into a text field or has worked a control. Ask from a
 * listener on the window or the document. It is never true of a release, so that no key can get stuck.
 */
export function isUiKey(event: KeyboardEvent): boolean {
  if (event.type === 'keyup') return false;
  const { localName } = (event.composedPath()[0] ?? event.target ?? {}) as Partial<Element>;
  return event.defaultPrevented || localName === 'input' || localName === 'textarea';
}

/** Whether a key is none of the UI's business: the arrows and Tab are the game's until a control has the focus. */
export function isGameKey({ key, type }: KeyboardEvent, focus: FocusManager, frame: HTMLElement): boolean {
  if (type === 'keyup' || !(focus.nextFocus instanceof FocusScopeNode)) return false;
  return key.startsWith('Arrow') || (key === 'Tab' && !frame.matches(':focus-within'));
}

/** Hands the page's focus back to a canvas that can take it, when the UI's last control has lost its own. */
export function returnFocus(focus: FocusManager, canvas: HTMLCanvasElement, { stop }: CanvasOverlay): () => void {
  const isIdle = (): boolean => focus.nextFocus instanceof FocusScopeNode;
  const listener = (): void => {
    if (!isIdle() || !canvas.hasAttribute('tabindex')) return;
    // A Tab that is on its way out of the UI has to get there first.
    setTimeout(() => {
      if (isIdle() && stop.matches(':focus')) canvas.focus({ preventScroll: true });
    });
  };
  focus.addListener(listener);
  return () => focus.removeListener(listener);
}
