import type { GestureBinding } from '../gestures/binding.js';
import {
  PointerAddedEvent,
  PointerCancelEvent,
  type PointerDeviceKind,
  PointerDownEvent,
  type PointerEvent,
  type PointerEventOptions,
  PointerHoverEvent,
  PointerMoveEvent,
  PointerRemovedEvent,
  PointerUpEvent,
} from '../gestures/events.js';
import { FrameworkError } from '../foundation/errors.js';
import { Offset } from '../painting/offset.js';

/** Which pointer a test uses. */
export interface TestPointerOptions {
  /** The number of the press; by default a new one. */
  pointer?: number;
  /** By default a finger. */
  kind?: PointerDeviceKind;
  /** The buttons to press; by default the primary one. */
  buttons?: number;
}

/** When a test's event happens, in milliseconds. Moves without one have no speed, so they end in no fling. */
export interface TestEventTime {
  /** The event's `timeStamp`. */
  timeStamp?: number;
}

/** One finger, mouse or pen in a test. */
export class TestGesture {
  private position = Offset.zero;
  private pointer = 0;
  private isDown = false;
  /** The clock's time less the `timeStamp`, as of the last event. */
  private clockLead = 0;

  /** @internal */
  constructor(
    private readonly gestures: GestureBinding,
    private readonly options: TestPointerOptions,
    private readonly newPointer: () => number,
  ) {}

  /** Brings a mouse into range. */
  addPointer({ location = this.position, timeStamp }: TestEventTime & { location?: Offset } = {}): Promise<void> {
    this.position = location;
    return this.send(PointerAddedEvent, { timeStamp });
  }

  /** Takes a mouse out of range. */
  removePointer({ timeStamp }: TestEventTime = {}): Promise<void> {
    return this.send(PointerRemovedEvent, { timeStamp });
  }

  /** Presses at `location`. */
  async down(location: Offset, { timeStamp }: TestEventTime = {}): Promise<void> {
    this.setDown(true);
    this.position = location;
    this.pointer = this.options.pointer ?? this.newPointer();
    await this.send(PointerDownEvent, { timeStamp, buttons: this.options.buttons });
  }

  /** Moves by `offset`: a drag while pressed, and otherwise a hover. */
  moveBy(offset: Offset, { timeStamp }: TestEventTime = {}): Promise<void> {
    return this.move(this.position.add(offset), offset, timeStamp);
  }

  /** Moves to `location`: a drag while pressed, and otherwise a hover. */
  moveTo(location: Offset, { timeStamp }: TestEventTime = {}): Promise<void> {
    return this.move(location, location.subtract(this.position), timeStamp);
  }

  /** Lifts the pointer. Time pumped since its last move counts as a rest. */
  async up({ timeStamp = this.gestures.scheduler.clock.now() - this.clockLead }: TestEventTime = {}): Promise<void> {
    this.setDown(false);
    await this.send(PointerUpEvent, { timeStamp });
  }

  /** Ends the press as the system does when it takes a pointer away. */
  async cancel({ timeStamp }: TestEventTime = {}): Promise<void> {
    this.setDown(false);
    await this.send(PointerCancelEvent, { timeStamp });
  }

  private setDown(down: boolean): void {
    if (this.isDown === down) {
      throw new FrameworkError({
        summary: `This test gesture is already ${down ? 'down' : 'up'}.`,
        hint: 'Follow each down() or startGesture() with one up() or cancel().',
      });
    }
    this.isDown = down;
  }

  private move(position: Offset, delta: Offset, timeStamp: number | undefined): Promise<void> {
    this.position = position;
    return this.isDown
      ? this.send(PointerMoveEvent, { timeStamp, delta, buttons: this.options.buttons })
      : this.send(PointerHoverEvent, { timeStamp, delta });
  }

  private async send(
    Event: new (options: PointerEventOptions) => PointerEvent,
    options: PointerEventOptions,
  ): Promise<void> {
    const { position, pointer } = this;
    const { kind } = this.options;
    this.clockLead = this.gestures.scheduler.clock.now() - (options.timeStamp ?? 0);
    this.gestures.handlePointerEvent(
      new Event({ ...options, position, pointer, kind, device: kind === 'mouse' ? 1 : 0 }),
    );
    // Lets promises that handlers settled run, as they would between real events.
    await Promise.resolve();
  }
}
