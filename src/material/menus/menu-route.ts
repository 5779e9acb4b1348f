import {
  type Animation,
  type BoxConstraints,
  type BuildContext,
  Builder,
  Curves,
  CurveTween,
  CustomSingleChildLayout,
  FadeTransition,
  FocusScope,
  Interval,
  LogicalKeyboardKey,
  type Maybe,
  MediaQuery,
  type NavigatorState,
  NextFocusIntent,
  Offset,
  PopupRoute,
  PreviousFocusIntent,
  Rect,
  type RenderBox,
  type RouteSettings,
  type ShortcutMap,
  Shortcuts,
  SingleActivator,
  SingleChildLayoutDelegate,
  type Size,
  type Widget,
  type WidgetBuilder,
} from '../../index.js';
import { captureTheme } from '../theme/capture-theme.js';

/** Where a menu goes, within the navigator. */
export interface MenuPlacement {
  constrain(available: Size): BoxConstraints;
  position(available: Size, menu: Size): Offset;
}

class MenuLayout extends SingleChildLayoutDelegate {
  constructor(private readonly placement: MenuPlacement) {
    super();
  }

  override getConstraintsForChild(constraints: BoxConstraints): BoxConstraints {
    return this.placement.constrain(constraints.biggest);
  }

  override getPositionForChild(size: Size, childSize: Size): Offset {
    return this.placement.position(size, childSize);
  }

  shouldRelayout(old: MenuLayout): boolean {
    return old.placement !== this.placement;
  }
}

const ARROWS: ShortcutMap = [
  [new SingleActivator(LogicalKeyboardKey.arrowDown), new NextFocusIntent()],
  [new SingleActivator(LogicalKeyboardKey.arrowUp), new PreviousFocusIntent()],
];

interface MenuRouteProps {
  /** Where the menu takes its theme from. */
  context: BuildContext;
  navigator: NavigatorState;
  placement: MenuPlacement;
  builder: WidgetBuilder;
  settings?: Maybe<RouteSettings>;
}

/** Shows a menu over the page. The arrows go round its items, and Escape or a tap outside closes it. */
export class MenuRoute<T> extends PopupRoute<T> {
  readonly transitionDuration = 300;
  readonly barrierDismissible = true;
  readonly barrierColor = null;
  readonly barrierLabel = 'Dismiss menu';
  private readonly themed: (child: Widget) => Widget;

  constructor(private readonly menu: MenuRouteProps) {
    super({ settings: menu.settings });
    this.themed = captureTheme(menu.context, menu.navigator.context);
  }

  override get reverseTransitionDuration(): number {
    return 150;
  }

  buildPage(context: BuildContext, animation: Animation<number>): Widget {
    const { placement, builder } = this.menu;
    const opacity = animation.drive(new CurveTween({ curve: new Interval(0, 0.5, { curve: Curves.easeOut }) }));
    const scope = new FocusScope({ autofocus: true, child: this.themed(new Builder({ builder })) });
    const child = new CustomSingleChildLayout({
      delegate: new MenuLayout(placement),
      child: new FadeTransition({ opacity, child: new Shortcuts({ shortcuts: ARROWS, child: scope }) }),
    });
    return MediaQuery.removePadding({
      context,
      removeLeft: true,
      removeTop: true,
      removeRight: true,
      removeBottom: true,
      child,
    });
  }
}

/** The box of `context`, in the coordinates of the navigator. */
export function rectWithin(navigator: NavigatorState, context: BuildContext): Rect {
  const box = context.findRenderObject() as RenderBox;
  return Rect.fromOffsetAndSize(
    box.localToGlobal(Offset.zero, { ancestor: navigator.context.findRenderObject() }),
    box.size,
  );
}
