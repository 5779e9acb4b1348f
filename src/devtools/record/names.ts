import { traitsOf } from '../../framework/const-equality/class-traits.js';
import type { Element } from '../../framework/element.js';
import { Failure } from '../../framework/error-widget.js';
import { Memo } from '../../framework/memo.js';
import { isWidget, type Widget } from '../../framework/widget.js';
import { EditableText } from '../../widgets/editing/editable-text.js';
import { Overlay } from '../../widgets/overlay/overlay.js';

const PLACE_LENGTH = 6;
/** Widgets of the library's that are in most apps, and do not vouch for themselves. */
const UNVOUCHED: readonly unknown[] = [Overlay, EditableText, Memo, Failure];

/** Whether a widget is the app's own. Nearly all of the library's vouch for themselves, and few others do. */
export function isOwn(widget: Widget): boolean {
  return !traitsOf(widget).vouches && !UNVOUCHED.includes(widget.constructor);
}

/** The name of an object's class. */
export function nameOf(instance: object): string {
  const name = instance.constructor?.name || 'Anonymous';
  // A bundler turns `Wrap` into `Wrap2` or `_Wrap` where names clash. None of the library's widgets is called that.
  return isWidget(instance) && !isOwn(instance) ? name.replace(/^_|\$?\d$/g, '') : name;
}

/** An element and the app's own widgets around it, innermost first: `Padding < Ticket < Board`. */
export function placeOf(element: Element): string {
  const names = [nameOf(element.widget)];
  for (let above = element.parent; above?.parent && names.length < PLACE_LENGTH; above = above.parent) {
    if (isOwn(above.widget)) names.push(nameOf(above.widget));
  }
  return names.join(' < ');
}
