import {
  Align,
  AlignmentDirectional,
  type BuildContext,
  ColoredBox,
  DefaultTextStyle,
  EdgeInsets,
  Flexible,
  GestureDetector,
  Icon,
  MouseCursor,
  MouseRegion,
  Padding,
  PositionedDirectional,
  RotatedBox,
  Row,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  SystemMouseCursors,
  Text,
  type Widget,
  type AlignmentGeometry,
} from '../../index.js';
import { upGlyph } from '../icons/glyphs.js';
import { Theme } from '../theme/theme.js';
import { CELL_PADDING } from './render-grid.js';

interface GridHeadingProps {
  column: number;
  label: string | Widget;
  alignment: AlignmentGeometry;
  numeric: boolean;
  /** `null` if the rows are not sorted by it. */
  ascending: boolean | null;
  onPressed: ((column: number) => void) | null;
  /** Told how far the edge has been dragged to the right, or with `null` that a drag starts. */
  onResize: ((column: number, distance: number | null) => void) | null;
}

/** The heading of a column: its label, its sort arrow, and the handle that resizes it. */
export class GridHeading extends StatefulWidget<GridHeadingProps> {
  static override readonly constEqual = true;

  createState(): State<GridHeading> {
    return new GridHeadingState();
  }
}

class GridHeadingState extends State<GridHeading> {
  private isHovered = false;
  /** How far the handle has been dragged, while it is. */
  private dragged: number | null = null;

  build(context: BuildContext): Widget {
    const { column, label, alignment, numeric, ascending, onPressed, onResize } = this.widget.props;
    const { colorScheme, textTheme } = Theme.of(context);
    const color = ascending === null ? colorScheme.onSurfaceVariant : colorScheme.onSurface;
    const semanticLabel = ascending ? 'sorted ascending' : 'sorted descending';
    const arrow =
      ascending !== null &&
      new RotatedBox({ quarterTurns: ascending ? 0 : 2, child: new Icon(upGlyph, { size: 16, color, semanticLabel }) });
    const text = new Flexible({ key: 'label', child: typeof label === 'string' ? new Text(label) : label });
    const content = DefaultTextStyle.merge({
      style: textTheme.titleSmall.copyWith({ color }),
      child: new Row({ mainAxisSize: 'min', spacing: 4, children: numeric ? [arrow, text] : [text, arrow] }),
    });
    const button = new MouseRegion({
      cursor: onPressed ? SystemMouseCursors.click : MouseCursor.defer,
      child: new GestureDetector({
        behavior: 'opaque',
        onTap: onPressed && (() => onPressed(column)),
        child: new Padding({
          padding: EdgeInsets.symmetric({ horizontal: CELL_PADDING }),
          child: new Align({ alignment, child: content }),
        }),
      }),
    });
    const isLit = this.isHovered || this.dragged !== null;
    const mark = new ColoredBox({ color: isLit ? colorScheme.primary : colorScheme.outlineVariant.withOpacity(0.6) });
    const handle = new MouseRegion({
      cursor: SystemMouseCursors.resizeColumn,
      onEnter: () => this.setState(() => (this.isHovered = true)),
      onExit: () => this.setState(() => (this.isHovered = false)),
      child: new GestureDetector({
        behavior: 'opaque',
        excludeFromSemantics: true,
        dragStartBehavior: 'down',
        onHorizontalDragStart: () => this.dragTo(0, null),
        onHorizontalDragUpdate: ({ delta }) => this.dragTo((this.dragged ?? 0) + delta.dx),
        onHorizontalDragEnd: () => this.setState(() => (this.dragged = null)),
        child: new Align({
          alignment: AlignmentDirectional.centerEnd,
          child: new SizedBox({ width: isLit ? 2 : 1, height: isLit ? 28 : 16, child: mark }),
        }),
      }),
    });
    return new Stack({
      fit: 'expand',
      children: [
        button,
        !!onResize && new PositionedDirectional({ top: 0, bottom: 0, end: 0, width: CELL_PADDING, child: handle }),
      ],
    });
  }

  private dragTo(dragged: number, distance: number | null = dragged): void {
    const { column, onResize } = this.widget.props;
    this.setState(() => (this.dragged = dragged));
    onResize?.(column, distance);
  }
}
