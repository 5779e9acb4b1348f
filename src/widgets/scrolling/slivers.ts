import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { KeyProp, Widget, WidgetChild } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { EdgeInsets, type EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import type { RenderObjectWithChild } from '../../rendering/child-list.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { RenderSliverFillRemaining, RenderSliverToBoxAdapter } from '../../rendering/slivers/box-slivers.js';
import { type HeaderConstraints, RenderSliverPersistentHeader } from '../../rendering/slivers/persistent-header.js';
import { configure } from '../../rendering/slivers/render-sliver.js';
import { RenderSliverPadding } from '../../rendering/slivers/sliver-padding.js';
import { Directionality } from '../ambient/directionality.js';
import { MediaQuery } from '../ambient/media-query.js';
import { LayoutBuilder } from '../basic/layout-builder.js';
import { configured } from '../layout/configured.js';

/** Makes a sliver of one ordinary widget. */
export class SliverToBoxAdapter extends SingleChildRenderObjectWidget {
  static override readonly constEqual = true;

  createRenderObject(): RenderObjectWithChild {
    return new RenderSliverToBoxAdapter();
  }
}

/** The props of `SliverPadding`. */
export interface SliverPaddingProps {
  /** The room to leave. */
  padding: EdgeInsetsGeometry;
  /** The sliver within. */
  sliver?: WidgetChild;
}

/** Leaves room around a sliver. */
export class SliverPadding extends SingleChildRenderObjectWidget<{ padding: EdgeInsetsGeometry }> {
  static override readonly constEqual = true;

  constructor({ sliver, ...props }: SliverPaddingProps & KeyProp) {
    super({ ...props, child: sliver });
  }

  createRenderObject(context: BuildContext): RenderObjectWithChild {
    return configured<RenderObjectWithChild>(this, context, new RenderSliverPadding());
  }

  override updateRenderObject(context: BuildContext, object: RenderObject): void {
    const sliver = object as RenderSliverPadding;
    const padding = this.props.padding.resolve(Directionality.of(context));
    if (!padding.equals(sliver.padding)) configure(sliver, { padding });
  }
}

/** The props of `SliverSafeArea`. Each side is avoided unless it is set to `false`. */
export interface SliverSafeAreaProps {
  /** Whether to keep clear of what intrudes at the left; `true` by default. */
  left?: Maybe<boolean>;
  /** Whether to keep clear of what intrudes at the top; `true` by default. */
  top?: Maybe<boolean>;
  /** Whether to keep clear of what intrudes at the right; `true` by default. */
  right?: Maybe<boolean>;
  /** Whether to keep clear of what intrudes at the bottom; `true` by default. */
  bottom?: Maybe<boolean>;
  /** The least padding to leave. */
  minimum?: Maybe<EdgeInsets>;
  /** The sliver within. */
  sliver: Widget;
}

/** Keeps a sliver clear of notches and system bars. */
export class SliverSafeArea extends StatelessWidget<SliverSafeAreaProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { props } = this;
    const covered = MediaQuery.paddingOf(context);
    const avoids = (side: 'left' | 'top' | 'right' | 'bottom'): boolean => props[side] ?? true;
    const inset: (side: Parameters<typeof avoids>[0]) => number = (side) =>
      Math.max(avoids(side) ? covered[side] : 0, props.minimum?.[side] ?? 0);
    return new SliverPadding({
      padding: EdgeInsets.fromLTRB(inset('left'), inset('top'), inset('right'), inset('bottom')),
      sliver: MediaQuery.removePadding({
        context,
        removeLeft: avoids('left'),
        removeTop: avoids('top'),
        removeRight: avoids('right'),
        removeBottom: avoids('bottom'),
        child: props.sliver,
      }),
    });
  }
}

/** The props of `SliverFillRemaining`. */
export interface SliverFillRemainingProps extends ChildProp {
  /** `true`, the default, is for a child that scrolls itself. With `false` the child gets at least the room it needs. */
  hasScrollBody?: Maybe<boolean>;
  /** Whether a child with no scroll body stretches when the view is pulled past its end. */
  fillOverscroll?: Maybe<boolean>;
}

/** Gives its child the room that the slivers before it leave. */
export class SliverFillRemaining extends SingleChildRenderObjectWidget<SliverFillRemainingProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderObjectWithChild {
    return configured<RenderObjectWithChild>(this, context, new RenderSliverFillRemaining());
  }

  override updateRenderObject(_context: BuildContext, sliver: RenderObject): void {
    const { hasScrollBody, fillOverscroll } = this.props;
    configure(sliver as RenderSliverFillRemaining, {
      hasScrollBody: hasScrollBody ?? true,
      fillOverscroll: fillOverscroll ?? false,
    });
  }
}

/** Builds a `SliverPersistentHeader`, and says how far it can shrink. */
export abstract class SliverPersistentHeaderDelegate {
  /** The extent that it shrinks to. */
  abstract get minExtent(): number;
  /** Its extent before it shrinks. */
  abstract get maxExtent(): number;
  /** Builds it, when it has scrolled by `shrinkOffset`, from 0 to `maxExtent`. */
  abstract build(context: BuildContext, shrinkOffset: number, overlapsContent: boolean): Widget;
  /** Whether it has to be built again, now that it replaces `oldDelegate`. */
  abstract shouldRebuild(oldDelegate: this): boolean;
}

/** The props of `SliverPersistentHeader`. */
export interface SliverPersistentHeaderProps {
  /** Builds the header. */
  delegate: SliverPersistentHeaderDelegate;
  /** Whether it stays at the leading edge, at its least extent. */
  pinned?: Maybe<boolean>;
  /** Whether it returns as soon as the user scrolls back. */
  floating?: Maybe<boolean>;
}

/** A header that shrinks as it reaches the leading edge, and can stay there or return early. */
export class SliverPersistentHeader extends StatefulWidget<SliverPersistentHeaderProps> {
  static override readonly constEqual = true;

  createState(): State<SliverPersistentHeader> {
    return new SliverPersistentHeaderState();
  }
}

class SliverPersistentHeaderState extends State<SliverPersistentHeader> {
  private content: Widget | null = null;

  override didUpdateWidget({ props: { delegate: old } }: SliverPersistentHeader): void {
    const { delegate } = this.widget.props;
    if (delegate !== old && (delegate.constructor !== old.constructor || delegate.shouldRebuild(old)))
      this.content = null;
  }

  build(): Widget {
    const { delegate, pinned, floating } = this.widget.props;
    this.content ??= new LayoutBuilder({
      builder: (context, constraints) => {
        const { shrinkOffset, overlapsContent } = constraints as HeaderConstraints;
        return this.widget.props.delegate.build(context, shrinkOffset, overlapsContent);
      },
    });
    const { minExtent, maxExtent } = delegate;
    return new HeaderSliver({
      minExtent,
      maxExtent,
      pinned: pinned ?? false,
      floating: floating ?? false,
      child: this.content,
    });
  }
}

class HeaderSliver extends SingleChildRenderObjectWidget<
  Pick<RenderSliverPersistentHeader, 'minExtent' | 'maxExtent' | 'pinned' | 'floating'>
> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderObjectWithChild {
    return configured<RenderObjectWithChild>(this, context, new RenderSliverPersistentHeader());
  }

  override updateRenderObject(_context: BuildContext, sliver: RenderObject): void {
    const { minExtent, maxExtent, pinned, floating } = this.props;
    configure(sliver as RenderSliverPersistentHeader, { minExtent, maxExtent, pinned, floating });
  }
}
