import type { BuildContext } from '../../framework/build-context.js';
import { Notification } from '../../framework/notification.js';
import type { DragEndDetails, DragStartDetails, DragUpdateDetails } from '../../gestures/details.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { ScrollDirection } from '../../rendering/slivers/viewport-offset.js';
import type { ScrollMetrics } from './scroll-metrics.js';

/** What every notification of a scroll view carries. */
export interface ScrollNotificationProps {
  /** Where the scroll view stands. */
  metrics: ScrollMetrics;
  /** The place that sends it. */
  context?: Maybe<BuildContext>;
}

/** A notification that counts the scroll views that it rises through. */
export abstract class ViewportNotification extends Notification {
  /** How many scroll views lie between the listener and the one that sent it. */
  depth = 0;
  /** The state of the scroll view when it was sent. */
  readonly metrics: ScrollMetrics;
  /** A place within the scroll view that sent it. */
  readonly context: BuildContext | null;

  constructor({ metrics, context }: ScrollNotificationProps) {
    super();
    this.metrics = metrics;
    this.context = context ?? null;
  }
}

/** Sent after a frame in which the content or the viewport changed size. */
export class ScrollMetricsNotification extends ViewportNotification {
  /** The same news as an update, for code that handles both alike. */
  asScrollUpdate(): ScrollUpdateNotification {
    return Object.assign(new ScrollUpdateNotification(this), { depth: this.depth });
  }
}

/** The base of the notifications of scrolling: a start, then updates and overscrolls, then an end. */
export abstract class ScrollNotification extends ViewportNotification {}

/** Scrolling has begun. */
export class ScrollStartNotification extends ScrollNotification {
  /** The drag that began it, if one did. */
  readonly dragDetails: DragStartDetails | null;

  constructor(props: ScrollNotificationProps & { dragDetails?: Maybe<DragStartDetails> }) {
    super(props);
    this.dragDetails = props.dragDetails ?? null;
  }
}

/** The offset has changed. */
export class ScrollUpdateNotification extends ScrollNotification {
  /** The step of the drag that changed it, if one did. */
  readonly dragDetails: DragUpdateDetails | null;
  /** By how much. */
  readonly scrollDelta: number | null;

  constructor(
    props: ScrollNotificationProps & { dragDetails?: Maybe<DragUpdateDetails>; scrollDelta?: Maybe<number> },
  ) {
    super(props);
    this.dragDetails = props.dragDetails ?? null;
    this.scrollDelta = props.scrollDelta ?? null;
  }
}

/** The physics refused a move beyond an end. */
export class OverscrollNotification extends ScrollNotification {
  /** The step of the drag that asked for it, if one did. */
  readonly dragDetails: DragUpdateDetails | null;
  /** How much was refused: negative at the start, positive at the end. */
  readonly overscroll: number;
  /** The speed of the fling that hit the end. */
  readonly velocity: number;

  constructor(
    props: ScrollNotificationProps & {
      dragDetails?: Maybe<DragUpdateDetails>;
      overscroll: number;
      velocity?: Maybe<number>;
    },
  ) {
    super(props);
    this.dragDetails = props.dragDetails ?? null;
    this.overscroll = props.overscroll;
    this.velocity = props.velocity ?? 0;
  }
}

/** Scrolling has stopped. */
export class ScrollEndNotification extends ScrollNotification {
  /** The end of the drag, if no fling followed it. */
  readonly dragDetails: DragEndDetails | null;

  constructor(props: ScrollNotificationProps & { dragDetails?: Maybe<DragEndDetails> }) {
    super(props);
    this.dragDetails = props.dragDetails ?? null;
  }
}

/** The user has started to scroll another way, or has stopped. */
export class UserScrollNotification extends ScrollNotification {
  /** The new way. */
  readonly direction: ScrollDirection;

  constructor(props: ScrollNotificationProps & { direction: ScrollDirection }) {
    super(props);
    this.direction = props.direction;
  }
}

/** Picks the scroll notifications to heed. */
export type ScrollNotificationPredicate = (notification: ScrollNotification) => boolean;

/** Picks the notifications of the nearest scroll view. */
export function defaultScrollNotificationPredicate(notification: ScrollNotification): boolean {
  return notification.depth === 0;
}
