import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Size } from '../../painting/size.js';
import { MediaQuery } from '../ambient/media-query.js';
import type { Orientation } from '../ambient/media-query-data.js';
import { keepClear, type SafeSides } from '../ambient/safe-sides.js';
import { LayoutBuilder } from '../basic/layout-builder.js';
import { Padding } from './padding.js';
import { SizedBox } from './sized-box.js';

/** The props of `SafeArea`. */
export interface SafeAreaProps extends SafeSides, ChildProp {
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
    return new Padding(keepClear(context, covered, props, props.child));
  }
}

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
