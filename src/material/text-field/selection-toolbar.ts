import {
  BorderRadius,
  type BoxConstraints,
  BoxDecoration,
  BoxShadow,
  type BuildContext,
  ClipRRect,
  ColoredBox,
  Column,
  type ContextMenuButtonItem,
  CustomSingleChildLayout,
  DecoratedBox,
  DefaultTextStyle,
  EdgeInsets,
  type EditableTextProps,
  type EditableTextState,
  IntrinsicWidth,
  type KeyProp,
  type Maybe,
  Offset,
  Padding,
  RawButton,
  SingleChildLayoutDelegate,
  type Size,
  StatelessWidget,
  Text,
  type TextSelectingProps,
  type TextSelectionToolbarAnchors,
  type Widget,
  Wrap,
} from '../../index.js';
import { keepWithin } from '../support/keep-within.js';
import { requireProps } from '../support/required.js';
import { DISABLED_CONTENT, resolveColor, stateLayer } from '../support/states.js';
import { TextSelectionTheme } from '../theme/components/text-selection.js';
import type { ThemeData } from '../theme/theme-data.js';
import { Theme } from '../theme/theme.js';

const LABELS = { cut: 'Cut', copy: 'Copy', paste: 'Paste', selectAll: 'Select all', custom: '' };
/** From the edge of the screen, and from the text. */
const MARGIN = 8;

/** The props of `AdaptiveTextSelectionToolbar`. */
export interface AdaptiveTextSelectionToolbarProps {
  /** Where it belongs. */
  anchors: TextSelectionToolbarAnchors;
  /** Its commands. */
  buttonItems: Maybe<readonly ContextMenuButtonItem[]>;
}

/** The menu of a text field: a bar over the selection for a finger, and a list at the pointer for a mouse. */
export class AdaptiveTextSelectionToolbar extends StatelessWidget<AdaptiveTextSelectionToolbarProps> {
  static override readonly constEqual = true;

  /** A menu with these commands. */
  static buttonItems(props: AdaptiveTextSelectionToolbarProps): AdaptiveTextSelectionToolbar {
    return new AdaptiveTextSelectionToolbar(props);
  }

  /** The usual menu of a field. */
  static editableText({ editableTextState: field }: { editableTextState: EditableTextState }): Widget {
    return new AdaptiveTextSelectionToolbar({
      anchors: field.contextMenuAnchors,
      buttonItems: field.contextMenuButtonItems,
    });
  }

  constructor(props: AdaptiveTextSelectionToolbarProps & KeyProp) {
    super(props);
    requireProps('AdaptiveTextSelectionToolbar', props, 'anchors');
  }

  build(context: BuildContext): Widget {
    const { anchors, buttonItems } = this.props;
    const theme = Theme.of(context);
    const { shadow, surfaceContainer: color } = theme.colorScheme;
    const isBar = anchors.secondaryAnchor != null;
    const children = (buttonItems ?? []).map((item) => button(item, theme, isBar));
    const borderRadius = BorderRadius.circular(isBar ? 22 : 4);
    const boxShadow = [new BoxShadow({ color: shadow.withOpacity(0.3), blurRadius: 4, offset: new Offset(0, 1) })];
    const buttons = isBar
      ? new Wrap({ children })
      : new IntrinsicWidth({ child: new Column({ mainAxisSize: 'min', crossAxisAlignment: 'stretch', children }) });
    return new CustomSingleChildLayout({
      delegate: new ToolbarLayout(anchors),
      child: new DecoratedBox({
        decoration: new BoxDecoration({ color, borderRadius, boxShadow }),
        child: new ClipRRect({ borderRadius, child: buttons }),
      }),
    });
  }
}

function button({ onPressed, type, label }: ContextMenuButtonItem, theme: ThemeData, isBar: boolean): Widget {
  const { onSurface } = theme.colorScheme;
  const padding = isBar ? EdgeInsets.symmetric({ horizontal: 14, vertical: 12 }) : EdgeInsets.fromLTRB(16, 8, 48, 8);
  const style = theme.textTheme.labelLarge.copyWith({ color: onSurface.withOpacity(onPressed ? 1 : DISABLED_CONTENT) });
  const child = new Padding({
    padding,
    child: new DefaultTextStyle({ style, child: new Text(label ?? LABELS[type]) }),
  });
  return new RawButton({
    onPressed,
    builder: (_, states) => new ColoredBox({ color: resolveColor(states, stateLayer(onSurface)), child }),
  });
}

class ToolbarLayout extends SingleChildLayoutDelegate {
  constructor(private readonly anchors: TextSelectionToolbarAnchors) {
    super();
  }

  override getConstraintsForChild(constraints: BoxConstraints): BoxConstraints {
    return constraints.loosen().deflate(EdgeInsets.all(MARGIN));
  }

  override getPositionForChild(size: Size, { width, height }: Size): Offset {
    const { primaryAnchor: above, secondaryAnchor: below } = this.anchors;
    const top = above.dy - MARGIN - height;
    const [x, y] = below ? [above.dx - width / 2, top >= MARGIN ? top : below.dy + MARGIN] : [above.dx, above.dy];
    return new Offset(keepWithin(x, width, size.width, MARGIN), keepWithin(y, height, size.height, MARGIN));
  }

  shouldRelayout(old: ToolbarLayout): boolean {
    return old.anchors !== this.anchors;
  }
}

function usualMenu(_context: BuildContext, editableTextState: EditableTextState): Widget {
  return AdaptiveTextSelectionToolbar.editableText({ editableTextState });
}

/** The colours and the menu that Material gives selectable text. A `contextMenuBuilder` of `null` means no menu. */
export function selectionLook(
  context: BuildContext,
  { contextMenuBuilder }: TextSelectingProps,
): Pick<EditableTextProps, 'cursorColor' | 'selectionColor' | 'selectionHandleColor' | 'contextMenuBuilder'> {
  const own = TextSelectionTheme.of(context);
  const { primary } = Theme.of(context).colorScheme;
  return {
    cursorColor: own.cursorColor ?? primary,
    selectionColor: own.selectionColor ?? primary.withOpacity(0.4),
    selectionHandleColor: own.selectionHandleColor ?? primary,
    contextMenuBuilder: contextMenuBuilder === undefined ? usualMenu : contextMenuBuilder,
  };
}
