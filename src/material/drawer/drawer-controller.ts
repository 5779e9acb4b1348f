import {
  type ActionMap,
  Actions,
  Align,
  AlignmentDirectional,
  AnimationController,
  type BuildContext,
  CallbackAction,
  callHandler,
  type ColorLike,
  Directionality,
  DismissIntent,
  type DragEndDetails,
  type DragUpdateDetails,
  FadeTransition,
  FocusScope,
  FocusScopeNode,
  GestureDetector,
  GlobalKey,
  IgnorePointer,
  InheritedWidget,
  LocalHistoryEntry,
  type Maybe,
  MediaQuery,
  ModalBarrier,
  ModalRoute,
  Offset,
  RepaintBoundary,
  SizedBox,
  SlideTransition,
  Stack,
  State,
  StatefulWidget,
  Tween,
  type ValueChanged,
  type Widget,
} from '../../index.js';
import { DrawerTheme } from '../theme/components/drawer.js';

/** The width of a drawer. */
export const DRAWER_WIDTH = 304;
const MIN_FLING_VELOCITY = 365;

interface DrawerControllerProps {
  alignment: 'start' | 'end';
  scrimColor: Maybe<ColorLike>;
  dismissible: boolean;
  edgeDragWidth: Maybe<number>;
  opensByDrag: boolean;
  onChanged: ValueChanged<boolean>;
  child: Widget;
}

/** Tells a drawer which side it is on. */
export class DrawerSide extends InheritedWidget<{ isEnd: boolean }> {
  static override readonly constEqual = true;

  updateShouldNotify(old: DrawerSide): boolean {
    return old.props.isEnd !== this.props.isEnd;
  }
}

/** Slides a drawer in and out over a scrim. While it is closed, the drawer is not built. */
export class DrawerController extends StatefulWidget<DrawerControllerProps> {
  static override readonly constEqual = true;

  createState(): DrawerControllerState {
    return new DrawerControllerState();
  }
}

export class DrawerControllerState extends State<DrawerController> {
  isOpen = false;
  private readonly progress = new AnimationController({ vsync: this, duration: 246 });
  private readonly focusScope = new FocusScopeNode({ debugLabel: 'Drawer', traversalEdgeBehavior: 'closedLoop' });
  private readonly panelKey = new GlobalKey();
  /** Makes going back close the drawer, rather than the page. */
  private historyEntry: LocalHistoryEntry | null = null;
  /** 1 if the drawer opens to the right, and -1 if to the left. */
  private sign = 1;

  readonly open = (): void => this.settle(1);
  readonly close = (): void => this.settle(-1);

  override initState(): void {
    this.progress.addStatusListener((status) => {
      if (status === 'dismissed') this.focusScope.descendantsAreFocusable = true;
      this.setState();
    });
  }

  override dispose(): void {
    this.leaveHistory();
    this.progress.dispose();
    this.focusScope.dispose();
  }

  build(context: BuildContext): Widget {
    const { alignment: side, opensByDrag, edgeDragWidth } = this.widget.props;
    this.sign = (side === 'start') === (Directionality.of(context) === 'ltr') ? 1 : -1;
    const alignment = side === 'start' ? AlignmentDirectional.centerStart : AlignmentDirectional.centerEnd;
    const isShut = this.progress.isDismissed;
    if (isShut && !opensByDrag) return SizedBox.shrink();
    const notch = MediaQuery.paddingOf(context)[this.sign > 0 ? 'left' : 'right'];
    // One detector serves for the edge and the open drawer, so that a drag goes on as the drawer appears.
    return new Align({
      alignment,
      child: new GestureDetector({
        behavior: 'translucent',
        excludeFromSemantics: true,
        supportedDevices: ['touch', 'stylus'],
        onHorizontalDragUpdate: this.handleDrag,
        onHorizontalDragEnd: this.handleDragEnd,
        onHorizontalDragCancel: this.handleDragCancel,
        child: isShut
          ? new SizedBox({ width: edgeDragWidth ?? 20 + notch, height: Infinity })
          : this.buildOpen(context, alignment),
      }),
    });
  }

  private buildOpen(context: BuildContext, alignment: AlignmentDirectional): Widget {
    const { scrimColor, dismissible, child, alignment: side } = this.widget.props;
    const color = scrimColor ?? DrawerTheme.of(context).scrimColor ?? '#0000008a';
    const scrim = new ModalBarrier({ color, dismissible, onDismiss: this.close, semanticsLabel: 'Dismiss' });
    const content = new IgnorePointer({
      ignoring: !this.isOpen,
      child: new DrawerSide({ isEnd: side === 'end', child }),
    });
    const panel = new SlideTransition({
      position: this.progress.drive(new Tween({ begin: new Offset(-this.sign, 0), end: Offset.zero })),
      child: new RepaintBoundary({ key: this.panelKey, child: content }),
    });
    return new Stack({
      children: [
        new FadeTransition({ opacity: this.progress, child: scrim }),
        new Actions({
          actions: dismissible ? this.actions : [],
          child: new FocusScope({ node: this.focusScope, child: new Align({ alignment, child: panel }) }),
        }),
      ],
    });
  }

  private readonly actions: ActionMap = [[DismissIntent, new CallbackAction({ onInvoke: this.close })]];

  private settle(velocity: number): void {
    this.progress.fling({ velocity });
    const isOpen = velocity > 0;
    if (isOpen === this.isOpen) return;
    // While it closes it takes no input: a second press on an item that pops the drawer would pop the page.
    this.setState(() => (this.isOpen = isOpen));
    this.focusScope.descendantsAreFocusable = isOpen || this.progress.isDismissed;
    if (isOpen) {
      const entry = new LocalHistoryEntry({
        impliesAppBarDismissal: false,
        onRemove: () => {
          if (this.historyEntry === entry) this.close();
        },
      });
      this.historyEntry = entry;
      ModalRoute.of(this.context)?.addLocalHistoryEntry(entry);
      FocusScope.of(this.context, { createDependency: false }).setFirstFocus(this.focusScope);
    } else {
      this.leaveHistory();
    }
    callHandler(() => this.widget.props.onChanged(isOpen));
  }

  private leaveHistory(): void {
    const entry = this.historyEntry;
    this.historyEntry = null;
    entry?.remove();
  }

  private get width(): number {
    return this.panelKey.currentContext?.size?.width || DRAWER_WIDTH;
  }

  private readonly handleDrag = ({ delta }: DragUpdateDetails): void => {
    this.progress.value += (this.sign * delta.dx) / this.width;
  };

  private readonly handleDragEnd = ({ velocity }: DragEndDetails): void => {
    const { dx } = velocity.pixelsPerSecond;
    if (Math.abs(dx) >= MIN_FLING_VELOCITY && !this.progress.isDismissed) this.settle((this.sign * dx) / this.width);
    else this.settle(this.progress.value < 0.5 ? -1 : 1);
  };

  private readonly handleDragCancel = (): void => {
    const { progress } = this;
    if (this.mounted && !progress.isDismissed && !progress.isAnimating) this.settle(progress.value < 0.5 ? -1 : 1);
  };
}
