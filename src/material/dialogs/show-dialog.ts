import {
  type BuildContext,
  Builder,
  type ColorLike,
  Curves,
  CurveTween,
  FadeTransition,
  type Maybe,
  Navigator,
  RawDialogRoute,
  type RouteSettings,
  SafeArea,
  type WidgetBuilder,
} from '../../index.js';
import { requireProps } from '../support/required.js';
import { captureTheme } from '../theme/capture-theme.js';
import { DialogTheme } from '../theme/components/dialog.js';

/** The arguments of a `DialogRoute`. */
export interface DialogRouteProps {
  /** Where the dialog takes its theme from. */
  context: BuildContext;
  /** Builds the dialog. */
  builder: WidgetBuilder;
  /** Whether a tap outside, or Escape, closes it; true by default. */
  barrierDismissible?: Maybe<boolean>;
  /** The colour over the page. */
  barrierColor?: Maybe<ColorLike>;
  /** What a screen reader calls the barrier; "Dismiss" by default. */
  barrierLabel?: Maybe<string>;
  /** Whether it keeps clear of notches and system bars; true by default. */
  useSafeArea?: Maybe<boolean>;
  /** Whether it takes the focus; true by default. */
  requestFocus?: Maybe<boolean>;
  /** The route's name and arguments. */
  settings?: Maybe<RouteSettings>;
}

/** The route that `showDialog` pushes. */
export class DialogRoute<T = unknown> extends RawDialogRoute<T> {
  constructor({ context, builder, useSafeArea, ...props }: DialogRouteProps) {
    requireProps('DialogRoute', { context, builder }, 'context', 'builder');
    const themed = captureTheme(context, Navigator.maybeOf(context, { rootNavigator: true })?.context);
    super({
      ...props,
      barrierColor: props.barrierColor ?? DialogTheme.of(context).barrierColor ?? '#0000008a',
      barrierLabel: props.barrierLabel ?? 'Dismiss',
      transitionDuration: 150,
      pageBuilder: () => {
        const child = themed(new Builder({ builder }));
        return useSafeArea === false ? child : new SafeArea({ child });
      },
      transitionBuilder: (_context, animation, _secondary, child) =>
        new FadeTransition({ opacity: animation.drive(new CurveTween({ curve: Curves.easeOut })), child }),
    });
  }
}

/** Which navigator shows a dialog or a menu, and under what name. */
export interface RoutePlacement {
  /** Whether to use the outermost navigator: by default true for a dialog, and false for a menu. */
  useRootNavigator?: Maybe<boolean>;
  /** The route's name and arguments. */
  routeSettings?: Maybe<RouteSettings>;
}

/** Shows a dialog over the page. Resolves with what it is popped with, or `null` if it is dismissed. */
export function showDialog<T = unknown>(
  options: Omit<DialogRouteProps, 'settings'> & RoutePlacement,
): Promise<T | null> {
  requireProps('showDialog', options, 'context', 'builder');
  const navigator = Navigator.of(options.context, { rootNavigator: options.useRootNavigator ?? true });
  return navigator.push(new DialogRoute<T>({ ...options, settings: options.routeSettings }));
}

/** The same as `showDialog`: there is one look on every platform. */
export const showAdaptiveDialog: typeof showDialog = showDialog;
