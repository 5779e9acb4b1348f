import type { Animation } from '../../animation/animation.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Color, type ColorLike, toColorOrNull } from '../../painting/color.js';
import { FadeTransition } from '../animation/transitions.js';
import { Semantics } from '../semantics/semantics.js';
import { ModalRoute } from './modal-route.js';
import { Navigator } from './navigator.js';
import type { RoutePageBuilder, RouteTransitionsBuilder } from './page-route.js';
import type { RouteProps, RouteSettings } from './route.js';

/** A route that shows over the one below, such as a menu or a dialog. Tab stays within it. */
export abstract class PopupRoute<T = unknown> extends ModalRoute<T> {
  get opaque(): boolean {
    return false;
  }

  get maintainState(): boolean {
    return true;
  }

  override get trapsFocus(): boolean {
    return true;
  }
}

/** The arguments of a `RawDialogRoute`. */
export interface RawDialogRouteProps extends RouteProps {
  /** Builds the dialog. It is given the whole navigator to place itself in. */
  pageBuilder: RoutePageBuilder;
  /** Wraps the dialog in its transitions; a fade by default. */
  transitionBuilder?: Maybe<RouteTransitionsBuilder>;
  /** The milliseconds of the entrance and the exit; 200 by default. */
  transitionDuration?: Maybe<number>;
  /** Whether a tap outside, or Escape, pops it: true by default, but false in `showGeneralDialog`. */
  barrierDismissible?: Maybe<boolean>;
  /** The colour under the dialog: half black if left out, and none if `null`. */
  barrierColor?: Maybe<ColorLike>;
  /** What a screen reader calls the barrier. */
  barrierLabel?: Maybe<string>;
}

/** A dialog with no look of its own. */
export class RawDialogRoute<T = unknown> extends PopupRoute<T> {
  readonly transitionDuration: number;
  readonly barrierDismissible: boolean;
  readonly barrierColor: Color | null;
  readonly barrierLabel: string | null;
  private readonly _pageBuilder: RoutePageBuilder;
  private readonly _transitionBuilder: Maybe<RouteTransitionsBuilder>;

  constructor(props: RawDialogRouteProps) {
    super(props);
    this.transitionDuration = props.transitionDuration ?? 200;
    this.barrierDismissible = props.barrierDismissible ?? true;
    this.barrierColor = props.barrierColor === undefined ? new Color(0x80000000) : toColorOrNull(props.barrierColor);
    this.barrierLabel = props.barrierLabel ?? null;
    this._pageBuilder = props.pageBuilder;
    this._transitionBuilder = props.transitionBuilder;
  }

  buildPage(context: BuildContext, animation: Animation<number>, secondaryAnimation: Animation<number>): Widget {
    const child = this._pageBuilder(context, animation, secondaryAnimation);
    return new Semantics({ scopesRoute: true, explicitChildNodes: true, child });
  }

  override buildTransitions(
    context: BuildContext,
    opacity: Animation<number>,
    secondary: Animation<number>,
    child: Widget,
  ): Widget {
    return this._transitionBuilder?.(context, opacity, secondary, child) ?? new FadeTransition({ opacity, child });
  }
}

/** The arguments of `showGeneralDialog`. */
export interface GeneralDialogOptions extends Omit<RawDialogRouteProps, 'settings'> {
  /** Where to look for the navigator. */
  context: BuildContext;
  /** Whether to use the outermost navigator rather than the nearest; true by default. */
  useRootNavigator?: Maybe<boolean>;
  /** The route's name and arguments. */
  routeSettings?: Maybe<RouteSettings>;
}

/** Shows a dialog with no look of its own. Resolves with what it is popped with, or `null` if it is dismissed. */
export function showGeneralDialog<T = unknown>(options: GeneralDialogOptions): Promise<T | null> {
  const { context, useRootNavigator, routeSettings, barrierDismissible, ...rest } = options;
  const route = new RawDialogRoute<T>({
    ...rest,
    settings: routeSettings,
    barrierDismissible: barrierDismissible ?? false,
  });
  return Navigator.of(context, { rootNavigator: useRootNavigator ?? true }).push(route);
}
