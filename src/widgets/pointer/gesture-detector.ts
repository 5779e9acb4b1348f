import { DEV } from '../../foundation/dev.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { ChildProp } from '../../framework/proxy.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { KeyProp } from '../../framework/widget.js';
import { DoubleTapGestureRecognizer } from '../../gestures/double-tap.js';
import {
  type DragGestureRecognizer,
  HorizontalDragGestureRecognizer,
  PanGestureRecognizer,
  VerticalDragGestureRecognizer,
} from '../../gestures/drag.js';
import { PointerDownEvent, type PointerEvent } from '../../gestures/events.js';
import type { HitTestBehavior } from '../../gestures/hit-test.js';
import { LONG_PRESS_STAGES, LongPressGestureRecognizer } from '../../gestures/long-press.js';
import type { DragStartBehavior, GestureRecognizer, PointerDeviceKinds } from '../../gestures/recognizer.js';
import { ScaleGestureRecognizer } from '../../gestures/scale.js';
import { TapGestureRecognizer } from '../../gestures/tap.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import type { RenderShiftedBox } from '../../rendering/single-child-box.js';
import { describeGestures } from '../semantics/gesture-semantics.js';
import { RenderPointerBox } from './pointer-box.js';
import {
  behaviorOf,
  type GestureFactories,
  GestureRecognizerFactoryWithHandlers,
  RecognizerSet,
} from './raw-gesture-detector.js';

/** The handlers of a recogniser, as props. */
type HandlersOf<R> = Partial<Pick<R, Extract<keyof R, `on${Capitalize<string>}`>>>;

/** The same, with the gesture's name put in: a pan's `onStart` is `onPanStart`. */
type NamedHandlersOf<R, Gesture extends string> = {
  [
    Name in keyof HandlersOf<R> as Name extends `on${infer Stage}` ? `on${Gesture}${Stage}` : never
  ]?: HandlersOf<R>[Name];
};

/** The props of `GestureDetector`. */
export interface GestureDetectorProps
  extends
    HandlersOf<TapGestureRecognizer>,
    HandlersOf<DoubleTapGestureRecognizer>,
    HandlersOf<LongPressGestureRecognizer>,
    NamedHandlersOf<DragGestureRecognizer, 'VerticalDrag' | 'HorizontalDrag' | 'Pan'>,
    NamedHandlersOf<ScaleGestureRecognizer, 'Scale'>,
    ChildProp {
  /** Where it counts as hit; by default where its child is, or all over if it has none. */
  behavior?: Maybe<HitTestBehavior>;
  /** Whether a drag counts from the press (`down`), or from where it was recognised (`start`, the default). */
  dragStartBehavior?: Maybe<DragStartBehavior>;
  /** The kinds of pointer to heed; by default all. */
  supportedDevices?: Maybe<PointerDeviceKinds>;
  /** Whether to keep its taps and long presses from screen readers. */
  excludeFromSemantics?: Maybe<boolean>;
}

/** Recognises taps, long presses, drags and pinches on its child. Only the gestures that have a handler contend. */
export class GestureDetector extends SingleChildRenderObjectWidget<GestureDetectorProps> {
  static override readonly constEqual = true;

  constructor(props: GestureDetectorProps & KeyProp = {}) {
    super(props);
    if (DEV) checkRivals(props);
  }

  createRenderObject(): RenderShiftedBox {
    return new RenderGestureDetector(this.props);
  }

  /** @internal */
  override updateRenderObject(_context: BuildContext, renderObject: RenderGestureDetector): void {
    renderObject.update(this.props);
  }
}

function checkRivals(props: GestureDetectorProps): void {
  const pans = props.onPanStart ?? props.onPanUpdate ?? props.onPanEnd;
  const scales = props.onScaleStart ?? props.onScaleUpdate ?? props.onScaleEnd;
  if (!pans && !scales) return;
  if (pans && scales) {
    throw new FrameworkError({
      summary: 'A GestureDetector has both pan and scale handlers.',
      description: 'A scale gesture includes panning, so one of the two would never be recognised.',
      hint: 'Keep the scale handlers, and pan by focalPointDelta.',
    });
  }
  const vertical = props.onVerticalDragStart ?? props.onVerticalDragUpdate ?? props.onVerticalDragEnd;
  if (vertical && (props.onHorizontalDragStart ?? props.onHorizontalDragUpdate ?? props.onHorizontalDragEnd)) {
    throw new FrameworkError({
      summary: `A GestureDetector has vertical drag, horizontal drag and ${pans ? 'pan' : 'scale'} handlers.`,
      description: 'One of the two drags would always win.',
      hint: 'Remove the handlers of one of the three.',
    });
  }
}

interface Gesture {
  type: new () => GestureRecognizer;
  /** The name of each handler on the recogniser, and as a prop. */
  handlers: [field: string, prop: string][];
}

const BUTTONS = ['', 'Secondary', 'Tertiary'];
const DRAG_STAGES = ['Down', 'Start', 'Update', 'End', 'Cancel'];

function sameNames(type: Gesture['type'], gesture: string, buttons: string[], stages: readonly string[]): Gesture {
  const names = buttons.flatMap((button) => stages.map((stage) => `on${button}${gesture}${stage}`));
  return { type, handlers: names.map((name) => [name, name]) };
}

function namedAfter(type: Gesture['type'], gesture: string, stages: string[]): Gesture {
  return { type, handlers: stages.map((stage) => [`on${stage}`, `on${gesture}${stage}`]) };
}

/** In the order in which they enter the arena. */
const GESTURES = [
  sameNames(TapGestureRecognizer, 'Tap', BUTTONS, ['Down', 'Up', '', 'Cancel']),
  sameNames(DoubleTapGestureRecognizer, 'DoubleTap', [''], ['Down', '', 'Cancel']),
  sameNames(LongPressGestureRecognizer, 'LongPress', BUTTONS, LONG_PRESS_STAGES),
  namedAfter(VerticalDragGestureRecognizer, 'VerticalDrag', DRAG_STAGES),
  namedAfter(HorizontalDragGestureRecognizer, 'HorizontalDrag', DRAG_STAGES),
  namedAfter(PanGestureRecognizer, 'Pan', DRAG_STAGES),
  namedAfter(ScaleGestureRecognizer, 'Scale', ['Start', 'Update', 'End']),
];

/** Most detectors are never pressed, so the recognisers are made at the first press. */
class RenderGestureDetector extends RenderPointerBox<GestureDetectorProps> {
  private recognizers: RecognizerSet | null = null;

  protected get behavior(): HitTestBehavior {
    return behaviorOf(this.props);
  }

  update(props: GestureDetectorProps): void {
    this.props = props;
    this.recognizers?.sync(this.factories());
    this.markNeedsSemanticsUpdate();
  }

  override describeSemantics(): SemanticsAnnotation | null {
    return this.props.excludeFromSemantics ? null : describeGestures(this, this.props);
  }

  override handleEvent(event: PointerEvent): void {
    if (!(event instanceof PointerDownEvent)) return;
    if (!this.recognizers) {
      this.recognizers = new RecognizerSet();
      this.update(this.props);
    }
    this.recognizers.addPointer(event);
  }

  override dispose(): void {
    this.recognizers?.sync([]);
    super.dispose();
  }

  private factories(): GestureFactories {
    const { props } = this;
    const wanted = GESTURES.filter(({ handlers }) => handlers.some(([, prop]) => Reflect.get(props, prop)));
    return wanted.map(({ type, handlers }) => {
      const setUp = (recognizer: GestureRecognizer): void => {
        for (const [field, prop] of handlers) Reflect.set(recognizer, field, Reflect.get(props, prop));
        recognizer.debugOwner = this;
        recognizer.supportedDevices = props.supportedDevices;
        if ('dragStartBehavior' in recognizer) recognizer.dragStartBehavior = props.dragStartBehavior ?? 'start';
      };
      return [type, new GestureRecognizerFactoryWithHandlers(() => new type(), setUp)];
    });
  }
}
