import { callHandler } from '../../foundation/error-reporter.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { ValueChanged, VoidCallback } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { DragUpdateDetails } from '../../gestures/details.js';
import type { Drag } from '../../gestures/drag.js';
import type { PointerDownEvent } from '../../gestures/events.js';
import type { HitTestBehavior } from '../../gestures/hit-test.js';
import {
  DelayedMultiDragGestureRecognizer,
  HorizontalMultiDragGestureRecognizer,
  ImmediateMultiDragGestureRecognizer,
  type MultiDragGestureRecognizer,
  VerticalMultiDragGestureRecognizer,
} from '../../gestures/multi-drag.js';
import type { Velocity } from '../../gestures/velocity-tracker.js';
import type { Axis, Maybe } from '../../painting/basic-types.js';
import { Offset } from '../../painting/offset.js';
import { RenderBox } from '../../rendering/render-box.js';
import { Overlay } from '../overlay/overlay.js';
import { Listener } from '../pointer/listener.js';
import { DragAvatar, type DraggableDetails } from './drag-avatar.js';

/** Says which point of the feedback stays under a pointer that went down at `position`. */
export type DragAnchorStrategy = (draggable: Draggable, context: BuildContext, position: Offset) => Offset;

/** The feedback starts exactly over the child. This is the default. */
export const childDragAnchorStrategy: DragAnchorStrategy = (_draggable, context, position) => {
  const box = context.findRenderObject();
  return box instanceof RenderBox ? box.globalToLocal(position) : Offset.zero;
};

/** The feedback has its top left corner at the pointer. */
export const pointerDragAnchorStrategy: DragAnchorStrategy = () => Offset.zero;

/** The props of `Draggable`. */
export interface DraggableProps<T> {
  /** What is shown at rest. */
  child: Widget;
  /** What follows the pointer. It is built in the `Overlay`, with no limit on its size. */
  feedback: Widget;
  /** What a `DragTarget` receives. */
  data?: Maybe<T>;
  /** What is shown in place of `child` during a drag. */
  childWhenDragging?: Maybe<Widget>;
  /** The only axis that the feedback moves along. */
  axis?: Maybe<Axis>;
  /** The axis along which a drag has to set off, which leaves the other to a list. */
  affinity?: Maybe<Axis>;
  /** From the pointer to where targets are looked for. */
  feedbackOffset?: Maybe<Offset>;
  /** Says which point of the feedback stays under the pointer. */
  dragAnchorStrategy?: Maybe<DragAnchorStrategy>;
  /** How many drags there may be at once; 0 switches dragging off. */
  maxSimultaneousDrags?: Maybe<number>;
  /** Whether pointers pass through the feedback; true by default. */
  ignoringFeedbackPointer?: Maybe<boolean>;
  /** Whether the feedback goes in the outermost `Overlay` rather than the nearest. */
  rootOverlay?: Maybe<boolean>;
  /** Where it counts as hit; by default where its child is. */
  hitTestBehavior?: Maybe<HitTestBehavior>;
  /** Says whether a press of these buttons drags; by default the primary one does. */
  allowedButtonsFilter?: Maybe<(buttons: number) => boolean>;
  /** A drag has begun. */
  onDragStarted?: Maybe<VoidCallback>;
  /** The feedback has moved. */
  onDragUpdate?: Maybe<ValueChanged<DragUpdateDetails>>;
  /** A drag has ended, one way or the other. It is not called once the widget has left the tree. */
  onDragEnd?: Maybe<ValueChanged<DraggableDetails>>;
  /** A target has accepted the data. The widget may have left the tree by then. */
  onDragCompleted?: Maybe<VoidCallback>;
  /** No target has accepted the data. The widget may have left the tree by then. */
  onDraggableCanceled?: Maybe<(velocity: Velocity, offset: Offset) => void>;
}

/** Something that can be dragged to a `DragTarget`. It needs an `Overlay` above it, which a `Navigator` has. */
export class Draggable<T = unknown> extends StatefulWidget<DraggableProps<T>> {
  static override readonly constEqual = true;

  /** Makes the recogniser for one press. Override it to start drags in another way. */
  createRecognizer(): MultiDragGestureRecognizer {
    const { affinity } = this.props;
    if (!affinity) return new ImmediateMultiDragGestureRecognizer();
    return affinity === 'horizontal'
      ? new HorizontalMultiDragGestureRecognizer()
      : new VerticalMultiDragGestureRecognizer();
  }

  createState(): State<Draggable<T>> {
    return new DraggableState<T>();
  }
}

/** The props of `LongPressDraggable`. */
export interface LongPressDraggableProps<T> extends Omit<DraggableProps<T>, 'affinity'> {
  /** How long the pointer has to rest, in milliseconds; 500 by default. */
  delay?: Maybe<number>;
}

/** A `Draggable` that is picked up by a long press, which leaves plain drags to a list round it. */
export class LongPressDraggable<T = unknown> extends Draggable<T> {
  static override readonly constEqual = true;
  declare readonly props: Readonly<LongPressDraggableProps<T>>;

  constructor(props: LongPressDraggableProps<T> & KeyProp) {
    super(props);
  }

  override createRecognizer(): MultiDragGestureRecognizer {
    return new DelayedMultiDragGestureRecognizer({ delay: this.props.delay });
  }
}

class DraggableState<T> extends State<Draggable<T>> {
  private activeDrags = 0;
  /** The recognisers whose drag has not begun. One that has outlives the widget, which a list may scroll away. */
  private readonly waiting = new Map<number, MultiDragGestureRecognizer>();

  override dispose(): void {
    for (const recognizer of this.waiting.values()) recognizer.dispose();
  }

  build(): Widget {
    const { child, childWhenDragging, hitTestBehavior } = this.widget.props;
    return new Listener({
      behavior: hitTestBehavior,
      onPointerDown: this.handlePress,
      onPointerUp: this.handleRelease,
      onPointerCancel: this.handleRelease,
      child: (this.activeDrags > 0 && childWhenDragging) || child,
    });
  }

  private get canDrag(): boolean {
    return this.activeDrags < (this.widget.props.maxSimultaneousDrags ?? Infinity);
  }

  private readonly handlePress = (event: PointerDownEvent): void => {
    if (!this.canDrag) return;
    const recognizer = this.widget.createRecognizer();
    recognizer.allowedButtonsFilter ??= this.widget.props.allowedButtonsFilter;
    recognizer.debugOwner = this.context;
    recognizer.onStart = (position) => {
      this.handleRelease(event);
      return this.canDrag ? this.startDrag(position) : null;
    };
    this.waiting.set(event.pointer, recognizer);
    recognizer.addPointer(event);
  };

  private readonly handleRelease = ({ pointer }: { pointer: number }): void => {
    this.waiting.delete(pointer);
  };

  private startDrag(start: Offset): Drag {
    const { widget, context } = this;
    const { props } = widget;
    const overlay = Overlay.maybeOf(context, { rootOverlay: props.rootOverlay ?? false });
    if (!overlay) {
      throw new FrameworkError({
        summary: `A ${widget.constructor.name} has no Overlay above it to show its feedback in.`,
        hint: 'Put it in a WidgetsApp, a MaterialApp or a Navigator, or in an OverlayEntry of an Overlay.',
      });
    }
    const avatar = new DragAvatar({
      gestures: WidgetsBinding.of(context).pipeline.gestures,
      overlay,
      data: props.data,
      feedback: props.feedback,
      axis: props.axis,
      start,
      anchor: (props.dragAnchorStrategy ?? childDragAnchorStrategy)(widget, context, start),
      feedbackOffset: props.feedbackOffset ?? Offset.zero,
      ignoresPointer: props.ignoringFeedbackPointer ?? true,
      onUpdate: (details) => {
        if (this.mounted) callHandler(() => this.widget.props.onDragUpdate?.(details));
      },
      onEnd: (details) => this.endDrag(details),
    });
    this.setState(() => void this.activeDrags++);
    callHandler(() => props.onDragStarted?.());
    return avatar;
  }

  private endDrag(details: DraggableDetails): void {
    const { onDragEnd, onDragCompleted, onDraggableCanceled } = this.widget.props;
    if (this.mounted) {
      this.setState(() => void this.activeDrags--);
      callHandler(() => onDragEnd?.(details));
    }
    callHandler(() =>
      details.wasAccepted ? onDragCompleted?.() : onDraggableCanceled?.(details.velocity, details.offset),
    );
  }
}
