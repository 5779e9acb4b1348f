import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { RouteHistory, RouteSlot } from './route-history.js';
import { Page, type Route } from './route.js';

/** A page's route, and the routes that were pushed on top of it by hand. */
interface Group {
  page: Page | null;
  slots: RouteSlot[];
}

function groupByPage(slots: readonly RouteSlot[]): Group[] {
  const groups: Group[] = [{ page: null, slots: [] }];
  for (const slot of slots) {
    const { settings } = slot.route;
    if (settings instanceof Page) groups.push({ page: settings, slots: [slot] });
    else groups[groups.length - 1].slots.push(slot);
  }
  return groups;
}

function createRoute(page: Page, context: BuildContext): Route {
  const route = page.createRoute(context);
  if (route.settings === page) return route;
  throw new FrameworkError({
    summary: `${page.constructor.name}.createRoute returned a route that does not know its page.`,
    hint: 'Pass settings: this to the route.',
  });
}

/**
 * Makes the stack match `pages`. Only the change at the top is animated: a new top page is pushed, and otherwise an old
 * one is popped. Call it inside `history.edit`.
 */
export function syncPages(history: RouteHistory, pages: readonly Page[], context: BuildContext): void {
  const oldGroups = groupByPage(history.slots);
  const oldTop = history.top;
  const unmatched = new Set(oldGroups.slice(1));
  const added: RouteSlot[] = [];
  const groups = pages.map((page): Group => {
    const match = [...unmatched].find((old) => old.slots[0].isActive && old.page && page.canUpdate(old.page));
    if (!match) {
      added.push(history.insert(createRoute(page, context)));
      return { page, slots: added.slice(-1) };
    }
    unmatched.delete(match);
    match.slots[0].route._settings = page;
    match.slots[0].route.changedInternalState();
    return match;
  });

  // What is on its way out stays just above whatever it was above before.
  let host = oldGroups[0];
  const outgoing: RouteSlot[] = [];
  for (const group of oldGroups.slice(1)) {
    if (unmatched.has(group)) {
      host.slots.push(...group.slots);
      outgoing.unshift(...group.slots.filter((slot) => slot.isActive).reverse());
    } else host = group;
  }
  history.slots = [oldGroups[0], ...groups].flatMap((group) => group.slots);

  const last = history.slots.findLast((slot) => slot.isActive);
  for (const slot of added) history.observePush(slot.route, history.below(slot.route));
  if (last && oldTop && added.includes(last)) history.enter(last);
  const popsTop = last !== undefined && last === outgoing[0];
  history.remove(outgoing.slice(popsTop ? 1 : 0), null);
  if (!popsTop) return;
  while (last.route.willHandlePopInternally) last.route.didPop();
  if (!history.pop(last, null)) history.remove([last], null);
}
