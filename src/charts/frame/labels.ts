import {
  AlignmentDirectional,
  Border,
  BorderRadius,
  BoxConstraints,
  BoxDecoration,
  BoxShadow,
  clampDouble,
  type Color,
  Column,
  Container,
  CustomSingleChildLayout,
  EdgeInsets,
  EdgeInsetsDirectional,
  Expanded,
  FontWeight,
  IntrinsicWidth,
  Offset,
  Padding,
  Row,
  SingleChildLayoutDelegate,
  type Size,
  Stack,
  Text,
  type TextStyle,
  type Widget,
  Wrap,
} from '../../index.js';
import type { Look } from './look.js';
import type { Entry, Tip } from './plot.js';

const TIP_GAP = 12;
const MOST_TIP_ROWS = 12;

function swatch(color: Color): Widget {
  const decoration = new BoxDecoration({ color, borderRadius: BorderRadius.circular(3) });
  return new Container({ width: 10, height: 10, decoration });
}

function line(text: string, style: TextStyle): Widget {
  return new Text(text, { style, maxLines: 1, overflow: 'ellipsis' });
}

/** Lists the names of the series with their colours. */
export function buildLegend(entries: readonly Entry[], { labelStyle }: Look): Widget {
  const children = entries.map(
    ({ label, color }) =>
      new Stack({
        alignment: AlignmentDirectional.centerStart,
        children: [
          swatch(color),
          new Padding({ padding: EdgeInsetsDirectional.only({ start: 16 }), child: line(label, labelStyle) }),
        ],
      }),
  );
  return new Padding({
    padding: EdgeInsets.only({ top: 8 }),
    child: new Wrap({ alignment: 'center', spacing: 16, runSpacing: 4, clipBehavior: 'hardEdge', children }),
  });
}

/** Shows `tip` beside its anchor. */
export function buildTooltip({ title, rows, anchor }: Tip, look: Look): Widget {
  const strong = look.labelStyle.copyWith({ color: look.ink, fontWeight: FontWeight.w500 });
  const lines = rows.slice(0, MOST_TIP_ROWS).map(
    ({ label, color, value }) =>
      new Row({
        spacing: 8,
        children: [swatch(color), new Expanded({ child: line(label, look.labelStyle) }), line(value, strong)],
      }),
  );
  const rest = rows.length > MOST_TIP_ROWS && line(`${rows.length - MOST_TIP_ROWS} more`, look.labelStyle);
  const children = [title !== null && line(title, strong), ...lines, rest];
  return new CustomSingleChildLayout({
    delegate: new Beside(anchor),
    child: new Container({
      padding: EdgeInsets.symmetric({ horizontal: 10, vertical: 8 }),
      decoration: new BoxDecoration({
        color: look.paper,
        borderRadius: BorderRadius.circular(8),
        border: Border.all({ color: look.ink.withOpacity(0.12) }),
        boxShadow: [new BoxShadow({ color: '#0002', blurRadius: 8, offset: new Offset(0, 2) })],
      }),
      child: new IntrinsicWidth({
        child: new Column({ mainAxisSize: 'min', crossAxisAlignment: 'start', spacing: 4, children }),
      }),
    }),
  });
}

/** Puts its child to the right of a point, or to the left if there is no room, and keeps it in the chart. */
class Beside extends SingleChildLayoutDelegate {
  constructor(private readonly anchor: Offset) {
    super();
  }

  override getConstraintsForChild({ maxWidth }: BoxConstraints): BoxConstraints {
    return new BoxConstraints({ maxWidth: Math.max(maxWidth, 280) });
  }

  override getPositionForChild(size: Size, { width, height }: Size): Offset {
    const { dx, dy } = this.anchor;
    const left = dx + TIP_GAP + width <= size.width ? dx + TIP_GAP : dx - TIP_GAP - width;
    // One that is too tall sticks out at the top, over what was painted earlier.
    const top = Math.min(Math.max(0, dy - height / 2), size.height - height);
    return new Offset(Math.round(clampDouble(left, 0, Math.max(0, size.width - width))), Math.round(top));
  }

  shouldRelayout(old: Beside): boolean {
    return !old.anchor.equals(this.anchor);
  }
}
