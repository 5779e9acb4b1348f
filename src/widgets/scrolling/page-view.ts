import type { ValueChanged } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { NotificationListener } from '../../framework/notification.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { delegateFor, type ItemBuilderProps, type ItemListProps } from './child-delegates.js';
import { SliverFillViewport } from './lazy-slivers.js';
import type { ChildrenDelegateProp } from './list-view.js';
import { PageController, type PageMetrics, PageScrollPhysics } from './page-controller.js';
import { ScrollConfiguration } from './scroll-configuration.js';
import { ScrollMetricsNotification, ScrollUpdateNotification, ViewportNotification } from './scroll-notifications.js';
import { ScrollPhysics } from './scroll-physics.js';
import { getAxisDirectionFromAxisReverseAndDirectionality, type ScrollAxisProps } from './scroll-view.js';
import { Scrollable, type ScrollInputProps } from './scrollable.js';
import { Viewport } from './viewport.js';

/** The props of `PageView`, besides its pages. */
export interface PageViewProps extends ScrollInputProps, ScrollAxisProps {
  /** Reads and sets the page. */
  controller?: Maybe<PageController>;
  /** Called when another page has come to the centre. */
  onPageChanged?: Maybe<ValueChanged<number>>;
  /** Whether it comes to rest only on a page; `true` by default. */
  pageSnapping?: Maybe<boolean>;
  /** Whether the neighbouring pages are kept built, and the focus can move to them. */
  allowImplicitScrolling?: Maybe<boolean>;
  /** Whether the first and last pages are centred when pages are narrower than the viewport; `true` by default. */
  padEnds?: Maybe<boolean>;
}

/** Shows one page at a time, and turns them by a swipe. */
export class PageView extends StatefulWidget<PageViewProps & ItemListProps> {
  static override readonly constEqual = true;

  /** Builds each page when it comes into view. */
  static builder(props: PageViewProps & ItemBuilderProps & KeyProp): PageView {
    return new PageView(props);
  }

  /** Takes the pages from a delegate. */
  static custom(props: PageViewProps & ChildrenDelegateProp & KeyProp): PageView {
    return new PageView(props);
  }

  createState(): State<PageView> {
    return new PageViewState();
  }
}

class ImplicitScrollPhysics extends ScrollPhysics {
  constructor(private readonly allows: boolean) {
    super();
  }

  override get allowImplicitScrolling(): boolean {
    return this.allows;
  }
}

class PageViewState extends State<PageView> {
  private ownController: PageController | null = null;
  private reportedPage: number | null = null;

  private readonly onNotification = (notification: ViewportNotification): void => {
    if (notification.depth > 0) return;
    const page = Math.round((notification.metrics as PageMetrics).page);
    // The first layout tells where it starts, which may be a restored page.
    if (notification instanceof ScrollMetricsNotification) this.reportedPage ??= page;
    if (!(notification instanceof ScrollUpdateNotification) || page === this.reportedPage) return;
    this.reportedPage = page;
    this.widget.props.onPageChanged?.(page);
  };

  override dispose(): void {
    this.ownController?.dispose();
  }

  build(context: BuildContext): Widget {
    const props: PageViewProps & ItemListProps & Partial<ChildrenDelegateProp> = this.widget.props;
    const { scrollDirection, reverse, padEnds, clipBehavior, dragStartBehavior, hitTestBehavior } = props;
    const scrollBehavior = props.scrollBehavior ?? ScrollConfiguration.of(context).copyWith({ scrollbars: false });
    const controller = props.controller ?? (this.ownController ??= new PageController());
    const axisDirection = getAxisDirectionFromAxisReverseAndDirectionality(
      context,
      scrollDirection ?? 'horizontal',
      reverse,
    );
    const isImplicit = props.allowImplicitScrolling ?? false;
    const physics = props.pageSnapping === false ? props.physics : new PageScrollPhysics({ parent: props.physics });
    const pages = new SliverFillViewport({
      delegate: props.childrenDelegate ?? delegateFor(props),
      viewportFraction: controller.viewportFraction,
      padEnds,
    });
    return new NotificationListener({
      type: ViewportNotification,
      onNotification: this.onNotification,
      child: new Scrollable({
        axisDirection,
        controller,
        physics: new ImplicitScrollPhysics(isImplicit).applyTo(physics),
        dragStartBehavior,
        hitTestBehavior,
        scrollBehavior,
        viewportBuilder: (_, offset) =>
          new Viewport({
            offset,
            axisDirection,
            clipBehavior,
            cacheExtent: Number(isImplicit),
            cacheExtentStyle: 'viewport',
            slivers: [pages],
          }),
      }),
    });
  }
}
