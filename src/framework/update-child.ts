import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import { canSkip } from './const-equality/restless.js';
import type { Element } from './element.js';
import { GlobalKey } from './global-key.js';
import { duplicateGlobalKey } from './global-key-registry.js';
import { visitParentsFirst } from './walk.js';
import { canUpdate, isWidget, type Widget, type WidgetChild } from './widget.js';

/** Deeper than any real interface, and soon reached by a widget that builds itself. */
const MAX_TREE_DEPTH = 4000;

/**
 * Brings one child of `parent` in line with `widget`: skips it, updates it in place, replaces it or removes it. Returns
 * the element that now stands there. It never throws: what fails is reported, and shows as an error widget.
 */
export function updateChild(
  parent: Element,
  oldChild: Element | null,
  widget: WidgetChild,
  slot: unknown = null,
): Element | null {
  // A global key may have taken the child elsewhere.
  const child = oldChild !== null && oldChild.parent === parent ? oldChild : null;
  if (widget === null || widget === undefined || widget === false) {
    if (child !== null) deactivateChild(child);
    return null;
  }
  if (child === null) return inflate(parent, widget, slot);

  const { owner } = parent;
  if (child.offered === widget) {
    if (child.slot !== slot) moveChild(parent, child, slot);
    owner.scheduler.stats.skippedIdentical++;
    return child;
  }
  if (!canUpdate(child.widget, widget)) {
    deactivateChild(child);
    return inflate(parent, widget, slot);
  }
  if (child.slot !== slot) moveChild(parent, child, slot);
  child.offered = widget;
  if (owner.constEqual && canSkip(child, widget, owner)) {
    owner.scheduler.stats.skippedEqual++;
    owner.audit?.noteSkip(child);
  } else {
    owner.probe?.note(child, 'update');
    child.update(widget);
  }
  return child;
}

/** Takes a subtree out of the tree. It is unmounted at the end of the frame, unless a global key takes it back. */
export function deactivateChild(child: Element): void {
  unlink(child);
  if (child.isActive) deactivateSubtree(child);
  child.owner.inactive.push(child);
}

function unlink(child: Element): void {
  child.detachRenderObject();
  if (child.volatileCount > 0) child.parent?.countVolatile(-1);
  child.parent = null;
}

function deactivateSubtree(root: Element): void {
  visitParentsFirst(root, (element) => element.deactivate());
}

function moveChild(parent: Element, child: Element, slot: unknown): void {
  const oldSlot = child.slot;
  child.slot = slot;
  parent.didMoveChild(child, oldSlot);
}

function inflate(parent: Element, widget: Widget, slot: unknown): Element | null {
  if (!parent.owner.loops.admits(parent)) return null;
  let element: Element | null = null;
  try {
    if (!isWidget(widget)) throw notAWidget(parent, widget);
    if (parent.depth === MAX_TREE_DEPTH && !parent.owner.isFailure(parent.widget, widget)) throw tooDeep(widget);
    const moved = widget.key !== null && widget.key instanceof GlobalKey ? retake(parent, widget, widget.key) : null;
    if (moved !== null) return reinsert(parent, moved, widget, slot);
    element = widget.createElement();
    element.mount(parent, slot);
    return element;
  } catch (thrown) {
    const where = element?.parent ? element.describeLocation() : parent.describeLocation();
    if (element?.parent) deactivateChild(element);
    const { owner } = parent;
    // An error widget that cannot be shown here is not replaced by yet another.
    if (owner.isFailure(parent.widget, widget)) return null;
    const failure = owner.reportMountFailure(thrown, where, isWidget(widget) ? widget.key : null);
    return inflate(parent, failure, slot);
  }
}

/** The element that has `key`, taken from wherever it is, if it can show `widget`. */
function retake(parent: Element, widget: Widget, key: GlobalKey): Element | null {
  const { globalKeys } = parent.owner;
  const element = globalKeys.find(key);
  if (element === undefined || !canUpdate(element.widget, widget)) return null;
  const oldParent = element.parent;
  if (oldParent === null) return element;
  if (element.isActive) {
    let ancestor: Element | null = parent;
    while (ancestor !== null && ancestor.depth > element.depth) ancestor = ancestor.parent;
    if (ancestor === element) {
      throw duplicateGlobalKey(key, oldParent);
    }
    globalKeys.noteMove(oldParent, element);
  }
  oldParent.forgetChild(element);
  unlink(element);
  if (element.isActive) deactivateSubtree(element);
  return element;
}

/** Puts a subtree that left the tree in this frame back under `parent`, and brings it in line with `widget`. */
export function reinsert(parent: Element, element: Element, widget: Widget, slot: unknown): Element | null {
  element.parent = parent;
  element.slot = slot;
  if (element.volatileCount > 0) parent.countVolatile(1);
  visitParentsFirst(element, (each) => each.activate());
  try {
    element.attachRenderObject();
  } catch (thrown) {
    element.reportFailure(thrown);
  }
  return updateChild(parent, element, widget, slot);
}

function notAWidget(parent: Element, value: unknown): FrameworkError {
  const isClass = typeof value === 'function';
  return new FrameworkError({
    summary: `${parent.widget.constructor.name} was given ${describeValue(value)} as a child, which is not a widget.`,
    hint: isClass
      ? 'Pass an instance, made with `new`, rather than a class or a function.'
      : 'Wrap text in new Text(…), spread arrays, and write conditions as booleans: `count > 0 && widget`.',
  });
}

function tooDeep(widget: Widget): FrameworkError {
  return new FrameworkError({
    summary: `The tree is more than ${MAX_TREE_DEPTH} widgets deep, at a ${widget.constructor.name}.`,
    hint: 'Look for a widget that builds itself with no end.',
  });
}
