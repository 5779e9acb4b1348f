import type { ValueChanged } from '../../foundation/types.js';
import type { Widget } from '../../framework/widget.js';
import type { GestureBinding } from '../../gestures/binding.js';
import type { DragEndDetails, DragUpdateDetails } from '../../gestures/details.js';
import { type Drag, restrictToAxis } from '../../gestures/drag.js';
import { Velocity } from '../../gestures/velocity-tracker.js';
import type { Axis, Maybe } from '../../painting/basic-types.js';
import { Offset } from '../../painting/offset.js';
import { RenderBox } from '../../rendering/render-box.js';
import { Positioned } from '../layout/stack.js';
import type { OverlayState } from '../overlay/overlay.js';
import { OverlayEntry } from '../overlay/overlay-entry.js';
import { IgnorePointer } from '../pointer/ignore-pointer.js';
import { type Cargo, type DropZone, RenderDropArea } from './drag-target.js';

/** How the drag of a `Draggable` ended. */
export interface DraggableDetails {
  /** Whether a `DragTarget` accepted it. */
  readonly wasAccepted: boolean;
  /** How fast the pointer was moving. */
  readonly velocity: Velocity;
  /** The top left corner of the feedback, in root coordinates. */
  readonly offset: Offset;
}

export interface DragAvatarOptions {
  gestures: GestureBinding;
  overlay: OverlayState;
  data: unknown;
  feedback: Widget;
  axis: Maybe<Axis>;
  /** Where the pointer went down. */
  start: Offset;
  /** The point of the feedback that stays under the pointer. */
  anchor: Offset;
  /** From the pointer to where targets are looked for. */
  feedbackOffset: Offset;
  ignoresPointer: boolean;
  onUpdate: ValueChanged<DragUpdateDetails>;
  onEnd: ValueChanged<DraggableDetails>;
}

/** One drag under way: it moves the feedback in the overlay, and tells the targets that it passes. */
export class DragAvatar implements Drag, Cargo {
  readonly data: unknown;
  private position: Offset;
  private offsetInOverlay = Offset.zero;
  private readonly entry: OverlayEntry;
  /** The targets under the pointer, innermost first, as far as the first that would accept. */
  private entered: DropZone[] = [];
  private accepting: DropZone | null = null;

  constructor(private readonly options: DragAvatarOptions) {
    this.data = options.data ?? null;
    this.position = options.start;
    const child = new IgnorePointer({ ignoring: options.ignoresPointer, child: options.feedback });
    this.entry = new OverlayEntry({
      builder: () => new Positioned({ left: this.offsetInOverlay.dx, top: this.offsetInOverlay.dy, child }),
    });
    options.overlay.insert(this.entry);
    this.follow();
  }

  get offset(): Offset {
    return this.position.subtract(this.options.anchor);
  }

  update(details: DragUpdateDetails): void {
    const step = restrictToAxis(details.delta, this.options.axis);
    this.position = this.position.add(step);
    this.follow();
    if (step.distanceSquared > 0) this.options.onUpdate(details);
  }

  end({ velocity }: DragEndDetails): void {
    const pixelsPerSecond = restrictToAxis(velocity.pixelsPerSecond, this.options.axis);
    this.finish(this.accepting, new Velocity({ pixelsPerSecond }));
  }

  cancel(): void {
    this.finish(null, Velocity.zero);
  }

  private follow(): void {
    const { overlay, anchor, gestures, feedbackOffset } = this.options;
    const box = overlay.mounted ? overlay.context.findRenderObject() : null;
    if (box instanceof RenderBox) {
      this.offsetInOverlay = box.globalToLocal(this.position).subtract(anchor);
      this.entry.markNeedsBuild();
    }
    const zones = gestures
      .hitTest(this.position.add(feedbackOffset))
      .path.flatMap(({ target }) => (target instanceof RenderDropArea ? target.props.zone : []))
      .filter((zone) => zone.notices(this));
    const { entered } = this;
    const unchanged =
      entered.every((zone, i) => zone === zones[i]) && (this.accepting || zones.length === entered.length);
    if (!unchanged) {
      for (const zone of entered) zone.leave(this);
      this.accepting = zones.find((zone) => zone.enter(this)) ?? null;
      this.entered = this.accepting ? zones.slice(0, zones.indexOf(this.accepting) + 1) : zones;
    }
    for (const zone of this.entered) zone.move(this);
  }

  private finish(receiver: DropZone | null, velocity: Velocity): void {
    const wasAccepted = receiver?.drop(this) ?? false;
    for (const zone of this.entered) if (zone !== receiver) zone.leave(this);
    this.entry.dispose();
    this.options.onEnd({ wasAccepted, velocity, offset: this.offset });
  }
}
