import { Value } from '../foundation/value.js';

/** The look of the mouse pointer. `SystemMouseCursors` has the usual ones. */
export class MouseCursor extends Value {
  /** Leaves the choice to the next region behind. */
  static readonly defer: MouseCursor = new MouseCursor('defer');
  /** Leaves the cursor as it is, and keeps the regions behind from changing it. */
  static readonly uncontrolled: MouseCursor = new MouseCursor('uncontrolled');

  constructor(
    /** A value of the CSS `cursor` property, such as `url(sword.png), auto`. */
    readonly css: string,
  ) {
    super();
  }

  override toString(): string {
    return `MouseCursor(${this.css})`;
  }
}

const CSS_NAMES = {
  none: 'none',
  basic: 'default',
  click: 'pointer',
  forbidden: 'not-allowed',
  wait: 'wait',
  progress: 'progress',
  contextMenu: 'context-menu',
  help: 'help',
  text: 'text',
  verticalText: 'vertical-text',
  cell: 'cell',
  precise: 'crosshair',
  move: 'move',
  grab: 'grab',
  grabbing: 'grabbing',
  noDrop: 'no-drop',
  alias: 'alias',
  copy: 'copy',
  disappearing: 'default',
  allScroll: 'all-scroll',
  resizeLeftRight: 'ew-resize',
  resizeUpDown: 'ns-resize',
  resizeUpLeftDownRight: 'nwse-resize',
  resizeUpRightDownLeft: 'nesw-resize',
  resizeUp: 'n-resize',
  resizeDown: 's-resize',
  resizeLeft: 'w-resize',
  resizeRight: 'e-resize',
  resizeUpLeft: 'nw-resize',
  resizeUpRight: 'ne-resize',
  resizeDownLeft: 'sw-resize',
  resizeDownRight: 'se-resize',
  resizeColumn: 'col-resize',
  resizeRow: 'row-resize',
  zoomIn: 'zoom-in',
  zoomOut: 'zoom-out',
};

/** The cursors that every browser has. */
export const SystemMouseCursors = Object.fromEntries(
  Object.entries(CSS_NAMES).map(([name, css]) => [name, new MouseCursor(css)]),
) as Readonly<Record<keyof typeof CSS_NAMES, MouseCursor>>;
