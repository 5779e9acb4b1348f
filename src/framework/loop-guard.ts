import { FrameworkError } from '../foundation/errors.js';
import { traitsOf } from './const-equality/class-traits.js';
import type { Element } from './element.js';

/**
 * A widget that builds two of itself fills the memory long before any branch is too deep, so deep mounts are counted.
 * This is less than `MAX_NESTED_BUILDS`, at which a build stops going down and goes sideways.
 */
const DEEP = 180;
const MAX_DEEP_MOUNTS = 100_000;
/** A build that a frame causes by itself is over in a frame or two. */
const MAX_UNSETTLED_FRAMES = 100;

/** Finds the builds of one app that would never end: within a frame, or from frame to frame. */
export class LoopGuard {
  /** Whether something other than the last frame's own work has asked for the running one. */
  prompted = false;
  /** The outermost copy of a widget that multiplies without end. Nothing more is mounted below it. */
  runaway: { element: Element; error: FrameworkError } | null = null;
  private deepMounts = 0;
  private unsettledFrames = 0;

  /** Counts a mount under `parent`, and says whether it may go ahead. */
  admits(parent: Element): boolean {
    if (this.runaway !== null) return !isWithin(parent, this.runaway.element);
    if (parent.depth < DEEP || ++this.deepMounts <= MAX_DEEP_MOUNTS) return true;
    const element = outermostRepeat(parent);
    this.runaway = { element, error: multiplies(element) };
    this.deepMounts = 0;
    element.report(this.runaway.error);
    return false;
  }

  /**
   * Ends a frame, and says whether the builds that it leaves are to be given up. `isCircular` is for builds that were
   * asked for by other builds, which nothing from outside excuses.
   */
  givesUp(leavesBuilds: boolean, isCircular: boolean): boolean {
    this.unsettledFrames = leavesBuilds && (isCircular || !this.prompted) ? this.unsettledFrames + 1 : 0;
    this.prompted = false;
    this.deepMounts = 0;
    return this.unsettledFrames >= MAX_UNSETTLED_FRAMES;
  }
}

function isWithin(element: Element, root: Element): boolean {
  let ancestor: Element | null = element;
  while (ancestor !== null && ancestor.depth > root.depth) ancestor = ancestor.parent;
  return ancestor === root;
}

/** The outermost element of the class that recurs most from `inner` up. The user's classes come before the library's. */
function outermostRepeat(inner: Element): Element {
  const repeats = new Map<unknown, { element: Element; count: number }>();
  for (let element: Element | null = inner; element !== null; element = element.parent) {
    const type = element.widget.constructor;
    repeats.set(type, { element, count: (repeats.get(type)?.count ?? 0) + 1 });
  }
  const ranked = [...repeats.values()].sort((a, b) => b.count - a.count);
  return (ranked.find(({ element, count }) => count > 4 && !traitsOf(element.widget).vouches) ?? ranked[0]).element;
}

function multiplies({ widget }: Element): FrameworkError {
  return new FrameworkError({
    summary: `${widget.constructor.name} builds copies of itself with no end.`,
    description: `One frame mounted ${MAX_DEEP_MOUNTS} widgets that are more than ${DEEP} deep.`,
    hint: 'Give the recursion a case that ends it, and look for a cycle in the data that it follows.',
  });
}

/** The error for an element that each frame leaves dirty again. */
export function neverSettles({ widget }: Element): FrameworkError {
  return new FrameworkError({
    summary: `The build of ${widget.constructor.name} did not settle in ${MAX_UNSETTLED_FRAMES} frames.`,
    description: 'Each frame calls setState() or markNeedsBuild() on it from a build, a layout or a paint.',
    hint: 'Make the change in an event handler, or only when the value differs. Use a Ticker for work on every frame.',
  });
}
