import { FrameworkError } from '../foundation/errors.js';
import type { GestureBinding } from '../gestures/binding.js';
import { kLongPressTimeout, kPressTimeout } from '../gestures/constants.js';
import { type PointerEvent, PointerScrollEvent } from '../gestures/events.js';
import { Offset } from '../painting/offset.js';
import type { Finder } from './finders.js';
import { TestGesture, type TestPointerOptions } from './test-gesture.js';

/** How a test drags. */
export interface TestDragOptions extends TestPointerOptions {
  /** The sideways part of the drag that is sent first, to get the drag recognised: 20 pixels by default, 0 for none. */
  touchSlopX?: number;
  /** The same for the vertical part. */
  touchSlopY?: number;
}

/** How a test flings. */
export interface TestFlingOptions extends TestPointerOptions {
  /** The time between the frames pumped on the way; 16 ms by default. */
  frameInterval?: number;
  /** A move made before the fling. */
  initialOffset?: Offset;
  /** The rest after `initialOffset`; a second by default. */
  initialOffsetDelay?: number;
}

/** How a test drags over time. */
export interface TestTimedDragOptions extends TestPointerOptions {
  /** Moves a second; 60 by default. */
  frequency?: number;
}

const DRAG_SLOP = 20;
const FLING_MOVES = 50;
/** Clear of the small numbers that tests choose by hand. */
const FIRST_POINTER = 1000;

/** The pointer input of `WidgetTester`. */
export abstract class PointerDriver {
  /** @internal */
  protected abstract readonly gestures: GestureBinding;
  private nextPointer = FIRST_POINTER;

  /** The centre of the one widget that `finder` finds, in root coordinates. */
  abstract getCenter(finder: Finder): Offset;
  /** Moves the clock by `ms`, and runs a frame if one is due. */
  abstract pump(ms?: number): Promise<void>;

  /** A pointer that is not yet down. With `kind: 'mouse'`, moving it hovers. */
  createGesture(options: TestPointerOptions = {}): Promise<TestGesture> {
    return Promise.resolve(new TestGesture(this.gestures, options, () => this.nextPointer++));
  }

  /** Presses at `location`, and returns the pointer. */
  async startGesture(location: Offset, options?: TestPointerOptions): Promise<TestGesture> {
    const gesture = await this.createGesture(options);
    await gesture.down(location);
    return gesture;
  }

  /** Presses the centre of a widget, and returns the pointer. */
  async press(finder: Finder, options?: TestPointerOptions): Promise<TestGesture> {
    return await this.startGesture(this.getCenter(finder), options);
  }

  /** Taps the centre of a widget. */
  async tap(finder: Finder, options?: TestPointerOptions): Promise<void> {
    await this.tapAt(this.getCenter(finder), options);
  }

  /** Taps a point. */
  async tapAt(location: Offset, options?: TestPointerOptions): Promise<void> {
    await (await this.startGesture(location, options)).up();
  }

  /** Holds the centre of a widget for 600 ms. */
  async longPress(finder: Finder, options?: TestPointerOptions): Promise<void> {
    await this.longPressAt(this.getCenter(finder), options);
  }

  /** Holds a point for 600 ms. */
  async longPressAt(location: Offset, options?: TestPointerOptions): Promise<void> {
    const gesture = await this.startGesture(location, options);
    await this.pump(kLongPressTimeout + kPressTimeout);
    await gesture.up();
  }

  /** Drags from the centre of a widget by `offset`, and ends at rest. */
  async drag(finder: Finder, offset: Offset, options?: TestDragOptions): Promise<void> {
    await this.dragFrom(this.getCenter(finder), offset, options);
  }

  /** Drags from a point by `offset`, and ends at rest. */
  async dragFrom(start: Offset, offset: Offset, options: TestDragOptions = {}): Promise<void> {
    const { touchSlopX = DRAG_SLOP, touchSlopY = DRAG_SLOP } = options;
    const gesture = await this.startGesture(start, options);
    const stops = [
      { slop: touchSlopX, length: Math.abs(offset.dx) },
      { slop: touchSlopY, length: Math.abs(offset.dy) },
    ]
      .filter(({ slop, length }) => slop > 0 && length > slop)
      .map(({ slop, length }) => offset.multiply(slop).divide(length))
      .sort((a, b) => a.distanceSquared - b.distanceSquared);
    let reached: Offset | null = null;
    for (const stop of [...stops, offset]) {
      if (!stop.equals(reached)) await gesture.moveBy(stop.subtract(reached ?? Offset.zero));
      reached = stop;
    }
    await gesture.up();
  }

  /** Drags from the centre of a widget by `offset` at an even speed, taking `duration` and pumping frames. */
  async timedDrag(finder: Finder, offset: Offset, duration: number, options?: TestTimedDragOptions): Promise<void> {
    await this.timedDragFrom(this.getCenter(finder), offset, duration, options);
  }

  /** Drags from a point by `offset` at an even speed, taking `duration` and pumping frames. */
  async timedDragFrom(
    start: Offset,
    offset: Offset,
    duration: number,
    options: TestTimedDragOptions = {},
  ): Promise<void> {
    const moves = Math.max(1, Math.floor((duration * (options.frequency ?? 60)) / 1000));
    const gesture = await this.startGesture(start, options);
    for (let i = 1; i <= moves; i++) {
      await this.pump(duration / moves);
      await gesture.moveTo(start.add(offset.multiply(i / moves)), { timeStamp: (duration * i) / moves });
    }
    await gesture.up({ timeStamp: duration });
  }

  /** Drags from the centre of a widget by `offset`, and lets go at `speed` pixels a second. */
  async fling(finder: Finder, offset: Offset, speed: number, options?: TestFlingOptions): Promise<void> {
    await this.flingFrom(this.getCenter(finder), offset, speed, options);
  }

  /** Drags from a point by `offset`, and lets go at `speed` pixels a second. */
  async flingFrom(start: Offset, offset: Offset, speed: number, options: TestFlingOptions = {}): Promise<void> {
    if (!(offset.distance > 0 && speed > 0)) {
      throw new FrameworkError({
        summary: `A fling by ${offset.toString()} at a speed of ${speed} goes nowhere.`,
        hint: 'Give it an offset other than zero, and a positive speed in pixels a second.',
      });
    }
    const { frameInterval = 16, initialOffset = Offset.zero, initialOffsetDelay = 1000 } = options;
    const step = (1000 * offset.distance) / (FLING_MOVES * speed);
    const from = start.add(initialOffset);
    const gesture = await this.startGesture(start, options);
    let timeStamp = 0;
    if (initialOffset.distance > 0) {
      await gesture.moveTo(from);
      await this.pump(initialOffsetDelay);
      timeStamp = initialOffsetDelay;
    }
    let pumpedAt = timeStamp;
    for (let i = 0; i <= FLING_MOVES; i++) {
      await gesture.moveTo(from.add(offset.multiply(i / FLING_MOVES)), { timeStamp });
      timeStamp += step;
      if (timeStamp - pumpedAt > frameInterval) {
        await this.pump(timeStamp - pumpedAt);
        pumpedAt = timeStamp;
      }
    }
    await gesture.up({ timeStamp });
  }

  /** Turns the wheel over the centre of a widget. Resolves to whether the app used it; if not, a page would scroll. */
  async wheel(finder: Finder, scrollDelta: Offset): Promise<boolean> {
    return await this.wheelAt(this.getCenter(finder), scrollDelta);
  }

  /** Turns the wheel over a point. Resolves to whether the app used it. */
  async wheelAt(position: Offset, scrollDelta: Offset): Promise<boolean> {
    const event = new PointerScrollEvent({ position, scrollDelta });
    await this.sendEventToBinding(event);
    return event.outcome.used;
  }

  /** Dispatches any pointer event. */
  sendEventToBinding(event: PointerEvent): Promise<void> {
    this.gestures.handlePointerEvent(event);
    return Promise.resolve();
  }
}
