import type { ValueChanged, VoidCallback } from '../foundation/types.js';
import type { Maybe } from '../painting/basic-types.js';
import type { GestureDisposition } from './arena.js';
import { kPressTimeout, kPrimaryButton, kSecondaryButton, kTertiaryButton } from './constants.js';
import { TapDownDetails, TapUpDetails } from './details.js';
import { PointerCancelEvent, type PointerDownEvent, type PointerEvent, PointerUpEvent } from './events.js';
import { placeOf, PrimaryPointerGestureRecognizer, type PrimaryPointerOptions } from './recognizer.js';

interface ButtonHandlers {
  down?: Maybe<ValueChanged<TapDownDetails>>;
  up?: Maybe<ValueChanged<TapUpDetails>>;
  tap?: Maybe<VoidCallback>;
  cancel?: Maybe<VoidCallback>;
}

/** Recognises a press and release in one place. It contends only for the buttons that it has a handler for. */
export class TapGestureRecognizer extends PrimaryPointerGestureRecognizer {
  /** A pointer that may be tapping is down. Where other gestures contend, this waits up to 100 ms. */
  onTapDown: Maybe<ValueChanged<TapDownDetails>>;
  /** A tap has ended; called just before `onTap`. */
  onTapUp: Maybe<ValueChanged<TapUpDetails>>;
  /** A tap. */
  onTap: Maybe<VoidCallback>;
  /** What `onTapDown` reported will be no tap. */
  onTapCancel: Maybe<VoidCallback>;
  /** `onTapDown` for the right mouse button. */
  onSecondaryTapDown: Maybe<ValueChanged<TapDownDetails>>;
  /** `onTapUp` for the right mouse button. */
  onSecondaryTapUp: Maybe<ValueChanged<TapUpDetails>>;
  /** `onTap` for the right mouse button. The browser's menu stays shut where that button is handled. */
  onSecondaryTap: Maybe<VoidCallback>;
  /** `onTapCancel` for the right mouse button. */
  onSecondaryTapCancel: Maybe<VoidCallback>;
  /** `onTapDown` for the middle mouse button. */
  onTertiaryTapDown: Maybe<ValueChanged<TapDownDetails>>;
  /** `onTapUp` for the middle mouse button. */
  onTertiaryTapUp: Maybe<ValueChanged<TapUpDetails>>;
  /** `onTapCancel` for the middle mouse button. */
  onTertiaryTapCancel: Maybe<VoidCallback>;

  private tap: { down: PointerEvent; up: PointerEvent | null; reported: boolean; won: boolean } | null = null;

  constructor(options: PrimaryPointerOptions = {}) {
    super({ ...options, deadline: kPressTimeout });
  }

  override resolve(disposition: GestureDisposition): void {
    if (disposition === 'rejected' && this.tap?.won) this.cancel();
    super.resolve(disposition);
  }

  override acceptGesture(pointer: number): void {
    super.acceptGesture(pointer);
    const { tap } = this;
    if (pointer !== tap?.down.pointer) return;
    tap.won = true;
    this.reportDown();
    this.reportUp();
  }

  override rejectGesture(pointer: number): void {
    super.rejectGesture(pointer);
    if (pointer === this.tap?.down.pointer) this.cancel();
  }

  protected override isPointerAllowed(event: PointerDownEvent): boolean {
    return Object.values(this.handlersFor(event)).some(Boolean) && super.isPointerAllowed(event);
  }

  protected override addAllowedPointer(event: PointerDownEvent): void {
    if (this.state === 'ready') this.tap = { down: event, up: null, reported: false, won: false };
    if (event.buttons === kSecondaryButton) this.binding.contextMenuClaimed = true;
    if (this.tap) super.addAllowedPointer(event);
  }

  protected handlePrimaryPointer(event: PointerEvent): void {
    if (!this.tap) return;
    if (event instanceof PointerUpEvent) {
      this.tap.up = event;
      this.reportUp();
    } else if (event instanceof PointerCancelEvent || event.buttons !== this.tap.down.buttons) {
      this.abandonPrimaryPointer(event);
    }
  }

  protected override didExceedDeadline(): void {
    this.reportDown();
  }

  private handlersFor({ buttons }: PointerEvent): ButtonHandlers {
    switch (buttons) {
      case kPrimaryButton:
        return { down: this.onTapDown, up: this.onTapUp, tap: this.onTap, cancel: this.onTapCancel };
      case kSecondaryButton:
        return {
          down: this.onSecondaryTapDown,
          up: this.onSecondaryTapUp,
          tap: this.onSecondaryTap,
          cancel: this.onSecondaryTapCancel,
        };
      case kTertiaryButton:
        return { down: this.onTertiaryTapDown, up: this.onTertiaryTapUp, cancel: this.onTertiaryTapCancel };
      default:
        return {};
    }
  }

  private reportDown(): void {
    const { tap } = this;
    if (!tap || tap.reported) return;
    tap.reported = true;
    this.invoke(this.handlersFor(tap.down).down, new TapDownDetails({ ...placeOf(tap.down), kind: tap.down.kind }));
  }

  private reportUp(): void {
    const { tap } = this;
    if (!tap?.won || !tap.up) return;
    this.tap = null;
    const handlers = this.handlersFor(tap.down);
    this.invoke(handlers.up, new TapUpDetails({ ...placeOf(tap.up), kind: tap.up.kind }));
    this.invoke(handlers.tap);
  }

  private cancel(): void {
    const { tap } = this;
    this.tap = null;
    if (tap?.reported) this.invoke(this.handlersFor(tap.down).cancel);
  }
}
