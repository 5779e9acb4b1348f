import {
  AlignmentDirectional,
  BoxConstraints,
  type BuildContext,
  type ChildProp,
  type ColorLike,
  Container,
  DefaultTextStyle,
  EdgeInsets,
  type EdgeInsetsGeometry,
  Flexible,
  Icon,
  IconTheme,
  IconThemeData,
  InheritedWidget,
  type Maybe,
  type MouseCursor,
  Navigator,
  type PerState,
  RawButton,
  Row,
  type SemanticsAnnotation,
  StatelessWidget,
  type TextStyle,
  valuesEqual,
  type VoidCallback,
  type Widget,
  type WidgetChild,
  type WidgetState,
} from '../../index.js';
import { checkGlyph } from '../icons/glyphs.js';
import { InkSurface } from '../ink/ink-surface.js';
import { DISABLED_CONTENT, resolveFirst, stateLayer } from '../support/states.js';
import { Divider } from '../surfaces/divider.js';
import type { ByState } from '../theme/button-style.js';
import { ListTileTheme, ListTileThemeData } from '../theme/components/list-tile.js';
import { PopupMenuTheme } from '../theme/components/popup-menu.js';
import { Theme } from '../theme/theme.js';
import { kMinInteractiveDimension } from '../theme/visual-density.js';

/** Tells an item whether it has the focus when its menu opens. */
export class MenuItemPlace extends InheritedWidget<{ autofocus: boolean }> {
  static override readonly constEqual = true;

  updateShouldNotify(): boolean {
    return false;
  }
}

/** A row of a popup menu. Extend it for rows of your own. */
export abstract class PopupMenuEntry<T = unknown, P extends object = object> extends StatelessWidget<P> {
  /** Whether it stands for `value`. */
  represents(_value: Maybe<T>): boolean {
    return false;
  }
}

/** A line between the items of a popup menu. */
export class PopupMenuDivider extends PopupMenuEntry<
  never,
  {
    height?: Maybe<number>;
    thickness?: Maybe<number>;
    indent?: Maybe<number>;
    endIndent?: Maybe<number>;
    color?: Maybe<ColorLike>;
  }
> {
  static override readonly constEqual = true;

  build(): Widget {
    return new Divider({ ...this.props, key: null, height: this.props.height ?? 16 });
  }
}

/** The props of a `PopupMenuItem`. */
export interface PopupMenuItemProps<T> extends ChildProp {
  /** What the menu resolves with if it is chosen. */
  value?: Maybe<T>;
  /** Called when it is chosen. */
  onTap?: Maybe<VoidCallback>;
  /** Whether it can be chosen; true by default. */
  enabled?: Maybe<boolean>;
  /** Its least height; 48 by default. */
  height?: Maybe<number>;
  /** The space round the child; by default 12 on each side. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The style of its text. */
  labelTextStyle?: ByState<TextStyle>;
  /** The cursor over it. */
  mouseCursor?: Maybe<PerState<MouseCursor>>;
}

/** A choice in a popup menu. */
export class PopupMenuItem<T = unknown, P extends object = object> extends PopupMenuEntry<
  T,
  PopupMenuItemProps<T> & P
> {
  static override readonly constEqual: boolean = true;

  override represents(value: Maybe<T>): boolean {
    return valuesEqual(value, this.props.value);
  }

  build(context: BuildContext): Widget {
    return buildItem(context, this.props, { role: 'menuItem' }, this.props.child);
  }
}

/** A choice in a popup menu, with a tick if it is `checked`. */
export class CheckedPopupMenuItem<T = unknown> extends PopupMenuItem<T, { checked?: Maybe<boolean> }> {
  static override readonly constEqual = true;

  override build(context: BuildContext): Widget {
    const { checked, child } = this.props;
    const children = [new Icon(checked ? checkGlyph : null), child && new Flexible({ child })];
    return buildItem(
      context,
      this.props,
      { role: 'menuItemCheckbox', checked: checked ?? false },
      new Row({ spacing: 12, children }),
    );
  }
}

function buildItem(
  context: BuildContext,
  props: PopupMenuItemProps<unknown>,
  semantics: SemanticsAnnotation,
  child: WidgetChild,
): Widget {
  const { colorScheme, textTheme } = Theme.of(context);
  const enabled = props.enabled ?? true;
  const color = colorScheme.onSurface.withOpacity(enabled ? 1 : DISABLED_CONTENT);
  const states = new Set<WidgetState>(enabled ? [] : ['disabled']);
  const style =
    resolveFirst(states, props.labelTextStyle, PopupMenuTheme.of(context).labelTextStyle) ??
    textTheme.labelLarge.copyWith({ color });
  const choose = (): unknown => {
    // The menu goes first, as `onTap` may push a route of its own.
    Navigator.pop(context, props.value);
    return props.onTap?.();
  };
  const content = new Container({
    alignment: AlignmentDirectional.centerStart,
    constraints: new BoxConstraints({ minHeight: props.height ?? kMinInteractiveDimension }),
    padding: props.padding ?? EdgeInsets.symmetric({ horizontal: 12 }),
    child: new ListTileTheme({
      data: new ListTileThemeData({ contentPadding: EdgeInsets.zero, titleTextStyle: style }),
      child,
    }),
  });
  const icons = new IconThemeData({ color: enabled ? colorScheme.onSurfaceVariant : color });
  return new RawButton({
    onPressed: enabled ? choose : null,
    autofocus: context.dependOnInheritedWidgetOfExactType(MenuItemPlace)?.props.autofocus,
    mouseCursor: props.mouseCursor,
    semantics: { ...semantics, button: null },
    child: new InkSurface({
      colors: [stateLayer(colorScheme.onSurface)],
      child: new DefaultTextStyle({ style, child: IconTheme.merge({ data: icons, child: content }) }),
    }),
  });
}
