import {
  Align,
  Alignment,
  BoxConstraints,
  type BuildContext,
  Center,
  ClipRect,
  Column,
  ConstrainedBox,
  CustomMultiChildLayout,
  DefaultTextStyle,
  Directionality,
  EdgeInsets,
  Flexible,
  FocusTraversalGroup,
  IconTheme,
  IconThemeData,
  LayoutId,
  type Maybe,
  ModalRoute,
  Opacity,
  OrdinalSortKey,
  Padding,
  PageRoute,
  type PreferredSizeWidget,
  Row,
  SafeArea,
  Semantics,
  Size,
  SizedBox,
  Stack,
  StatelessWidget,
  ValueListenableBuilder,
  type Widget,
  type WidgetChild,
  type WidgetState,
  WidgetStateProperty,
} from '../../index.js';
import { IconButton } from '../buttons/icon-button.js';
import { ScaffoldScope } from '../scaffold/scaffold-scope.js';
import { Material } from '../surfaces/material.js';
import type { AppBarSettings } from '../theme/components/app-bar.js';
import { IconButtonTheme, IconButtonThemeData } from '../theme/components/buttons.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { ActionButton, BackButton, CloseButton, DrawerButton, EndDrawerButton } from './action-buttons.js';
import { ToolbarLayout } from './toolbar-layout.js';

/** The height of an app bar's toolbar. */
export const kToolbarHeight = 56;

/** The props of an `AppBar`. */
export interface AppBarProps extends AppBarSettings {
  /** What goes before the title; by default a drawer, back or close button, if one is called for. */
  leading?: WidgetChild;
  /** Whether that default applies; true by default. */
  automaticallyImplyLeading?: Maybe<boolean>;
  /** Whether, with no `actions`, it shows a button for the scaffold's end drawer; true by default. */
  automaticallyImplyActions?: Maybe<boolean>;
  /** The name of the page. */
  title?: WidgetChild;
  /** What goes after the title; by default a button for the end drawer, if there is one. */
  actions?: Maybe<readonly WidgetChild[]>;
  /** What goes under the toolbar, such as a `TabBar`. */
  bottom?: Maybe<PreferredSizeWidget | false>;
  /** What goes behind the toolbar and `bottom`. */
  flexibleSpace?: WidgetChild;
  /** Whether it keeps clear of the status bar; true by default. */
  primary?: Maybe<boolean>;
  /** Whether screen readers are not told that the title is a heading. */
  excludeHeaderSemantics?: Maybe<boolean>;
  /** The opacity of the toolbar. */
  toolbarOpacity?: Maybe<number>;
  /** The opacity of `bottom`. */
  bottomOpacity?: Maybe<number>;
  /** Whether it has no fill, and lets taps through. */
  forceMaterialTransparency?: Maybe<boolean>;
}

/** The size of a bar that leaves the height of its toolbar to the theme. */
class ThemedBarSize extends Size {}

/** The bar at the top of a page, with a title and actions. */
export class AppBar extends StatelessWidget<AppBarProps> implements PreferredSizeWidget {
  static override readonly constEqual = true;

  /** The height of a bar of this preferred size, once the theme has had its say. */
  static preferredHeightFor(context: BuildContext, preferredSize: Size): number {
    const themed = preferredSize instanceof ThemedBarSize ? Theme.of(context).appBarTheme.toolbarHeight : null;
    return preferredSize.height + (themed ?? kToolbarHeight) - kToolbarHeight;
  }

  get preferredSize(): Size {
    const { toolbarHeight, bottom } = this.props;
    const height = (toolbarHeight ?? kToolbarHeight) + (bottom ? bottom.preferredSize.height : 0);
    return new (toolbarHeight == null ? ThemedBarSize : Size)(Infinity, height);
  }

  build(context: BuildContext): Widget {
    const { appBarTheme, colorScheme } = Theme.of(context);
    const props = overTheme(this.props, appBarTheme);
    const { bottom, flexibleSpace } = props;
    const height = props.toolbarHeight ?? kToolbarHeight;
    let bar = faded(
      props.toolbarOpacity,
      new ClipRect({ child: new SizedBox({ height, child: buildToolbar(context, props) }) }),
    );
    if (bottom) {
      const toolbar = new ConstrainedBox({ constraints: new BoxConstraints({ maxHeight: height }), child: bar });
      bar = new Column({
        mainAxisAlignment: 'spaceBetween',
        children: [new Flexible({ child: toolbar }), faded(props.bottomOpacity, bottom)],
      });
    }
    if (props.primary !== false) bar = new SafeArea({ bottom: false, child: bar });
    bar = new Align({ alignment: Alignment.topCenter, child: bar });
    const child = flexibleSpace ? new Stack({ fit: 'passthrough', children: [flexibleSpace, bar] }) : bar;

    const surface = (isOverContent: boolean): Widget =>
      new Material({
        type: props.forceMaterialTransparency ? 'transparency' : 'canvas',
        color:
          WidgetStateProperty.resolveAs(
            props.backgroundColor,
            new Set<WidgetState>(isOverContent ? ['scrolledUnder'] : []),
          ) ?? (isOverContent ? colorScheme.surfaceContainer : colorScheme.surface),
        elevation: isOverContent ? (props.scrolledUnderElevation ?? 3) : (props.elevation ?? 0),
        shadowColor: props.shadowColor ?? 'transparent',
        surfaceTintColor: props.surfaceTintColor,
        shape: props.shape,
        child,
      });
    const valueListenable = context.dependOnInheritedWidgetOfExactType(ScaffoldScope)?.props.scrolledUnder;
    return new Semantics({
      container: true,
      explicitChildNodes: true,
      // A scaffold paints its bar after its body, but the bar is to be read first.
      sortKey: new OrdinalSortKey(0),
      child: new FocusTraversalGroup({
        child: valueListenable
          ? new ValueListenableBuilder({ valueListenable, builder: (_, value) => surface(value) })
          : surface(false),
      }),
    });
  }
}

function faded(opacity: Maybe<number>, child: Widget): Widget {
  return opacity == null ? child : new Opacity({ opacity, child });
}

function buildToolbar(context: BuildContext, props: AppBarProps): Widget {
  const { colorScheme, textTheme } = Theme.of(context);
  const { title, foregroundColor } = props;
  const color = foregroundColor ?? colorScheme.onSurface;
  const scaffold = context.dependOnInheritedWidgetOfExactType(ScaffoldScope)?.props;
  const leading =
    props.leading || (props.automaticallyImplyLeading !== false && impliedLeading(context, !!scaffold?.onOpenDrawer));
  const actions = props.actions?.some(Boolean)
    ? props.actions
    : props.automaticallyImplyActions !== false && scaffold?.onOpenEndDrawer && [new EndDrawerButton()];
  const icons = new IconThemeData({ size: 24, color }).merge(props.iconTheme);
  const actionIcons = new IconThemeData({ size: 24, color: foregroundColor ?? colorScheme.onSurfaceVariant }).merge(
    props.actionsIconTheme ?? props.iconTheme,
  );
  const isHeader = !props.excludeHeaderSemantics;
  const isButton = leading instanceof IconButton || leading instanceof ActionButton;
  const children = [
    leading &&
      new LayoutId({
        id: 'leading',
        child: new SizedBox({
          width: props.leadingWidth ?? kToolbarHeight,
          child: isButton ? new Center({ child: leading }) : leading,
        }),
      }),
    title &&
      new LayoutId({
        id: 'title',
        child: new DefaultTextStyle({
          style: props.titleTextStyle ?? textTheme.titleLarge.copyWith({ color }),
          softWrap: false,
          overflow: 'ellipsis',
          child: isHeader ? new Semantics({ header: true, namesRoute: true, child: title }) : title,
        }),
      }),
    actions &&
      new LayoutId({
        id: 'actions',
        child: withIcons(
          context,
          actionIcons,
          new Padding({
            padding: props.actionsPadding ?? EdgeInsets.zero,
            child: new Row({ mainAxisSize: 'min', children: actions }),
          }),
        ),
      }),
  ];
  const delegate = new ToolbarLayout(props.centerTitle ?? false, props.titleSpacing ?? 16, Directionality.of(context));
  return new DefaultTextStyle({
    style: props.toolbarTextStyle ?? textTheme.bodyMedium.copyWith({ color }),
    child: withIcons(context, icons, new CustomMultiChildLayout({ delegate, children })),
  });
}

function impliedLeading(context: BuildContext, hasDrawer: boolean): Widget | null {
  if (hasDrawer) return new DrawerButton();
  const route = ModalRoute.of(context);
  if (!route?.impliesAppBarDismissal) return null;
  return route instanceof PageRoute && route.fullscreenDialog ? new CloseButton() : new BackButton();
}

function withIcons(context: BuildContext, data: IconThemeData, child: Widget): Widget {
  const own = IconButton.styleFrom({ foregroundColor: data.color, iconSize: data.size });
  const style = IconButtonTheme.of(context).style?.merge(own) ?? own;
  return new IconButtonTheme({ data: new IconButtonThemeData({ style }), child: IconTheme.merge({ data, child }) });
}
