import type { BoxConstraints } from '../layout/box-constraints.js';
import type { Size } from '../painting/size.js';
import { DrawOp, RectOp } from '../scene/draw-op.js';
import { NO_TINT, type QuadWriter } from '../scene/quad-writer.js';
import type { PaintingContext } from './painting-context.js';
import { RenderBox } from './render-box.js';

/** The size taken along an axis with no limit. */
const FREE_WIDTH = 240;
const FREE_HEIGHT = 56;
const PADDING = 6;
const LINE_HEIGHT = 15;
const MAX_TEXT_WIDTH = 720;
const MAX_LINES = 24;

/** Stands in for a widget that failed. It draws its message itself, as the failure may lie in the text widgets. */
export class RenderErrorBox extends RenderBox {
  private _message = '';

  set message(value: string) {
    if (value === this._message) return;
    this._message = value;
    this.markNeedsPaint();
  }

  override get sizedByParent(): boolean {
    return true;
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    const { hasBoundedWidth, hasBoundedHeight } = constraints;
    return constraints.constrainDimensions(
      hasBoundedWidth ? Infinity : FREE_WIDTH,
      hasBoundedHeight ? Infinity : FREE_HEIGHT,
    );
  }

  override computeMaxIntrinsicWidth(): number {
    return FREE_WIDTH;
  }

  override computeMaxIntrinsicHeight(): number {
    return FREE_HEIGHT;
  }

  override hitTestSelf(): boolean {
    return true;
  }

  override paint(context: PaintingContext): void {
    const { width, height } = this.size;
    context.add(new RectOp(0, 0, width, height, this._message ? 0xff8c1d18 : 0xf0c0c0c0));
    if (!this._message) return;
    const right = Math.min(width - PADDING, MAX_TEXT_WIDTH);
    context.add(new MessageOp(right, Math.min(height, PADDING + MAX_LINES * LINE_HEIGHT), this._message));
  }
}

class MessageOp extends DrawOp {
  constructor(
    right: number,
    bottom: number,
    readonly message: string,
  ) {
    super(PADDING, PADDING, right, bottom);
  }

  emit(writer: QuadWriter): void {
    const { atlas, scale } = writer;
    const width = this.right - this.left;
    const [pixelWidth, pixelHeight] = [Math.ceil(width * scale), Math.ceil((this.bottom - this.top) * scale)];
    const key = `error ${width} ${pixelHeight} ${scale} ${this.message}`;
    const region =
      atlas.get(key) ??
      atlas.add(key, pixelWidth, pixelHeight, (context) => {
        context.scale(scale, scale);
        context.font = '12px monospace';
        const columns = Math.max(1, Math.floor(width / context.measureText('0').width));
        const lines = this.message
          .slice(0, columns * MAX_LINES)
          .match(new RegExp(`.{1,${columns}}(\\s|$)|.{1,${columns}}`, 'gu'));
        lines?.forEach((line, i) => context.fillText(line.trim(), 0, 11 + i * LINE_HEIGHT));
      });
    writer.picture(region, writer.snapX(this.left), writer.snapY(this.top), NO_TINT);
  }

  sameAs(other: MessageOp): boolean {
    return this.message === other.message;
  }
}
