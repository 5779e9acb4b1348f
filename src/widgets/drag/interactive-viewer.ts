import { AnimationController } from '../../animation/animation-controller.js';
import { Curves } from '../../animation/curves.js';
import { callHandler } from '../../foundation/error-reporter.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { ValueChanged } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { GlobalKey } from '../../framework/global-key.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import { ScaleEndDetails, ScaleStartDetails, ScaleUpdateDetails } from '../../gestures/details.js';
import { restrictToAxis } from '../../gestures/drag.js';
import { PointerScaleEvent, PointerScrollEvent, type PointerSignalEvent } from '../../gestures/events.js';
import { Alignment } from '../../painting/alignment.js';
import type { Axis, Maybe } from '../../painting/basic-types.js';
import type { Clip } from '../../painting/basic-types.js';
import { EdgeInsets } from '../../painting/edge-insets.js';
import { type Matrix4, MatrixUtils } from '../../painting/matrix4.js';
import { Offset } from '../../painting/offset.js';
import { Rect } from '../../painting/rect.js';
import { Size } from '../../painting/size.js';
import { KeyedSubtree, ListenableBuilder } from '../basic/builders.js';
import { LayoutBuilder } from '../basic/layout-builder.js';
import { ClipRect } from '../effects/clip.js';
import { Transform } from '../effects/transform.js';
import { OverflowBox } from '../layout/overflow-boxes.js';
import { GestureDetector } from '../pointer/gesture-detector.js';
import { Listener } from '../pointer/listener.js';
import { TransformationController } from './transformation-controller.js';

/** The ways that a view can be panned: any, along one axis, or along whichever axis the drag set off on (`aligned`). */
export type PanAxis = Axis | 'aligned' | 'free';

/** The corners of the part of a child that is in view, clockwise from the top left. */
export type Quad = Readonly<Record<`point${0 | 1 | 2 | 3}`, { readonly x: number; readonly y: number }>>;

/** What both forms of `InteractiveViewer` take. */
export interface InteractiveViewerOptions {
  /** Holds the pan and zoom; by default the widget keeps its own. */
  transformationController?: Maybe<TransformationController>;
  /** How far past the child's edges the view may go; `EdgeInsets.all(Infinity)` for no limit. */
  boundaryMargin?: Maybe<EdgeInsets>;
  /** The least zoom; 0.8 by default. The boundary always fills the view, so less than 1 needs a margin. */
  minScale?: Maybe<number>;
  /** The greatest zoom; 2.5 by default. */
  maxScale?: Maybe<number>;
  /** Whether dragging pans; true by default. */
  panEnabled?: Maybe<boolean>;
  /** Whether pinching and the wheel zoom; true by default. */
  scaleEnabled?: Maybe<boolean>;
  /** The ways that it can be panned; by default any. */
  panAxis?: Maybe<PanAxis>;
  /** The wheel travel that zooms by a factor of e; 200 by default. */
  scaleFactor?: Maybe<number>;
  /** The part of its speed that a fling has left after a second; 0.0000135 by default. */
  interactionEndFrictionCoefficient?: Maybe<number>;
  /** How the child is cut off at the edge; `hardEdge` by default. */
  clipBehavior?: Maybe<Clip>;
  /** A pan or zoom has begun. Like the next two, it is called even where that is switched off. */
  onInteractionStart?: Maybe<ValueChanged<ScaleStartDetails>>;
  /** A pan or zoom has gone on; the controller has the new value. */
  onInteractionUpdate?: Maybe<ValueChanged<ScaleUpdateDetails>>;
  /** A pan or zoom has ended. The view may glide on. */
  onInteractionEnd?: Maybe<ValueChanged<ScaleEndDetails>>;
}

/** The props of `InteractiveViewer`. */
export interface InteractiveViewerProps extends InteractiveViewerOptions {
  /** What is panned and zoomed. */
  child: Widget;
  /** Whether the child is given the viewer's constraints; pass false for one that is larger than the view. */
  constrained?: Maybe<boolean>;
}

/** The props of `InteractiveViewer.builder`. */
export interface InteractiveViewerBuilderProps extends InteractiveViewerOptions {
  /** Builds the child whenever the view moves, given the part of it that is in view. */
  builder: (context: BuildContext, viewport: Quad) => Widget;
}

/** Lets the user pan and zoom its child by dragging, pinching and the wheel. The child is not built or laid out again. */
export class InteractiveViewer extends StatefulWidget<InteractiveViewerProps | InteractiveViewerBuilderProps> {
  static override readonly constEqual = true;

  /** A viewer of an unconstrained child that is built for the part in view. */
  static builder(props: InteractiveViewerBuilderProps & KeyProp): InteractiveViewer {
    return new InteractiveViewer(props);
  }

  createState(): State<InteractiveViewer> {
    return new InteractiveViewerState();
  }
}

const DEFAULTS = { minScale: 0.8, maxScale: 2.5, scaleFactor: 200, friction: 0.0000135 };

const scaleOf = ({ storage }: Matrix4): number => Math.hypot(storage[0], storage[1]);

class InteractiveViewerState extends State<InteractiveViewer> {
  private readonly ownController = new TransformationController();
  private readonly childKey = new GlobalKey();
  private glider!: AnimationController;
  private glideTo: ValueChanged<number> | null = null;
  private gesture: { startScale: number; focus: Offset; axis: Axis | null; zooms: boolean } | null = null;

  private get controller(): TransformationController {
    return this.widget.props.transformationController ?? this.ownController;
  }

  override initState(): void {
    this.glider = new AnimationController({ vsync: this });
    this.glider.addListener(() => this.glideTo?.(Curves.decelerate.transform(this.glider.value)));
  }

  override didUpdateWidget(old: InteractiveViewer): void {
    if (old.props.transformationController !== this.widget.props.transformationController) this.glider.stop();
  }

  override dispose(): void {
    this.glider.dispose();
    this.ownController.dispose();
  }

  build(): Widget {
    const { props } = this.widget;
    const { min, max } = this.scaleLimits;
    if (!(min > 0 && min <= max)) {
      throw new FrameworkError({
        summary: `An InteractiveViewer has a minScale of ${min} and a maxScale of ${max}.`,
        hint: 'Make minScale greater than zero, and no greater than maxScale.',
      });
    }
    const content =
      'builder' in props
        ? new LayoutBuilder({ builder: (_, { biggest }) => this.buildView(biggest) })
        : this.buildView(Size.zero);
    return new Listener({
      onPointerSignal: this.handleSignal,
      child: new GestureDetector({
        behavior: 'opaque',
        onScaleStart: this.handleStart,
        onScaleUpdate: this.handleUpdate,
        onScaleEnd: this.handleEnd,
        child: new ClipRect({ clipBehavior: props.clipBehavior ?? 'hardEdge', child: content }),
      }),
    });
  }

  private buildView(size: Size): Widget {
    const { props } = this.widget;
    const { controller, childKey: key } = this;
    const corner = (x: number, y: number): Quad['point0'] => {
      const { dx, dy } = controller.toScene(new Offset(x * size.width, y * size.height));
      return { x: dx, y: dy };
    };
    const fixedChild = 'builder' in props ? null : new KeyedSubtree({ key, child: props.child });
    const child = new ListenableBuilder({
      listenable: controller,
      builder: (context) => {
        const built =
          'builder' in props &&
          props.builder(context, {
            point0: corner(0, 0),
            point1: corner(1, 0),
            point2: corner(1, 1),
            point3: corner(0, 1),
          });
        return new Transform({
          transform: controller.value,
          child: built ? new KeyedSubtree({ key, child: built }) : fixedChild,
        });
      },
    });
    if (!('builder' in props) && props.constrained !== false) return child;
    const unbounded = { minWidth: 0, minHeight: 0, maxWidth: Infinity, maxHeight: Infinity };
    return new OverflowBox({ alignment: Alignment.topLeft, ...unbounded, child });
  }

  private get scaleLimits(): { min: number; max: number } {
    const { minScale, maxScale } = this.widget.props;
    return { min: minScale ?? DEFAULTS.minScale, max: maxScale ?? DEFAULTS.maxScale };
  }

  private get friction(): number {
    return this.widget.props.interactionEndFrictionCoefficient ?? DEFAULTS.friction;
  }

  /** The view's size, and the part of the child's plane that it has to stay in. */
  private get limits(): { view: Size; boundary: Rect } {
    const child = Rect.fromOffsetAndSize(Offset.zero, this.childKey.currentContext?.size ?? Size.zero);
    const boundary = (this.widget.props.boundaryMargin ?? EdgeInsets.zero).inflateRect(child);
    return { view: this.context.size ?? Size.zero, boundary };
  }

  /** The allowed zoom that is nearest to `scale`. */
  private allowedScale(scale: number): number {
    const { view, boundary } = this.limits;
    const { min, max } = this.scaleLimits;
    const filling = Math.max(view.width / boundary.width, view.height / boundary.height) || 0;
    return Math.min(Math.max(scale, filling, min), max);
  }

  /** Shows `matrix`, moved by `step` in the view and then brought back within the boundary. */
  private show(matrix: Matrix4, step: Offset): void {
    const { view, boundary } = this.limits;
    matrix.leftTranslate(step.dx, step.dy);
    const scale = scaleOf(matrix);
    const { x, y } = matrix.getTranslation();
    const within = (shift: number, from: number, to: number, extent: number): number => {
      const least = extent - to * scale;
      const most = 0 - from * scale;
      return least > most + 1e-6 ? 0 : Math.min(Math.max(shift, least), most);
    };
    this.controller.value = matrix.setTranslationRaw(
      within(x, boundary.left, boundary.right, view.width),
      within(y, boundary.top, boundary.bottom, view.height),
      0,
    );
  }

  /** Zooms to `scale`, so that what is at `from` in the view ends up at `to`. */
  private zoom(scale: number, from: Offset, to: Offset = from): void {
    const { controller } = this;
    const point = controller.toScene(from);
    const matrix = controller.value.scaled(this.allowedScale(scale) / scaleOf(controller.value));
    this.show(matrix, to.subtract(MatrixUtils.transformPoint(matrix, point)));
  }

  private pan(step: Offset, alignedTo: Maybe<Axis>): void {
    const panAxis = this.widget.props.panAxis ?? 'free';
    const axis = panAxis === 'aligned' ? alignedTo : panAxis === 'free' ? null : panAxis;
    this.show(this.controller.value.clone(), restrictToAxis(step, axis));
  }

  private readonly handleStart = (details: ScaleStartDetails): void => {
    this.glider.stop();
    this.gesture = {
      startScale: scaleOf(this.controller.value),
      focus: details.localFocalPoint,
      axis: null,
      zooms: false,
    };
    this.widget.props.onInteractionStart?.(details);
  };

  private readonly handleUpdate = (details: ScaleUpdateDetails): void => {
    const { gesture } = this;
    if (!gesture) return;
    const { panEnabled, scaleEnabled, onInteractionUpdate } = this.widget.props;
    const { localFocalPoint, scale } = details;
    const step = localFocalPoint.subtract(gesture.focus);
    gesture.zooms ||= scaleEnabled !== false && scale !== 1;
    if (gesture.zooms) this.zoom(gesture.startScale * scale, gesture.focus, localFocalPoint);
    else if (panEnabled !== false && step.distanceSquared > 0) {
      gesture.axis ??= Math.abs(step.dx) > Math.abs(step.dy) ? 'horizontal' : 'vertical';
      this.pan(step, gesture.axis);
    }
    gesture.focus = localFocalPoint;
    onInteractionUpdate?.(details);
  };

  private readonly handleEnd = (details: ScaleEndDetails): void => {
    const { gesture, friction } = this;
    const velocity = details.velocity.pixelsPerSecond;
    this.gesture = null;
    if (gesture?.zooms && Math.abs(details.scaleVelocity) > 0.1) {
      const from = scaleOf(this.controller.value);
      const change = details.scaleVelocity / 10 / -Math.log(friction * DEFAULTS.scaleFactor);
      this.glide(Math.abs(details.scaleVelocity) / 0.1, (t) => this.zoom(from + change * t, gesture.focus));
    } else if (gesture?.axis && !gesture.zooms && velocity.distance > 0) {
      const travel = velocity.divide(-Math.log(friction));
      let done = 0;
      this.glide(velocity.distance / 10, (t) => {
        this.pan(travel.multiply(t - done), gesture.axis);
        done = t;
      });
    }
    this.widget.props.onInteractionEnd?.(details);
  };

  /** Runs `apply` from 0 to 1 for as long as friction takes to slow something down by the factor `slowdown`. */
  private glide(slowdown: number, apply: ValueChanged<number>): void {
    this.glideTo = apply;
    this.glider.duration = (1000 * Math.log(slowdown)) / -Math.log(this.friction / 100);
    void this.glider.forward({ from: 0 });
  }

  private readonly handleSignal = (event: PointerSignalEvent): void => {
    const { scaleEnabled, scaleFactor, onInteractionStart, onInteractionUpdate, onInteractionEnd } = this.widget.props;
    const wheel = event instanceof PointerScrollEvent ? event.scrollDelta.dy : 0;
    const scale =
      event instanceof PointerScaleEvent ? event.scale : Math.exp(-wheel / (scaleFactor ?? DEFAULTS.scaleFactor));
    if (scale === 1) return;
    const current = scaleOf(this.controller.value);
    const interact = (zooms: boolean): void => {
      const focus = { focalPoint: event.position, localFocalPoint: event.localPosition };
      callHandler(() => onInteractionStart?.(new ScaleStartDetails(focus)));
      if (zooms) {
        this.glider.stop();
        this.zoom(current * scale, event.localPosition);
      }
      callHandler(() => onInteractionUpdate?.(new ScaleUpdateDetails({ ...focus, scale })));
      callHandler(() => onInteractionEnd?.(new ScaleEndDetails()));
    };
    // At a limit the wheel is left to the page, but a pinch is not: it would suddenly zoom the whole page.
    const atLimit = Math.abs(this.allowedScale(current * scale) - current) < 1e-9;
    if (scaleEnabled === false || (atLimit && event instanceof PointerScrollEvent)) interact(false);
    else event.claim(() => interact(true));
  };
}
