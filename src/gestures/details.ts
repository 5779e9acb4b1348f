import { Offset } from '../painting/offset.js';
import type { PointerDeviceKind } from './events.js';
import { Velocity } from './velocity-tracker.js';

/** Where a gesture is. */
export class PositionedGestureDetails {
  /** In root coordinates. */
  readonly globalPosition: Offset;
  /** In the receiver's coordinates. */
  readonly localPosition: Offset;

  constructor(details: Partial<PositionedGestureDetails> = {}) {
    this.globalPosition = details.globalPosition ?? Offset.zero;
    this.localPosition = details.localPosition ?? this.globalPosition;
  }
}

/** Where the pointers of a pinch or pan are. */
export class FocalDetails {
  /** Their centre, in root coordinates. */
  readonly focalPoint: Offset;
  /** Their centre, in the receiver's coordinates. */
  readonly localFocalPoint: Offset;
  /** How many there are. */
  readonly pointerCount: number;
  /** The time of the event. */
  readonly sourceTimeStamp: number | null;

  constructor(details: Partial<FocalDetails> = {}) {
    this.focalPoint = details.focalPoint ?? Offset.zero;
    this.localFocalPoint = details.localFocalPoint ?? this.focalPoint;
    this.pointerCount = details.pointerCount ?? 0;
    this.sourceTimeStamp = details.sourceTimeStamp ?? null;
  }
}

/** Where a pointer that may be tapping went down. */
export class TapDownDetails extends PositionedGestureDetails {
  /** What the pointer is. */
  readonly kind: PointerDeviceKind | null;

  constructor(details: Partial<TapDownDetails> = {}) {
    super(details);
    this.kind = details.kind ?? null;
  }
}

/** Where a tap ended. */
export class TapUpDetails extends PositionedGestureDetails {
  /** What the pointer is. */
  readonly kind: PointerDeviceKind;

  constructor(details: Partial<TapUpDetails> = {}) {
    super(details);
    this.kind = details.kind ?? 'touch';
  }
}

/** Where a pointer that may become a long press went down. */
export class LongPressDownDetails extends TapDownDetails {}

/** Where a long press began. */
export class LongPressStartDetails extends PositionedGestureDetails {}

/** Where a long press has moved to. */
export class LongPressMoveUpdateDetails extends PositionedGestureDetails {
  /** The step from where the pointer went down, in root coordinates. */
  readonly offsetFromOrigin: Offset;
  /** The same step in the receiver's coordinates. */
  readonly localOffsetFromOrigin: Offset;

  constructor(details: Partial<LongPressMoveUpdateDetails> = {}) {
    super(details);
    this.offsetFromOrigin = details.offsetFromOrigin ?? Offset.zero;
    this.localOffsetFromOrigin = details.localOffsetFromOrigin ?? this.offsetFromOrigin;
  }
}

/** Where a long press ended. */
export class LongPressEndDetails extends PositionedGestureDetails {
  /** How fast the pointer was moving. */
  readonly velocity: Velocity;

  constructor(details: Partial<LongPressEndDetails> = {}) {
    super(details);
    this.velocity = details.velocity ?? Velocity.zero;
  }
}

/** Where a pointer that may start to drag went down. */
export class DragDownDetails extends PositionedGestureDetails {}

/** Where a drag began. */
export class DragStartDetails extends PositionedGestureDetails {
  /** The time of the event that began it. */
  readonly sourceTimeStamp: number | null;
  /** What the pointer is. */
  readonly kind: PointerDeviceKind | null;

  constructor(details: Partial<DragStartDetails> = {}) {
    super(details);
    this.sourceTimeStamp = details.sourceTimeStamp ?? null;
    this.kind = details.kind ?? null;
  }
}

/** One step of a drag. */
export class DragUpdateDetails extends PositionedGestureDetails {
  /** The time of the event. */
  readonly sourceTimeStamp: number | null;
  /** The step, in the receiver's coordinates; along its axis only, for a drag that has one. */
  readonly delta: Offset;
  /** The step along the drag's axis; `null` for a pan. */
  readonly primaryDelta: number | null;

  constructor(details: Partial<DragUpdateDetails> = {}) {
    super(details);
    this.sourceTimeStamp = details.sourceTimeStamp ?? null;
    this.delta = details.delta ?? Offset.zero;
    this.primaryDelta = details.primaryDelta ?? null;
  }
}

/** How a drag ended. */
export class DragEndDetails extends PositionedGestureDetails {
  /** How fast the pointer was moving; zero unless that was a fling. */
  readonly velocity: Velocity;
  /** The velocity along the drag's axis; `null` for a pan. */
  readonly primaryVelocity: number | null;

  constructor(details: Partial<DragEndDetails> = {}) {
    super(details);
    this.velocity = details.velocity ?? Velocity.zero;
    this.primaryVelocity = details.primaryVelocity ?? null;
  }
}

/** Where a pinch or pan began. */
export class ScaleStartDetails extends FocalDetails {}

/** One step of a pinch or pan. */
export class ScaleUpdateDetails extends FocalDetails {
  /** How far the focal point has moved since the last step, in the receiver's coordinates. */
  readonly focalPointDelta: Offset;
  /** The spread of the pointers, as a multiple of what it was at the start. */
  readonly scale: number;
  /** The same for their spread from side to side. */
  readonly horizontalScale: number;
  /** The same for their spread from top to bottom. */
  readonly verticalScale: number;
  /** How far the first two pointers have turned, in radians clockwise. */
  readonly rotation: number;

  constructor(details: Partial<ScaleUpdateDetails> = {}) {
    super(details);
    this.focalPointDelta = details.focalPointDelta ?? Offset.zero;
    this.scale = details.scale ?? 1;
    this.horizontalScale = details.horizontalScale ?? 1;
    this.verticalScale = details.verticalScale ?? 1;
    this.rotation = details.rotation ?? 0;
  }
}

/** How a pinch or pan ended. */
export class ScaleEndDetails {
  /** How fast the last pointer to be lifted was moving. */
  readonly velocity: Velocity;
  /** How fast the scale was changing, per second. */
  readonly scaleVelocity: number;
  /** How many pointers are still down. */
  readonly pointerCount: number;

  constructor(details: Partial<ScaleEndDetails> = {}) {
    this.velocity = details.velocity ?? Velocity.zero;
    this.scaleVelocity = details.scaleVelocity ?? 0;
    this.pointerCount = details.pointerCount ?? 0;
  }
}
