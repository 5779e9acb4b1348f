import { DEV } from '../foundation/dev.js';
import { FrameworkError } from '../foundation/errors.js';
import type { Key } from '../foundation/key.js';
import { KeyMap } from '../foundation/key-map.js';
import type { Element } from './element.js';
import { GlobalKey } from './global-key.js';
import { deactivateChild, updateChild } from './update-child.js';
import { canUpdate, type Widget, type WidgetChild } from './widget.js';

/** `children` without what stands for no child. */
export function presentWidgets(children: readonly WidgetChild[] | null | undefined): readonly Widget[] {
  if (children == null) return [];
  if (!Array.isArray(children)) {
    throw new FrameworkError({
      summary: '`children` is not an array.',
      hint: 'Write children: [a, b], or spread an iterable into one.',
    });
  }
  for (let i = 0; i < children.length; i++) if (!isPresent(children[i])) return children.filter(isPresent) as Widget[];
  return children as Widget[];
}

function isPresent(child: unknown): boolean {
  return child !== null && child !== undefined && child !== false;
}

/**
 * Brings a list of children in line with `widgets`, in linear time. Runs at both ends are matched by position, and what
 * lies between them by key. Returns `old` itself if every child kept its element and its place.
 */
export function updateChildren(
  parent: Element,
  old: readonly Element[],
  widgets: readonly Widget[],
): readonly Element[] {
  let start = 0;
  const shared = Math.min(old.length, widgets.length);
  while (start < shared && matches(parent, old[start], widgets[start])) {
    updateChild(parent, old[start], widgets[start]);
    start++;
  }
  if (start === old.length && start === widgets.length) return old;
  if (old.length === 0 && !widgets.some(hasKey)) return mountAll(parent, widgets);

  let tail = 0;
  while (start + tail < shared && matches(parent, old[old.length - 1 - tail], widgets[widgets.length - 1 - tail]))
    tail++;
  const oldEnd = old.length - tail;
  const newEnd = widgets.length - tail;

  const keyed = new KeyMap<Element>();
  for (let i = start; i < oldEnd; i++) {
    const child = old[i];
    if (child.parent !== parent) continue;
    const unwanted = child.widget.key === null ? child : keyed.set(child.widget.key, child);
    if (unwanted !== undefined) deactivateChild(unwanted);
  }

  const children = old.slice(0, start);
  let repeated: Set<number> | null | undefined;
  for (let i = start; i < newEnd; i++) {
    const widget = widgets[i];
    const key = widget.key ?? null;
    const match = key === null ? undefined : keyed.take(key);
    // Keys that were matched one to one are as unique as they were before.
    if (key !== null && match === undefined && (DEV || key instanceof GlobalKey)) {
      if (repeated === undefined) repeated = findRepeatedKeys(parent, widgets);
      if (key instanceof GlobalKey && repeated?.has(i)) continue;
    }
    const child = updateChild(parent, match ?? null, widget);
    if (child !== null) children.push(child);
  }
  for (let i = 0; i < tail; i++) {
    if (repeated?.has(newEnd + i) && widgets[newEnd + i].key instanceof GlobalKey) continue;
    const child = updateChild(parent, old[oldEnd + i], widgets[newEnd + i]);
    if (child !== null) children.push(child);
  }
  for (let i = start; i < oldEnd; i++) {
    const { key } = old[i].widget;
    if (key !== null && old[i].parent === parent && keyed.get(key) === old[i]) deactivateChild(old[i]);
  }
  return children;
}

function hasKey(widget: Widget): boolean {
  return widget.key != null;
}

function mountAll(parent: Element, widgets: readonly Widget[]): readonly Element[] {
  // `map` makes an array with no room to spare.
  const children = widgets.map((widget) => updateChild(parent, null, widget));
  return (children.includes(null) ? children.filter((child) => child !== null) : children) as Element[];
}

function matches(parent: Element, child: Element, widget: Widget): boolean {
  return child.parent === parent && (child.offered === widget || canUpdate(child.widget, widget));
}

/** The positions whose key an earlier sibling has too. The first is reported. */
function findRepeatedKeys(parent: Element, widgets: readonly Widget[]): Set<number> | null {
  const seen = new KeyMap<number>();
  let repeated: Set<number> | null = null;
  for (let i = 0; i < widgets.length; i++) {
    const key = widgets[i].key ?? null;
    const earlier = key === null ? undefined : seen.set(key, i);
    if (key === null || earlier === undefined) continue;
    if (repeated === null) parent.report(duplicateKey(parent, key, earlier, i));
    (repeated ??= new Set()).add(i);
  }
  if (repeated === null) parent.forgetProblem();
  return repeated;
}

function duplicateKey(parent: Element, key: Key, first: number, second: number): FrameworkError {
  return new FrameworkError({
    summary: `Duplicate keys: two children of ${parent.widget.constructor.name} have the key ${String(key)}.`,
    description: `They are at positions ${first} and ${second}. State follows a key, so each sibling needs its own.`,
    hint: 'Use something that is unique to the item, such as its id.',
  });
}
