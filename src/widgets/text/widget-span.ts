import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';
import { isWidget, type Widget } from '../../framework/widget.js';
import { greaterChange, PlaceholderSpan } from '../../painting/text/inline-span.js';
import type { InlineSpan, PlaceholderSpanProps } from '../../painting/text/inline-span.js';
import type { RenderComparison } from '../../painting/text/text-types.js';

/** The fields of a `WidgetSpan`. */
export interface WidgetSpanProps extends PlaceholderSpanProps {
  /** The widget, which may be as wide as the paragraph and of any height. */
  child: Widget;
}

/** A widget that flows with the text as one character, and grows with the text scale. */
export class WidgetSpan extends PlaceholderSpan {
  /** The widget. */
  readonly child: Widget;

  constructor(props: WidgetSpanProps) {
    super(props);
    if (!isWidget(props?.child)) {
      throw new FrameworkError({
        summary: `The child of a WidgetSpan is ${describeValue(props?.child)}, which is not a widget.`,
        hint: 'Give it a widget, or leave the span out with `condition && new WidgetSpan({ child })`.',
      });
    }
    this.child = props.child;
  }

  // Another child is the element's to deal with: it needs a layout only if its render object comes to need one.
  override compareTo(other: InlineSpan): RenderComparison {
    const sameChild = other instanceof WidgetSpan && other.child === this.child;
    return greaterChange(super.compareTo(other), sameChild ? 'identical' : 'metadata');
  }
}
