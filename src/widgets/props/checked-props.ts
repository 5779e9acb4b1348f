import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { BoxConstraints } from '../../layout/box-constraints.js';
import { Alignment, type AlignmentGeometry } from '../../painting/alignment.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Directionality } from '../ambient/directionality.js';

/** The props that each element has been told of. An animated value differs on every frame, and is still one mistake. */
const reported = /* @__PURE__ */ new WeakMap<BuildContext, Set<string>>();

function reportOnce(context: BuildContext, prop: string, shown: string, hint: string): void {
  const props = reported.get(context) ?? new Set();
  if (props.has(prop)) return;
  reported.set(context, props.add(prop));
  const { name } = context.widget.constructor;
  const summary = `The ${prop} of ${/^[AEIOU]/.test(name) ? 'an' : 'a'} ${name} cannot be ${shown}.`;
  (context as Element).report(new FrameworkError({ summary, hint }));
}

/** Reports, once, that a prop of the widget at `context` has a value that makes no sense. */
export function reportBadProp(context: BuildContext, prop: string, value: unknown, expected: string): void {
  const shown = String(value);
  const cause = shown.includes('NaN') ? ' NaN often comes from 0 / 0, or from arithmetic on undefined.' : '';
  reportOnce(context, prop, shown, `Give it ${expected}.${cause}`);
}

/** `value` if it is a finite number of 0 or more, and `null` if it is left out. Anything else is reported, and is 0. */
export function checkedAmount(context: BuildContext, prop: string, value: Maybe<number>): number | null {
  if (value == null) return null;
  if (typeof value === 'number' && value >= 0 && value < Infinity) return value;
  reportBadProp(context, prop, value, 'a finite number of 0 or more');
  return 0;
}

/** As `checkedAmount`, for a limit, which may be `Infinity`. */
export function checkedLimit(context: BuildContext, prop: string, value: Maybe<number>): number | null {
  return value === Infinity ? value : checkedAmount(context, prop, value);
}

/** `value` if it is a finite number, and `null` if it is left out. Anything else is reported, and is 0. */
export function checkedDistance(context: BuildContext, prop: string, value: Maybe<number>): number | null {
  if (value == null) return null;
  if (Number.isFinite(value)) return value;
  reportBadProp(context, prop, value, 'a finite number');
  return 0;
}

/** `value` if it is one of `names`. If it is left out, or is anything else, which is reported: the first of them. */
export function checkedName<const T extends string>(
  context: BuildContext,
  prop: string,
  value: Maybe<T>,
  names: readonly T[],
): T {
  if (value == null) return names[0];
  if (names.includes(value)) return value;
  reportOnce(context, prop, `'${String(value)}'`, `Use one of ${names.join(', ')}.`);
  return names[0];
}

/** `constraints` if they are usable. Others are reported as `prop`, and mended. */
export function checkedConstraints(context: BuildContext, prop: string, constraints: BoxConstraints): BoxConstraints {
  const { minWidth, maxWidth, minHeight, maxHeight } = constraints;
  if (constraints.isNormalized && typeof (minWidth + maxWidth + minHeight + maxHeight) === 'number') return constraints;
  const shown = `${describeRange(minWidth, maxWidth)} × ${describeRange(minHeight, maxHeight)}`;
  reportBadProp(context, prop, shown, 'numbers of 0 or more, with no minimum above its maximum');
  const mend = (limit: number): number => (typeof limit === 'number' && limit >= 0 ? limit : 0);
  return BoxConstraints.of(mend(minWidth), mend(maxWidth), mend(minHeight), mend(maxHeight)).normalize();
}

function describeRange(min: number, max: number): string {
  if (Object.is(min, max)) return String(min);
  return min === 0 && max === Infinity ? 'any' : `${min} to ${max}`;
}

/** `alignment` in left and right terms. Only a directional one makes `context` depend on the text direction. */
export function resolvedAlignment(context: BuildContext, alignment: Maybe<AlignmentGeometry>): Alignment {
  if (alignment == null) return Alignment.center;
  const resolved = alignment instanceof Alignment ? alignment : alignment.resolve(Directionality.of(context));
  if (Number.isFinite(resolved.x + resolved.y)) return resolved;
  reportBadProp(context, 'alignment', resolved, 'finite numbers');
  return Alignment.center;
}
