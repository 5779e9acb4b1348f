import type { BuildContext } from '../../framework/build-context.js';
import { checkedSpan, type InlineSpan } from '../../painting/text/inline-span.js';
import { TextScaler } from '../../painting/text/text-scaler.js';
import type { ParagraphConfiguration } from '../../rendering/text/render-paragraph.js';
import { ELLIPSIS } from '../../text/paragraph-options.js';
import { Directionality } from '../ambient/directionality.js';
import { ParagraphWidget, type ParagraphWidgetProps } from './paragraph-widget.js';

/** The props of a `RichText`. */
export interface RichTextProps extends ParagraphWidgetProps {
  /** The spans to show. */
  text: InlineSpan;
}

/** Shows spans exactly as they are styled. Unlike `Text.rich`, it ignores `DefaultTextStyle` and the user's text scale. */
export class RichText extends ParagraphWidget<RichTextProps> {
  static override readonly constEqual = true;

  /** @internal */
  get span(): InlineSpan {
    return checkedSpan(this.props.text);
  }

  /** @internal */
  get findableRichText(): string {
    return this.span.toPlainText();
  }

  /** @internal */
  configurationAt(context: BuildContext): ParagraphConfiguration {
    const { props } = this;
    return {
      textAlign: props.textAlign ?? 'start',
      textDirection: props.textDirection ?? Directionality.of(context),
      textScaler: props.textScaler ?? TextScaler.noScaling,
      maxLines: props.maxLines ?? null,
      ellipsis: props.overflow === 'ellipsis' ? ELLIPSIS : null,
      strutStyle: props.strutStyle ?? null,
      textWidthBasis: props.textWidthBasis ?? 'parent',
      textHeightBehavior: props.textHeightBehavior ?? null,
      content: this.span,
      style: null,
      inheritedStyle: null,
      softWrap: props.softWrap ?? true,
      overflow: props.overflow ?? 'clip',
    };
  }
}
