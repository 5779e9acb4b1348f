import type { Clip } from '../painting/basic-types.js';
import type { Canvas } from '../painting/canvas.js';
import type { Matrix4 } from '../painting/matrix4.js';
import { Offset } from '../painting/offset.js';
import type { Path } from '../painting/path.js';
import type { Rect } from '../painting/rect.js';
import type { RRect } from '../painting/rrect.js';
import { Affine } from '../scene/affine.js';
import { ClipShape, RRectClipShape } from '../scene/clip-shape.js';
import type { DisplayNode } from '../scene/display-node.js';
import type { DrawOp } from '../scene/draw-op.js';
import { Effect } from '../scene/effect.js';
import { pathClipShape } from '../scene/path-clip-shape.js';
import { Recorder } from '../scene/recorder.js';
import { RecordingCanvas } from '../scene/shapes/recording-canvas.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import type { RenderObject } from './render-object.js';

/** Paints the content of a clip, a transform or an opacity. Draw at the `offset` that it is given. */
export type PaintingContextCallback = (context: PaintingContext, offset: Offset) => void;

/** How a clip's edge is drawn. Edges are always smooth; `'none'` leaves the clip out. */
export interface ClipOptions {
  /** How the edge is cut. */
  clipBehavior?: Clip | null;
}

/** Children nested deeper than this are painted afterwards, so that a deep tree cannot overflow the stack. */
const MAX_NESTED_PAINTS = 200;

/** What a render object paints on. It records, and only what differs from the last recording reaches the screen. */
export class PaintingContext {
  private readonly recorder = new Recorder();
  private nesting = 0;
  private readonly postponed: RenderObject[] = [];
  private painting: RenderObject | null = null;
  private openCanvas: RecordingCanvas | null = null;

  /** @internal */
  constructor(private readonly scheduler: Scheduler) {}

  /** What to draw on. Its transform and clip apply to children too. Ask for it again inside a `push…` callback. */
  get canvas(): Canvas {
    return (this.openCanvas ??= this.createCanvas());
  }

  /** @internal A canvas whose state reaches nothing else. Call its `finish`. */
  createCanvas(): RecordingCanvas {
    return new RecordingCanvas(this.recorder, this.painting as RenderObject);
  }

  /** Shows `child` at `offset`. Its own `paint` is called only if it is marked as needing that. */
  paintChild(child: RenderObject, offset: Offset): void {
    this.paintChildAt(child, offset.dx, offset.dy);
  }

  /** @internal */
  paintChildAt(child: RenderObject, x: number, y: number): void {
    if (child.needsPaint && this.nesting < MAX_NESTED_PAINTS) this.record(child);
    else if (child.needsPaint) this.postponed.push(child);
    if (this.openCanvas === null) this.recorder.addNode(child.node, x, y);
    else this.addUnderCanvas(this.openCanvas, child, x, y);
  }

  // Apart from `paintChildAt`, so that the common case makes no closure.
  private addUnderCanvas(canvas: RecordingCanvas, child: RenderObject, x: number, y: number): void {
    canvas.transformed(() => this.recorder.addNode(child.node, x, y));
  }

  /** @internal Shows `child` at (x, y) of `root`, the root of another scene, rather than here. */
  paintApart(root: DisplayNode, child: RenderObject | null, x: number, y: number): void {
    this.recorder.begin(root);
    if (child !== null) this.paintChildAt(child, x, y);
    this.recorder.end();
  }

  /** @internal Draws `op`. */
  add(op: DrawOp): void {
    this.recorder.add(op);
  }

  /** Paints with all that `painter` draws cut to `clipRect`, which is measured from `offset`. */
  pushClipRect(
    needsCompositing: boolean,
    offset: Offset,
    clipRect: Rect,
    painter: PaintingContextCallback,
    options?: ClipOptions,
  ): void {
    if (options?.clipBehavior === 'none') painter(this, offset);
    else this.pushEffect(offset, Effect.clip(new ClipShape(clipRect)), needsCompositing, painter);
  }

  /** Paints with all that `painter` draws cut to `clipRRect`, which is measured from `offset`. */
  pushClipRRect(
    needsCompositing: boolean,
    offset: Offset,
    _bounds: Rect,
    clipRRect: RRect,
    painter: PaintingContextCallback,
    options?: ClipOptions,
  ): void {
    if (options?.clipBehavior === 'none') painter(this, offset);
    else this.pushEffect(offset, Effect.clip(new RRectClipShape(clipRRect)), needsCompositing, painter);
  }

  /** Paints with all that `painter` draws cut to `clipPath`, which is measured from `offset`. */
  pushClipPath(
    needsCompositing: boolean,
    offset: Offset,
    _bounds: Rect,
    clipPath: Path,
    painter: PaintingContextCallback,
    options?: ClipOptions,
  ): void {
    if (options?.clipBehavior === 'none') painter(this, offset);
    else this.pushEffect(offset, Effect.clip(pathClipShape(clipPath)), needsCompositing, painter);
  }

  /** Paints under `transform`, whose origin is `offset`. Perspective is not drawn: the content stays a parallelogram. */
  pushTransform(needsCompositing: boolean, offset: Offset, transform: Matrix4, painter: PaintingContextCallback): void {
    const m = transform.storage;
    const w = m[15];
    const matrix = new Affine(m[0] / w, m[1] / w, m[4] / w, m[5] / w, m[12] / w, m[13] / w);
    const isShift = matrix.isUniform && Math.abs(matrix.a - 1) < 1e-9;
    if (isShift) this.pushEffect(offset.translate(matrix.tx, matrix.ty), Effect.snap, needsCompositing, painter);
    else this.pushEffect(offset, Effect.transform(matrix), needsCompositing, painter);
  }

  /** Paints what `painter` draws as one picture, faded to `alpha`, from 0 to 255. */
  pushOpacity(offset: Offset, alpha: number, painter: PaintingContextCallback): void {
    this.pushEffect(offset, Effect.opacity(alpha / 255), false, painter);
  }

  /** @internal Paints in a group whose origin is `offset`. */
  pushEffect(offset: Offset, effect: Effect, wantsLayer: boolean, painter: PaintingContextCallback): void {
    const { openCanvas } = this;
    if (openCanvas !== null) {
      this.openCanvas = null;
      openCanvas.transformed(() => this.pushEffect(offset, effect, wantsLayer, painter));
      this.openCanvas = openCanvas;
      return;
    }
    this.beginGroup(offset.dx, offset.dy, effect, wantsLayer);
    painter(this, Offset.zero);
    this.openCanvas?.finish();
    this.openCanvas = null;
    this.endGroup();
  }

  /** @internal `pushEffect` without a callback. A group that is left open ends with the render object's `paint`. */
  beginGroup(x: number, y: number, effect: Effect, wantsLayer: boolean): void {
    this.recorder.beginGroup(x, y, effect, wantsLayer);
  }

  /** @internal */
  endGroup(): void {
    this.recorder.endGroup();
  }

  /** @internal Paints `object`, and those below it that need it. */
  repaint(object: RenderObject): void {
    for (let next: RenderObject | undefined = object; next; next = this.postponed.pop()) this.record(next);
  }

  private record(object: RenderObject): void {
    const { recorder, painting, openCanvas } = this;
    const { node } = object;
    this.painting = object;
    this.openCanvas = null;
    object.needsPaint = false;
    object.owner?.semantics?.markDirty(object);
    if (object.isRepaintBoundary !== node.wantsLayer) node.setEffect(Effect.none, !node.wantsLayer);
    const probe = object.owner?.probe;
    probe?.beginPaint(object);
    recorder.begin(node);
    this.nesting++;
    try {
      object.isRecorded = !object.layoutFailed && !object.needsLayout;
      if (object.isRecorded) object.paint(this, Offset.zero);
    } catch (thrown) {
      object.isRecorded = false;
      recorder.discard();
      object.reportProblem(thrown);
    }
    this.painting = painting;
    this.openCanvas = openCanvas;
    this.nesting--;
    const changed = recorder.end();
    if (changed) this.scheduler.stats.painted++;
    probe?.endPaint(object, changed);
  }
}
