import { Align, Justify } from 'yoga-layout/load';
import { AnswerCache, type CacheEntry } from './answer-cache.js';
import { FlowRig } from './flow-rig.js';
import type { YogaTree } from './yoga-tree.js';

/** How free space is placed among boxes that follow one another. */
export type Distribution = 'start' | 'end' | 'center' | 'spaceBetween' | 'spaceAround' | 'spaceEvenly';

/** Where a box lies across its line. */
export type LineAlignment = 'start' | 'end' | 'center';

/** How a wrapping container places its boxes. */
export interface WrapStyle {
  readonly alignment: Distribution;
  readonly spacing: number;
  readonly runAlignment: Distribution;
  readonly runSpacing: number;
  readonly crossAxisAlignment: LineAlignment;
}

interface TreeSource {
  createTree(): YogaTree;
  freeTree(tree: YogaTree): void;
}

function justifyOf(distribution: Distribution): Justify {
  if (distribution === 'start') return Justify.FlexStart;
  if (distribution === 'center') return Justify.Center;
  if (distribution === 'end') return Justify.FlexEnd;
  if (distribution === 'spaceBetween') return Justify.SpaceBetween;
  return distribution === 'spaceAround' ? Justify.SpaceAround : Justify.SpaceEvenly;
}

function alignOf(distribution: Distribution): Align {
  if (distribution === 'start') return Align.FlexStart;
  if (distribution === 'center') return Align.Center;
  if (distribution === 'end') return Align.FlexEnd;
  if (distribution === 'spaceBetween') return Align.SpaceBetween;
  return distribution === 'spaceAround' ? Align.SpaceAround : Align.SpaceEvenly;
}

// A question is a header of these fields, and then two numbers for each box.
const KIND = 0;
const MAIN = 1;
const CROSS = 2;
const JUSTIFY = 3;
const ALIGN_ITEMS = 4;
const ALIGN_CONTENT = 5;
const MAIN_GAP = 6;
const CROSS_GAP = 7;
const HEADER = 8;

const SHARE = 0;
const LINE = 1;
const WRAP = 2;

/** Stands for the extent of a container that is as large as its content. */
const FIT = -1;
/** Up to this many boxes, each count has a rig of its own. Above it, counts within a factor of two share one. */
const EXACT_RIGS = 16;
/** Lets a run that fits exactly still fit after its extents are rounded to 32 bits. */
const WRAP_SLACK = 0.002;

/**
 * Puts the questions of rows, columns and wraps to Yoga: `begin`, then `add` for each box, then one of the solves.
 *
 * Children are measured before a solve and never during one, so an answer depends on nothing but the numbers given.
 * That lets all of an app's containers share a few Yoga nodes, and lets a question that was asked lately, by any of
 * them, be answered from memory. Everything is in main and cross terms, running forwards: callers turn and mirror it.
 *
 * An answer is valid until the next solve, so copy what you need before laying out a child.
 */
export class FlowSolver {
  /** How many times Yoga has been asked to calculate. */
  calculations = 0;
  private question = new Float64Array(128);
  private length = HEADER;
  private readonly cache = new AnswerCache();
  private readonly rigs = new Map<number, FlowRig>();
  private users = 0;

  constructor(private readonly source: TreeSource) {}

  /** Counts a container that has joined the app. */
  retain(): void {
    this.users++;
  }

  /** Counts a container that has left, and frees the nodes after the last. */
  release(): void {
    if (--this.users === 0) this.freeNodes();
  }

  /** Frees the shared nodes. They are made again when needed. */
  freeNodes(): void {
    for (const rig of this.rigs.values()) this.source.freeTree(rig.tree);
    this.rigs.clear();
  }

  /** Starts a question. */
  begin(): void {
    this.length = HEADER;
  }

  /** Adds a box by its extents or, for `share`, by its flex factor and 0. */
  add(main: number, cross: number): void {
    if (this.length === this.question.length) {
      const larger = new Float64Array(this.length * 2);
      larger.set(this.question);
      this.question = larger;
    }
    this.question[this.length++] = main;
    this.question[this.length++] = cross;
  }

  /** Divides `space` among the flex factors. Answers with an extent for each. */
  share(space: number): readonly number[] {
    const entry = this.ask(SHARE, space, 0, Justify.FlexStart, Align.FlexStart, Align.FlexStart, 0, 0);
    return entry.answered ? entry.answer : this.solveShare(entry);
  }

  /** Places the boxes on one line, which must be long enough. Answers with a main and a cross position for each. */
  line(main: number, cross: number, along: Distribution, across: LineAlignment, gap: number): readonly number[] {
    const entry = this.ask(LINE, main, cross, justifyOf(along), alignOf(across), Align.FlexStart, gap, 0);
    return entry.answered ? entry.answer : this.solveLine(entry);
  }

  /**
   * Packs the boxes into runs no longer than `limit`. Answers with a main and a cross position for each, and then the
   * main and the cross extent of them all.
   */
  pack(limit: number, style: WrapStyle): readonly number[] {
    return this.wrap(limit === Infinity ? FIT : limit, FIT, Justify.FlexStart, Align.FlexStart, style);
  }

  /** Answers as `pack` does, with the runs aligned in a container that is at least as large as they are. */
  alignRuns(main: number, cross: number, style: WrapStyle): readonly number[] {
    return this.wrap(main, cross, justifyOf(style.alignment), alignOf(style.runAlignment), style);
  }

  private wrap(main: number, cross: number, justify: Justify, runs: Align, style: WrapStyle): readonly number[] {
    const items = alignOf(style.crossAxisAlignment);
    const entry = this.ask(WRAP, main, cross, justify, items, runs, style.spacing, style.runSpacing);
    return entry.answered ? entry.answer : this.solveWrap(entry);
  }

  private ask(
    kind: number,
    main: number,
    cross: number,
    justify: Justify,
    alignItems: Align,
    alignContent: Align,
    mainGap: number,
    crossGap: number,
  ): CacheEntry {
    const { question } = this;
    question[KIND] = kind;
    question[MAIN] = main;
    question[CROSS] = cross;
    question[JUSTIFY] = justify;
    question[ALIGN_ITEMS] = alignItems;
    question[ALIGN_CONTENT] = alignContent;
    question[MAIN_GAP] = mainGap;
    question[CROSS_GAP] = crossGap;
    return this.cache.entryFor(question, this.length);
  }

  /** A rig with a leaf for each box of the question, and its container styled as the question says. */
  private prepareRig(): FlowRig {
    const { question } = this;
    const count = (this.length - HEADER) / 2;
    const sizeClass = count <= EXACT_RIGS ? count : -Math.clz32(count);
    let rig = this.rigs.get(sizeClass);
    if (!rig) this.rigs.set(sizeClass, (rig = new FlowRig(this.source.createTree())));
    const alignContent = question[KIND] === WRAP ? question[ALIGN_CONTENT] : null;
    rig.prepare(count, question[JUSTIFY], question[ALIGN_ITEMS], alignContent);
    this.calculations++;
    return rig;
  }

  private solveShare(entry: CacheEntry): number[] {
    const { question } = this;
    const rig = this.prepareRig();
    const { count } = rig.tree;
    let total = 0;
    for (let i = 0; i < count; i++) total += question[HEADER + 2 * i];
    // CSS leaves space over when the factors come to less than 1, and Flutter never does.
    const scale = total < 1 ? 1 / total : 1;
    for (let i = 0; i < count; i++) rig.setLeaf(i, 0, 0, question[HEADER + 2 * i] * scale);
    rig.calculate(question[MAIN], 0);
    for (let i = 0; i < count; i++) entry.answer.push(rig.leaf(i).getComputedWidth());
    entry.answered = true;
    return entry.answer;
  }

  private solveLine(entry: CacheEntry): number[] {
    const { question } = this;
    const rig = this.prepareRig();
    const { count } = rig.tree;
    const aligned = question[ALIGN_ITEMS] !== Align.FlexStart;
    const cross = question[CROSS];
    // Yoga adds extents up in 32 bits, which drifts by whole pixels over thousands of boxes. Giving each leaf the
    // distance between two rounded edges makes every one of those sums exact.
    let end = 0;
    let edge = 0;
    for (let i = 0; i < count; i++) {
      end += question[HEADER + 2 * i] + (i < count - 1 ? question[MAIN_GAP] : 0);
      const next = Math.fround(end);
      rig.setLeaf(i, next - edge, aligned ? question[HEADER + 2 * i + 1] : 0, 0);
      edge = next;
    }
    rig.calculate(question[MAIN], cross);
    for (let i = 0; i < count; i++) {
      const leaf = rig.leaf(i);
      const hasRoom = aligned && question[HEADER + 2 * i + 1] !== cross;
      entry.answer.push(leaf.getComputedLeft(), hasRoom ? leaf.getComputedTop() : 0);
    }
    entry.answered = true;
    return entry.answer;
  }

  private solveWrap(entry: CacheEntry): number[] {
    const { question } = this;
    const rig = this.prepareRig();
    const { count } = rig.tree;
    const main = question[MAIN];
    const cross = question[CROSS];
    // Each leaf carries the gaps that follow it, and the container one more of each. Yoga's own cannot be negative.
    const mainGap = question[MAIN_GAP];
    const crossGap = question[CROSS_GAP];
    for (let i = 0; i < count; i++) {
      const at = HEADER + 2 * i;
      rig.setLeaf(i, Math.max(0, question[at] + mainGap), Math.max(0, question[at + 1] + crossGap), 0);
    }
    const slack = Math.max(WRAP_SLACK, main * 1e-6);
    rig.calculate(main === FIT ? NaN : main + mainGap + slack, cross === FIT ? NaN : cross + crossGap);
    let mainExtent = 0;
    let crossExtent = 0;
    for (let i = 0; i < count; i++) {
      const leaf = rig.leaf(i);
      const width = question[HEADER + 2 * i];
      // The slack must not push a box past the end.
      const left = Math.min(leaf.getComputedLeft(), main === FIT ? Infinity : Math.max(0, main - width));
      const top = leaf.getComputedTop();
      entry.answer.push(left, top);
      mainExtent = Math.max(mainExtent, left + width);
      crossExtent = Math.max(crossExtent, top + question[HEADER + 2 * i + 1]);
    }
    entry.answer.push(mainExtent, crossExtent);
    entry.answered = true;
    return entry.answer;
  }
}
