import type { Listenable } from '../../foundation/listenable.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Canvas } from '../../painting/canvas.js';
import type { Offset } from '../../painting/offset.js';
import type { Size } from '../../painting/size.js';

/** What a `CustomPaint` draws with. */
export abstract class CustomPainter implements Listenable {
  private readonly _repaint: Listenable | null;

  /** It paints again each time `repaint` fires, with no build and no layout. */
  constructor({ repaint }: { repaint?: Maybe<Listenable> } = {}) {
    this._repaint = repaint ?? null;
  }

  /** Draws in the box of `size` at the origin. Nothing cuts the drawing to that box. */
  abstract paint(canvas: Canvas, size: Size): void;

  /** Whether this painter draws something other than `oldDelegate`, of the same class, which it replaces. */
  abstract shouldRepaint(oldDelegate: CustomPainter): boolean;

  /** Whether `position` is on the drawing. `null` means everywhere for a background, and nowhere for a foreground. */
  hitTest(_position: Offset): Maybe<boolean> {
    return null;
  }

  /** Calls `listener` whenever it is time to paint again. */
  addListener(listener: () => void): void {
    this._repaint?.addListener(listener);
  }

  /** Stops calling `listener`. */
  removeListener(listener: () => void): void {
    this._repaint?.removeListener(listener);
  }
}
