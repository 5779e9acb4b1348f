import {
  Align,
  AlignmentDirectional,
  type AlignmentGeometry,
  type BorderRadiusGeometry,
  type BuildContext,
  callHandler,
  ColoredBox,
  type ColorLike,
  Column,
  type ControlFocusProps,
  DefaultTextStyle,
  Directionality,
  EdgeInsets,
  EdgeInsetsDirectional,
  type EdgeInsetsGeometry,
  Expanded,
  FrameworkError,
  Icon,
  IconTheme,
  IconThemeData,
  IndexedStack,
  InheritedWidget,
  type Maybe,
  Navigator,
  Padding,
  Positioned,
  RawButton,
  RoundedRectangleBorder,
  Row,
  Size,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  type TextStyle,
  type ValueChanged,
  valuesEqual,
  type VoidCallback,
  type Widget,
  type WidgetChild,
  WidgetsBinding,
  WidgetStateProperty,
} from '../../index.js';
import { dropDownGlyph } from '../icons/glyphs.js';
import { InkSurface } from '../ink/ink-surface.js';
import { DISABLED_CONTENT, stateLayer } from '../support/states.js';
import { Theme } from '../theme/theme.js';
import { kMinInteractiveDimension } from '../theme/visual-density.js';
import { DropdownList, type DropdownMenuItem, DropdownPlacement, dropdownStyleOf } from './dropdown-menu.js';
import { MenuRoute, rectWithin } from './menu-route.js';

/** The props of a `DropdownButton`. */
export interface DropdownButtonProps<T> extends Omit<ControlFocusProps, 'onFocusChange'> {
  /** The choices. With none, it is disabled. */
  items: Maybe<readonly DropdownMenuItem<T>[]>;
  /** The value of the selected item, or `null` for none. */
  value?: Maybe<T>;
  /** Called with the value of the item that is chosen. Without it, the button is disabled. */
  onChanged?: Maybe<ValueChanged<T>>;
  /** Called when the menu opens. */
  onTap?: Maybe<VoidCallback>;
  /** Makes what the button shows for each item, in place of the item itself. */
  selectedItemBuilder?: Maybe<(context: BuildContext) => readonly Widget[]>;
  /** What shows while nothing is selected. */
  hint?: WidgetChild;
  /** What shows in place of `hint` while it is disabled. */
  disabledHint?: WidgetChild;
  /** The style of the text, in the button and the menu. */
  style?: Maybe<TextStyle>;
  /** What goes in place of the line under the button. */
  underline?: WidgetChild;
  /** What goes in place of the arrow. */
  icon?: WidgetChild;
  /** The size of the arrow; 24 by default. */
  iconSize?: Maybe<number>;
  /** The colour of the arrow. */
  iconEnabledColor?: Maybe<ColorLike>;
  /** The colour of the arrow while it is disabled. */
  iconDisabledColor?: Maybe<ColorLike>;
  /** Whether the button is only as high as its text. */
  isDense?: Maybe<boolean>;
  /** Whether the button fills the width that it is given. */
  isExpanded?: Maybe<boolean>;
  /** The height of each item: 48 if left out, and the item's own if `null`. */
  itemHeight?: Maybe<number>;
  /** Where the selected item or the hint goes; at the start by default. */
  alignment?: Maybe<AlignmentGeometry>;
  /** The space round the button's content. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The colour over the button while it has the focus. */
  focusColor?: Maybe<ColorLike>;
  /** The fill of the menu. */
  dropdownColor?: Maybe<ColorLike>;
  /** The elevation of the menu; 8 by default. */
  elevation?: Maybe<number>;
  /** The width of the menu. */
  menuWidth?: Maybe<number>;
  /** The greatest height of the menu. */
  menuMaxHeight?: Maybe<number>;
  /** Rounds the menu, and the button's ink. */
  borderRadius?: Maybe<BorderRadiusGeometry>;
  /** What a screen reader calls it, before the selected item. */
  semanticLabel?: Maybe<string>;
  /** @internal Draws a form field's decoration round the content, inside what takes the taps. */
  frame?: (content: Widget, isFocused: boolean) => Widget;
}

/** Takes the line away from under the dropdown buttons below it. */
export class DropdownButtonHideUnderline extends InheritedWidget {
  static override readonly constEqual = true;

  /** Whether there is one above `context`. */
  static at(context: BuildContext): boolean {
    return context.dependOnInheritedWidgetOfExactType(DropdownButtonHideUnderline) !== null;
  }

  updateShouldNotify(): boolean {
    return false;
  }
}

/** Shows the selected one of several items, and opens a menu of them all. It is as wide as the widest. */
export class DropdownButton<T = unknown> extends StatefulWidget<DropdownButtonProps<T>> {
  static override readonly constEqual = true;

  createState(): State<DropdownButton<T>> {
    return new DropdownButtonState<T>();
  }
}

class DropdownButtonState<T> extends State<DropdownButton<T>> {
  private route: MenuRoute<number> | null = null;

  override dispose(): void {
    const { route } = this;
    if (!route) return;
    WidgetsBinding.of(this.context).addPostFrameCallback(() => {
      if (route.isActive && route.navigator?.mounted) route.navigator.removeRoute(route);
    });
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const { colorScheme } = Theme.of(context);
    const items = props.items ?? [];
    const enabled = !!props.onChanged && items.length > 0;
    const faded = colorScheme.onSurface.withOpacity(DISABLED_CONTENT);
    const usual = dropdownStyleOf(context, props.style);
    const style = enabled ? usual : usual.copyWith({ color: faded });
    const alignment = props.alignment ?? AlignmentDirectional.centerStart;
    const iconSize = props.iconSize ?? 24;
    const { selected, itemHeight } = this;

    const faces: Widget[] = [...(props.selectedItemBuilder?.(context) ?? items)];
    const hint = (!enabled && props.disabledHint) || props.hint;
    const hintIndex = hint ? faces.length : null;
    if (hint) {
      const child = new Align({ alignment, widthFactor: 1, child: hint });
      faces.push(
        new DefaultTextStyle({
          style: style.copyWith({ color: enabled ? colorScheme.onSurfaceVariant : faded }),
          child,
        }),
      );
    }
    const height = props.isDense ? Math.max((style.fontSize ?? 16) * (style.height ?? 1), iconSize, 24) : itemHeight;
    const children = faces.map((child) =>
      height === null ? new Column({ mainAxisSize: 'min', children: [child] }) : new SizedBox({ height, child }),
    );
    const face =
      children.length === 0
        ? SizedBox.shrink()
        : new IndexedStack({ index: selected >= 0 ? selected : hintIndex, alignment, children });
    const arrow = new IconTheme({
      data: new IconThemeData({
        size: iconSize,
        color: enabled ? (props.iconEnabledColor ?? colorScheme.onSurfaceVariant) : (props.iconDisabledColor ?? faded),
      }),
      child: props.icon || new Icon(dropDownGlyph),
    });
    const row = new Row({
      mainAxisSize: 'min',
      mainAxisAlignment: 'spaceBetween',
      children: [props.isExpanded ? new Expanded({ child: face }) : face, arrow],
    });
    const underline =
      !DropdownButtonHideUnderline.at(context) &&
      new Positioned({
        left: 0,
        right: 0,
        bottom: props.isDense || itemHeight === null ? 0 : 8,
        child:
          props.underline || new SizedBox({ height: 1, child: new ColoredBox({ color: colorScheme.outlineVariant }) }),
      });
    const content = new Stack({
      fit: 'passthrough',
      children: [new DefaultTextStyle({ style, child: row }), underline],
    });
    const { frame } = props;
    const padded = (child: Widget): Widget => new Padding({ padding: props.padding ?? EdgeInsets.zero, child });
    const ink = new InkSurface({
      colors: [WidgetStateProperty.fromMap({ focused: props.focusColor }), stateLayer(colorScheme.onSurface)],
      shape: props.borderRadius && new RoundedRectangleBorder({ borderRadius: props.borderRadius }),
      child: padded(content),
    });
    return new RawButton({
      onPressed: enabled ? this.open : null,
      focusNode: props.focusNode,
      autofocus: props.autofocus,
      semanticLabel: props.semanticLabel,
      semantics: { expanded: this.route !== null },
      ...(frame ? { builder: (_, states) => padded(frame(content, states.has('focused'))) } : { child: ink }),
    });
  }

  private get itemHeight(): number | null {
    const { itemHeight = kMinInteractiveDimension } = this.widget.props;
    return itemHeight;
  }

  /** The index of the selected item, or -1. */
  private get selected(): number {
    const { items, value } = this.widget.props;
    const matches = (item: DropdownMenuItem<T>): boolean => valuesEqual(item.props.value ?? null, value ?? null);
    const count = items?.filter(matches).length;
    if (value == null || !items?.length || count === 1) return items?.findIndex(matches) ?? -1;
    throw new FrameworkError({
      summary: `A DropdownButton has ${count} items with its value, ${String(value)}.`,
      hint: 'Give exactly one item that value, or make the value null.',
    });
  }

  private readonly open = async (): Promise<void> => {
    if (this.route) return;
    const { context, selected, itemHeight } = this;
    const { props } = this.widget;
    // The menu keeps the choices that it opened with, though their array be changed in place.
    const items = [...(props.items ?? [])];
    const navigator = Navigator.of(context);
    const direction = Directionality.of(context);
    const placement = new DropdownPlacement(
      EdgeInsetsDirectional.only({ start: 16, end: 24 }).resolve(direction).inflateRect(rectWithin(navigator, context)),
      { count: items.length, selected: Math.max(0, selected), itemHeight: itemHeight ?? kMinInteractiveDimension },
      { width: props.menuWidth, maxHeight: props.menuMaxHeight, isRtl: direction === 'rtl' },
    );
    const list = new DropdownList({
      items,
      selected,
      itemHeight,
      style: props.style,
      scrollOffset: placement.scrollOffsetIn(navigator.context.size ?? Size.zero),
      color: props.dropdownColor,
      elevation: props.elevation ?? 8,
      borderRadius: props.borderRadius,
    });
    const route = new MenuRoute<number>({ context, navigator, placement, builder: () => list });
    this.setState(() => (this.route = route));
    const choice = navigator.push(route);
    callHandler(() => props.onTap?.());
    const index = await choice;
    if (!this.mounted) return;
    this.setState(() => (this.route = null));
    if (index !== null) this.widget.props.onChanged?.((items[index].props.value ?? null) as T);
  };
}
