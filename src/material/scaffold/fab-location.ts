import { type EdgeInsets, Offset, type Size, type TextDirection, Value } from '../../index.js';

/** The space between a floating action button and the edges near it. */
export const kFloatingActionButtonMargin = 16;

/** What a `Scaffold` knows when it places its floating action button. */
export interface ScaffoldPrelayoutGeometry {
  /** The size of the scaffold. */
  readonly scaffoldSize: Size;
  /** The size of the button. */
  readonly floatingActionButtonSize: Size;
  /** The size of the bottom sheet, or zero. */
  readonly bottomSheetSize: Size;
  /** The size of a fixed snack bar, or zero. */
  readonly snackBarSize: Size;
  /** Where the app bar ends. */
  readonly contentTop: number;
  /** Where the bottom bars or the keyboard begin. */
  readonly contentBottom: number;
  /** What system bars and the keyboard cover. */
  readonly minInsets: EdgeInsets;
  /** What system bars cover. */
  readonly minViewPadding: EdgeInsets;
  /** Which side is the start. */
  readonly textDirection: TextDirection;
}

/** Where a `Scaffold` puts its floating action button. Extend it for a place of your own. */
export abstract class FloatingActionButtonLocation extends Value {
  /** At the start, astride the lower edge of the app bar. */
  static get startTop(): FloatingActionButtonLocation {
    return new StandardLocation('start', 'top');
  }

  /** `startTop` for a small button. */
  static get miniStartTop(): FloatingActionButtonLocation {
    return new StandardLocation('start', 'top', MINI_ADJUSTMENT);
  }

  /** At the start, above the bottom of the content. */
  static get startFloat(): FloatingActionButtonLocation {
    return new StandardLocation('start', 'float');
  }

  /** `startFloat` for a small button. */
  static get miniStartFloat(): FloatingActionButtonLocation {
    return new StandardLocation('start', 'float', MINI_ADJUSTMENT);
  }

  /** At the start, astride the upper edge of the bottom bar. */
  static get startDocked(): FloatingActionButtonLocation {
    return new StandardLocation('start', 'docked');
  }

  /** `startDocked` for a small button. */
  static get miniStartDocked(): FloatingActionButtonLocation {
    return new StandardLocation('start', 'docked', MINI_ADJUSTMENT);
  }

  /** In the centre, astride the lower edge of the app bar. */
  static get centerTop(): FloatingActionButtonLocation {
    return new StandardLocation('center', 'top');
  }

  /** `centerTop` for a small button. */
  static get miniCenterTop(): FloatingActionButtonLocation {
    return new StandardLocation('center', 'top', MINI_ADJUSTMENT);
  }

  /** In the centre, above the bottom of the content. */
  static get centerFloat(): FloatingActionButtonLocation {
    return new StandardLocation('center', 'float');
  }

  /** `centerFloat` for a small button. */
  static get miniCenterFloat(): FloatingActionButtonLocation {
    return new StandardLocation('center', 'float', MINI_ADJUSTMENT);
  }

  /** In the centre, astride the upper edge of the bottom bar. */
  static get centerDocked(): FloatingActionButtonLocation {
    return new StandardLocation('center', 'docked');
  }

  /** `centerDocked` for a small button. */
  static get miniCenterDocked(): FloatingActionButtonLocation {
    return new StandardLocation('center', 'docked', MINI_ADJUSTMENT);
  }

  /** At the end, astride the lower edge of the app bar. */
  static get endTop(): FloatingActionButtonLocation {
    return new StandardLocation('end', 'top');
  }

  /** `endTop` for a small button. */
  static get miniEndTop(): FloatingActionButtonLocation {
    return new StandardLocation('end', 'top', MINI_ADJUSTMENT);
  }

  /** At the end, above the bottom of the content. */
  static get endFloat(): FloatingActionButtonLocation {
    return new StandardLocation('end', 'float');
  }

  /** `endFloat` for a small button. */
  static get miniEndFloat(): FloatingActionButtonLocation {
    return new StandardLocation('end', 'float', MINI_ADJUSTMENT);
  }

  /** At the end, astride the upper edge of the bottom bar. */
  static get endDocked(): FloatingActionButtonLocation {
    return new StandardLocation('end', 'docked');
  }

  /** `endDocked` for a small button. */
  static get miniEndDocked(): FloatingActionButtonLocation {
    return new StandardLocation('end', 'docked', MINI_ADJUSTMENT);
  }

  /** At the end, within the bottom bar. */
  static get endContained(): FloatingActionButtonLocation {
    return new StandardLocation('end', 'contained');
  }

  /** The top left corner of the button. */
  abstract getOffset(scaffoldGeometry: ScaffoldPrelayoutGeometry): Offset;
}

/** A small button is padded by this much for touch, which must not count towards its margin. */
const MINI_ADJUSTMENT = 4;

class StandardLocation extends FloatingActionButtonLocation {
  constructor(
    private readonly side: 'start' | 'center' | 'end',
    private readonly level: 'top' | 'float' | 'docked' | 'contained',
    private readonly adjustment = 0,
  ) {
    super();
  }

  getOffset(geometry: ScaffoldPrelayoutGeometry): Offset {
    return new Offset(this.left(geometry), this.top(geometry));
  }

  private left({
    scaffoldSize,
    floatingActionButtonSize,
    minInsets,
    textDirection,
  }: ScaffoldPrelayoutGeometry): number {
    const free = scaffoldSize.width - floatingActionButtonSize.width;
    const margin = kFloatingActionButtonMargin - this.adjustment;
    if (this.side === 'center') return free / 2;
    return (this.side === 'start') === (textDirection === 'ltr')
      ? margin + minInsets.left
      : free - margin - minInsets.right;
  }

  private top(geometry: ScaffoldPrelayoutGeometry): number {
    const { contentTop, contentBottom, scaffoldSize, minViewPadding, minInsets } = geometry;
    const { height } = geometry.floatingActionButtonSize;
    const margin = kFloatingActionButtonMargin;
    const below = scaffoldSize.height - contentBottom;
    const snackBar = geometry.snackBarSize.height;
    const sheet = geometry.bottomSheetSize.height;
    const highest = Math.min(
      snackBar > 0 ? contentBottom - snackBar - height - margin : Infinity,
      sheet > 0 ? contentBottom - sheet - height / 2 : Infinity,
    );
    switch (this.level) {
      case 'top':
        return contentTop > minViewPadding.top ? contentTop - height / 2 : minViewPadding.top;
      case 'float':
        return (
          Math.min(highest, contentBottom - height - Math.max(margin, minViewPadding.bottom - below + margin)) +
          this.adjustment
        );
      case 'docked': {
        let lift = height / 2 + margin;
        if (below > minInsets.bottom + height / 2) lift = 0;
        else if (minInsets.bottom === 0) lift = minViewPadding.bottom;
        return Math.min(highest, contentBottom - height / 2 - lift, scaffoldSize.height - height - lift);
      }
      case 'contained': {
        const lowest = scaffoldSize.height - height - minViewPadding.bottom;
        return Math.min(lowest, contentBottom + (below - minViewPadding.bottom - height) / 2);
      }
    }
  }
}
