/** Flutter's layout rules read plainly, in doubles and with no Yoga, for the property test to compare against. */
import type { CrossAxisAlignment, MainAxisAlignment, WrapCrossAlignment } from 'stillframe';

interface Flow {
  horizontal: boolean;
  rtl: boolean;
  up: boolean;
  alignment: MainAxisAlignment;
  spacing: number;
}

export interface FlexSpec extends Flow {
  kind: 'flex';
  cross: CrossAxisAlignment;
  min: boolean;
  children: { spec: Spec; flex: number; tight: boolean }[];
}

export interface WrapSpec extends Flow {
  kind: 'wrap';
  cross: WrapCrossAlignment;
  runAlignment: MainAxisAlignment;
  runSpacing: number;
  children: Spec[];
}

export type Spec =
  | { kind: 'leaf'; width: number; height: number; baseline: number | null }
  | { kind: 'limit'; minWidth: number; maxWidth: number; minHeight: number; maxHeight: number; child: Spec }
  | FlexSpec
  | WrapSpec;

/** Limits or extents as `[horizontal, vertical]`. */
type Pair = [number, number];

export interface Placed {
  at: Pair;
  size: Pair;
  baseline: number | null;
  children: Placed[];
}

/** Thrown for a tree that Flutter refuses, such as one that stretches along an unbounded axis. */
export class Refused extends Error {}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const clamp = (pair: Pair, min: Pair, max: Pair) => pair.map((v, i) => Math.min(Math.max(v, min[i]), max[i])) as Pair;
const FRACTION = { start: 0, stretch: 0, baseline: 0, center: 0.5, end: 1 };

function positions(extents: number[], room: number, spacing: number, alignment: MainAxisAlignment): number[] {
  const n = extents.length;
  const free = Math.max(0, room - sum(extents) - spacing * (n - 1));
  const [lead, between] = {
    start: [0, 0],
    end: [free, 0],
    center: [free / 2, 0],
    spaceBetween: [0, n > 1 ? free / (n - 1) : 0],
    spaceAround: [free / n / 2, free / n],
    spaceEvenly: [free / (n + 1), free / (n + 1)],
  }[alignment];
  return extents.map((_, i) => lead + sum(extents.slice(0, i)) + i * (spacing + between));
}

function axesOf({ horizontal, rtl, up }: Flow) {
  const pair = (main: number, cross: number): Pair => (horizontal ? [main, cross] : [cross, main]);
  return {
    m: horizontal ? 0 : 1,
    c: horizontal ? 1 : 0,
    pair,
    flipMain: horizontal ? rtl : up,
    flipCross: horizontal ? up : rtl,
  };
}

function baselineOf(children: Placed[], highest: boolean): number | null {
  const all = children.flatMap((child) => (child.baseline === null ? [] : [child.baseline + child.at[1]]));
  return all.length === 0 ? null : highest ? Math.min(...all) : all[0];
}

function layOutFlex(spec: FlexSpec, min: Pair, max: Pair): Placed {
  const { m, c, pair, flipMain, flipCross } = axesOf(spec);
  const totalFlex = sum(spec.children.map((child) => child.flex));
  if (totalFlex > 0 && max[m] === Infinity) throw new Refused();
  if (spec.cross === 'stretch' && max[c] === Infinity) throw new Refused();
  const least = spec.cross === 'stretch' ? max[c] : 0;
  const gaps = spec.spacing * Math.max(0, spec.children.length - 1);
  const rigid = spec.children.map((child) =>
    child.flex ? null : layOut(child.spec, pair(0, least), pair(Infinity, max[c])),
  );
  const free = Math.max(0, max[m] - gaps - sum(rigid.map((child) => child?.size[m] ?? 0)));
  const children = spec.children.map((child, i) => {
    const share = (free * child.flex) / totalFlex;
    return rigid[i] ?? layOut(child.spec, pair(child.tight ? share : 0, least), pair(share, max[c]));
  });
  const extents = children.map((child) => child.size[m]);
  const content = sum(extents) + gaps;
  const onBaseline = children.filter(
    (child) => spec.horizontal && spec.cross === 'baseline' && child.baseline !== null,
  );
  const ascent = Math.max(0, ...onBaseline.map((child) => child.baseline!));
  const descent = Math.max(0, ...onBaseline.map((child) => child.size[1] - child.baseline!));
  const cross = Math.max(ascent + descent, ...children.map((child) => child.size[c]));
  const size = clamp(pair(spec.min || max[m] === Infinity ? content : max[m], cross), min, max);
  positions(extents, size[m], spec.spacing, spec.alignment).forEach((along, i) => {
    const child = children[i];
    const flipped = flipCross && spec.cross !== 'baseline';
    const fraction = flipped ? 1 - FRACTION[spec.cross] : FRACTION[spec.cross];
    const across = onBaseline.includes(child) ? ascent - child.baseline! : (size[c] - child.size[c]) * fraction;
    child.at = pair(flipMain ? Math.max(size[m], content) - along - extents[i] : along, across);
  });
  return { at: [0, 0], size, baseline: baselineOf(children, spec.horizontal), children };
}

function layOutWrap(spec: WrapSpec, min: Pair, max: Pair): Placed {
  const { m, c, pair, flipMain, flipCross } = axesOf(spec);
  const children = spec.children.map((child) => layOut(child, [0, 0], pair(max[m], Infinity)));
  const lengthOf = (run: Placed[]) => sum(run.map((child) => child.size[m])) + spec.spacing * (run.length - 1);
  const runs: Placed[][] = [];
  for (const child of children) {
    const last = runs.at(-1);
    if (last && lengthOf([...last, child]) <= max[m] + 1e-6) last.push(child);
    else runs.push([child]);
  }
  const depths = runs.map((run) => Math.max(...run.map((child) => child.size[c])));
  const content = sum(depths) + spec.runSpacing * Math.max(0, runs.length - 1);
  const size = clamp(pair(Math.max(0, ...runs.map(lengthOf)), content), min, max);
  positions(depths, size[c], spec.runSpacing, spec.runAlignment).forEach((start, r) => {
    const extents = runs[r].map((child) => child.size[m]);
    positions(extents, size[m], spec.spacing, spec.alignment).forEach((along, i) => {
      const child = runs[r][i];
      const across = start + (depths[r] - child.size[c]) * FRACTION[spec.cross];
      child.at = pair(
        flipMain ? size[m] - along - extents[i] : along,
        flipCross ? Math.max(size[c], content) - across - child.size[c] : across,
      );
    });
  });
  return { at: [0, 0], size, baseline: baselineOf(children, true), children };
}

/** Lays `spec` out between the sizes `min` and `max`. */
export function layOut(spec: Spec, min: Pair, max: Pair): Placed {
  if (spec.kind === 'flex') return layOutFlex(spec, min, max);
  if (spec.kind === 'wrap') return layOutWrap(spec, min, max);
  if (spec.kind === 'leaf') {
    return { at: [0, 0], size: clamp([spec.width, spec.height], min, max), baseline: spec.baseline, children: [] };
  }
  const child = layOut(
    spec.child,
    clamp([spec.minWidth, spec.minHeight], min, max),
    clamp([spec.maxWidth, spec.maxHeight], min, max),
  );
  return { ...child, children: [child] };
}
