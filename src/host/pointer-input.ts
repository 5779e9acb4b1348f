import type { GestureBinding } from '../gestures/binding.js';
import {
  PointerCancelEvent,
  type PointerDeviceKind,
  PointerDownEvent,
  type PointerEventOptions,
  PointerHoverEvent,
  PointerMoveEvent,
  PointerRemovedEvent,
  PointerScaleEvent,
  PointerScrollEvent,
  PointerUpEvent,
} from '../gestures/events.js';
import { Offset } from '../painting/offset.js';

export interface PointerInputOptions {
  canvas: HTMLCanvasElement;
  gestures: GestureBinding;
  /** From the page's client coordinates to the app's root coordinates. */
  toLocal: (clientX: number, clientY: number) => Offset;
  /** Whether the press that is starting should be captured; by default all are. */
  captures?: () => boolean;
}

/** What takes DOM pointer events to an app. */
export interface PointerInput {
  /** By the type of event. */
  readonly listeners: Partial<Record<string, (event: never) => void>>;
  dispose(): void;
}

const KINDS: Record<string, PointerDeviceKind> = { mouse: 'mouse', touch: 'touch', pen: 'stylus' };
/** Pixels to a line, for browsers that count a wheel's turn in lines. */
const LINE_HEIGHT = 100 / 3;
/** The wheel travel that zooms by a factor of e. */
const ZOOM_TRAVEL = 200;
/** Safari reports a finger's every tremor, and the direction of a shorter move than this says nothing. */
const DIRECTION_SLOP = 4;

interface Contact {
  /** The app's number for the press; 0 while not pressed. */
  pointer: number;
  kind: PointerDeviceKind;
  origin: Offset;
  position: Offset;
}

/** Translates mouse, touch, pen and wheel events for an app, and shows its cursor on the canvas. */
export function createPointerInput({ canvas, gestures, toLocal, captures }: PointerInputOptions): PointerInput {
  const contacts = new Map<number, Contact>();
  let lastPointer = 0;
  let touchIsTheApps = false;

  function read(event: PointerEvent): { contact: Contact; options: PointerEventOptions } {
    const position = toLocal(event.clientX, event.clientY);
    const kind = KINDS[event.pointerType] ?? 'mouse';
    const contact = contacts.get(event.pointerId) ?? { pointer: 0, kind, origin: position, position };
    contacts.set(event.pointerId, contact);
    const delta = position.subtract(contact.position);
    contact.position = position;
    const { timeStamp, buttons, pointerId: device } = event;
    const pressure = kind === 'stylus' ? event.pressure : undefined;
    return {
      contact,
      options: { timeStamp, pointer: contact.pointer, kind, device, position, delta, buttons, pressure },
    };
  }

  function press(event: PointerEvent): void {
    cancel(event);
    if (event.isPrimary) touchIsTheApps = false;
    const { contact, options } = read(event);
    const pointer = (contact.pointer = ++lastPointer);
    contact.origin = contact.position;
    // Capture lets a drag go on outside the canvas. An event made by a script has no pointer to capture.
    const canCapture = event.isTrusted && !canvas.ownerDocument.pointerLockElement;
    if (canCapture && (captures?.() ?? true)) canvas.setPointerCapture(event.pointerId);
    gestures.handlePointerEvent(
      new PointerDownEvent({ ...options, pointer, delta: Offset.zero, buttons: event.buttons || undefined }),
    );
  }

  function move(event: PointerEvent): void {
    // A native menu or dialog can swallow the release of a button.
    if (event.isTrusted && event.pointerType === 'mouse' && event.buttons === 0) cancel(event);
    const { contact, options } = read(event);
    gestures.handlePointerEvent(
      contact.pointer
        ? new PointerMoveEvent({ ...options, buttons: event.buttons || undefined })
        : new PointerHoverEvent(options),
    );
  }

  function release(event: PointerEvent): void {
    const held = contacts.get(event.pointerId);
    if (!held?.pointer) return;
    const { contact, options } = read(event);
    contact.pointer = 0;
    if (contact.kind === 'touch') contacts.delete(event.pointerId);
    gestures.handlePointerEvent(new PointerUpEvent(options));
  }

  function cancel({ pointerId: device, timeStamp }: PointerEvent): void {
    const contact = contacts.get(device);
    if (!contact?.pointer) return;
    // The browser's cancel event has no position.
    const options = { ...contact, device, timeStamp };
    contact.pointer = 0;
    gestures.handlePointerEvent(new PointerCancelEvent(options));
  }

  function leave({ pointerId: device, timeStamp }: PointerEvent): void {
    const contact = contacts.get(device);
    if (!contact || contact.pointer) return;
    contacts.delete(device);
    gestures.handlePointerEvent(new PointerRemovedEvent({ ...contact, device, timeStamp }));
  }

  function wheel(event: WheelEvent): void {
    const unit = [1, LINE_HEIGHT, canvas.clientHeight][event.deltaMode];
    const options = { timeStamp: event.timeStamp, position: toLocal(event.clientX, event.clientY) };
    const delta = new Offset(event.deltaX * unit, event.deltaY * unit);
    // Browsers report a trackpad pinch as the wheel with Control held. Only macOS turns Shift and the wheel sideways itself.
    const signal = event.ctrlKey
      ? new PointerScaleEvent({ ...options, scale: Math.exp(-delta.dy / ZOOM_TRAVEL) })
      : new PointerScrollEvent({
          ...options,
          scrollDelta: event.shiftKey && delta.dx === 0 ? new Offset(delta.dy, 0) : delta,
        });
    // An event that cannot be cancelled belongs to a scroll of the page that is under way.
    if (event.isTrusted && !event.cancelable) return;
    gestures.handlePointerEvent(signal);
    if (signal.outcome.used) event.preventDefault();
  }

  // `touch-action` is fixed before a finger lands, so it cannot tell a list from the panel beside it. Instead the page
  // may scroll unless its first move is prevented here; if it does scroll, the browser cancels the pointer.
  function touchMove(event: TouchEvent): void {
    touchIsTheApps ||= [...contacts.values()].some(
      ({ pointer, origin, position }) =>
        position.subtract(origin).distance >= DIRECTION_SLOP && gestures.usesMovement(pointer),
    );
    if (touchIsTheApps && event.cancelable) event.preventDefault();
  }

  function contextMenu(event: MouseEvent): void {
    if (gestures.contextMenuClaimed) event.preventDefault();
  }

  const { cursor } = gestures.mouseTracker;
  /** The cursor that the canvas had before the app's, while the app shows one. A game changes it as it likes. */
  let ownCursor: string | null = null;
  function showCursor(css: string | undefined): void {
    if (css !== undefined) {
      ownCursor ??= canvas.style.cursor;
      canvas.style.cursor = css;
    } else if (ownCursor !== null) {
      canvas.style.cursor = ownCursor;
      ownCursor = null;
    }
  }
  const followCursor = (): void => showCursor(cursor.value?.css);
  cursor.addListener(followCursor);

  return {
    listeners: {
      pointerdown: press,
      pointermove: move,
      pointerup: release,
      pointercancel: cancel,
      pointerleave: leave,
      wheel,
      touchmove: touchMove,
      contextmenu: contextMenu,
    },
    dispose() {
      cursor.removeListener(followCursor);
      showCursor(undefined);
    },
  };
}

/** Feeds all of a canvas's pointer events to an app. Returns a function that stops. */
export function attachPointerInput(options: PointerInputOptions): () => void {
  const input = createPointerInput(options);
  const listening = new AbortController();
  for (const [type, listener] of Object.entries(input.listeners)) {
    options.canvas.addEventListener(type, listener as EventListener, { signal: listening.signal, passive: false });
  }
  return () => {
    listening.abort();
    input.dispose();
  };
}
