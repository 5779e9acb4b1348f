import type { Container } from 'pixi.js';
import type { WidgetsBinding } from '../../framework/binding.js';
import type { Offset } from '../../painting/offset.js';
import { syncModifiers } from '../../widgets/focus/dom-keys.js';
import { FocusManager } from '../../widgets/focus/focus-manager.js';
import { locate } from '../css-transform.js';
import { createPointerInput, type PointerInput } from '../pointer-input.js';
import type { Placement } from './placement.js';
import type { Guest } from './pointer-gate.js';

/** These begin something, and so are kept from a UI that is hidden or covered. */
const OPENERS = ['pointerdown', 'wheel'];

/** A UI's side of the sharing of pointers. It hears the game's too, for translucent listeners and taps outside a field. */
export class GamePointers implements Guest {
  readonly stage: Container;
  private readonly input: PointerInput;
  private isOwner = false;
  private isDisposed = false;

  constructor(
    private readonly binding: WidgetsBinding,
    private readonly placement: Placement,
    private readonly canvas: HTMLCanvasElement,
    /** Holds the UI's elements in the page. */
    private readonly frame: HTMLElement,
  ) {
    this.stage = placement.holder;
    const { gestures } = binding.pipeline;
    this.input = createPointerInput({ canvas, gestures, toLocal: this.toLocal, captures: () => this.isOwner });
  }

  hits({ clientX, clientY }: MouseEvent): boolean {
    return this.placement.isShown && this.binding.pipeline.view.isSolidAt(this.toLocal(clientX, clientY));
  }

  hear(event: Event, owner: Guest | null, isPress: boolean): void {
    if (this.isDisposed) return;
    const { type } = event;
    const { isShown } = this.placement;
    const isOwner = (this.isOwner = owner === this);
    if (isOwner) this.keepFromPage(event);
    else if (OPENERS.includes(type) && (!isShown || (owner && this.hits(event as MouseEvent)))) return;
    if (type.startsWith('pointer')) {
      this.binding.pipeline.gestures.mouseTracker.isBlind = !isShown || (!isOwner && (isPress || owner !== null));
    }
    if (type === 'pointerdown') syncModifiers(this.binding.service(FocusManager), event as PointerEvent);
    this.input.listeners[type]?.(event as never);
  }

  /** Ends the presses and the hovering of a UI that has been hidden. */
  interrupt(): void {
    const { gestures } = this.binding.pipeline;
    gestures.cancelActivePointers();
    gestures.mouseTracker.isBlind = true;
    gestures.afterFrame();
  }

  dispose(): void {
    this.isDisposed = true;
    this.input.dispose();
  }

  private readonly toLocal = (clientX: number, clientY: number): Offset => {
    const { x, y, width, height } = locate(this.canvas, clientX, clientY);
    return this.placement.toLocal(x / (width || 1), y / (height || 1));
  };

  private keepFromPage(event: Event): void {
    // The game's own listener, which would have kept the browser's menu shut, does not get the event.
    const opensMenu = event.type === 'contextmenu';
    // A press would hand the page's focus to the canvas or the body, and the UI would lose its own.
    const takesFocus = event.type === 'mousedown' && this.frame.matches(':focus-within');
    if (opensMenu || takesFocus) event.preventDefault();
  }
}
