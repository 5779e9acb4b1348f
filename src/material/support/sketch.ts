import { type Canvas, CustomPainter, type Listenable, type Size } from '../../index.js';

/** A painter made from a function. It always paints again; a recording that is the same goes no further. */
export class Sketch extends CustomPainter {
  constructor(
    private readonly draw: (canvas: Canvas, size: Size) => void,
    repaint?: Listenable,
  ) {
    super({ repaint });
  }

  paint(canvas: Canvas, size: Size): void {
    this.draw(canvas, size);
  }

  shouldRepaint(): boolean {
    return true;
  }
}
