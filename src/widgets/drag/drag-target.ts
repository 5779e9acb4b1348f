import { callHandler } from '../../foundation/error-reporter.js';
import type { ClassOf, ValueChanged } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { HitTestBehavior } from '../../gestures/hit-test.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Offset } from '../../painting/offset.js';
import { RenderPointerBox } from '../pointer/pointer-box.js';

/** What is being dragged over a target, and where. */
export interface DragTargetDetails<T> {
  /** The `data` of the `Draggable`. */
  readonly data: T;
  /** The top left corner of the feedback, in root coordinates. */
  readonly offset: Offset;
}

/** The props of `DragTarget`. */
export interface DragTargetProps<T> {
  /** Builds the target, given the data over it that it would accept, and that it would not. */
  builder: (context: BuildContext, candidateData: T[], rejectedData: unknown[]) => Widget;
  /** The class of data that it takes any notice of, such as `Card` or `String`; by default all. */
  type?: Maybe<ClassOf<unknown>>;
  /** Says whether it would accept the data that has come over it; by default it would. */
  onWillAcceptWithDetails?: Maybe<(details: DragTargetDetails<T>) => boolean>;
  /** As `onWillAcceptWithDetails`, given only the data. */
  onWillAccept?: Maybe<(data: T | null) => boolean>;
  /** Data that it accepts has been dropped on it. */
  onAcceptWithDetails?: Maybe<ValueChanged<DragTargetDetails<T>>>;
  /** As `onAcceptWithDetails`, given only the data. */
  onAccept?: Maybe<ValueChanged<T>>;
  /** Data has moved over it. */
  onMove?: Maybe<ValueChanged<DragTargetDetails<T>>>;
  /** Data has left it without being accepted. */
  onLeave?: Maybe<ValueChanged<T | null>>;
  /** Where it counts as hit; by default all over, without hiding what lies behind. */
  hitTestBehavior?: Maybe<HitTestBehavior>;
}

/** Receives the data of a `Draggable` that is dropped on it. */
export class DragTarget<T = unknown> extends StatefulWidget<DragTargetProps<T>> {
  static override readonly constEqual = true;

  createState(): State<DragTarget<T>> {
    return new DragTargetState<T>();
  }
}

/** One drag, as targets see it. */
export interface Cargo {
  readonly data: unknown;
  readonly offset: Offset;
}

/** A target, as drags see it. */
export interface DropZone {
  notices(cargo: Cargo): boolean;
  /** Returns whether the cargo would be accepted. */
  enter(cargo: Cargo): boolean;
  move(cargo: Cargo): void;
  leave(cargo: Cargo): void;
  /** Returns whether the target was still there to take it. */
  drop(cargo: Cargo): boolean;
}

class DragTargetState<T> extends State<DragTarget<T>> implements DropZone {
  /** Whether each drag that is over the target would be accepted. */
  private readonly visitors = new Map<Cargo, boolean>();

  notices({ data }: Cargo): boolean {
    const { type } = this.widget.props;
    return !type || data === null || Object(data) instanceof type;
  }

  enter(cargo: Cargo): boolean {
    const { onWillAccept, onWillAcceptWithDetails } = this.widget.props;
    const details = this.detailsOf(cargo);
    const accepts = callHandler(() => {
      if (onWillAcceptWithDetails) return cargo.data !== null && onWillAcceptWithDetails(details);
      return onWillAccept ? onWillAccept(details.data) : true;
    });
    this.setState(() => void this.visitors.set(cargo, Boolean(accepts)));
    return Boolean(accepts);
  }

  move(cargo: Cargo): void {
    if (this.mounted && cargo.data !== null) callHandler(() => this.widget.props.onMove?.(this.detailsOf(cargo)));
  }

  leave(cargo: Cargo): void {
    if (this.release(cargo)) callHandler(() => this.widget.props.onLeave?.(cargo.data as T | null));
  }

  drop(cargo: Cargo): boolean {
    if (!this.release(cargo)) return false;
    if (cargo.data === null) return true;
    const { onAccept, onAcceptWithDetails } = this.widget.props;
    const details = this.detailsOf(cargo);
    callHandler(() => onAccept?.(details.data));
    callHandler(() => onAcceptWithDetails?.(details));
    return true;
  }

  build(context: BuildContext): Widget {
    const { builder, hitTestBehavior } = this.widget.props;
    const dataOf = (accepted: boolean): unknown[] =>
      [...this.visitors].filter(([, accepts]) => accepts === accepted).map(([{ data }]) => data);
    const child = builder(context, dataOf(true) as T[], dataOf(false));
    return new DropArea({ zone: this, behavior: hitTestBehavior ?? 'translucent', child });
  }

  private release(cargo: Cargo): boolean {
    if (this.mounted) this.setState(() => void this.visitors.delete(cargo));
    return this.mounted;
  }

  private detailsOf({ data, offset }: Cargo): DragTargetDetails<T> {
    return { data: data as T, offset };
  }
}

interface DropAreaProps {
  zone: DropZone;
  behavior: HitTestBehavior;
}

class DropArea extends SingleChildRenderObjectWidget<DropAreaProps> {
  static override readonly constEqual = true;

  createRenderObject(): RenderDropArea {
    return new RenderDropArea(this.props);
  }

  override updateRenderObject(_context: BuildContext, renderObject: RenderDropArea): void {
    renderObject.props = this.props;
  }
}

export class RenderDropArea extends RenderPointerBox<DropAreaProps> {
  protected get behavior(): HitTestBehavior {
    return this.props.behavior;
  }
}
