import { type DiagnosticPropertiesBuilder, DiagnosticsProperty } from '../../foundation/diagnostics.js';
import type { TextDirection } from '../../painting/basic-types.js';
import type { BoxPainter, Decoration } from '../../painting/decoration.js';
import type { ImageResolver } from '../../painting/image-provider.js';
import type { Offset } from '../../painting/offset.js';
import type { PaintingContext } from '../painting-context.js';
import { RenderProxyBox } from '../single-child-box.js';

/** Whether a decoration is painted behind its child or in front of it. */
export type DecorationPosition = 'background' | 'foreground';

/** Paints a decoration behind or in front of its child. */
export class RenderDecoratedBox extends RenderProxyBox {
  private painter: BoxPainter | null = null;

  constructor(
    public decoration: Decoration,
    public position: DecorationPosition,
    private textDirection: TextDirection,
    private readonly imageCache: ImageResolver,
  ) {
    super();
  }

  update(decoration: Decoration, position: DecorationPosition, textDirection: TextDirection): void {
    const isSame = decoration === this.decoration || decoration.equals(this.decoration);
    if (isSame && position === this.position && textDirection === this.textDirection) return;
    if (!isSame) this.dropPainter();
    this.decoration = decoration;
    this.position = position;
    this.textDirection = textDirection;
    this.markNeedsPaint();
  }

  override dispose(): void {
    this.dropPainter();
    super.dispose();
  }

  override hitTestSelf(position: Offset): boolean {
    return this.decoration.hitTest(this.size, position, { textDirection: this.textDirection });
  }

  override paint(context: PaintingContext, offset: Offset): void {
    if (this.position === 'foreground') super.paint(context, offset);
    this.painter ??= this.decoration.createBoxPainter(() => this.markNeedsPaint());
    const { size, textDirection, imageCache } = this;
    const canvas = context.createCanvas();
    this.painter.paint(canvas, offset, { size, textDirection, imageCache });
    canvas.finish();
    if (this.position !== 'foreground') super.paint(context, offset);
  }

  override debugFillProperties(properties: DiagnosticPropertiesBuilder): void {
    super.debugFillProperties(properties);
    properties.add(new DiagnosticsProperty('decoration', this.decoration));
  }

  private dropPainter(): void {
    this.painter?.dispose();
    this.painter = null;
  }
}
