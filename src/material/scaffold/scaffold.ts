import {
  Align,
  AlignmentDirectional,
  AnimatedSwitcher,
  type Animation,
  AnimationController,
  Border,
  BorderSide,
  BoxConstraints,
  BoxDecoration,
  type BuildContext,
  type ColorLike,
  ConstrainedBox,
  Container,
  Curves,
  CustomMultiChildLayout,
  Directionality,
  EdgeInsets,
  FocusTraversalGroup,
  FrameworkError,
  GlobalKey,
  LayoutId,
  type Maybe,
  MediaQuery,
  type MediaQueryData,
  type Notification,
  NotificationListener,
  type PreferredSizeWidget,
  type RemovedSides,
  SafeArea,
  ScaleTransition,
  ScrollMetricsNotification,
  ScrollUpdateNotification,
  State,
  StatefulWidget,
  Tween,
  TweenSequence,
  TweenSequenceItem,
  type ValueChanged,
  ValueNotifier,
  type Widget,
  type WidgetChild,
  WidgetsBinding,
} from '../../index.js';
import { AppBar } from '../app-bar/app-bar.js';
import { DrawerController, type DrawerControllerState } from '../drawer/drawer-controller.js';
import { SnackBarScope } from '../snack-bar/scaffold-messenger.js';
import { SnackBarHost } from '../snack-bar/snack-bar.js';
import { Divider } from '../surfaces/divider.js';
import { Material } from '../surfaces/material.js';
import { OverflowBar } from '../surfaces/overflow-bar.js';
import { Theme } from '../theme/theme.js';
import { FloatingActionButtonLocation } from './fab-location.js';
import { ScaffoldLayout, type ScaffoldSlot } from './scaffold-layout.js';
import { ScaffoldScope } from './scaffold-scope.js';

/** The props of a `Scaffold`. */
export interface ScaffoldProps {
  /** The bar at the top. */
  appBar?: Maybe<PreferredSizeWidget | false>;
  /** The content. It may be smaller than the space, and is then at the top left. */
  body?: WidgetChild;
  /** A button that floats over the body. */
  floatingActionButton?: WidgetChild;
  /** Where that button goes; `endFloat` by default. */
  floatingActionButtonLocation?: Maybe<FloatingActionButtonLocation>;
  /** Buttons that stay in view under the body. */
  persistentFooterButtons?: Maybe<readonly WidgetChild[]>;
  /** Where those buttons go; at the end by default. */
  persistentFooterAlignment?: Maybe<AlignmentDirectional>;
  /** The bar at the bottom. */
  bottomNavigationBar?: WidgetChild;
  /** A sheet that covers the bottom of the body. */
  bottomSheet?: WidgetChild;
  /** A panel that slides in from the start. */
  drawer?: WidgetChild;
  /** A panel that slides in from the end. */
  endDrawer?: WidgetChild;
  /** Told when `drawer` opens or closes. */
  onDrawerChanged?: Maybe<ValueChanged<boolean>>;
  /** Told when `endDrawer` opens or closes. */
  onEndDrawerChanged?: Maybe<ValueChanged<boolean>>;
  /** The colour over the page while a drawer is open. */
  drawerScrimColor?: Maybe<ColorLike>;
  /** Whether a tap beside a drawer, or Escape, closes it; true by default. */
  drawerBarrierDismissible?: Maybe<boolean>;
  /** How near the edge a swipe must start to open a drawer; 20 by default. */
  drawerEdgeDragWidth?: Maybe<number>;
  /** Whether a swipe opens `drawer`; true by default. */
  drawerEnableOpenDragGesture?: Maybe<boolean>;
  /** Whether a swipe opens `endDrawer`; true by default. */
  endDrawerEnableOpenDragGesture?: Maybe<boolean>;
  /** The fill. */
  backgroundColor?: Maybe<ColorLike>;
  /** Whether the body shrinks to stay above an on-screen keyboard; true by default. */
  resizeToAvoidBottomInset?: Maybe<boolean>;
  /** Whether the app bar grows by the height of the status bar; true by default. */
  primary?: Maybe<boolean>;
  /** Whether the body reaches behind the bottom bars. */
  extendBody?: Maybe<boolean>;
  /** Whether the body reaches behind the app bar. */
  extendBodyBehindAppBar?: Maybe<boolean>;
}

/** The layout of a Material page: bars, a body, a floating button, drawers and snack bars. */
export class Scaffold extends StatefulWidget<ScaffoldProps> {
  static override readonly constEqual = true;

  /** Whether the nearest scaffold has a drawer. The caller is built again when that changes. */
  static hasDrawer(context: BuildContext): boolean {
    return !!context.dependOnInheritedWidgetOfExactType(ScaffoldScope)?.props.onOpenDrawer;
  }

  /** The nearest scaffold above `context`, or `null`. */
  static maybeOf(context: BuildContext): ScaffoldState | null {
    return context.findAncestorStateOfType(ScaffoldState);
  }

  /** The nearest scaffold above `context`. */
  static of(context: BuildContext): ScaffoldState {
    const state = Scaffold.maybeOf(context);
    if (state) return state;
    throw new FrameworkError({
      summary: 'Scaffold.of() was called with a context that has no Scaffold above it.',
      description: `The context is that of ${context.widget.constructor.name}. A Scaffold that it builds is below it, not above.`,
      hint: 'Put a Builder inside the Scaffold and use its context, or give the Scaffold a GlobalKey.',
    });
  }

  createState(): ScaffoldState {
    return new ScaffoldState();
  }
}

const BUTTON_SEGUE = 200;
const buttonTransition = (child: Widget, scale: Animation<number>): Widget => new ScaleTransition({ scale, child });

/** Opens and closes the drawers of a `Scaffold`. */
export class ScaffoldState extends State<Scaffold> {
  private readonly drawerKey = new GlobalKey<DrawerControllerState>();
  private readonly endDrawerKey = new GlobalKey<DrawerControllerState>();
  private readonly scrolledUnder = new ValueNotifier(false);
  private readonly move = new AnimationController({ vsync: this, value: 1, duration: 2 * BUTTON_SEGUE });
  private readonly moveScale = this.move.drive(
    new TweenSequence(
      [1, 0].map((begin) => new TweenSequenceItem({ tween: new Tween({ begin, end: 1 - begin }), weight: 1 })),
    ),
  );
  private location = this.widget.props.floatingActionButtonLocation ?? FloatingActionButtonLocation.endFloat;
  private previousLocation = this.location;
  private bottomBarsHeight = 0;
  private isEndDrawerOnTop = false;
  private appBarHeight: number | null = null;

  /** The height of the app bar with the status bar, or null if there is no app bar. */
  get appBarMaxHeight(): number | null {
    return this.appBarHeight;
  }

  /** Whether it has an app bar. */
  get hasAppBar(): boolean {
    return !!this.widget.props.appBar;
  }

  /** Whether it has a `drawer`. */
  get hasDrawer(): boolean {
    return !!this.widget.props.drawer;
  }

  /** Whether it has an `endDrawer`. */
  get hasEndDrawer(): boolean {
    return !!this.widget.props.endDrawer;
  }

  /** Whether it has a floating action button. */
  get hasFloatingActionButton(): boolean {
    return !!this.widget.props.floatingActionButton;
  }

  /** Whether `drawer` is open, or opening. */
  get isDrawerOpen(): boolean {
    return this.drawerKey.currentState?.isOpen ?? false;
  }

  /** Whether `endDrawer` is open, or opening. */
  get isEndDrawerOpen(): boolean {
    return this.endDrawerKey.currentState?.isOpen ?? false;
  }

  /** Opens `drawer`, and closes the other. */
  readonly openDrawer = (): void => {
    this.closeEndDrawer();
    this.drawerKey.currentState?.open();
  };

  /** Opens `endDrawer`, and closes the other. */
  readonly openEndDrawer = (): void => {
    this.closeDrawer();
    this.endDrawerKey.currentState?.open();
  };

  /** Closes `drawer`. */
  closeDrawer(): void {
    if (this.isDrawerOpen) this.drawerKey.currentState?.close();
  }

  /** Closes `endDrawer`. */
  closeEndDrawer(): void {
    if (this.isEndDrawerOpen) this.endDrawerKey.currentState?.close();
  }

  override didUpdateWidget(): void {
    const location = this.widget.props.floatingActionButtonLocation ?? FloatingActionButtonLocation.endFloat;
    if (location.equals(this.location)) return;
    const { value } = this.move;
    if (value >= 0.5) this.previousLocation = this.location;
    this.location = location;
    this.move.forward({ from: Math.min(value, 1 - value) });
  }

  override dispose(): void {
    this.move.dispose();
    this.scrolledUnder.dispose();
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const { appBar, bottomNavigationBar, persistentFooterButtons } = props;
    const theme = Theme.of(context);
    const media = MediaQuery.of(context);
    const resizes = props.resizeToAvoidBottomInset ?? true;
    const hasBottomBars = !!(bottomNavigationBar || persistentFooterButtons);
    const messenger = context.dependOnInheritedWidgetOfExactType(SnackBarScope)?.props;
    const snackBars = messenger?.animation ?? null;
    const isNested = context.dependOnInheritedWidgetOfExactType(ScaffoldScope)?.props.snackBars === snackBars;
    const snackBar = isNested ? null : messenger;
    const appBarHeight = appBar
      ? AppBar.preferredHeightFor(context, appBar.preferredSize) + (props.primary === false ? 0 : media.padding.top)
      : 0;
    this.appBarHeight = appBar ? appBarHeight : null;

    const slot = (id: ScaffoldSlot, child: WidgetChild, data: MediaQueryData): WidgetChild =>
      child && new LayoutId({ id, child: new MediaQuery({ data, child }) });
    const without = (sides: RemovedSides): MediaQueryData => media.removePadding(sides);
    const aboveBars = without({ removeTop: true, removeBottom: hasBottomBars });
    const drawers = [
      slot('endDrawer', this.buildDrawer('end'), media),
      slot('drawer', this.buildDrawer('start'), media),
    ];
    // The body is painted first, so that the bars cover it.
    const children = [
      slot('body', props.body && this.buildBody(props.body), this.bodyMedia(media, appBarHeight, hasBottomBars)),
      slot(
        'appBar',
        appBar && new ConstrainedBox({ constraints: new BoxConstraints({ maxHeight: appBarHeight }), child: appBar }),
        without({ removeBottom: true }),
      ),
      slot(
        'bottomSheet',
        props.bottomSheet &&
          new Material({ color: theme.colorScheme.surfaceContainerLow, elevation: 1, child: props.bottomSheet }),
        aboveBars,
      ),
      slot(
        'snackBar',
        snackBar?.current && new SnackBarHost({ ...snackBar.current, animation: snackBar.animation }),
        aboveBars,
      ),
      slot(
        'footer',
        persistentFooterButtons && this.buildFooter(Divider.createBorderSide(context, { width: 1 })),
        without({ removeTop: true, removeBottom: !!bottomNavigationBar }),
      ),
      slot(
        'bottomBar',
        bottomNavigationBar && new FocusTraversalGroup({ child: bottomNavigationBar }),
        without({ removeTop: true }),
      ),
      slot(
        'button',
        this.buildButton(),
        without({ removeLeft: true, removeTop: true, removeRight: true, removeBottom: true }),
      ),
      ...(this.isEndDrawerOnTop ? drawers.reverse() : drawers),
    ];
    const keyboard = resizes ? media.viewInsets.bottom : 0;
    const delegate = new ScaffoldLayout({
      minInsets: media.padding.copyWith({ bottom: keyboard }),
      minViewPadding: keyboard > 0 ? media.viewPadding.copyWith({ bottom: 0 }) : media.viewPadding,
      textDirection: Directionality.of(context),
      extendBody: props.extendBody ?? false,
      extendBodyBehindAppBar: props.extendBodyBehindAppBar ?? false,
      snackBarFloats: (snackBar?.current?.snackBar.props.behavior ?? theme.snackBarTheme.behavior) === 'floating',
      location: this.location,
      previousLocation: this.previousLocation,
      move: this.move,
      onBottomBarsMeasured: this.noteBottomBars,
    });
    return new ScaffoldScope({
      onOpenDrawer: props.drawer ? this.openDrawer : null,
      onOpenEndDrawer: props.endDrawer ? this.openEndDrawer : null,
      scrolledUnder: this.scrolledUnder,
      snackBars,
      child: new Material({
        color: props.backgroundColor ?? theme.scaffoldBackgroundColor,
        child: new CustomMultiChildLayout({ delegate, children }),
      }),
    });
  }

  private buildBody(body: Widget): Widget {
    return new NotificationListener({ onNotification: this.handleScroll, child: body });
  }

  /** A body that reaches behind a bar is told of it as padding. */
  private bodyMedia(media: MediaQueryData, appBarHeight: number, hasBottomBars: boolean): MediaQueryData {
    const { appBar, extendBody, extendBodyBehindAppBar, resizeToAvoidBottomInset } = this.widget.props;
    const data = media
      .removePadding({ removeTop: !!appBar, removeBottom: hasBottomBars })
      .removeViewInsets({ removeBottom: resizeToAvoidBottomInset ?? true });
    const { padding } = data;
    const top = Math.max(padding.top, extendBodyBehindAppBar ? appBarHeight : 0);
    const bottom = Math.max(padding.bottom, extendBody ? this.bottomBarsHeight : 0);
    return data.copyWith({ padding: padding.copyWith({ top, bottom }) });
  }

  private buildFooter(top: BorderSide): Widget {
    const { persistentFooterButtons: children, persistentFooterAlignment } = this.widget.props;
    const buttons = new Align({
      alignment: persistentFooterAlignment ?? AlignmentDirectional.centerEnd,
      heightFactor: 1,
      child: new OverflowBar({ spacing: 8, overflowAlignment: 'end', children }),
    });
    return new Container({
      decoration: new BoxDecoration({ border: new Border({ top }) }),
      child: new SafeArea({ minimum: EdgeInsets.all(8), child: buttons }),
    });
  }

  private buildButton(): Widget {
    const child = new AnimatedSwitcher({
      duration: BUTTON_SEGUE,
      switchInCurve: Curves.easeIn,
      switchOutCurve: Curves.easeIn,
      transitionBuilder: buttonTransition,
      child: this.widget.props.floatingActionButton,
    });
    return new ScaleTransition({ scale: this.moveScale, child });
  }

  private buildDrawer(alignment: 'start' | 'end'): WidgetChild {
    const { props } = this.widget;
    const isEnd = alignment === 'end';
    const child = isEnd ? props.endDrawer : props.drawer;
    return (
      child &&
      new DrawerController({
        key: isEnd ? this.endDrawerKey : this.drawerKey,
        alignment,
        scrimColor: props.drawerScrimColor,
        dismissible: props.drawerBarrierDismissible ?? true,
        edgeDragWidth: props.drawerEdgeDragWidth,
        opensByDrag: (isEnd ? props.endDrawerEnableOpenDragGesture : props.drawerEnableOpenDragGesture) ?? true,
        onChanged: isEnd ? this.handleEndDrawer : this.handleDrawer,
        child,
      })
    );
  }

  private readonly handleDrawer = (isOpen: boolean): unknown => {
    if (isOpen) this.setState(() => (this.isEndDrawerOnTop = false));
    return this.widget.props.onDrawerChanged?.(isOpen);
  };

  private readonly handleEndDrawer = (isOpen: boolean): unknown => {
    if (isOpen) this.setState(() => (this.isEndDrawerOnTop = true));
    return this.widget.props.onEndDrawerChanged?.(isOpen);
  };

  private readonly handleScroll = (notification: Notification): boolean => {
    // A list that is new, or has shrunk, tells of its offset by its metrics alone.
    if (!(notification instanceof ScrollUpdateNotification || notification instanceof ScrollMetricsNotification))
      return false;
    const { depth, metrics } = notification;
    if (depth === 0 && metrics.axis === 'vertical') {
      this.scrolledUnder.value = (metrics.axisDirection === 'up' ? metrics.extentAfter : metrics.extentBefore) > 0;
    }
    return false;
  };

  private readonly noteBottomBars = (height: number): void => {
    if (height === this.bottomBarsHeight) return;
    this.bottomBarsHeight = height;
    if (!this.widget.props.extendBody) return;
    WidgetsBinding.of(this.context).addPostFrameCallback(() => {
      if (this.mounted) this.setState();
    });
  };
}
