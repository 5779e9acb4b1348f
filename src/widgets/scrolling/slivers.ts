import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { KeyProp, Widget, WidgetChild } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { EdgeInsetsGeometry } from '../../painting/edge-insets.js';
import type { RenderObjectWithChild } from '../../rendering/child-list.js';
import { updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { RenderSliverFillRemaining, RenderSliverToBoxAdapter } from '../../rendering/slivers/box-slivers.js';
import { RenderSliverPadding } from '../../rendering/slivers/sliver-padding.js';
import { Directionality } from '../ambient/directionality.js';
import { MediaQuery } from '../ambient/media-query.js';
import { keepClear, type SafeSides } from '../ambient/safe-sides.js';
import { configured } from '../props/configured.js';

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
    const padding = this.props.padding.resolve(Directionality.of(context));
    updateLayoutFields(object as RenderSliverPadding, { padding });
  }
}

/** The props of `SliverSafeArea`. Each side is avoided unless it is set to `false`. */
export interface SliverSafeAreaProps extends SafeSides {
  /** The sliver within. */
  sliver: Widget;
}

/** Keeps a sliver clear of notches and system bars. */
export class SliverSafeArea extends StatelessWidget<SliverSafeAreaProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { padding, child } = keepClear(context, MediaQuery.paddingOf(context), this.props, this.props.sliver);
    return new SliverPadding({ padding, sliver: child });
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
    updateLayoutFields(sliver as RenderSliverFillRemaining, {
      hasScrollBody: hasScrollBody ?? true,
      fillOverscroll: fillOverscroll ?? false,
    });
  }
}
