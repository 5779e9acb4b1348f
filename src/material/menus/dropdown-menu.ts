import {
  Align,
  AlignmentDirectional,
  type AlignmentGeometry,
  BorderRadius,
  type BorderRadiusGeometry,
  BoxConstraints,
  type BuildContext,
  clampDouble,
  type ColorLike,
  ConstrainedBox,
  DefaultTextStyle,
  EdgeInsets,
  ListView,
  type Maybe,
  Navigator,
  Offset,
  Padding,
  RawButton,
  type Rect,
  ScrollController,
  Semantics,
  type Size,
  State,
  StatefulWidget,
  StatelessWidget,
  type TextStyle,
  type VoidCallback,
  type Widget,
} from '../../index.js';
import { InkSurface } from '../ink/ink-surface.js';
import { keepWithin } from '../support/keep-within.js';
import { DISABLED_CONTENT, stateLayer } from '../support/states.js';
import { Material } from '../surfaces/material.js';
import { Theme } from '../theme/theme.js';
import { kMinInteractiveDimension } from '../theme/visual-density.js';
import type { MenuPlacement } from './menu-route.js';

/** The props of a `DropdownMenuItem`. */
export interface DropdownMenuItemProps<T> {
  /** What `onChanged` is given if it is chosen. */
  value?: Maybe<T>;
  /** What shows. */
  child: Widget;
  /** Called when it is chosen, before `onChanged`. */
  onTap?: Maybe<VoidCallback>;
  /** Whether it can be chosen; true by default. */
  enabled?: Maybe<boolean>;
  /** Where the child goes; at the start by default. */
  alignment?: Maybe<AlignmentGeometry>;
}

/** One choice of a `DropdownButton`. */
export class DropdownMenuItem<T = unknown> extends StatelessWidget<DropdownMenuItemProps<T>> {
  static override readonly constEqual = true;

  build(): Widget {
    const { alignment, child } = this.props;
    return new ConstrainedBox({
      constraints: new BoxConstraints({ minHeight: kMinInteractiveDimension }),
      child: new Align({ alignment: alignment ?? AlignmentDirectional.centerStart, child }),
    });
  }
}

/** The text style of a dropdown and of its menu. The menu asks anew, since the theme can change while it is open. */
export function dropdownStyleOf(context: BuildContext, given: Maybe<TextStyle>): TextStyle {
  return Theme.of(context).textTheme.titleMedium.merge(given);
}

const LIST_PADDING = 8;

/** The geometry of an open dropdown: it lays the selected item over the button, and scrolls if that takes it off screen. */
export class DropdownPlacement implements MenuPlacement {
  constructor(
    /** The button, widened by the padding of the items. */
    private readonly button: Rect,
    private readonly list: { count: number; selected: number; itemHeight: number },
    private readonly limits: { width: Maybe<number>; maxHeight: Maybe<number>; isRtl: boolean },
  ) {}

  constrain(available: Size): BoxConstraints {
    const width = Math.min(available.width, this.limits.width ?? this.button.width);
    return new BoxConstraints({ minWidth: width, maxWidth: width, maxHeight: this.maxHeightIn(available) });
  }

  position(available: Size, menu: Size): Offset {
    const { button, limits } = this;
    const left = keepWithin(limits.isRtl ? button.right - menu.width : button.left, menu.width, available.width, 0);
    return new Offset(left, this.topIn(available, menu.height));
  }

  /** How far the list must be scrolled for the selected item to be over the button. */
  scrollOffsetIn(available: Size): number {
    const whole = this.list.count * this.list.itemHeight + 2 * LIST_PADDING;
    const height = Math.min(whole, this.maxHeightIn(available));
    return clampDouble(this.topIn(available, height) - this.unclampedTop, 0, whole - height);
  }

  private get unclampedTop(): number {
    const { selected, itemHeight } = this.list;
    return this.button.center.dy - (selected + 0.5) * itemHeight - LIST_PADDING;
  }

  /** A margin stays free above and below, to tap on. */
  private maxHeightIn({ height }: Size): number {
    return clampDouble(height - 2 * kMinInteractiveDimension, 0, this.limits.maxHeight ?? Infinity);
  }

  private topIn(available: Size, height: number): number {
    const { button, list } = this;
    const first = Math.min(kMinInteractiveDimension, button.top);
    const last = Math.max(available.height - kMinInteractiveDimension, button.bottom);
    const reachesButton = Math.max(this.unclampedTop, button.center.dy + list.itemHeight / 2 - height);
    return Math.max(0, Math.min(Math.max(first, reachesButton), last - height));
  }
}

interface DropdownListProps {
  items: readonly DropdownMenuItem[];
  selected: number;
  itemHeight: number | null;
  scrollOffset: number;
  style: Maybe<TextStyle>;
  color: Maybe<ColorLike>;
  elevation: number;
  borderRadius: Maybe<BorderRadiusGeometry>;
}

/** The open menu of a dropdown. It pops its route with the index of the item that is chosen. */
export class DropdownList extends StatefulWidget<DropdownListProps> {
  static override readonly constEqual = true;

  createState(): State<DropdownList> {
    return new DropdownListState();
  }
}

class DropdownListState extends State<DropdownList> {
  private readonly controller = new ScrollController({
    initialScrollOffset: this.widget.props.scrollOffset,
    keepScrollOffset: false,
  });

  override dispose(): void {
    this.controller.dispose();
  }

  build(context: BuildContext): Widget {
    const { items, itemHeight, style, color, elevation, borderRadius } = this.widget.props;
    const list = ListView.builder({
      controller: this.controller,
      padding: EdgeInsets.symmetric({ vertical: LIST_PADDING }),
      shrinkWrap: true,
      itemExtent: itemHeight,
      itemCount: items.length,
      itemBuilder: this.buildItem,
    });
    return new Material({
      color: color ?? Theme.of(context).colorScheme.surfaceContainer,
      elevation,
      borderRadius: borderRadius ?? BorderRadius.circular(4),
      clipBehavior: 'antiAlias',
      textStyle: dropdownStyleOf(context, style),
      child: new Semantics({ role: 'menu', label: 'Choices', child: list }),
    });
  }

  private readonly buildItem = (context: BuildContext, index: number): Widget => {
    const { items, selected } = this.widget.props;
    const style = dropdownStyleOf(context, this.widget.props.style);
    const { colorScheme } = Theme.of(context);
    const item = items[index];
    const enabled = item.props.enabled ?? true;
    const choose = (): unknown => {
      Navigator.pop(context, index);
      return item.props.onTap?.();
    };
    const label = new DefaultTextStyle({
      style: enabled ? style : style.copyWith({ color: colorScheme.onSurface.withOpacity(DISABLED_CONTENT) }),
      child: new Padding({ padding: EdgeInsets.symmetric({ horizontal: 16 }), child: item }),
    });
    return new RawButton({
      onPressed: enabled ? choose : null,
      autofocus: index === Math.max(0, selected),
      semantics: { role: 'menuItemRadio', button: null, checked: index === selected },
      child: new InkSurface({ colors: [stateLayer(colorScheme.onSurface)], child: label }),
    });
  };
}
