import {
  DiagnosticableTree,
  type DiagnosticPropertiesBuilder,
  type DiagnosticsNode,
  DiagnosticsProperty,
} from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { PointerEvent } from '../gestures/events.js';
import type { HitTestEntry, HitTestTarget } from '../gestures/hit-test.js';
import type { Constraints } from '../layout/box-constraints.js';
import { Matrix4 } from '../painting/matrix4.js';
import type { Offset } from '../painting/offset.js';
import type { Rect } from '../painting/rect.js';
import { DisplayNode } from '../scene/display-node.js';
import type { PaintingContext } from './painting-context.js';
import type { ParentData } from './parent-data.js';
import type { PipelineOwner } from './pipeline-owner.js';
import type { SemanticsAnnotation } from './semantics/properties.js';
import type { ShowOnScreenOptions } from './show-on-screen.js';

/** Called with each child of a render object. */
export type RenderObjectVisitor = (child: RenderObject) => void;

/** What made a render object. It knows the place in the widget tree that errors are reported at. */
export interface RenderObjectCreator {
  describeLocation(): string;
}

/** The options of `layout` for a parent that reads its child's size. */
export const PARENT_USES_SIZE = { parentUsesSize: true } as const;

/** A node of the tree that is laid out, painted and hit tested. Most are a `RenderBox`. */
export abstract class RenderObject<C extends Constraints = Constraints>
  extends DiagnosticableTree
  implements HitTestTarget
{
  /** The render object that holds this one. */
  parent: RenderObject | null = null;
  /** What the parent keeps on this child, such as its position. */
  parentData: ParentData | null = null;
  /** Greater than its parent's. */
  depth = 0;
  /** The constraints of the running layout, or else of the last one. Read it only once `layout` has been called. */
  constraints: C = null as never;
  /** @internal The app's pipeline, while it is attached. */
  owner: PipelineOwner | null = null;
  /** @internal */
  readonly node: DisplayNode = new DisplayNode();
  /** @internal */
  creator: RenderObjectCreator | null = null;
  /** @internal */
  needsLayout = true;
  /** @internal */
  needsPaint = true;
  /** @internal Whether its node holds a whole run of `paint`, with the children that it has now. */
  isRecorded = false;
  /** @internal Whether its layout cannot change its parent's. */
  isRelayoutBoundary = false;
  /** @internal */
  doingLayout = false;
  /** @internal Its last layout threw, so it is neither painted nor hit. */
  layoutFailed = false;
  /** @internal Its place in a parent that keeps a list. */
  indexInParent = 0;

  /** Whether it is in an app's tree. */
  get attached(): boolean {
    return this.owner !== null;
  }

  /** Override with `true` if the size depends on the constraints alone; `performResize` then sets it. */
  get sizedByParent(): boolean {
    return false;
  }

  /** Override with `true` to give this subtree a layer of its own. Heavy subtrees get one without it. */
  get isRepaintBoundary(): boolean {
    return false;
  }

  /** What to pass to the `push…` methods of `PaintingContext`, which choose layers by themselves. */
  get needsCompositing(): boolean {
    return false;
  }

  /** The bounds of what it paints, in its own coordinates. */
  abstract get paintBounds(): Rect;

  /** @internal The kind of layout that it speaks. */
  abstract get protocol(): string;

  /** @internal The kind of layout that its children must speak. */
  get childProtocol(): string {
    return this.protocol;
  }

  /** Calls `visitor` with each child. */
  visitChildren(_visitor: RenderObjectVisitor): void {}

  /** Override to give a new child the kind of `parentData` that this parent keeps. */
  setupParentData(_child: RenderObject): void {}

  /** Call when `child` becomes a child. */
  adoptChild(child: RenderObject): void {
    this.setupParentData(child);
    this.isRecorded = false;
    this.markNeedsLayout();
    child.parent = this;
    redepth(child);
    if (this.owner !== null) child.attach(this.owner);
  }

  /** Call when `child` stops being a child. */
  dropChild(child: RenderObject): void {
    this.isRecorded = false;
    child.parentData = null;
    child.parent = null;
    child.isRelayoutBoundary = false;
    if (child.owner !== null) child.detach();
    this.markNeedsLayout();
  }

  /** Called on joining an app's tree. Override to start listening, after calling `super`, which attaches the children. */
  attach(owner: PipelineOwner): void {
    this.owner = owner;
    // What was marked while it was detached has reached no list yet.
    if (this.needsLayout && this.isRelayoutBoundary) owner.scheduleLayout(this);
    if (this.needsPaint && this.node.parent !== null) owner.schedulePaint(this);
    this.visitChildren(attachToParent);
  }

  /** Called on leaving the tree. Override to stop listening, and call `super`, which detaches the children. */
  detach(): void {
    this.owner?.semantics?.forget(this);
    this.owner = null;
    this.visitChildren(detachChild);
  }

  /** Frees what it holds. Called once, after its last `detach`. */
  dispose(): void {
    this.node.dispose();
  }

  /** Has it laid out again, with those ancestors whose layout depends on it. */
  markNeedsLayout(): void {
    if (this.needsLayout) return;
    if (this.isRelayoutBoundary || this.parent === null) {
      this.needsLayout = true;
      this.owner?.scheduleLayout(this);
    } else {
      this.markParentNeedsLayout();
    }
  }

  /** Has it laid out again together with its parent, even if it is a relayout boundary. */
  markParentNeedsLayout(): void {
    const { parent } = this;
    this.needsLayout = true;
    if (parent === null) return;
    // A parent in the middle of its layout may be past this child already.
    if (parent.doingLayout) this.owner?.recheckLayout(this);
    else parent.markNeedsLayout();
  }

  /** Call when `sizedByParent` changes. */
  markNeedsLayoutForSizedByParentChange(): void {
    this.markNeedsLayout();
    this.markParentNeedsLayout();
  }

  /** Has its `paint` called again. Its parent and its children are left alone. */
  markNeedsPaint(): void {
    if (this.needsPaint) return;
    this.needsPaint = true;
    this.owner?.schedulePaint(this);
  }

  /** Lays it out, unless it is clean and the constraints are the same. Parents call this; subclasses do not override it. */
  layout(constraints: C, options?: { parentUsesSize?: boolean }): void {
    const { sizedByParent } = this;
    this.isRelayoutBoundary = options?.parentUsesSize !== true || sizedByParent || constraints.isTight;
    const previous = this.constraints;
    if (!this.needsLayout && (previous === constraints || previous.equals(constraints))) return;
    if (!constraints.isNormalized) throw invalidConstraints(this, constraints);
    this.constraints = constraints;
    this.runLayout(sizedByParent);
  }

  /** @internal Lays it out with the constraints that it has. */
  runLayout(resize: boolean): void {
    const { owner } = this;
    const probe = owner?.probe;
    probe?.beginLayout(this);
    this.needsLayout = this.doingLayout = true;
    try {
      if (resize) this.performResize();
      this.performLayout();
      this.checkLayout();
      if (this.layoutFailed) owner?.noteLayoutRecovered(this);
      this.layoutFailed = false;
    } catch (thrown) {
      this.layoutFailed = true;
      this.useFallbackLayout();
      if (owner === null) throw thrown;
      owner.noteLayoutFailure(this, thrown);
    } finally {
      this.needsLayout = this.doingLayout = false;
      probe?.endLayout(this);
    }
    if (owner !== null) owner.scheduler.stats.laidOut++;
    // Semantics learn of a new size from the paint.
    const mayKeep = this.isRecorded && !this.layoutFailed && owner !== null && owner.semantics === null;
    if (!mayKeep || !this.followLayout()) this.markNeedsPaint();
  }

  /** @internal Brings its recording in line with a new layout without painting, if it can. Returns whether it did. */
  followLayout(): boolean {
    return this.paint === RenderObject.prototype.paint;
  }

  /** Sets the size from the constraints alone. Called before `performLayout` if `sizedByParent`. */
  performResize(): void {}

  /** Lays out and places the children, and sets the size unless `sizedByParent`. */
  abstract performLayout(): void;

  /** @internal Throws if the layout's result cannot be used. */
  checkLayout(): void {}

  /** @internal Leaves a result that the parent can work with, after a layout that failed. */
  abstract useFallbackLayout(): void;

  /** Runs `callback`, which may change the children, from within `performLayout`. */
  invokeLayoutCallback(callback: (constraints: C) => void): void {
    callback(this.constraints);
  }

  /**
   * Draws it, and calls `context.paintChild` for each child. `offset` is always zero: each render object is recorded in
   * its own coordinates, so moving it does not paint it again.
   */
  paint(_context: PaintingContext, _offset: Offset): void {}

  /** Multiplies `transform` by the way from `child`'s coordinates to this object's. */
  applyPaintTransform(_child: RenderObject, _transform: Matrix4): void {}

  /** Whether `paint` shows `child`. */
  paintsChild(_child: RenderObject): boolean {
    return true;
  }

  /** The way from its coordinates to those of `target`, by default the root. */
  getTransformTo(target?: RenderObject | null): Matrix4 {
    const path: RenderObject[] = [this];
    for (let node = this.parent; node !== null && path.at(-1) !== target; node = node.parent) path.push(node);
    const transform = Matrix4.identity();
    for (let i = path.length - 1; i > 0; i--) path[i].applyPaintTransform(path[i - 1], transform);
    if (!target || path.at(-1) === target) return transform;
    return (Matrix4.tryInvert(target.getTransformTo()) ?? Matrix4.zero()).multiply(transform);
  }

  /** Asks the scrollables around it to bring it, or `rect` of `descendant`, into view. */
  showOnScreen(options: ShowOnScreenOptions = {}): void {
    this.parent?.showOnScreen({ ...options, descendant: options.descendant ?? this });
  }

  /** Override to tell screen readers what it is. It is asked again after each paint, while one is listening. */
  describeSemantics(): SemanticsAnnotation | null {
    return null;
  }

  /** Call when `describeSemantics` has another answer, and nothing needs painting. */
  markNeedsSemanticsUpdate(): void {
    this.owner?.semantics?.markDirty(this);
  }

  /** Calls `visitor` with the children in reading order. Those that are not painted are left out anyway. */
  visitChildrenForSemantics(visitor: RenderObjectVisitor): void {
    this.visitChildren(visitor);
  }

  /** @internal Where a child that is not painted would be, if screen readers are to be told of it all the same. */
  unpaintedPlaceOf(_child: RenderObject): Offset | null {
    return null;
  }

  /** Called with the events of each pointer that hit it. */
  handleEvent(_event: PointerEvent, _entry: HitTestEntry): void {}

  /** @internal Its widget's place in the tree, as errors give it. */
  describeLocation(): string {
    return this.creator?.describeLocation() ?? this.parent?.describeLocation() ?? this.toStringShort();
  }

  /** @internal Reports a problem at its place in the tree. Of equal reports in a row, only the first is passed on. */
  reportProblem(problem: unknown): void {
    this.owner?.reportOnce(this, problem);
  }

  override toStringShort(): string {
    const flags = [this.needsLayout && 'NEEDS-LAYOUT', !this.attached && 'DETACHED'];
    return [super.toStringShort(), ...flags].filter(Boolean).join(' ');
  }

  override debugFillProperties(properties: DiagnosticPropertiesBuilder): void {
    super.debugFillProperties(properties);
    properties.add(new DiagnosticsProperty('parentData', this.parentData, { defaultValue: null }));
    properties.add(new DiagnosticsProperty('constraints', this.constraints, { ifNull: 'MISSING' }));
  }

  override debugDescribeChildren(): DiagnosticsNode[] {
    const children: RenderObject[] = [];
    this.visitChildren((child) => children.push(child));
    return children.map((child, i) =>
      child.toDiagnosticsNode({ name: children.length > 1 ? `child ${i + 1}` : 'child' }),
    );
  }
}

function attachToParent(child: RenderObject): void {
  if (child.owner === null) child.attach(child.parent?.owner as PipelineOwner);
}

function detachChild(child: RenderObject): void {
  if (child.owner !== null) child.detach();
}

function redepth(child: RenderObject): void {
  const { depth } = child.parent as RenderObject;
  if (child.depth > depth) return;
  child.depth = depth + 1;
  child.visitChildren(redepth);
}

function invalidConstraints(child: RenderObject, constraints: Constraints): FrameworkError {
  return new FrameworkError({
    summary: `${child.constructor.name} was given invalid constraints: ${String(constraints)}.`,
    hint: 'Look for a size that is NaN or negative, or a minimum above its maximum, in the widgets around it.',
  });
}
