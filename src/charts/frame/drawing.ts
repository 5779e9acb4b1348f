import { type Canvas, CustomPainter, listEquals, type Size } from '../../index.js';

/** A painter made from a function. With `inputs`, which must be all that it draws from, it paints only when they change. */
export class Drawing extends CustomPainter {
  constructor(
    private readonly draw: (canvas: Canvas, size: Size) => void,
    private readonly inputs?: readonly unknown[],
  ) {
    super();
  }

  paint(canvas: Canvas, size: Size): void {
    this.draw(canvas, size);
  }

  shouldRepaint({ inputs: old }: Drawing): boolean {
    const { inputs } = this;
    return !inputs || !old || !listEquals(inputs, old);
  }
}
