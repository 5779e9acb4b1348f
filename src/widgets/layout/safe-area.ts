import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { MediaQuery } from '../ambient/media-query.js';
import { keepClear, type SafeSides } from '../ambient/safe-sides.js';
import { Padding } from './padding.js';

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
