import type { WidgetsBinding } from '../../framework/binding.js';
import type { Element } from '../../framework/element.js';
import { InheritedElement } from '../../framework/inherited.js';
import { visitParentsFirst } from '../../framework/walk.js';
import type { Widget } from '../../framework/widget.js';
import { Monitor } from '../record/monitor.js';
import { bindingOf, type DevtoolsTarget } from '../target.js';
import { adoptInstances, canKeepInstances, type Class, isClass } from './classes.js';

/** A module's top-level classes and functions by name, each with a function that assigns to that name. */
export type HotBindings = Record<string, readonly [value: unknown, assign: (value: unknown) => void]>;

// Code belongs to the page rather than to an app, and so do these.
const followers = /* @__PURE__ */ new Set<{ binding: WidgetsBinding }>();
const modules = /* @__PURE__ */ new Map<string, { latest: HotBindings; versions: HotBindings[] }>();

/**
 * Has an app follow the edits that the plugin of `stillframe/vite` passes on, and keep its state. `attachDevtools` does
 * this too. Returns a function that stops it.
 */
export function enableHotReload(target: DevtoolsTarget): () => void {
  const follower = { binding: bindingOf(target, 'enableHotReload') };
  const stop = (): void => {
    followers.delete(follower);
    unwatch();
  };
  const unwatch = follower.binding.service(Monitor).onAppDispose(stop);
  followers.add(follower);
  return stop;
}

/**
 * Called at the end of a module by the code that the plugin adds. From the second time on, it puts the new classes in
 * the place of the old, and reassembles the apps. Returns `false` for an edit that no app follows.
 */
export function registerHotModule(id: string, bindings: HotBindings): boolean {
  const known = modules.get(id);
  modules.set(id, { latest: { ...known?.latest, ...bindings }, versions: [...(known?.versions ?? []), bindings] });
  if (!known) return true;

  const remade: Class[] = [];
  for (const [name, [next]] of Object.entries(bindings)) {
    const old = known.latest[name]?.[0];
    if (isClass(old) && isClass(next) && old !== next) {
      if (!canKeepInstances(old, next)) remade.push(next);
      adoptInstances(old, next);
    }
    // Modules that were not run again still import from the earlier versions.
    for (const version of known.versions) version[name]?.[1](next);
  }
  for (const binding of new Set([...followers].map((follower) => follower.binding))) {
    visitParentsFirst(binding.root, (element) => refresh(element, remade));
    binding.reassemble();
  }
  return followers.size > 0;
}

class Retired {}

function refresh(element: Element, remade: readonly Class[]): void {
  const { widget, ownState, ownRenderObject } = element;
  if (element instanceof InheritedElement) Object.assign(element, { widgetClass: widget.constructor });
  if (!remade.some((type) => [widget, ownState, ownRenderObject].some((part) => part instanceof type))) return;
  // No widget can update one of this class, so the parent mounts a new element.
  element.widget = element.offered = Object.create(widget, { constructor: { value: Retired } }) as Widget;
}
