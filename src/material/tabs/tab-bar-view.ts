import {
  type Clip,
  Curves,
  type DragStartBehavior,
  type KeyProp,
  type Maybe,
  NotificationListener,
  PageController,
  PageView,
  ScrollEndNotification,
  ScrollNotification,
  type ScrollPhysics,
  ScrollUpdateNotification,
  Semantics,
  SizedBox,
  State,
  StatefulWidget,
  ValueKey,
  type Widget,
  type WidgetChild,
  WidgetsBinding,
} from '../../index.js';
import { requireProps } from '../support/required.js';
import { type TabController, TabFollowingState } from './tab-controller.js';

/** The props of a `TabBarView`. */
export interface TabBarViewProps {
  /** One page for each tab. */
  children: readonly WidgetChild[];
  /** Holds the selection; by default the nearest `DefaultTabController`. */
  controller?: Maybe<TabController>;
  /** How it answers a swipe. */
  physics?: Maybe<ScrollPhysics>;
  /** Where a swipe is taken to start. */
  dragStartBehavior?: Maybe<DragStartBehavior>;
  /** The share of the width that a page takes; 1 by default. */
  viewportFraction?: Maybe<number>;
  /** Whether pages are cut to its box; by default they are. */
  clipBehavior?: Maybe<Clip>;
}

/** Shows the page of the selected tab. A swipe selects the next. */
export class TabBarView extends StatefulWidget<TabBarViewProps> {
  static override readonly constEqual = true;

  constructor(props: TabBarViewProps & KeyProp) {
    super(props);
    requireProps('TabBarView', props, 'children');
  }

  createState(): State<TabBarView> {
    return new TabBarViewState();
  }
}

class TabBarViewState extends TabFollowingState<TabBarView> {
  private pages: PageController | null = null;
  /** The page that is showing, or that a move is heading for. */
  private shown = 0;
  /**
   * The move under way. The page that it leaves has changed places with the neighbour of its target, so that those in
   * between are never built.
   */
  private move: { from: number; via: number } | null = null;

  override dispose(): void {
    this.pages?.dispose();
    super.dispose();
  }

  protected didChangeController(): void {
    this.shown = this.controller.index;
    this.move = null;
    if (!this.pages) return;
    WidgetsBinding.of(this.context).addPostFrameCallback(() => {
      if (this.mounted && !this.move) this.jump(this.shown);
    });
  }

  protected didChangeIndex(): void {
    const { index, indexIsChanging, animationDuration: duration } = this.controller;
    const { pages, shown: from } = this;
    if (index === from) return;
    this.shown = index;
    if (!pages?.hasClients) return;
    const move = { from, via: indexIsChanging ? index - Math.sign(index - from) : from };
    this.setState(() => (this.move = move));
    if (move.via !== from) pages.jumpToPage(move.via);
    const finish = (): void => {
      if (this.mounted && this.move === move) this.setState(() => (this.move = null));
    };
    if (indexIsChanging) {
      const binding = WidgetsBinding.of(this.context);
      void pages.animateToPage(index, { duration, curve: Curves.ease }).then(() => {
        // A touch cuts the move short, and must not leave the page of another tab showing.
        if (this.mounted && this.move === move) this.jump(index);
        // The pages change back only once a layout has dropped the one that was left.
        binding.addPostFrameCallback(finish);
        binding.scheduleFrame();
      });
    } else {
      pages.jumpToPage(index);
      finish();
    }
  }

  build(): Widget {
    const { physics, dragStartBehavior, clipBehavior, viewportFraction } = this.widget.props;
    const given = this.widget.props.children.filter((child) => !!child);
    this.follow(given.length);
    if (this.pages?.viewportFraction !== (viewportFraction ?? 1)) {
      const old = this.pages;
      this.pages = new PageController({ initialPage: this.shown, keepPage: false, viewportFraction });
      old?.dispose();
    }
    const { from, via } = this.move ?? { from: 0, via: 0 };
    const children = given.map(
      (child, i) => new TabPage({ key: new ValueKey(child.key ?? i), isSetAside: i === via && via !== from, child }),
    );
    if (children[from] && children[via]) [children[from], children[via]] = [children[via], children[from]];
    return new NotificationListener({
      type: ScrollNotification,
      onNotification: this.handleScroll,
      child: new PageView({ controller: this.pages, physics, dragStartBehavior, clipBehavior, children }),
    });
  }

  private jump(page: number): void {
    if (this.pages?.hasClients && this.pages.page !== page) this.pages.jumpToPage(page);
  }

  private readonly handleScroll = (notification: ScrollNotification): boolean => {
    const { controller, pages } = this;
    const hasEnded = notification instanceof ScrollEndNotification;
    const isSwipe = notification.depth === 0 && !this.move && (hasEnded || !controller.indexIsChanging);
    if (!pages || !isSwipe || !(hasEnded || notification instanceof ScrollUpdateNotification)) return false;
    const { page } = pages;
    if (hasEnded || Math.abs(page - controller.index) > 1) {
      controller.index = this.shown = Math.min(Math.round(page), Math.max(0, controller.length - 1));
    }
    controller.offset = page - controller.index;
    return false;
  };
}

/** One page. While it is set aside for a move, it keeps what it has, but does not start to build. */
class TabPage extends StatefulWidget<{ isSetAside: boolean; child: Widget }> {
  static override readonly constEqual = true;

  createState(): State<TabPage> {
    return new TabPageState();
  }
}

class TabPageState extends State<TabPage> {
  private hasShown = false;

  build(): Widget {
    const { isSetAside, child } = this.widget.props;
    this.hasShown ||= !isSetAside;
    return this.hasShown ? new Semantics({ role: 'tabPanel', child }) : SizedBox.shrink();
  }
}
