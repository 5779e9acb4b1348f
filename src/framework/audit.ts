import { describeValue } from '../foundation/diagnostics.js';
import { ErrorReporter } from '../foundation/error-reporter.js';
import { Key } from '../foundation/key.js';
import { isPlainObject, Value } from '../foundation/value.js';
import type { BuildOwner } from './build-owner.js';
import { StatelessElement } from './component.js';
import { traitsOf } from './const-equality/class-traits.js';
import { current } from './current-build.js';
import type { Element } from './element.js';
import { Memo } from './memo.js';
import { StatefulElement } from './stateful.js';
import { BASELINE, isWidget } from './widget.js';

// What one frame's audit may do, however large the app.
const SAMPLED_SKIPS = 32;
const MAX_BUILDS = 32;
const MAX_VISITS = 600;
const MAX_COMPARED = 2000;
const MAX_COMPARED_DEPTH = 100;

/**
 * Builds a sample of what const-equality skipped, throws the results away, and warns of a widget whose result is not
 * what is on screen. It runs once a frame is over, so that it is no part of that frame's figures.
 */
export class SkipAudit {
  private sample: Element[] = [];
  private skips = 0;
  private seed = 1;
  /** What is left of the sampled subtrees. A large one is worked through over several frames. */
  private pending: Element[] = [];
  private readonly warned = new Set<unknown>();
  private readonly silence = new ErrorReporter(() => {});

  constructor(private readonly owner: BuildOwner) {
    // It still takes the errors of what it runs, but no longer counts as an app.
    this.silence.dispose();
    owner.scheduler.frameListeners.add(() => this.run());
  }

  /** Gives each skip of a frame the same chance of being in the sample. */
  noteSkip(element: Element): void {
    this.seed = (this.seed * 48271) % 0x7fffffff;
    const place = this.skips < SAMPLED_SKIPS ? this.skips : this.seed % (this.skips + 1);
    if (place < SAMPLED_SKIPS) this.sample[place] = element;
    this.skips++;
  }

  private run(): void {
    if (this.skips === 0) return;
    const { sample } = this;
    this.sample = [];
    this.skips = 0;
    // What has changed since the build is about to be shown.
    if (this.owner.isDirty) return;
    for (let visits = 0, builds = 0; visits < MAX_VISITS && builds < MAX_BUILDS; visits++) {
      if (this.pending.length === 0) this.pending = sample.splice(0);
      const element = this.pending.pop();
      if (element === undefined) return;
      // A `Memo` asks for what lies below it to be left as it is.
      if (!element.isActive || element.widget instanceof Memo) continue;
      element.visitChildren((child) => this.pending.push(child));
      const author = element.volatileCount === 0 ? authorOf(element) : null;
      if (author === null || this.warned.has(author.widget.constructor)) continue;
      builds++;
      this.silence.run(() => this.check(element, author));
    }
  }

  private check(element: Element, author: Element): void {
    let shown: unknown = null;
    element.visitChildren((child) => (shown = child.offered));
    if (shown === null) return;
    const difference = new Difference().between(shown, buildAside(element), 'the result', 0);
    if (difference === null) return;
    const type = author.widget.constructor;
    this.warned.add(type);
    console.warn(
      `${type.name} was skipped as const-equal, but its build now gives something else: ${difference}.\n` +
        'It reads something other than its props, state and context, such as a global, a store or the clock.\n' +
        `Pass that in as a prop, or give ${type.name} \`static constEqual = false\`.\nIn: ${author.describeLocation()}`,
    );
  }
}

function hasBuildMethod(element: Element): boolean {
  return element instanceof StatelessElement || element instanceof StatefulElement;
}

/** The widget of the user's whose code the build of `element` runs, if that build is one to check. */
function authorOf(element: Element): Element | null {
  if (!hasBuildMethod(element)) return null;
  const { widget } = element;
  // A mutable prop may rightly give another result.
  if (!traitsOf(widget).vouches) return widget[BASELINE]?.never ? null : element;
  if (!(element instanceof StatelessElement && 'builder' in widget.props)) return null;
  let author = element.parent;
  while (author !== null && !hasBuildMethod(author)) author = author.parent;
  return author !== null && authorOf(author) === author ? author : null;
}

/** Calls the `build` of an element so that the tree keeps no trace of it. */
function buildAside(element: Element): unknown {
  const { dependencies } = element;
  const { building } = current;
  const callbacks = element.owner.scheduler['postFrameCallbacks'];
  const { length } = callbacks;
  // An inactive element answers look-ups, but takes no dependency and cannot be marked.
  element.lifecycle = 'inactive';
  current.building = null;
  try {
    return (element.ownState ?? (element as StatelessElement).widget).build(element);
  } finally {
    element.lifecycle = 'active';
    element.dependencies = dependencies;
    current.building = building;
    callbacks.length = length;
  }
}

/** Looks for a certain difference between two results. Closures, keys and objects that it cannot read count as equal. */
class Difference {
  private budget = MAX_COMPARED;

  between(a: unknown, b: unknown, place: string, depth: number): string | null {
    if (Object.is(a, b) || (a == null && b == null) || --this.budget < 0 || depth > MAX_COMPARED_DEPTH) return null;
    if ((typeof a === 'function' && typeof b === 'function') || (a instanceof Key && b instanceof Key)) return null;
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null || a.constructor !== b.constructor)
      return `${place} was ${describe(a)} and is ${describe(b)}`;
    if (isWidget(a) && isWidget(b)) {
      const { name } = a.constructor;
      return this.inMembers(a.props, b.props, name, depth) ?? this.inMembers(a, b, name, depth);
    }
    if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length)
      return `${place} had ${a.length} items and has ${b.length}`;
    const isReadable = a instanceof Value ? !a.equals(b) : Array.isArray(a) || isPlainObject(a);
    return isReadable ? this.inMembers(a, b, place, depth) : null;
  }

  private inMembers(a: object, b: object, place: string, depth: number): string | null {
    const names = Array.isArray(a) ? a.keys() : new Set([...Object.keys(a), ...Object.keys(b)]);
    for (const name of names) {
      if (--this.budget < 0) break;
      if (name === 'key' || (name === 'props' && isWidget(a))) continue;
      const inner = typeof name === 'number' ? `${place}[${name}]` : `${place}.${name}`;
      const found = this.between(Reflect.get(a, name), Reflect.get(b, name), inner, depth + 1);
      if (found !== null) return found;
    }
    return null;
  }
}

function describe(value: unknown): string {
  return isWidget(value) ? `a ${value.constructor.name}` : describeValue(value);
}
