import { Value } from '../../foundation/value.js';
import type { Maybe } from '../../painting/basic-types.js';
import { BorderRadius } from '../../painting/border-radius.js';
import { BorderSide, type BorderSideProps } from '../../painting/border-side.js';
import { Border } from '../../painting/box-border.js';
import type { Canvas } from '../../painting/canvas.js';
import { EdgeInsets } from '../../painting/edge-insets.js';
import { Paint } from '../../painting/paint.js';
import { Rect } from '../../painting/rect.js';

const LINES = ['top', 'right', 'bottom', 'left', 'horizontalInside', 'verticalInside'] as const;

/** The lines of a `TableBorder`, each none by default, and the corners of its outline. */
export type TableBorderProps = { [Line in (typeof LINES)[number]]?: Maybe<BorderSide> } & {
  borderRadius?: Maybe<BorderRadius>;
};

type Corners = Pick<TableBorderProps, 'borderRadius'>;

/** The lines around a table and between its cells. They are painted over the cells and take no room. */
export class TableBorder extends Value {
  /** The same line everywhere. */
  static all({ borderRadius, ...line }: Omit<BorderSideProps, 'strokeAlign'> & Corners = {}): TableBorder {
    const side = new BorderSide(line);
    return TableBorder.symmetric({ inside: side, outside: side, borderRadius });
  }

  /** One line between the cells, and another around them. */
  static symmetric(props: { inside?: Maybe<BorderSide>; outside?: Maybe<BorderSide> } & Corners = {}): TableBorder {
    const { inside, outside, borderRadius } = props;
    return fromLines((line) => (line.endsWith('Inside') ? inside : outside), borderRadius);
  }

  /** The border `t` of the way from `a` to `b`. */
  static lerp(a: Maybe<TableBorder>, b: Maybe<TableBorder>, t: number): TableBorder | null {
    if (!a || !b) return b?.scale(t) ?? a?.scale(1 - t) ?? null;
    return fromLines(
      (line) => BorderSide.lerp(a[line], b[line], t),
      BorderRadius.lerp(a.borderRadius, b.borderRadius, t),
    );
  }

  /** The line along the top. */
  readonly top: BorderSide;
  /** The line along the right. */
  readonly right: BorderSide;
  /** The line along the bottom. */
  readonly bottom: BorderSide;
  /** The line along the left. */
  readonly left: BorderSide;
  /** The lines between rows. */
  readonly horizontalInside: BorderSide;
  /** The lines between columns. */
  readonly verticalInside: BorderSide;
  /** The corners of the outline. */
  readonly borderRadius: BorderRadius;

  constructor(props: TableBorderProps = {}) {
    super();
    this.top = props.top ?? BorderSide.none;
    this.right = props.right ?? BorderSide.none;
    this.bottom = props.bottom ?? BorderSide.none;
    this.left = props.left ?? BorderSide.none;
    this.horizontalInside = props.horizontalInside ?? BorderSide.none;
    this.verticalInside = props.verticalInside ?? BorderSide.none;
    this.borderRadius = props.borderRadius ?? BorderRadius.zero;
  }

  /** The widths of the four outer lines. */
  get dimensions(): EdgeInsets {
    return EdgeInsets.fromLTRB(this.left.width, this.top.width, this.right.width, this.bottom.width);
  }

  /** Whether all six lines are the same. */
  get isUniform(): boolean {
    return LINES.every((line) => this[line].equals(this.top));
  }

  /** With every line `t` times as wide. */
  scale(t: number): TableBorder {
    return fromLines((line) => this[line].scale(t), this.borderRadius);
  }

  /** Paints the outline of `rect`, and lines at the distances `rows` from its top and `columns` from its left. */
  paint(canvas: Canvas, rect: Rect, { rows, columns }: { rows: readonly number[]; columns: readonly number[] }): void {
    const { left, top, width, height } = rect;
    const draw = (side: BorderSide, at: readonly number[], lineAt: (start: number) => Rect): void => {
      if (side.style === 'none') return;
      const paint = new Paint();
      paint.color = side.color;
      for (const middle of at) canvas.drawRect(lineAt(middle - side.width / 2), paint);
    };
    const { verticalInside: down, horizontalInside: across } = this;
    draw(down, columns, (x) => Rect.fromLTWH(left + x, top, down.width, height));
    draw(across, rows, (y) => Rect.fromLTWH(left, top + y, width, across.width));
    new Border(this).paint(canvas, rect, { borderRadius: this.borderRadius });
  }
}

function fromLines(
  sideOf: (line: (typeof LINES)[number]) => Maybe<BorderSide>,
  borderRadius: Maybe<BorderRadius>,
): TableBorder {
  return new TableBorder({ ...Object.fromEntries(LINES.map((line) => [line, sideOf(line)])), borderRadius });
}
