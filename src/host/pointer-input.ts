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

/** Feeds a canvas's mouse, touch, pen and wheel events to an app, and shows its cursor. Returns a function that stops. */
export function attachPointerInput({ canvas, gestures, toLocal }: PointerInputOptions): () => void {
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
    if (event.isTrusted && !canvas.ownerDocument.pointerLockElement) canvas.setPointerCapture(event.pointerId);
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
  const ownCursor = canvas.style.cursor;
  const showCursor = (): void => {
    canvas.style.cursor = cursor.value?.css ?? ownCursor;
  };
  cursor.addListener(showCursor);

  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  canvas.addEventListener('pointerdown', press, options);
  canvas.addEventListener('pointermove', move, options);
  canvas.addEventListener('pointerup', release, options);
  canvas.addEventListener('pointercancel', cancel, options);
  canvas.addEventListener('pointerleave', leave, options);
  canvas.addEventListener('wheel', wheel, options);
  canvas.addEventListener('touchmove', touchMove, options);
  canvas.addEventListener('contextmenu', contextMenu, options);

  return () => {
    listening.abort();
    cursor.removeListener(showCursor);
    if (cursor.value) canvas.style.cursor = ownCursor;
  };
}
