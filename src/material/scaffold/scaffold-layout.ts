import {
  type Animation,
  BoxConstraints,
  type EdgeInsets,
  MultiChildLayoutDelegate,
  Offset,
  Size,
  type TextDirection,
} from '../../index.js';
import { sameFields } from '../theme/style-data.js';
import type { FloatingActionButtonLocation } from './fab-location.js';

/** The parts of a scaffold. */
export type ScaffoldSlot =
  'body' | 'appBar' | 'bottomSheet' | 'snackBar' | 'footer' | 'bottomBar' | 'button' | 'drawer' | 'endDrawer';

interface LayoutInputs {
  minInsets: EdgeInsets;
  minViewPadding: EdgeInsets;
  textDirection: TextDirection;
  extendBody: boolean;
  extendBodyBehindAppBar: boolean;
  snackBarFloats: boolean;
  location: FloatingActionButtonLocation;
  previousLocation: FloatingActionButtonLocation;
  /** The button is at `previousLocation` for the first half of this. */
  move: Animation<number>;
  onBottomBarsMeasured: (height: number) => void;
}

/** Places the parts of a scaffold. */
export class ScaffoldLayout extends MultiChildLayoutDelegate {
  constructor(private readonly inputs: LayoutInputs) {
    super({ relayout: inputs.move });
  }

  shouldRelayout({ inputs: old }: ScaffoldLayout): boolean {
    return !sameFields(old, this.inputs);
  }

  performLayout(size: Size): void {
    const { minInsets, minViewPadding, textDirection, snackBarFloats, ...inputs } = this.inputs;
    const { width, height } = size;
    const loose = BoxConstraints.loose(size);
    const fullWidth = loose.tighten({ width });
    const upTo = (maxHeight: number): BoxConstraints =>
      new BoxConstraints({ maxWidth: width, maxHeight: Math.max(0, maxHeight) });

    const appBar = this.measure('appBar', fullWidth).height;
    const contentTop = inputs.extendBodyBehindAppBar ? 0 : appBar;
    let bars = this.measure('bottomBar', fullWidth).height;
    this.place('bottomBar', 0, Math.max(0, height - bars));
    bars += this.measure('footer', upTo(height - bars - contentTop)).height;
    this.place('footer', 0, Math.max(0, height - bars));
    inputs.onBottomBarsMeasured(bars);

    const contentBottom = Math.max(0, height - Math.max(minInsets.bottom, bars));
    const bodyBottom = inputs.extendBody && minInsets.bottom <= bars ? height : contentBottom;
    this.measure('body', upTo(bodyBottom - contentTop));
    this.place('body', 0, contentTop);
    const bottomSheetSize = this.measure('bottomSheet', upTo(contentBottom - contentTop));
    this.place('bottomSheet', (width - bottomSheetSize.width) / 2, contentBottom - bottomSheetSize.height);

    const snackBar = this.measure('snackBar', fullWidth);
    const floatingActionButtonSize = this.measure('button', loose);
    const button = (inputs.move.value < 0.5 ? inputs.previousLocation : inputs.location).getOffset({
      scaffoldSize: size,
      floatingActionButtonSize,
      bottomSheetSize,
      snackBarSize: snackBarFloats ? Size.zero : snackBar,
      contentTop,
      contentBottom,
      minInsets,
      minViewPadding,
      textDirection,
    });
    this.place('button', button.dx, button.dy);

    let snackBarBottom = contentBottom;
    if (snackBarFloats) {
      const isButtonInTheWay = !floatingActionButtonSize.isEmpty && button.dy > height / 2;
      snackBarBottom = Math.min(contentBottom, isButtonInTheWay ? button.dy : height - minViewPadding.bottom);
    }
    this.place('snackBar', 0, snackBarBottom - snackBar.height);
    this.measure('drawer', BoxConstraints.tight(size));
    this.measure('endDrawer', BoxConstraints.tight(size));
  }

  private measure(slot: ScaffoldSlot, constraints: BoxConstraints): Size {
    return this.hasChild(slot) ? this.layoutChild(slot, constraints) : Size.zero;
  }

  private place(slot: ScaffoldSlot, x: number, y: number): void {
    if (this.hasChild(slot)) this.positionChild(slot, new Offset(x, y));
  }
}
