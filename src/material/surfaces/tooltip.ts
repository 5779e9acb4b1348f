import {
  AnimationController,
  BorderRadius,
  BoxConstraints,
  BoxDecoration,
  type BuildContext,
  callHandler,
  Center,
  type ChildProp,
  Container,
  DefaultTextStyle,
  EdgeInsets,
  ExcludeSemantics,
  FadeTransition,
  GestureDetector,
  HardwareKeyboard,
  IgnorePointer,
  type InlineSpan,
  type KeyEvent,
  Listener,
  LogicalKeyboardKey,
  type Maybe,
  MouseRegion,
  Offset,
  Overlay,
  OverlayEntry,
  RenderBox,
  Semantics,
  type Size,
  State,
  StatefulWidget,
  Text,
  type VoidCallback,
  type Widget,
  WidgetsBinding,
} from '../../index.js';
import { Arranged, Arrangement, type LayoutPass } from '../support/arranged.js';
import { keepWithin } from '../support/keep-within.js';
import { type TooltipSettings, TooltipTheme } from '../theme/components/tooltip.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';

/** The props of `Tooltip`. */
export interface TooltipProps extends TooltipSettings, ChildProp {
  /** What it says. With an empty message, nothing shows. */
  message?: Maybe<string>;
  /** What it says, with styles, in place of `message`. */
  richMessage?: Maybe<InlineSpan>;
  /** Called when a touch shows it. */
  onTriggered?: Maybe<VoidCallback>;
}

const SCREEN_MARGIN = 10;

class BesideTarget extends Arrangement {
  constructor(
    private readonly target: Offset,
    private readonly distance: number,
    private readonly prefersBelow: boolean,
  ) {
    super();
  }

  arrange([tip]: readonly RenderBox[], constraints: BoxConstraints, pass: LayoutPass): Size {
    const room = constraints.biggest;
    const { width, height } = pass.measure(tip, constraints.loosen().deflate(EdgeInsets.all(SCREEN_MARGIN)));
    const [below, above] = [this.target.dy + this.distance, this.target.dy - this.distance - height];
    const [fitsBelow, fitsAbove] = [below + height <= room.height - SCREEN_MARGIN, above >= SCREEN_MARGIN];
    const top = (fitsBelow === fitsAbove ? this.prefersBelow : fitsBelow) ? below : above;
    const centre = pass.isRtl ? room.width - this.target.dx : this.target.dx;
    pass.place(
      tip,
      keepWithin(centre - width / 2, width, room.width, SCREEN_MARGIN),
      keepWithin(top, height, room.height, SCREEN_MARGIN),
    );
    return room;
  }
}

/** A short label that appears, in the `Overlay`, when its child is hovered or held. Screen readers get it too. */
export class Tooltip extends StatefulWidget<TooltipProps> {
  static override readonly constEqual = true;

  createState(): TooltipState {
    return new TooltipState();
  }
}

/** `child`, under a tooltip if there is a message. */
export function withTooltip(message: Maybe<string>, child: Widget): Widget {
  return message == null ? child : new Tooltip({ message, child });
}

/** The state of a `Tooltip`. */
export class TooltipState extends State<Tooltip> {
  private settings: TooltipProps = {};
  private fade: AnimationController | null = null;
  private entry: OverlayEntry | null = null;
  private tip: Widget | null = null;
  private keyboard: HardwareKeyboard | null = null;
  private cancelTimer: VoidCallback | null = null;
  /** A mouse gets the small tooltip of a desktop, and anything else the larger one of a phone. */
  private isByMouse = false;

  private get message(): string {
    return this.widget.props.message ?? this.widget.props.richMessage?.toPlainText() ?? '';
  }

  /** Shows it until the next touch or Escape. Returns whether it was hidden before. */
  ensureTooltipVisible(): boolean {
    const wasHidden = this.entry === null;
    this.show();
    return wasHidden && this.entry !== null;
  }

  override dispose(): void {
    this.cancelTimer?.();
    this.removeEntry();
    this.fade?.dispose();
  }

  build(context: BuildContext): Widget {
    const set = (this.settings = overTheme(this.widget.props, TooltipTheme.of(context)));
    const trigger = set.triggerMode ?? 'longPress';
    // The overlay is no descendant, so it cannot be marked during this build.
    if (this.entry) WidgetsBinding.of(context).addPostFrameCallback(this.refresh);
    const detector = new GestureDetector({
      behavior: 'opaque',
      excludeFromSemantics: true,
      supportedDevices: TOUCHES,
      onTap: trigger === 'tap' ? this.handleTap : null,
      onLongPress: trigger === 'longPress' ? this.trigger : null,
      onLongPressUp: trigger === 'longPress' ? this.linger : null,
      onLongPressCancel: trigger === 'longPress' ? this.linger : null,
      child: set.child,
    });
    return new Semantics({
      tooltip: set.excludeFromSemantics ? null : this.message,
      child: new MouseRegion({ onEnter: this.handleEnter, onExit: this.handleExit, child: detector }),
    });
  }

  private readonly handleEnter = (): void =>
    this.after(this.entry ? 0 : (this.settings.waitDuration ?? 0), () => this.show(true));
  private readonly handleExit = (): void => this.after(this.settings.exitDuration ?? 100, this.hide);

  private readonly linger = (): void => {
    if (this.entry) this.after(this.settings.showDuration ?? 1500, this.hide);
  };

  private readonly trigger = (): unknown => {
    this.show();
    return this.widget.props.onTriggered?.();
  };

  private readonly handleTap = (): void => {
    callHandler(this.trigger);
    this.linger();
  };

  private readonly handleKey = (event: KeyEvent): boolean => {
    if (event.logicalKey.equals(LogicalKeyboardKey.escape)) this.hide();
    return false;
  };

  private after(delay: number, action: VoidCallback): void {
    this.cancelTimer?.();
    this.cancelTimer = delay > 0 ? WidgetsBinding.of(this.context).startTimer(delay, action) : null;
    if (!(delay > 0)) action();
  }

  private readonly show = (isByMouse = false): void => {
    this.cancelTimer?.();
    if (!this.entry) this.isByMouse = isByMouse;
    const overlay = Overlay.maybeOf(this.context, { rootOverlay: true });
    if (!overlay || this.message === '') return;
    if (!this.fade) {
      this.fade = new AnimationController({ vsync: overlay, duration: 150, reverseDuration: 75 });
      this.fade.addStatusListener((status) => status === 'dismissed' && this.removeEntry());
    }
    this.tip = this.buildTip(this.fade, overlay.context);
    if (!this.entry) {
      overlay.insert((this.entry = new OverlayEntry({ builder: () => this.tip as Widget })));
      this.keyboard = HardwareKeyboard.of(this.context);
      this.keyboard.addHandler(this.handleKey);
    }
    this.entry.markNeedsBuild();
    this.fade.forward();
  };

  private readonly refresh = (): void => {
    if (this.message === '') this.hide();
    const overlay = this.entry && Overlay.maybeOf(this.context, { rootOverlay: true });
    if (!overlay || !this.fade) return;
    this.tip = this.buildTip(this.fade, overlay.context);
    this.entry?.markNeedsBuild();
  };

  private readonly hide = (): void => {
    this.cancelTimer?.();
    if (this.entry) this.fade?.reverse();
  };

  private removeEntry(): void {
    this.keyboard?.removeHandler(this.handleKey);
    this.entry?.remove();
    this.entry?.dispose();
    this.entry = this.tip = this.keyboard = null;
  }

  private buildTip(opacity: AnimationController, overlay: BuildContext): Widget {
    const set = this.settings;
    const { colorScheme, textTheme } = Theme.of(this.context);
    const box = this.context.findRenderObject();
    const ancestor = overlay.findRenderObject();
    const target = box instanceof RenderBox ? box.localToGlobal(box.paintBounds.center, { ancestor }) : Offset.zero;
    const [usualStyle, minHeight, horizontal] = this.isByMouse
      ? [textTheme.bodySmall, 24, 8]
      : [textTheme.bodyMedium, 32, 16];
    const text = new DefaultTextStyle({
      style: usualStyle.copyWith({ color: colorScheme.onInverseSurface }).merge(set.textStyle),
      textAlign: set.textAlign,
      child: set.richMessage ? Text.rich(set.richMessage) : new Text(this.message),
    });
    const bubble = new Container({
      constraints: set.constraints ?? new BoxConstraints({ minHeight: set.height ?? minHeight }),
      decoration:
        set.decoration ??
        new BoxDecoration({ color: colorScheme.inverseSurface, borderRadius: BorderRadius.circular(4) }),
      padding: set.padding ?? EdgeInsets.symmetric({ horizontal, vertical: 4 }),
      margin: set.margin,
      child: new Center({ widthFactor: 1, heightFactor: 1, child: text }),
    });
    const placed = new Arranged({
      by: new BesideTarget(target, set.verticalOffset ?? 24, set.preferBelow ?? true),
      children: [new FadeTransition({ opacity, child: bubble })],
    });
    return new Listener({
      behavior: 'translucent',
      onPointerDown: this.hide,
      child: new IgnorePointer({ child: new ExcludeSemantics({ child: placed }) }),
    });
  }
}

/** A mouse hovers instead, and must stay free to press for as long as it likes. */
const TOUCHES = /* @__PURE__ */ Object.freeze(['touch', 'stylus'] as const);
