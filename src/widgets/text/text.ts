import type { BuildContext } from '../../framework/build-context.js';
import type { KeyProp } from '../../framework/widget.js';
import { checkedSpan, notText, type InlineSpan } from '../../painting/text/inline-span.js';
import { checkedStyle, type TextStyle } from '../../painting/text/text-style.js';
import type { ParagraphConfiguration } from '../../rendering/text/render-paragraph.js';
import { ELLIPSIS } from '../../text/paragraph-options.js';
import { Directionality } from '../ambient/directionality.js';
import { MediaQuery } from '../ambient/media-query.js';
import { DefaultTextStyle, type DefaultTextStyleProps } from './default-text-style.js';
import { ParagraphWidget, type ParagraphWidgetProps } from './paragraph-widget.js';

/** The props of a `Text`. What is left out comes from the `DefaultTextStyle`, `Directionality` and `MediaQuery`. */
export interface TextProps extends ParagraphWidgetProps {
  /** Laid over the default style, unless its `inherit` is false. */
  style?: TextStyle | null;
  /** What screen readers say in place of the text. */
  semanticsLabel?: string | null;
}

/** What a `Text` shows: one of the two. */
export interface TextContent {
  /** The string given to the constructor. */
  data: string | null;
  /** The span given to `Text.rich`. */
  textSpan?: InlineSpan | null;
}

const NO_DEFAULTS: Partial<DefaultTextStyleProps> = {};

/**
 * A string in one style, which wraps to fit its width. It needs no ancestor: by default it is 14 px, black and
 * sans-serif.
 *
 *     new Text('Hello', { style: new TextStyle({ fontSize: 20 }), maxLines: 1, overflow: 'ellipsis' })
 */
export class Text extends ParagraphWidget<TextProps & TextContent> {
  static override readonly constEqual = true;

  /** Text in several styles, perhaps with widgets in it. */
  static rich(textSpan: InlineSpan, props?: (TextProps & KeyProp) | null): Text {
    const text = new Text('', props);
    Object.assign(text.props, { data: null, textSpan: checkedSpan(textSpan) });
    return text;
  }

  constructor(data: string, props?: (TextProps & KeyProp) | null) {
    // The base class copies the props anyway, so adding to its copy saves a second one.
    super((props ?? {}) as TextContent);
    if (typeof data !== 'string') throw notText(data);
    (this.props as TextContent).data = data;
  }

  /** @internal */
  get span(): InlineSpan | null {
    return this.props.data === null ? (this.props.textSpan ?? null) : null;
  }

  /** @internal */
  get findableText(): string | undefined {
    return this.props.data ?? this.span?.toPlainText();
  }

  /** @internal */
  configurationAt(context: BuildContext): ParagraphConfiguration {
    const { props } = this;
    const defaults = context.dependOnInheritedWidgetOfExactType(DefaultTextStyle)?.props ?? NO_DEFAULTS;
    const style = checkedStyle(props.style);
    const inheritedStyle = style?.inherit === false ? null : checkedStyle(defaults.style);
    const overflow = props.overflow ?? style?.overflow ?? inheritedStyle?.overflow ?? defaults.overflow ?? 'clip';
    return {
      textAlign: props.textAlign ?? defaults.textAlign ?? 'start',
      textDirection: props.textDirection ?? Directionality.of(context),
      textScaler: props.textScaler ?? MediaQuery.textScalerOf(context),
      maxLines: props.maxLines ?? defaults.maxLines ?? null,
      ellipsis: overflow === 'ellipsis' ? ELLIPSIS : null,
      strutStyle: props.strutStyle ?? null,
      textWidthBasis: props.textWidthBasis ?? defaults.textWidthBasis ?? 'parent',
      textHeightBehavior: props.textHeightBehavior ?? defaults.textHeightBehavior ?? null,
      content: props.data ?? props.textSpan ?? '',
      style,
      inheritedStyle,
      softWrap: props.softWrap ?? defaults.softWrap ?? true,
      overflow,
    };
  }
}
