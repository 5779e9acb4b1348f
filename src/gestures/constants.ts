import type { PointerDeviceKind } from './events.js';

/** How long a pointer rests before a contested tap reports its press, in milliseconds. */
export const kPressTimeout = 100;
/** How long a pointer rests before it is a long press, in milliseconds. */
export const kLongPressTimeout = 500;
/** The longest gap between the taps of a double tap, in milliseconds. */
export const kDoubleTapTimeout = 300;
/** The shortest time between the presses of a double tap, in milliseconds. */
export const kDoubleTapMinTime = 40;
/** How far a finger may wander and still be tapping. */
export const kTouchSlop = 18;
/** How far apart the taps of a double tap may be. */
export const kDoubleTapSlop = 100;
/** How far a finger moves before it is panning. */
export const kPanSlop = 36;
/** How much the spread of the fingers changes before they are pinching. */
export const kScaleSlop = 18;
/** The slowest fling, in pixels a second. */
export const kMinFlingVelocity = 50;
/** The fastest fling, in pixels a second. */
export const kMaxFlingVelocity = 8000;

/** The bit in `buttons` of the left mouse button, and of a finger or pen that touches. */
export const kPrimaryButton = 1;
/** The bit in `buttons` of the right mouse button, and of a pen's barrel button. */
export const kSecondaryButton = 2;
/** The bit in `buttons` of the middle mouse button. */
export const kTertiaryButton = 4;
/** The left mouse button. */
export const kPrimaryMouseButton = kPrimaryButton;
/** The right mouse button. */
export const kSecondaryMouseButton = kSecondaryButton;
/** The middle mouse button. */
export const kMiddleMouseButton = kTertiaryButton;
/** The mouse's back button. */
export const kBackMouseButton = 8;
/** The mouse's forward button. */
export const kForwardMouseButton = 16;

/** How far a pointer of this kind moves along an axis before it is dragging. */
export function computeHitSlop(kind: PointerDeviceKind): number {
  return kind === 'mouse' ? 1 : kTouchSlop;
}

/** How far a pointer of this kind moves before it is panning. */
export function computePanSlop(kind: PointerDeviceKind): number {
  return kind === 'mouse' ? 2 : kPanSlop;
}

/** How much the spread of pointers of this kind changes before they are pinching. */
export function computeScaleSlop(kind: PointerDeviceKind): number {
  return kind === 'mouse' ? 1 : kScaleSlop;
}
