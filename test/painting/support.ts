import { type MockInstance, vi } from 'vitest';
import {
  Align,
  Alignment,
  type Canvas,
  CustomPainter,
  type Listenable,
  type Size,
  SizedBox,
  type Widget,
} from 'stillframe';
import type { WidgetTester } from 'stillframe/testing';

/** `child` in a box of that size, at the top left of the surface. */
export function boxed(width: number, height: number, child: Widget): Widget {
  return new Align({ alignment: Alignment.topLeft, child: new SizedBox({ width, height, child }) });
}

/** Notes each picture that is rastered from now on. */
export function watchRasters(tester: WidgetTester): MockInstance {
  return vi.spyOn(tester.binding.scene.atlas, 'add');
}

/** Paints with a function, and again whenever it is given another. */
export class Drawing extends CustomPainter {
  constructor(
    readonly paint: (canvas: Canvas, size: Size) => void,
    repaint?: Listenable,
  ) {
    super({ repaint });
  }

  shouldRepaint(old: Drawing): boolean {
    return old.paint !== this.paint;
  }
}
