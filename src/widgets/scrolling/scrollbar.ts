import { AnimationController } from '../../animation/animation-controller.js';
import type { VoidCallback } from '../../foundation/types.js';
import { Identity } from '../../foundation/value.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { NotificationListener } from '../../framework/notification.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Color, type ColorLike, toColor } from '../../painting/color.js';
import type { EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import type { Radius } from '../../painting/radius.js';
import { Directionality } from '../ambient/directionality.js';
import { MediaQuery } from '../ambient/media-query.js';
import {
  RenderScrollbar,
  type ScrollbarHost,
  type ScrollbarLook,
  type ScrollbarOrientation,
} from './render-scrollbar.js';
import type { ScrollController } from './scroll-controller.js';
import {
  defaultScrollNotificationPredicate,
  ScrollMetricsNotification,
  type ScrollNotification,
  type ScrollNotificationPredicate,
  ViewportNotification,
} from './scroll-notifications.js';
import type { ScrollPosition } from './scroll-position.js';
import { positionsAround } from './scrollable-scope.js';

/** The props of `Scrollbar`. */
export interface ScrollbarProps {
  /** Holds the scroll view. */
  child: Widget;
  /** The scroll view's controller. Without it, the bar follows the scroll view that `notificationPredicate` picks. */
  controller?: Maybe<ScrollController>;
  /** Whether the thumb always shows, rather than fading when nothing scrolls. */
  thumbVisibility?: Maybe<boolean>;
  /** Whether a track shows behind the thumb. */
  trackVisibility?: Maybe<boolean>;
  /** Whether the thumb can be dragged and the track clicked; `true` by default. */
  interactive?: Maybe<boolean>;
  /** The thumb's width; 6 by default. */
  thickness?: Maybe<number>;
  /** The thumb's corners; by default fully round. */
  radius?: Maybe<Radius>;
  /** By default a grey that shows on light and on dark. */
  thumbColor?: Maybe<ColorLike>;
  /** The colour of the track, if that shows. */
  trackColor?: Maybe<ColorLike>;
  /** The shortest that the thumb gets; 36 by default. */
  minThumbLength?: Maybe<number>;
  /** The gap at each end of the track; 2 by default. */
  mainAxisMargin?: Maybe<number>;
  /** The gap between the thumb and the edge; 2 by default. */
  crossAxisMargin?: Maybe<number>;
  /** What the bar keeps clear of; by default the padding of the `MediaQuery`. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The edge to run along; by default the end of the reading direction, or the bottom. */
  scrollbarOrientation?: Maybe<ScrollbarOrientation>;
  /** Picks the scroll view to follow; by default the outermost within `child`. */
  notificationPredicate?: Maybe<ScrollNotificationPredicate>;
  /** Milliseconds of rest before it fades; 600 by default. */
  timeToFade?: Maybe<number>;
  /** Milliseconds that the fade takes; 300 by default. */
  fadeDuration?: Maybe<number>;
}

/** Shows how far the scroll view within it has scrolled, with a thumb that can be dragged. Scrolling builds nothing in it. */
export class Scrollbar extends StatefulWidget<ScrollbarProps> {
  static override readonly constEqual = true;

  createState(): State<Scrollbar> {
    return new ScrollbarState();
  }
}

class ScrollbarState extends State<Scrollbar> implements ScrollbarHost {
  readonly opacity = new AnimationController({
    vsync: this,
    value: Number(this.widget.props.thumbVisibility ?? false),
  });
  private readonly identity = new Identity<ScrollbarHost>(this);
  private heard: ScrollPosition | null = null;
  private isActive = false;
  private cancelFade: VoidCallback | null = null;

  get position(): ScrollPosition | null {
    const positions = this.widget.props.controller?.positions;
    const heard = this.heard?.context.storageContext.mounted ? this.heard : null;
    return !positions || (heard && positions.includes(heard)) ? heard : (positions[0] ?? null);
  }

  setActive(isActive: boolean): void {
    this.isActive = isActive;
    this.show();
  }

  override didUpdateWidget(old: Scrollbar): void {
    this.repaintIfNew(this.position);
    if (Boolean(old.props.thumbVisibility) !== Boolean(this.widget.props.thumbVisibility)) this.show();
  }

  override dispose(): void {
    this.cancelFade?.();
    this.opacity.dispose();
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const direction = Directionality.of(context);
    const side = props.scrollbarOrientation;
    const thumbColor = toColor(props.thumbColor ?? new Color(0x8c7f838c));
    const look: ScrollbarLook = Object.freeze({
      thickness: props.thickness ?? 6,
      radius: props.radius ?? null,
      thumbColor,
      activeThumbColor: thumbColor.withOpacity(Math.min(1, thumbColor.opacity * 1.6)),
      trackColor: props.trackVisibility ? toColor(props.trackColor ?? new Color(0x1f7f838c)) : null,
      minThumbLength: props.minThumbLength ?? 36,
      mainAxisMargin: props.mainAxisMargin ?? 2,
      crossAxisMargin: props.crossAxisMargin ?? 2,
      padding: (props.padding ?? MediaQuery.paddingOf(context)).resolve(direction),
      sides: Object.freeze([
        side === 'left' || side === 'right' ? side : direction === 'rtl' ? 'left' : 'right',
        side === 'top' ? side : 'bottom',
      ] as const),
      interactive: props.interactive ?? true,
    });
    return new NotificationListener({
      type: ViewportNotification,
      onNotification: this.onNotification,
      child: new ScrollbarBox({ host: this.identity, look, child: props.child }),
    });
  }

  private readonly onNotification = (notification: ViewportNotification): void => {
    const { controller, notificationPredicate } = this.widget.props;
    const isLayout = notification instanceof ScrollMetricsNotification;
    const scroll: ScrollNotification = isLayout ? notification.asScrollUpdate() : notification;
    const position = notification.context && positionsAround(notification.context)[0];
    const isOwn = controller
      ? position && controller.positions.includes(position)
      : (notificationPredicate ?? defaultScrollNotificationPredicate)(scroll);
    if (!isOwn || !position) return;
    this.heard = position;
    this.repaintIfNew(position);
    if (!isLayout) this.show();
  };

  private repaintIfNew(position: ScrollPosition | null): void {
    const box = (this.context as Element).renderObject as RenderScrollbar;
    if (box.followed !== position && this.opacity.value > 0) box.markNeedsPaint();
  }

  /** Shows the thumb, and has it fade after a rest unless something keeps it. */
  private show(): void {
    const { thumbVisibility, timeToFade, fadeDuration } = this.widget.props;
    this.cancelFade?.();
    this.cancelFade = null;
    if (this.opacity.value < 1 || this.opacity.isAnimating) this.opacity.value = 1;
    if (thumbVisibility || this.isActive || this.position?.isScrollingNotifier.value) return;
    this.cancelFade = WidgetsBinding.of(this.context).startTimer(timeToFade ?? 600, () => {
      void this.opacity.animateBack(0, { duration: fadeDuration ?? 300 });
    });
  }
}

class ScrollbarBox extends SingleChildRenderObjectWidget<{ host: Identity<ScrollbarHost>; look: ScrollbarLook }> {
  static override readonly constEqual = true;

  createRenderObject(): RenderScrollbar {
    return Object.assign(new RenderScrollbar(this.props.host.target), { look: this.props.look });
  }

  override updateRenderObject(_context: BuildContext, box: RenderScrollbar): void {
    box.look = this.props.look;
  }
}
