import type { VoidCallback } from '../../foundation/types.js';
import { TapDownDetails, TapUpDetails } from '../../gestures/details.js';
import type { TapGestureRecognizer } from '../../gestures/tap.js';
import { type InlineSpan, TextSpan } from '../../painting/text/inline-span.js';
import type { RenderBox } from '../../rendering/render-box.js';
import type { InlineLink, SemanticsAnnotation } from '../../rendering/semantics/properties.js';

type Handlers = Partial<Pick<TapGestureRecognizer, 'onTap' | 'onTapDown' | 'onTapUp'>> & {
  onLongPress?: VoidCallback | null;
};

/** The actions that stand for a detector's gestures. A screen reader's tap lands in the middle of `box`. */
export function describeGestures(box: RenderBox, handlers: Handlers): SemanticsAnnotation {
  const { onTap, onTapDown, onTapUp, onLongPress } = handlers;
  const tap = (): unknown => {
    const localPosition = box.paintBounds.center;
    const details = { localPosition, globalPosition: box.localToGlobal(localPosition), kind: 'unknown' as const };
    onTapDown?.(new TapDownDetails(details));
    onTapUp?.(new TapUpDetails(details));
    return onTap?.();
  };
  return { onTap: (onTapDown ?? onTapUp) ? tap : onTap, onLongPress };
}

/** The spans of a text that can be tapped, or `null` if there are none. */
export function linksIn(text: InlineSpan): InlineLink[] | null {
  const links: InlineLink[] = [];
  text.visitChildren((span) => {
    // Not `instanceof`, for which every app with a `Text` would download the recogniser.
    const onTap = span instanceof TextSpan && (span.recognizer as Handlers | null)?.onTap;
    if (onTap) links.push({ label: span.toPlainText({ includePlaceholders: false }), onTap });
    return true;
  });
  return links.length > 0 ? links : null;
}
