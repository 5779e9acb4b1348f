import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { EdgeInsets } from '../../painting/edge-insets.js';
import type { Size } from '../../painting/size.js';
import { MediaQuery } from '../ambient/media-query.js';
import type { Orientation } from '../ambient/media-query-data.js';
import { LayoutBuilder } from '../basic/layout-builder.js';
import { Padding } from './padding.js';
import { SizedBox } from './sized-box.js';

/** The props of `SafeArea`. */
export interface SafeAreaProps extends ChildProp {
  /** Whether to avoid what covers the left; `true` by default. */
  left?: Maybe<boolean>;
  /** Whether to avoid what covers the top; `true` by default. */
  top?: Maybe<boolean>;
  /** Whether to avoid what covers the right; `true` by default. */
  right?: Maybe<boolean>;
  /** Whether to avoid what covers the bottom; `true` by default. */
  bottom?: Maybe<boolean>;
  /** The least padding on each side. */
  minimum?: Maybe<EdgeInsets>;
  /** Keeps the bottom padding while a keyboard covers it, so that the content does not jump. */
  maintainBottomViewPadding?: Maybe<boolean>;
}

/** Pads its child clear of notches and system bars. Inside it, `MediaQuery` says that those sides are clear. */
export class SafeArea extends StatelessWidget<SafeAreaProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { props } = this;
    const { padding, viewPadding } = MediaQuery.of(context);
    const covered = props.maintainBottomViewPadding ? padding.copyWith({ bottom: viewPadding.bottom }) : padding;
    const avoids = (side: Side): boolean => props[side] ?? true;
    const inset = (side: Side): number => Math.max(avoids(side) ? covered[side] : 0, props.minimum?.[side] ?? 0);
    return new Padding({
      padding: EdgeInsets.fromLTRB(inset('left'), inset('top'), inset('right'), inset('bottom')),
      child: MediaQuery.removePadding({
        context,
        removeLeft: avoids('left'),
        removeTop: avoids('top'),
        removeRight: avoids('right'),
        removeBottom: avoids('bottom'),
        child: props.child,
      }),
    });
  }
}

type Side = 'left' | 'top' | 'right' | 'bottom';

/** Builds a widget for an orientation. */
export type OrientationWidgetBuilder = (context: BuildContext, orientation: Orientation) => Widget;

/** Builds by whether the room that its parent gives it is wider than it is high. */
export class OrientationBuilder extends StatelessWidget<{ builder: OrientationWidgetBuilder }> {
  static override readonly constEqual = true;

  build(): Widget {
    return new LayoutBuilder({
      builder: (context, { maxWidth, maxHeight }) =>
        this.props.builder(context, maxWidth > maxHeight ? 'landscape' : 'portrait'),
    });
  }
}

/** A widget that can say, before layout, what size it would like, as an app bar does. */
export interface PreferredSizeWidget extends Widget {
  /** The size that it would take if it could. An infinite extent means any. */
  readonly preferredSize: Size;
}

/** Gives any widget a `preferredSize`. It does not itself constrain the child. */
export class PreferredSize extends StatelessWidget<{ preferredSize: Size } & ChildProp> implements PreferredSizeWidget {
  static override readonly constEqual = true;

  get preferredSize(): Size {
    return this.props.preferredSize;
  }

  build(): Widget {
    return this.props.child || SizedBox.shrink();
  }
}
