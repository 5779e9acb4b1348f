import type { BuildContext } from '../../framework/build-context.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { RenderObjectWithChild } from '../../rendering/child-list.js';
import { updateLayoutFields } from '../../rendering/layout/box-helpers.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { type HeaderConstraints, RenderSliverPersistentHeader } from '../../rendering/slivers/persistent-header.js';
import { LayoutBuilder } from '../basic/layout-builder.js';
import { configured } from '../props/configured.js';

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
    updateLayoutFields(sliver as RenderSliverPersistentHeader, { minExtent, maxExtent, pinned, floating });
  }
}
