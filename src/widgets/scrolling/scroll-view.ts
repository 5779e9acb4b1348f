import { FrameworkError } from '../../foundation/errors.js';
import type { KeyLike } from '../../foundation/key.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { NotificationListener } from '../../framework/notification.js';
import type { ChildProp } from '../../framework/proxy.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import {
  type Axis,
  type AxisDirection,
  type Clip,
  flipAxisDirection,
  type Maybe,
  textDirectionToAxisDirection,
} from '../../painting/basic-types.js';
import type { EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import { updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import { RenderSingleChildViewport } from '../../rendering/slivers/single-child-viewport.js';
import type { ViewportOffset } from '../../rendering/slivers/viewport-offset.js';
import { Directionality } from '../ambient/directionality.js';
import { FocusManager } from '../focus/focus-manager.js';
import { FocusScopeNode } from '../focus/focus-node.js';
import { configured } from '../props/configured.js';
import { Padding } from '../layout/padding.js';
import { PrimaryScrollController } from './scroll-controller.js';
import { ScrollUpdateNotification } from './scroll-notifications.js';
import { AlwaysScrollableScrollPhysics, type ScrollPhysics } from './scroll-physics.js';
import { Scrollable, type ScrollInputProps } from './scrollable.js';
import { ShrinkWrappingViewport, Viewport } from './viewport.js';

/** Whether a drag takes the focus away, which closes a phone's keyboard. */
export type ScrollViewKeyboardDismissBehavior = 'manual' | 'onDrag';

/** The props that say which way a scroll view runs. */
export interface ScrollAxisProps {
  /** The axis that scrolls; by default vertical, but horizontal in a `PageView`. */
  scrollDirection?: Maybe<Axis>;
  /** Whether the content starts at the bottom, or at the end of the reading direction. */
  reverse?: Maybe<boolean>;
  /** `'none'` lets the content show beyond the edges. */
  clipBehavior?: Maybe<Clip>;
}

/** The props of all scroll views. */
export interface BasicScrollViewProps extends ScrollInputProps, ScrollAxisProps {
  /** Whether it uses the `PrimaryScrollController`. By default a vertical one with no `controller` does. */
  primary?: Maybe<boolean>;
  /** By default `'manual'`. */
  keyboardDismissBehavior?: Maybe<ScrollViewKeyboardDismissBehavior>;
}

/** The props of the scroll views that are made of slivers. */
export interface ScrollViewProps extends BasicScrollViewProps {
  /** Whether it is only as long as its content. Under no limit, that builds every row. */
  shrinkWrap?: Maybe<boolean>;
  /** How far beyond each edge rows are kept built; 250 by default. */
  cacheExtent?: Maybe<number>;
}

/** The way in which the offset of a scroll view along `axis` grows. */
export function getAxisDirectionFromAxisReverseAndDirectionality(
  context: BuildContext,
  axis: Axis,
  reverse: Maybe<boolean>,
): AxisDirection {
  const forward = axis === 'vertical' ? 'down' : textDirectionToAxisDirection(Directionality.of(context));
  return reverse ? flipAxisDirection(forward) : forward;
}

function buildScrollable(
  context: BuildContext,
  props: BasicScrollViewProps,
  physics: Maybe<ScrollPhysics>,
  buildViewport: (offset: ViewportOffset, axisDirection: AxisDirection) => Widget,
): Widget {
  const { controller, primary, dragStartBehavior, hitTestBehavior, scrollBehavior } = props;
  if (controller && primary) {
    throw new FrameworkError({
      summary: `A ${context.widget.constructor.name} was given both a controller and primary: true.`,
      hint: 'Leave one out. A primary scroll view takes its controller from the PrimaryScrollController above it.',
    });
  }
  const axis = props.scrollDirection ?? 'vertical';
  const axisDirection = getAxisDirectionFromAxisReverseAndDirectionality(context, axis, props.reverse);
  const isPrimary = primary ?? (!controller && PrimaryScrollController.shouldInherit(context, axis));
  const inherited = isPrimary ? PrimaryScrollController.maybeOf(context) : null;
  let child: Widget = new Scrollable({
    axisDirection,
    controller: controller ?? inherited,
    physics,
    dragStartBehavior,
    hitTestBehavior,
    scrollBehavior,
    viewportBuilder: (_, offset) => buildViewport(offset, axisDirection),
  });
  if (inherited) child = PrimaryScrollController.none({ child });
  if (props.keyboardDismissBehavior !== 'onDrag') return child;
  return new NotificationListener({
    type: ScrollUpdateNotification,
    onNotification: ({ dragDetails }) => {
      const focused = dragDetails && FocusManager.of(context).primaryFocus;
      if (focused && !(focused instanceof FocusScopeNode)) focused.unfocus();
    },
    child,
  });
}

/** Where the zero offset of a `CustomScrollView` lies. */
export interface ScrollCenterProps {
  /** The key of the sliver that starts at the zero offset. Those before it grow backwards. */
  center?: Maybe<KeyLike>;
  /** Where the zero offset lies, as a share of the viewport. */
  anchor?: Maybe<number>;
}

/** The base of the scroll views that are made of slivers. */
export abstract class ScrollView<P extends ScrollViewProps = ScrollViewProps> extends StatelessWidget<P> {
  /** The content. */
  abstract buildSlivers(context: BuildContext): readonly WidgetChild[];

  build(context: BuildContext): Widget {
    const props: ScrollViewProps & ScrollCenterProps = this.props;
    const { cacheExtent, clipBehavior, center, anchor } = props;
    const slivers = this.buildSlivers(context);
    const alwaysScrolls = props.primary ?? (!props.controller && props.scrollDirection !== 'horizontal');
    const physics = props.physics ?? (alwaysScrolls ? new AlwaysScrollableScrollPhysics() : null);
    return buildScrollable(context, props, physics, (offset, axisDirection) => {
      const shared = { offset, axisDirection, slivers, cacheExtent, clipBehavior };
      return props.shrinkWrap ? new ShrinkWrappingViewport(shared) : new Viewport({ ...shared, center, anchor });
    });
  }
}

/** The props of `CustomScrollView`. */
export interface CustomScrollViewProps extends ScrollViewProps, ScrollCenterProps {
  /** The content. `false`, `null` and `undefined` are dropped. */
  slivers?: Maybe<readonly WidgetChild[]>;
}

/** Scrolls lists, grids, headers and other slivers as one. */
export class CustomScrollView extends ScrollView<CustomScrollViewProps> {
  static override readonly constEqual = true;

  buildSlivers(): readonly WidgetChild[] {
    return this.props.slivers ?? [];
  }
}

/** The props of `SingleChildScrollView`. */
export interface SingleChildScrollViewProps extends BasicScrollViewProps, ChildProp {
  /** Room around the child, which scrolls with it. */
  padding?: Maybe<EdgeInsetsGeometry>;
}

/** Scrolls one widget, all of which is built and laid out. For many rows use a `ListView`. */
export class SingleChildScrollView extends StatelessWidget<SingleChildScrollViewProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { padding, child, physics, clipBehavior } = this.props;
    const content = padding ? new Padding({ padding, child }) : child;
    return buildScrollable(
      context,
      this.props,
      physics,
      (offset, axisDirection) =>
        new SingleChildViewport({ offset, axisDirection, clipBehavior: clipBehavior ?? 'hardEdge', child: content }),
    );
  }
}

class SingleChildViewport extends SingleChildRenderObjectWidget<
  Pick<RenderSingleChildViewport, 'offset' | 'axisDirection' | 'clipBehavior'>
> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderSingleChildViewport {
    return configured(this, context, new RenderSingleChildViewport(this.props.offset));
  }

  override updateRenderObject(_context: BuildContext, viewport: RenderSingleChildViewport): void {
    const { offset, axisDirection, clipBehavior } = this.props;
    updateLayoutFields(viewport, { offset, axisDirection, clipBehavior });
  }
}
