import type { Container, WebGLRenderer } from 'pixi.js';
import { endHover, withholdEvents } from '../../scene/pixi/game-internals.js';

/** A UI that shares a game's canvas. */
export interface Guest {
  /** Its place among the game's containers. */
  readonly stage: Container;
  /** Whether it has something solid under a point of the viewport. */
  hits(event: MouseEvent): boolean;
  /** Hears an event, whoever's it is. `owner` is `null` for the game; `isPress` says that it went down on the owner. */
  hear(event: Event, owner: Guest | null, isPress: boolean): void;
}

/** Who has a pointer. */
interface Claim {
  owner: Guest | null;
  isPress: boolean;
  x: number;
  y: number;
}

const POINTER_EVENTS = ['pointerover', 'pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave'];
const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend', 'touchcancel'];
/** These come on the heels of a pointer event, and go where it went. */
const ECHOES = [
  ...['mouseover', 'mousedown', 'mousemove', 'mouseup', 'click', 'auxclick', 'dblclick', 'contextmenu'],
  ...['gotpointercapture', 'lostpointercapture'],
];

// Several UIs in one game have to agree on who is on top, so the gate belongs to the game.
const gates = new WeakMap<WebGLRenderer, PointerGate>();

/** Shares out the pointers on a game's canvas. It listens on the window, the only place ahead of Pixi's listeners. */
export class PointerGate {
  /** Gives `guest` its share of the game's pointers. Returns a function that stops. */
  static admit(renderer: WebGLRenderer, guest: Guest): () => void {
    const gate = gates.get(renderer) ?? new PointerGate(renderer);
    gates.set(renderer, gate);
    gate.guests.add(guest);
    return () => gate.dismiss(guest);
  }

  private readonly guests = new Set<Guest>();
  private readonly claims = new Map<number, Claim>();
  private readonly touches = new Map<number, Guest | null>();
  private readonly listening = new AbortController();
  private readonly canvas: HTMLCanvasElement;
  private lastOwner: Guest | null = null;

  private constructor(private readonly renderer: WebGLRenderer) {
    this.canvas = renderer.canvas;
    const { signal } = this.listening;
    const window = this.canvas.ownerDocument.defaultView as Window;
    const on = <E extends Event>(types: string[], listener: (event: E) => void): void => {
      for (const type of types) {
        window.addEventListener(type, listener as EventListener, { signal, capture: true, passive: false });
      }
    };
    on(POINTER_EVENTS, (event: PointerEvent) => this.pointer(event));
    on(TOUCH_EVENTS, (event: TouchEvent) => this.touch(event));
    on(['wheel'], (event: WheelEvent) => {
      if (this.isOnCanvas(event)) this.share(event, this.guestAt(event), false);
    });
    on(ECHOES, (event) => {
      if (this.isOnCanvas(event)) this.share(event, this.lastOwner, false);
    });
    const isWithheld = (event: Event): boolean =>
      !signal.aborted &&
      (event.type === 'pointerup' || event.type === 'pointermove') &&
      Boolean(this.claims.get((event as PointerEvent).pointerId)?.owner);
    signal.addEventListener('abort', withholdEvents(renderer, isWithheld));
  }

  private dismiss(guest: Guest): void {
    this.guests.delete(guest);
    if (this.guests.size > 0) return;
    gates.delete(this.renderer);
    this.listening.abort();
  }

  private isOnCanvas(event: Event): boolean {
    return event.composedPath()[0] === this.canvas;
  }

  private pointer(event: PointerEvent): void {
    const { type, pointerId, clientX: x, clientY: y } = event;
    const { claims } = this;
    const old = claims.get(pointerId);
    // Pixi makes up moves on the document, to notice what slides under a still mouse.
    if (
      !event.isTrusted &&
      event.target === this.canvas.ownerDocument &&
      event.buttons === 0 &&
      type === 'pointermove'
    ) {
      return;
    }
    // A native menu can swallow a release.
    const isLoose = type === 'pointermove' && event.isTrusted && event.buttons === 0;
    const held = old?.isPress && type !== 'pointerdown' && !isLoose ? old : null;
    const isOnCanvas = this.isOnCanvas(event);
    if (!held && !isOnCanvas) {
      claims.delete(pointerId);
      return;
    }
    if (type === 'pointerleave') {
      if (!held) claims.delete(pointerId);
      if (isOnCanvas) for (const guest of [...this.guests]) guest.hear(event, null, false);
      return;
    }
    const owner = held ? held.owner : this.guestAt(event);
    const ends = type === 'pointerup' || type === 'pointercancel';
    const isPress = type === 'pointerdown' || held !== null;
    if (owner && old && !old.owner) endHover(this.renderer, event);
    claims.set(pointerId, { owner, isPress: isPress && !ends, x, y });
    this.lastOwner = owner;
    this.share(event, owner, isPress);
  }

  // A touch is numbered apart from its pointer, which has just gone down in the same place.
  private touch(event: TouchEvent): void {
    if (!this.isOnCanvas(event)) return;
    const owners = [...event.changedTouches].map(({ identifier, clientX, clientY }) => {
      if (event.type === 'touchstart') {
        const isHere = ({ isPress, x, y }: Claim): boolean => isPress && Math.hypot(x - clientX, y - clientY) < 2;
        this.touches.set(identifier, [...this.claims.values()].find(isHere)?.owner ?? null);
      }
      const owner = this.touches.get(identifier) ?? null;
      if (event.type === 'touchend' || event.type === 'touchcancel') this.touches.delete(identifier);
      return owner;
    });
    // One event can carry the fingers of both, and the game must not miss its own.
    this.share(event, owners.includes(null) ? null : (owners[0] ?? null), true);
  }

  private share(event: Event, owner: Guest | null, isPress: boolean): void {
    if (owner) event.stopImmediatePropagation();
    for (const guest of [...this.guests]) guest.hear(event, owner, isPress);
  }

  private guestAt(event: MouseEvent): Guest | null {
    // A locked pointer has no position.
    if (this.canvas.ownerDocument.pointerLockElement) return null;
    let top: Guest | null = null;
    for (const guest of this.guests) if (guest.hits(event) && (!top || isAbove(guest.stage, top.stage))) top = guest;
    return top;
  }
}

function isAbove(a: Container, b: Container): boolean {
  const pathTo = (node: Container): number[] =>
    node.parent ? [...pathTo(node.parent), node.parent.getChildIndex(node)] : [];
  const other = pathTo(b);
  const steps = pathTo(a).map((index, depth) => index - (other[depth] ?? -1));
  return (steps.find((step) => step !== 0) ?? 0) > 0;
}
