import { type Matrix4, MatrixUtils } from '../painting/matrix4.js';
import { Offset } from '../painting/offset.js';
import type { GestureBinding } from './binding.js';
import { kPrimaryButton } from './constants.js';

/** What a pointer is. */
export type PointerDeviceKind = 'touch' | 'mouse' | 'stylus' | 'invertedStylus' | 'trackpad' | 'unknown';

/** What a pointer event is made from. */
export interface PointerEventOptions {
  /** When it happened, in milliseconds. Only differences mean anything. */
  timeStamp?: number;
  /** Tells presses apart: each has a new number. */
  pointer?: number;
  /** What the pointer is; by default a finger. */
  kind?: PointerDeviceKind;
  /** Tells devices apart: a mouse keeps its number from press to press. */
  device?: number;
  /** Where the pointer is, in root coordinates. */
  position?: Offset;
  /** How far it has moved since its last event. */
  delta?: Offset;
  /** The buttons held, as bits such as `kPrimaryButton`. */
  buttons?: number;
  /** How hard it presses, from 0 to 1. */
  pressure?: number;
}

/** Something that a finger, mouse or pen did. */
export abstract class PointerEvent {
  /** A copy of `transform` that ignores depth, so that its inverse takes a point on screen to the plane it draws. */
  static removePerspectiveTransform(transform: Matrix4): Matrix4 {
    const flat = transform.clone();
    for (let i = 0; i < 4; i++) flat.setEntry(2, i, i === 2 ? 1 : 0).setEntry(i, 2, i === 2 ? 1 : 0);
    return flat;
  }

  /** When it happened, in milliseconds. Only differences mean anything. */
  readonly timeStamp: number;
  /** Tells presses apart: each has a new number. */
  readonly pointer: number;
  /** What the pointer is. */
  readonly kind: PointerDeviceKind;
  /** Tells devices apart: a mouse keeps its number from press to press. */
  readonly device: number;
  /** Where the pointer is, in root coordinates. */
  readonly position: Offset;
  /** How far it has moved since its last event, in root coordinates. */
  readonly delta: Offset;
  /** The buttons held, as bits such as `kPrimaryButton`. */
  readonly buttons: number;
  /** How hard it presses, from 0 to 1. */
  readonly pressure: number;
  /** From root coordinates to the receiver's. */
  readonly transform: Matrix4 | null = null;
  /** The event that this is a `transformed` copy of. */
  readonly original: PointerEvent | null = null;
  /** @internal The app that is dispatching this event; recognisers find their arena through it. */
  binding: GestureBinding | null = null;

  constructor(options: PointerEventOptions = {}) {
    this.timeStamp = options.timeStamp ?? 0;
    this.pointer = options.pointer ?? 0;
    this.kind = options.kind ?? (this instanceof PointerSignalEvent ? 'mouse' : 'touch');
    this.device = options.device ?? 0;
    this.position = options.position ?? Offset.zero;
    this.delta = options.delta ?? Offset.zero;
    this.buttons = options.buttons ?? (this.down ? kPrimaryButton : 0);
    this.pressure = options.pressure ?? (this.down ? 1 : 0);
  }

  /** Whether the pointer is pressed. */
  get down(): boolean {
    return this instanceof PointerDownEvent || this instanceof PointerMoveEvent;
  }

  /** `position` in the receiver's coordinates. */
  get localPosition(): Offset {
    return this.toLocal(this.position);
  }

  /** `delta` in the receiver's coordinates. */
  get localDelta(): Offset {
    return this.toLocalDelta(this.delta);
  }

  /** This event as seen through `transform`, which replaces any earlier one. */
  transformed(transform: Matrix4 | null): this {
    if (!transform || transform === this.transform) return this;
    const copy = Object.create(Object.getPrototypeOf(this) as object) as this;
    return Object.assign(copy, this, { transform, original: this.original ?? this });
  }

  /** @internal A point in root coordinates, in the receiver's. */
  toLocal(position: Offset): Offset {
    return this.transform ? MatrixUtils.transformPoint(this.transform, position) : position;
  }

  /** @internal A step in root coordinates that ends at this event, in the receiver's. */
  toLocalDelta(delta: Offset): Offset {
    // A step is the same under a plain move, and subtracting two points would add rounding error to it.
    if (!this.transform || MatrixUtils.getAsTranslation(this.transform)) return delta;
    return this.localPosition.subtract(this.toLocal(this.position.subtract(delta)));
  }
}

/** A mouse or pen has come into range. */
export class PointerAddedEvent extends PointerEvent {
  declare private readonly isAdded: true;
}

/** A mouse or pen has left the app. */
export class PointerRemovedEvent extends PointerEvent {
  declare private readonly isRemoved: true;
}

/** A pointer has moved while not pressed. */
export class PointerHoverEvent extends PointerEvent {
  declare private readonly isHover: true;
}

/** A mouse or pen has come over a region. */
export class PointerEnterEvent extends PointerEvent {
  declare private readonly isEnter: true;
}

/** A mouse or pen is no longer over a region. */
export class PointerExitEvent extends PointerEvent {
  declare private readonly isExit: true;
}

/** A pointer has been pressed. */
export class PointerDownEvent extends PointerEvent {
  declare private readonly isDown: true;
}

/** A pointer has moved, or changed buttons, while pressed. */
export class PointerMoveEvent extends PointerEvent {
  declare private readonly isMove: true;
}

/** A pointer has been lifted. */
export class PointerUpEvent extends PointerEvent {
  declare private readonly isUp: true;
}

/** A press has been taken away from the app, as when the page starts to scroll. */
export class PointerCancelEvent extends PointerEvent {
  declare private readonly isCancel: true;
}

/** An event that stands alone, such as a turn of the wheel. The page gets it too, unless the app uses it. */
export abstract class PointerSignalEvent extends PointerEvent {
  /** @internal Shared with transformed copies. */
  readonly outcome: { used: boolean } = { used: false };

  /** Offers to handle this event. Only the innermost offer's `callback` is called, and the page does not get the event. */
  claim(callback: (event: this) => void): void {
    this.binding?.pointerSignalResolver.register(this, callback);
  }

  /** Says whether the page may act on this event too. `claim` says no. */
  respond({ allowPlatformDefault }: { allowPlatformDefault: boolean }): void {
    this.outcome.used = !allowPlatformDefault;
  }
}

/** A turn of the wheel, or a two-finger scroll on a trackpad. */
export class PointerScrollEvent extends PointerSignalEvent {
  /** How far to scroll, in logical pixels. */
  readonly scrollDelta: Offset;

  constructor(options: PointerEventOptions & { scrollDelta?: Offset } = {}) {
    super(options);
    this.scrollDelta = options.scrollDelta ?? Offset.zero;
  }
}

/** A pinch on a trackpad, or the wheel with Control held. */
export class PointerScaleEvent extends PointerSignalEvent {
  /** The factor to zoom by. */
  readonly scale: number;

  constructor(options: PointerEventOptions & { scale?: number } = {}) {
    super(options);
    this.scale = options.scale ?? 1;
  }
}
