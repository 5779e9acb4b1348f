import {
  type Animation,
  type BuildContext,
  ColoredBox,
  Curves,
  CurveTween,
  Directionality,
  FadeTransition,
  Interval,
  type Maybe,
  Offset,
  Page,
  type PageProps,
  PageRoute,
  type PageRouteProps,
  type Route,
  Semantics,
  SlideTransition,
  type TransitionRoute,
  Tween,
  type Widget,
  type WidgetBuilder,
} from '../../index.js';
import { requireProps } from '../support/required.js';
import { Theme } from '../theme/theme.js';

/** The arguments of a `MaterialPageRoute`. */
export interface MaterialPageRouteProps extends PageRouteProps {
  /** Builds the page. */
  builder: WidgetBuilder;
  /** Whether the page keeps its state while it is covered; true by default. */
  maintainState?: Maybe<boolean>;
}

/** A page that fades in from the side, as the one below gives way. */
export class MaterialPageRoute<T = unknown> extends PageRoute<T> {
  /** Builds the page. */
  readonly builder: WidgetBuilder;
  readonly maintainState: boolean;
  readonly barrierColor = null;
  readonly barrierLabel = null;
  private motion: { opacity: Animation<number>; entrance: Animation<Offset>; exit: Animation<Offset> } | null = null;

  constructor(props: MaterialPageRouteProps) {
    requireProps('MaterialPageRoute', props, 'builder');
    super(props);
    this.builder = props.builder;
    this.maintainState = props.maintainState ?? true;
  }

  get transitionDuration(): number {
    return 300;
  }

  override canTransitionTo(nextRoute: TransitionRoute): boolean {
    return nextRoute instanceof MaterialPageRoute && !nextRoute.fullscreenDialog;
  }

  buildPage(context: BuildContext): Widget {
    return new Semantics({ scopesRoute: true, explicitChildNodes: true, child: this.builder(context) });
  }

  override buildTransitions(
    context: BuildContext,
    animation: Animation<number>,
    secondary: Animation<number>,
    page: Widget,
  ): Widget {
    const away = this.fullscreenDialog ? new Offset(0, 0.1) : new Offset(0.1, 0);
    const { opacity, entrance, exit } = (this.motion ??= {
      opacity: animation.drive(new CurveTween({ curve: new Interval(0, 0.6) })),
      entrance: slide(animation, away, Offset.zero),
      exit: slide(secondary, Offset.zero, new Offset(-0.1, 0)),
    });
    const textDirection = Directionality.of(context);
    const child = new SlideTransition({
      position: entrance,
      textDirection,
      child: new SlideTransition({ position: exit, textDirection, child: page }),
    });
    // A page that has moved aside leaves a strip, through which the host page would show.
    const isMoving = animation.isAnimating || secondary.isAnimating;
    const color = isMoving ? Theme.of(context).colorScheme.surface : 'transparent';
    return new FadeTransition({ opacity, child: new ColoredBox({ color, child }) });
  }
}

function slide(parent: Animation<number>, begin: Offset, end: Offset): Animation<Offset> {
  return parent.drive(new CurveTween({ curve: Curves.fastOutSlowIn })).drive(new Tween({ begin, end }));
}

/** The arguments of a `MaterialPage`. */
export interface MaterialPageProps<T = unknown>
  extends PageProps<T>, Pick<MaterialPageRouteProps, 'maintainState' | 'fullscreenDialog'> {
  /** The content. */
  child: Widget;
}

/** An entry of `Navigator.pages` that is shown by a `MaterialPageRoute`. */
export class MaterialPage<T = unknown> extends Page<T> {
  /** The content. */
  readonly child: Widget;
  /** Whether the page keeps its state while it is covered. */
  readonly maintainState: boolean;
  /** Whether it is a dialog that fills the screen. */
  readonly fullscreenDialog: boolean;

  constructor(props: MaterialPageProps<T>) {
    super(props);
    this.child = props.child;
    this.maintainState = props.maintainState ?? true;
    this.fullscreenDialog = props.fullscreenDialog ?? false;
  }

  createRoute(): Route<T> {
    return new PageBasedRoute(this);
  }
}

/** Follows the latest page that the navigator has matched it with. */
class PageBasedRoute<T> extends MaterialPageRoute<T> {
  constructor(page: MaterialPage<T>) {
    const { maintainState, fullscreenDialog } = page;
    super({ settings: page, maintainState, fullscreenDialog, builder: () => this.page.child });
  }

  private get page(): MaterialPage<T> {
    return this.settings as MaterialPage<T>;
  }

  override changedInternalState(): void {
    const { maintainState, fullscreenDialog } = this.page;
    Object.assign(this, { maintainState, fullscreenDialog });
    super.changedInternalState();
  }
}
