import type { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { type Described, SemanticsOwner } from '../../rendering/semantics/owner.js';
import type { SemanticsSource } from '../../rendering/semantics/properties.js';

/** Starts keeping the app's semantics tree, if that has not happened yet, and returns it. */
export function wakeSemantics({ pipeline }: WidgetsBinding): SemanticsOwner {
  return (pipeline.semantics ??= new SemanticsOwner(pipeline, describe));
}

/** To be called by a widget or a state whose `describeSemantics` may now give another answer. */
export function markSemanticsChanged(context: BuildContext): void {
  const element = context as Element;
  if (element.owner.binding.pipeline.semantics !== null) element.renderObject?.markNeedsSemanticsUpdate();
}

/**
 * What a render object, and the widgets between it and its parent, say about it, from the inside out. Widgets are asked
 * here rather than given render objects of their own, so that they cost nothing while semantics are asleep.
 */
function describe(object: RenderObject): Described[] {
  const found: Described[] = [];
  const own = object.describeSemantics();
  if (own) found.push({ source: object, annotation: own });
  let element = object.creator as Element | null;
  while (element !== null) {
    const annotation = ((element.ownState ?? element.widget) as Partial<SemanticsSource>).describeSemantics?.();
    if (annotation) found.push({ source: element, annotation });
    element = element.parent?.ownRenderObject === null ? element.parent : null;
  }
  return found;
}
