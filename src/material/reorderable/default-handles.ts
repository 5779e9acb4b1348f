import {
  Align,
  AlignmentDirectional,
  type BuildContext,
  CallbackShortcuts,
  Focus,
  Icon,
  LogicalKeyboardKey,
  MouseRegion,
  Positioned,
  Semantics,
  SingleActivator,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  SystemMouseCursors,
  type Widget,
  type AxisDirection,
  axisDirectionToAxis,
  flipAxisDirection,
  DecoratedBox,
  BoxDecoration,
  WidgetsBinding,
} from '../../index.js';
import { handleGlyph } from '../icons/glyphs.js';
import { Theme } from '../theme/theme.js';
import { ReorderableDelayedDragStartListener, ReorderableDragStartListener } from './reorder-row.js';

interface DefaultHandlesProps {
  index: number;
  count: number;
  direction: AxisDirection;
  onReorder: (oldIndex: number, newIndex: number) => void;
  child: Widget;
}

/**
 * The usual ways to move a row: a long press on it, and a handle that shows for a mouse or the keyboard. With the focus
 * on the handle, the arrows move the row.
 */
export class DefaultHandles extends StatefulWidget<DefaultHandlesProps> {
  static override readonly constEqual = true;

  createState(): State<DefaultHandles> {
    return new DefaultHandlesState();
  }
}

const ARROWS = {
  up: LogicalKeyboardKey.arrowUp,
  down: LogicalKeyboardKey.arrowDown,
  left: LogicalKeyboardKey.arrowLeft,
  right: LogicalKeyboardKey.arrowRight,
};

class DefaultHandlesState extends State<DefaultHandles> {
  private isHovered = false;
  private isFocused = false;

  build(context: BuildContext): Widget {
    const { index, count, direction, child } = this.widget.props;
    const { colorScheme, focusColor } = Theme.of(context);
    const isVertical = axisDirectionToAxis(direction) === 'vertical';
    const grip =
      (this.isHovered || this.isFocused) &&
      new MouseRegion({
        cursor: SystemMouseCursors.grab,
        child: new ReorderableDragStartListener({
          index,
          child: new DecoratedBox({
            decoration: new BoxDecoration({ shape: 'circle', color: this.isFocused ? focusColor : 'transparent' }),
            child: new Icon(handleGlyph, { color: colorScheme.onSurfaceVariant }),
          }),
        }),
      });
    const handle = new Semantics({
      container: true,
      label: 'Position',
      value: `${index + 1} of ${count}`,
      minValue: '1',
      maxValue: `${count}`,
      onIncrease: this.moveOn,
      onDecrease: this.moveBack,
      child: new CallbackShortcuts({
        bindings: [
          [new SingleActivator(ARROWS[direction]), this.moveOn],
          [new SingleActivator(ARROWS[flipAxisDirection(direction)]), this.moveBack],
        ],
        child: new Focus({ onFocusChange: this.handleFocus, child: SizedBox.square({ dimension: 40, child: grip }) }),
      }),
    });
    const alignment = isVertical ? AlignmentDirectional.centerEnd : AlignmentDirectional.bottomCenter;
    return new MouseRegion({
      opaque: false,
      onEnter: this.handleEnter,
      onExit: this.handleExit,
      child: new Stack({
        fit: 'passthrough',
        children: [
          new ReorderableDelayedDragStartListener({ index, child }),
          Positioned.fill({ child: new Align({ alignment, child: handle }) }),
        ],
      }),
    });
  }

  private readonly handleEnter = (): void => this.setState(() => (this.isHovered = true));
  private readonly handleExit = (): void => this.setState(() => (this.isHovered = false));
  private readonly handleFocus = (hasFocus: boolean): void => this.setState(() => (this.isFocused = hasFocus));
  private readonly moveOn = (): void => this.moveBefore(this.widget.props.index + 2);
  private readonly moveBack = (): void => this.moveBefore(this.widget.props.index - 1);

  private moveBefore(newIndex: number): void {
    const { index, count, onReorder } = this.widget.props;
    if (newIndex < 0 || newIndex > count) return;
    onReorder(index, newIndex);
    WidgetsBinding.of(this.context).addPostFrameCallback(() => {
      if (this.mounted) this.context.findRenderObject()?.showOnScreen();
    });
  }
}
