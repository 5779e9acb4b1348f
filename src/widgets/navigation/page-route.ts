import type { Animation } from '../../animation/animation.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { type Color, type ColorLike, toColorOrNull } from '../../painting/color.js';
import { ModalRoute } from './modal-route.js';
import type { RouteProps } from './route.js';
import type { TransitionRoute } from './transition-route.js';

/** Builds a route's content. */
export type RoutePageBuilder = (
  context: BuildContext,
  animation: Animation<number>,
  secondaryAnimation: Animation<number>,
) => Widget;

/** Wraps a route's content, `child`, in its transitions. */
export type RouteTransitionsBuilder = (
  context: BuildContext,
  animation: Animation<number>,
  secondaryAnimation: Animation<number>,
  child: Widget,
) => Widget;

/** What every `PageRoute` takes. */
export interface PageRouteProps extends RouteProps {
  /** Whether it is a dialog that fills the screen, which an app bar shows with a close button. */
  fullscreenDialog?: Maybe<boolean>;
  /** Whether a tap on the barrier, or Escape, pops it; false by default. */
  barrierDismissible?: Maybe<boolean>;
}

/** A route that takes the whole navigator. Heroes fly between routes of this class. */
export abstract class PageRoute<T = unknown> extends ModalRoute<T> {
  /** Whether it is a dialog that fills the screen. */
  readonly fullscreenDialog: boolean;
  private readonly _barrierDismissible: boolean;

  constructor(props: PageRouteProps = {}) {
    super(props);
    this.fullscreenDialog = props.fullscreenDialog ?? false;
    this._barrierDismissible = props.barrierDismissible ?? false;
  }

  get opaque(): boolean {
    return true;
  }

  get barrierDismissible(): boolean {
    return this._barrierDismissible;
  }

  override canTransitionTo(nextRoute: TransitionRoute): boolean {
    return nextRoute instanceof PageRoute;
  }

  override canTransitionFrom(previousRoute: TransitionRoute): boolean {
    return previousRoute instanceof PageRoute;
  }
}

/** The arguments of a `PageRouteBuilder`. */
export interface PageRouteBuilderProps extends PageRouteProps {
  /** Builds the page. */
  pageBuilder: RoutePageBuilder;
  /** Wraps the page in its transitions. With none, the page appears at once. */
  transitionsBuilder?: Maybe<RouteTransitionsBuilder>;
  /** The milliseconds of the entrance; 300 by default. */
  transitionDuration?: Maybe<number>;
  /** The milliseconds of the exit; 300 by default. */
  reverseTransitionDuration?: Maybe<number>;
  /** Whether it hides the routes below once it is in; true by default. */
  opaque?: Maybe<boolean>;
  /** The colour under the page. */
  barrierColor?: Maybe<ColorLike>;
  /** What a screen reader calls the barrier. */
  barrierLabel?: Maybe<string>;
  /** Whether the page keeps its state while it is covered; true by default. */
  maintainState?: Maybe<boolean>;
}

const PAGE_DURATION = 300;

/** A `PageRoute` made from callbacks. */
export class PageRouteBuilder<T = unknown> extends PageRoute<T> {
  private readonly _props: PageRouteBuilderProps;

  constructor(props: PageRouteBuilderProps) {
    super(props);
    this._props = { ...props };
  }

  get transitionDuration(): number {
    return this._props.transitionDuration ?? PAGE_DURATION;
  }

  override get reverseTransitionDuration(): number {
    return this._props.reverseTransitionDuration ?? PAGE_DURATION;
  }

  override get opaque(): boolean {
    return this._props.opaque ?? true;
  }

  get barrierColor(): Color | null {
    return toColorOrNull(this._props.barrierColor);
  }

  get barrierLabel(): string | null {
    return this._props.barrierLabel ?? null;
  }

  get maintainState(): boolean {
    return this._props.maintainState ?? true;
  }

  buildPage(...args: Parameters<RoutePageBuilder>): Widget {
    return this._props.pageBuilder(...args);
  }

  override buildTransitions(...args: Parameters<RouteTransitionsBuilder>): Widget {
    return this._props.transitionsBuilder?.(...args) ?? super.buildTransitions(...args);
  }
}
