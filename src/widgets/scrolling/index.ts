export { RenderAbstractViewport, type RevealedOffset } from '../../rendering/slivers/abstract-viewport.js';
export {
  type RegularTiles,
  SliverGridDelegate,
  SliverGridDelegateWithFixedCrossAxisCount,
  SliverGridDelegateWithMaxCrossAxisExtent,
  SliverGridGeometry,
  SliverGridLayout,
  SliverGridRegularTileLayout,
} from '../../rendering/slivers/grid-layout.js';
export type { ItemExtentBuilder, SliverLayoutDimensions } from '../../rendering/slivers/placed-slivers.js';
export { type GrowthDirection, SliverConstraints } from '../../rendering/slivers/sliver-protocol.js';
export { type ScrollDirection, ViewportOffset } from '../../rendering/slivers/viewport-offset.js';
export {
  type ChildIndexGetter,
  type NullableIndexedWidgetBuilder,
  SliverChildBuilderDelegate,
  type SliverChildBuilderOptions,
  SliverChildDelegate,
  SliverChildListDelegate,
} from './child-delegates.js';
export { KeepAlive } from './keep-alive.js';
export {
  SliverFillViewport,
  type SliverFillViewportProps,
  SliverFixedExtentList,
  SliverGrid,
  SliverList,
  SliverPrototypeExtentList,
  SliverVariedExtentList,
} from './lazy-slivers.js';
export { GridView, type GridViewProps, ListView, type ListViewProps } from './list-view.js';
export { PageController, type PageControllerOptions, PageMetrics, PageScrollPhysics } from './page-controller.js';
export { PageStorage, PageStorageBucket, PageStorageKey } from './page-storage.js';
export { PageView, type PageViewProps } from './page-view.js';
export type { ScrollHoldController } from './scroll-activity.js';
export {
  type ScrollableDetails,
  ScrollBehavior,
  type ScrollBehaviorChanges,
  ScrollConfiguration,
} from './scroll-configuration.js';
export {
  PrimaryScrollController,
  type PrimaryScrollControllerProps,
  ScrollController,
  type ScrollControllerOptions,
} from './scroll-controller.js';
export { FixedScrollMetrics, type ScrollMetrics, type ScrollMetricsChanges } from './scroll-metrics.js';
export {
  defaultScrollNotificationPredicate,
  OverscrollNotification,
  ScrollEndNotification,
  ScrollMetricsNotification,
  ScrollNotification,
  type ScrollNotificationPredicate,
  type ScrollNotificationProps,
  ScrollStartNotification,
  ScrollUpdateNotification,
  UserScrollNotification,
} from './scroll-notifications.js';
export {
  AlwaysScrollableScrollPhysics,
  BouncingScrollPhysics,
  ClampingScrollPhysics,
  NeverScrollableScrollPhysics,
  RangeMaintainingScrollPhysics,
  type ScrollDecelerationRate,
  type ScrollDimensionChange,
  ScrollPhysics,
  type ScrollPhysicsProps,
} from './scroll-physics.js';
export {
  type EnsureVisibleOptions,
  type ScrollAnimation,
  ScrollPosition,
  type ScrollPositionAlignmentPolicy,
} from './scroll-position.js';
export type { ScrollContext, ScrollPositionOptions } from './scroll-position-base.js';
export {
  BouncingScrollSimulation,
  type BouncingScrollSimulationOptions,
  ClampingScrollSimulation,
} from './scroll-simulations.js';
export {
  CustomScrollView,
  type CustomScrollViewProps,
  getAxisDirectionFromAxisReverseAndDirectionality,
  ScrollView,
  type ScrollViewKeyboardDismissBehavior,
  type ScrollViewProps,
  SingleChildScrollView,
  type SingleChildScrollViewProps,
} from './scroll-view.js';
export { Scrollable, type ScrollableProps, ScrollableState, type ViewportBuilder } from './scrollable.js';
export {
  SliverFillRemaining,
  type SliverFillRemainingProps,
  SliverPadding,
  type SliverPaddingProps,
  SliverSafeArea,
  type SliverSafeAreaProps,
  SliverToBoxAdapter,
} from './slivers.js';
export {
  SliverPersistentHeader,
  SliverPersistentHeaderDelegate,
  type SliverPersistentHeaderProps,
} from './persistent-header.js';
export { ShrinkWrappingViewport, Viewport, type ViewportProps } from './viewport.js';
export type { ScrollbarOrientation } from './render-scrollbar.js';
export { ScrollAction, type ScrollIncrementType, ScrollIntent } from './scroll-keys.js';
export { Scrollbar, type ScrollbarProps } from './scrollbar.js';
