import { valuesEqual } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { InheritedWidget } from '../../framework/inherited.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import { UNSTYLED, type TextStyle } from '../../painting/text/text-style.js';
import type { ParagraphWidgetProps } from './paragraph-widget.js';

const SETTINGS = ['textAlign', 'softWrap', 'overflow', 'maxLines', 'textWidthBasis', 'textHeightBehavior'] as const;

/** The props of a `DefaultTextStyle`. Each applies to a `Text` that does not give its own. */
export interface DefaultTextStyleProps extends Pick<ParagraphWidgetProps, (typeof SETTINGS)[number]> {
  /** The style that a `Text`'s own is laid over. */
  style: TextStyle;
}

/** The props of `DefaultTextStyle.merge`. */
export interface DefaultTextStyleMergeProps extends Omit<DefaultTextStyleProps, 'style'>, ChildProp, KeyProp {
  /** What to change in the enclosing default style. */
  style?: TextStyle | null;
}

/** Sets the style of every `Text` below it. It replaces an enclosing one; `merge` adds to it. */
export class DefaultTextStyle extends InheritedWidget<DefaultTextStyleProps> {
  static override readonly constEqual = true;

  /** The nearest one; with none, one whose style sets nothing. Read it as `DefaultTextStyle.of(context).props.style`. */
  static of(context: BuildContext): DefaultTextStyle {
    return context.dependOnInheritedWidgetOfExactType(DefaultTextStyle) ?? new DefaultTextStyle({ style: UNSTYLED });
  }

  /** Changes what is given, and keeps the rest of the enclosing default. */
  static merge(props: DefaultTextStyleMergeProps): Widget {
    return new MergedTextStyle(props);
  }

  updateShouldNotify({ props: old }: DefaultTextStyle): boolean {
    const { props } = this;
    return !valuesEqual(old.style, props.style) || SETTINGS.some((name) => !valuesEqual(old[name], props[name]));
  }
}

class MergedTextStyle extends StatelessWidget<DefaultTextStyleMergeProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { props } = this;
    const outer = DefaultTextStyle.of(context).props;
    const settings = Object.fromEntries(SETTINGS.map((name) => [name, props[name] ?? outer[name]]));
    return new DefaultTextStyle({ ...settings, style: outer.style.merge(props.style), child: props.child });
  }
}
