import type { Element } from '../../framework/element.js';
import { Memo } from '../../framework/memo.js';
import type { Widget } from '../../framework/widget.js';
import type { Build } from './build.js';
import { PropsExplainer } from './explain-props.js';
import { VolatilityExplainer } from './explain-volatility.js';
import { isOwn, nameOf } from './names.js';
import { cause, change, fault, type Reason } from './reason.js';

/** A `setState` that sets off less work than this is not worth moving. */
const MIN_WORK_TO_MOVE = 24;
/** It is too high if the one place that changed took no more than this share of the work. */
const MAX_USEFUL_SHARE = 0.25;

/** Puts the builds of one frame into words. */
export class Explainer {
  private readonly props = new PropsExplainer();
  private readonly volatility = new VolatilityExplainer();

  /** All that led to a build, but for `setState`, which can be judged only once waste is known. */
  explain(build: Build): Reason[] {
    const { note } = build;
    if (build.duringLayout) return [cause('It builds during layout: for new constraints, a new builder or a new row.')];
    if (note === null) return [];
    if (build.isFirst) return [cause('It was built for the first time.')];
    if (note.causes.includes('reassemble')) return [cause('The app was reassembled.')];
    const reasons = note.old === null ? [] : this.explainUpdate(build, note.old, note.wasVolatile);
    if (note.causes.includes('dependency')) {
      const source = note.inherited === null ? '' : ` \`${nameOf(note.inherited)}\``;
      reasons.push(cause(`An inherited dependency changed: it depends on the inherited widget${source}.`));
    }
    return reasons;
  }

  private explainUpdate({ element, widget }: Build, old: Widget, wasVolatile: boolean): Reason[] {
    if (widget instanceof Memo) return [change('One of `deps` changed.')];
    if (!element.owner.constEqual)
      return [cause('The app has `constEqual: false`, so only the same object is skipped.')];
    const reasons = [...this.props.explain(old, widget)];
    if (reasons.length > 0) return reasons;
    if (wasVolatile && element.volatileCount > 0) return [this.volatility.explain(element)];
    return [cause(wasVolatile ? 'It held a volatile widget.' : 'A prop was mutable when it was last built from.')];
  }
}

/** Why an element that asked for its own build did so. */
export function explainMark(build: Build): Reason {
  const { ownState } = build.element;
  if (ownState === null) return cause('It was marked as needing a build.');
  const place = isOwn(build.widget) ? onlyChangeIn(build) : null;
  if (place === null) return cause('`setState` was called.');
  return fault(
    `\`setState\` is too high in the tree: only \`${nameOf(place.widget)}\` below it changed on screen. Move the state down to that widget.`,
  );
}

/** The small part of a large build that holds all that changed, if there is one. */
function onlyChangeIn(root: Build): Build | null {
  if (root.work < MIN_WORK_TO_MOVE) return null;
  const small: Build[] = [];
  for (let useful = [root]; useful.length === 1; useful = useful[0].children.filter(({ wasted }) => !wasted)) {
    if (useful[0].work <= root.work * MAX_USEFUL_SHARE) small.push(useful[0]);
  }
  const named = small.filter(({ element }) => element.ownRenderObject === null);
  const own = named.find(({ widget }) => isOwn(widget));
  // One row of a list changes now, and another next time: their state belongs above them.
  if (own && hasTwin(own.element)) return null;
  return own ?? named[0] ?? small[0] ?? null;
}

function hasTwin({ parent, widget }: Element): boolean {
  let alike = 0;
  parent?.visitChildren((sibling) => sibling.widget.constructor === widget.constructor && alike++);
  return alike > 1;
}
