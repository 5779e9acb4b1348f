import {
  BorderRadius,
  type BorderRadiusGeometry,
  BoxConstraints,
  type BuildContext,
  callHandler,
  type Clip,
  ColoredBox,
  Column,
  ConstrainedBox,
  Directionality,
  EdgeInsets,
  type EdgeInsetsGeometry,
  HardwareKeyboard,
  Icon,
  IntrinsicWidth,
  type KeyProp,
  type Maybe,
  Navigator,
  Offset,
  Rect,
  RelativeRect,
  RoundedRectangleBorder,
  Semantics,
  SingleChildScrollView,
  Size,
  State,
  StatefulWidget,
  type ValueChanged,
  type VoidCallback,
  type Widget,
  type WidgetChild,
} from '../../index.js';
import { IconButton } from '../buttons/icon-button.js';
import type { RoutePlacement } from '../dialogs/show-dialog.js';
import { moreGlyph } from '../icons/glyphs.js';
import { InkWell } from '../ink/ink-well.js';
import { keepWithin } from '../support/keep-within.js';
import { requireProps } from '../support/required.js';
import { Material } from '../surfaces/material.js';
import { Tooltip } from '../surfaces/tooltip.js';
import type { ButtonStyle } from '../theme/button-style.js';
import {
  type PopupMenuButtonSettings,
  type PopupMenuSettings,
  PopupMenuTheme,
} from '../theme/components/popup-menu.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { type MenuPlacement, MenuRoute, rectWithin } from './menu-route.js';
import { MenuItemPlace, PopupMenuEntry, PopupMenuItem } from './popup-menu-entry.js';

/** What `showMenu` and `PopupMenuButton` share. */
export interface PopupMenuOptions<T> extends PopupMenuSettings, RoutePlacement {
  /** The value whose item is highlighted. */
  initialValue?: Maybe<T>;
  /** The limits of the menu's size; by default from 112 to 280 wide. */
  constraints?: Maybe<BoxConstraints>;
  /** Whether the items are cut to the menu's shape; by default they are not. */
  clipBehavior?: Maybe<Clip>;
}

/** The arguments of `showMenu`. */
export interface ShowMenuOptions<T> extends PopupMenuOptions<T> {
  /** Where to look for the navigator and the theme. */
  context: BuildContext;
  /** The box, within the navigator, whose top edge the menu starts at. */
  position: RelativeRect;
  /** The rows: `PopupMenuItem`s and `PopupMenuDivider`s. */
  items: readonly WidgetChild[];
  /** What a screen reader calls the menu. */
  semanticLabel?: Maybe<string>;
}

const SCREEN_MARGIN = 8;
const WIDTH_STEP = 56;

/** Shows a menu. Resolves with the value of the item that is chosen, or `null`. */
export function showMenu<T = unknown>(options: ShowMenuOptions<T>): Promise<T | null> {
  requireProps('showMenu', options, 'context', 'position', 'items');
  const { context, position, initialValue } = options;
  const navigator = Navigator.of(context, { rootNavigator: options.useRootNavigator });
  const isRtl = Directionality.of(context) === 'rtl';
  const placement: MenuPlacement = {
    constrain: (available) => BoxConstraints.loose(available).deflate(EdgeInsets.all(SCREEN_MARGIN)),
    position(available, menu) {
      // It grows away from the nearer edge.
      const growsLeft = position.left === position.right ? isRtl : position.left > position.right;
      const left = growsLeft ? available.width - position.right - menu.width : position.left;
      return new Offset(
        keepWithin(left, menu.width, available.width, SCREEN_MARGIN),
        keepWithin(position.top, menu.height, available.height, SCREEN_MARGIN),
      );
    },
  };
  const items = options.items.filter((item) => !!item);
  const initial =
    initialValue == null
      ? undefined
      : items.find((item) => item instanceof PopupMenuEntry && item.represents(initialValue));
  // A menu that a key opens starts on an item. For a mouse, that item would seem to be hovered.
  const isByKey = HardwareKeyboard.of(context).logicalKeysPressed.size > 0;
  const focused =
    isByKey && (initial ?? items.find((item) => item instanceof PopupMenuItem && item.props.enabled !== false));
  const builder = (inner: BuildContext): Widget => {
    const { colorScheme } = Theme.of(inner);
    const look = overTheme(options as PopupMenuOptions<T>, PopupMenuTheme.of(inner));
    const children = items.map((item) => {
      const child = new MenuItemPlace({ autofocus: item === focused, child: item });
      return item === initial ? new ColoredBox({ color: colorScheme.secondaryContainer, child }) : child;
    });
    const list = new SingleChildScrollView({
      primary: false,
      padding: look.menuPadding ?? EdgeInsets.symmetric({ vertical: 8 }),
      child: new Semantics({
        role: 'menu',
        label: options.semanticLabel ?? 'Popup menu',
        child: new Column({ crossAxisAlignment: 'stretch', children }),
      }),
    });
    return new Material({
      color: look.color ?? colorScheme.surfaceContainer,
      elevation: look.elevation ?? 3,
      shadowColor: look.shadowColor,
      surfaceTintColor: look.surfaceTintColor,
      shape: look.shape ?? new RoundedRectangleBorder({ borderRadius: BorderRadius.circular(4) }),
      clipBehavior: look.clipBehavior,
      child: new ConstrainedBox({
        constraints: look.constraints ?? new BoxConstraints({ minWidth: 2 * WIDTH_STEP, maxWidth: 5 * WIDTH_STEP }),
        child: new IntrinsicWidth({ stepWidth: WIDTH_STEP, child: list }),
      }),
    });
  };
  return navigator.push(new MenuRoute<T>({ context, navigator, placement, builder, settings: options.routeSettings }));
}

/** The props of a `PopupMenuButton`. */
export interface PopupMenuButtonProps<T> extends PopupMenuOptions<T>, PopupMenuButtonSettings {
  /** Makes the rows, each time that the menu opens. */
  itemBuilder: (context: BuildContext) => readonly WidgetChild[];
  /** Called with the value of the item that is chosen. */
  onSelected?: Maybe<ValueChanged<T>>;
  /** Called when the menu closes with no value. */
  onCanceled?: Maybe<VoidCallback>;
  /** Called when the menu opens. */
  onOpened?: Maybe<VoidCallback>;
  /** The icon; three dots by default. */
  icon?: WidgetChild;
  /** What to press, in place of an icon button. */
  child?: WidgetChild;
  /** Rounds the ink of `child`. */
  borderRadius?: Maybe<BorderRadiusGeometry>;
  /** Its tooltip and name; "Show menu" by default. */
  tooltip?: Maybe<string>;
  /** The space round the icon; 8 by default. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The style of the icon button. */
  style?: Maybe<ButtonStyle>;
  /** Moves the menu. */
  offset?: Maybe<Offset>;
  /** Whether it can be pressed; true by default. */
  enabled?: Maybe<boolean>;
}

/** A button that opens a menu. */
export class PopupMenuButton<T = unknown> extends StatefulWidget<PopupMenuButtonProps<T>> {
  static override readonly constEqual = true;

  constructor(props: PopupMenuButtonProps<T> & KeyProp) {
    super(props);
    requireProps('PopupMenuButton', props, 'itemBuilder');
  }

  createState(): PopupMenuButtonState<T> {
    return new PopupMenuButtonState<T>();
  }
}

/** Opens the menu of a `PopupMenuButton`. */
export class PopupMenuButtonState<T = unknown> extends State<PopupMenuButton<T>> {
  /** Opens the menu, as a press does. */
  readonly showButtonMenu = (): void => {
    const { context } = this;
    const { props } = this.widget;
    const items = props.itemBuilder(context);
    if (!items.some(Boolean)) return;
    const navigator = Navigator.of(context, { rootNavigator: props.useRootNavigator });
    let button = rectWithin(navigator, context).shift(props.offset ?? Offset.zero);
    if ((props.position ?? PopupMenuTheme.of(context).position) === 'under') {
      const padding = props.child ? 0 : (props.padding?.resolve('ltr').vertical ?? 16) / 2;
      button = button.translate(0, button.height - padding);
    }
    const position = RelativeRect.fromRect(
      button,
      Rect.fromOffsetAndSize(Offset.zero, navigator.context.size ?? Size.zero),
    );
    callHandler(() => props.onOpened?.());
    // Returning the promise lets the app hear of a handler that throws.
    callHandler(async () => {
      const value = await showMenu<T>({ ...props, context, position, items });
      if (!this.mounted) return;
      if (value === null) this.widget.props.onCanceled?.();
      else this.widget.props.onSelected?.(value);
    });
  };

  build(context: BuildContext): Widget {
    const props = overTheme(this.widget.props, PopupMenuTheme.of(context));
    const { child, borderRadius, padding, style, iconSize, iconColor: color } = props;
    const tooltip = props.tooltip ?? 'Show menu';
    const onPressed = props.enabled === false ? null : this.showButtonMenu;
    if (child) return new Tooltip({ message: tooltip, child: new InkWell({ onTap: onPressed, borderRadius, child }) });
    return new IconButton({
      icon: props.icon || new Icon(moreGlyph),
      tooltip,
      padding,
      style,
      iconSize,
      color,
      onPressed,
    });
  }
}
