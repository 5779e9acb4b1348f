import type { ClassOf } from '../../foundation/types.js';
import type { ChildProp } from '../../framework/proxy.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { PointerDownEvent } from '../../gestures/events.js';
import type { HitTestBehavior } from '../../gestures/hit-test.js';
import type { GestureRecognizer } from '../../gestures/recognizer.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Listener } from './listener.js';

/** Makes a recogniser once, and sets it up on every build. */
export abstract class GestureRecognizerFactory<T extends GestureRecognizer = GestureRecognizer> {
  /** Makes the recogniser. */
  abstract create(): T;
  /** Sets its handlers and settings. */
  abstract initializer(instance: T): void;
}

/** A `GestureRecognizerFactory` made of two functions. */
export class GestureRecognizerFactoryWithHandlers<T extends GestureRecognizer> extends GestureRecognizerFactory<T> {
  constructor(
    private readonly make: () => T,
    private readonly setUp: (instance: T) => void,
  ) {
    super();
  }

  create(): T {
    return this.make();
  }

  initializer(instance: T): void {
    this.setUp(instance);
  }
}

/** Pairs of a recogniser's class and its factory. Earlier ones enter the arena first. */
export type GestureFactories = readonly (readonly [ClassOf<GestureRecognizer>, GestureRecognizerFactory])[];

/** The recognisers of one detector, kept from build to build. */
export class RecognizerSet {
  private recognizers = new Map<unknown, GestureRecognizer>();

  /** Makes the recognisers that are new, sets up all, and disposes those that are gone. */
  sync(factories: GestureFactories): void {
    const old = this.recognizers;
    this.recognizers = new Map();
    for (const [type, factory] of new Map(factories)) {
      const recognizer = old.get(type) ?? factory.create();
      old.delete(type);
      this.recognizers.set(type, recognizer);
      factory.initializer(recognizer);
    }
    for (const recognizer of old.values()) recognizer.dispose();
  }

  readonly addPointer = (event: PointerDownEvent): void => {
    for (const recognizer of this.recognizers.values()) recognizer.addPointer(event);
  };
}

/** The props of `RawGestureDetector`. */
export interface RawGestureDetectorProps extends ChildProp {
  /** The recognisers to run. */
  gestures?: Maybe<GestureFactories>;
  /** Where it counts as hit; by default where its child is, or all over if it has none. */
  behavior?: Maybe<HitTestBehavior>;
}

/** Runs recognisers of your choice, such as your own, on the pointers that hit its child. */
export class RawGestureDetector extends StatefulWidget<RawGestureDetectorProps> {
  static override readonly constEqual = true;

  createState(): RawGestureDetectorState {
    return new RawGestureDetectorState();
  }
}

/** The state of a `RawGestureDetector`. */
export class RawGestureDetectorState extends State<RawGestureDetector> {
  private readonly recognizers = new RecognizerSet();

  /** Changes the recognisers until the next widget, without a build: for when layout decides which are needed. */
  replaceGestureRecognizers(gestures: GestureFactories): void {
    this.recognizers.sync(gestures);
  }

  override initState(): void {
    this.recognizers.sync(this.widget.props.gestures ?? []);
  }

  override didUpdateWidget(): void {
    this.recognizers.sync(this.widget.props.gestures ?? []);
  }

  override dispose(): void {
    this.recognizers.sync([]);
  }

  build(): Widget {
    const { props } = this.widget;
    return new Listener({
      onPointerDown: this.recognizers.addPointer,
      behavior: behaviorOf(props),
      child: props.child,
    });
  }
}

export function behaviorOf({ behavior, child }: RawGestureDetectorProps): HitTestBehavior {
  return behavior ?? (child ? 'deferToChild' : 'translucent');
}
