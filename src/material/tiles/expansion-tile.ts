import {
  Align,
  Alignment,
  AnimationController,
  Border,
  BorderSide,
  type BuildContext,
  callHandler,
  ChangeNotifier,
  type ChildrenProp,
  ClipRect,
  Color,
  type ColorLike,
  Column,
  type CrossAxisAlignment,
  Curves,
  DefaultTextStyle,
  EdgeInsets,
  ExcludeFocus,
  FrameworkError,
  Icon,
  type Maybe,
  MergeSemantics,
  Offstage,
  Padding,
  PageStorage,
  type PageStorageBucket,
  PageStorageKey,
  Semantics,
  ShapeBorder,
  State,
  StatefulWidget,
  TickerMode,
  Transform,
  type ValueChanged,
  type Widget,
  type WidgetChild,
} from '../../index.js';
import { expandGlyph } from '../icons/glyphs.js';
import { Material } from '../surfaces/material.js';
import { type ExpansionTileSettings, ExpansionTileTheme } from '../theme/components/expansion-tile.js';
import { type ListTileControlAffinity, ListTileTheme } from '../theme/components/list-tile.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { ListTile, type ListTileProps } from './list-tile.js';

/** Opens and closes an `ExpansionTile`, and notifies when either happens. */
export class ExpansionTileController extends ChangeNotifier {
  /** The controller of the nearest tile above `context`, or `null`. */
  static maybeOf(context: BuildContext): ExpansionTileController | null {
    return context.findAncestorStateOfType(ExpansionTileState)?.controller ?? null;
  }

  /** The controller of the nearest tile above `context`. */
  static of(context: BuildContext): ExpansionTileController {
    const controller = ExpansionTileController.maybeOf(context);
    if (controller) return controller;
    throw new FrameworkError({
      summary: 'ExpansionTileController.of() was called with a context that has no ExpansionTile above it.',
      hint: 'Put a Builder inside the tile and use its context, or give the tile a controller.',
    });
  }

  private isOpen = false;

  /** Whether the tile is open, or opening. */
  get isExpanded(): boolean {
    return this.isOpen;
  }

  /** Opens the tile. */
  expand(): void {
    this.setOpen(true);
  }

  /** Closes the tile. */
  collapse(): void {
    this.setOpen(false);
  }

  private setOpen(isOpen: boolean): void {
    if (isOpen === this.isOpen) return;
    this.isOpen = isOpen;
    this.notifyListeners();
  }
}

/** The props of `ExpansionTile`. */
export interface ExpansionTileProps
  extends
    ExpansionTileSettings,
    ChildrenProp,
    Pick<ListTileProps, 'leading' | 'subtitle' | 'dense' | 'visualDensity' | 'minTileHeight' | 'enabled'> {
  /** The main line of the heading. */
  title: Widget;
  /** What goes after the titles, in place of the arrow. */
  trailing?: WidgetChild;
  /** `false` shows nothing after the titles. */
  showTrailingIcon?: Maybe<boolean>;
  /** The side of the arrow; by default after the titles. */
  controlAffinity?: Maybe<ListTileControlAffinity>;
  /** Whether it starts open. With a `PageStorageKey`, it comes back as it was left. */
  initiallyExpanded?: Maybe<boolean>;
  /** Whether the children keep their state while it is closed; by default they are not built. */
  maintainState?: Maybe<boolean>;
  /** Where each child goes across their column; in the centre by default. */
  expandedCrossAxisAlignment?: Maybe<Exclude<CrossAxisAlignment, 'baseline'>>;
  /** Opens and closes it from outside. */
  controller?: Maybe<ExpansionTileController>;
  /** Told when it starts to open or to close. */
  onExpansionChanged?: Maybe<ValueChanged<boolean>>;
}

/** A `ListTile` that opens, on a tap, to show its children. */
export class ExpansionTile extends StatefulWidget<ExpansionTileProps> {
  static override readonly constEqual = true;

  createState(): State<ExpansionTile> {
    return new ExpansionTileState();
  }
}

const DURATION = 200;

class ExpansionTileState extends State<ExpansionTile> {
  private readonly own = new ExpansionTileController();
  private readonly openness = new AnimationController({ vsync: this, duration: DURATION });

  get controller(): ExpansionTileController {
    return this.widget.props.controller ?? this.own;
  }

  /** With no key of its own, it would share a place in the storage with the list that it is in. */
  private get storage(): PageStorageBucket | null {
    return this.widget.key instanceof PageStorageKey ? PageStorage.maybeOf(this.context) : null;
  }

  override initState(): void {
    const stored = this.storage?.readState(this.context);
    if (typeof stored === 'boolean' ? stored : this.widget.props.initiallyExpanded) this.controller.expand();
    this.openness.value = Number(this.controller.isExpanded);
    this.openness.addListener(() => this.setState());
    this.controller.addListener(this.handleChange);
  }

  override didUpdateWidget(old: ExpansionTile): void {
    const before = old.props.controller ?? this.own;
    if (before === this.controller) return;
    before.removeListener(this.handleChange);
    if (this.controller === this.own) this.setExpanded(before.isExpanded);
    this.controller.addListener(this.handleChange);
    this.follow();
  }

  override dispose(): void {
    this.controller.removeListener(this.handleChange);
    this.own.dispose();
    this.openness.dispose();
  }

  build(context: BuildContext): Widget {
    const set = overTheme(this.widget.props, ExpansionTileTheme.of(context));
    const t = Curves.easeIn.transform(this.openness.value);
    const isShut = !this.controller.isExpanded && t === 0;
    const lines = (color: ColorLike): Border => Border.symmetric({ horizontal: new BorderSide({ color }) });
    const { dividerColor } = Theme.of(context);
    const shape = ShapeBorder.lerp(
      set.collapsedShape ?? lines(dividerColor.withAlpha(0)),
      set.shape ?? lines(dividerColor),
      t,
    );
    const children = new Align({
      alignment: set.expandedAlignment ?? Alignment.center,
      heightFactor: t,
      child: new Padding({
        padding: set.childrenPadding ?? EdgeInsets.zero,
        child: new Column({ crossAxisAlignment: set.expandedCrossAxisAlignment, children: set.children }),
      }),
    });
    const body =
      (!isShut || set.maintainState) &&
      new Offstage({
        offstage: isShut,
        child: new TickerMode({
          enabled: !isShut,
          child: new ExcludeFocus({ excluding: isShut, child: new ClipRect({ child: children }) }),
        }),
      });
    const content = new Column({ mainAxisSize: 'min', children: [this.buildHeading(context, set, t), body] });
    const color = Color.lerp(set.collapsedBackgroundColor, set.backgroundColor, t) ?? 'transparent';
    const child = new Padding({ padding: shape?.dimensions ?? EdgeInsets.zero, child: content });
    // A `Material` would set a text style of its own.
    const textStyle = DefaultTextStyle.of(context).props.style;
    const clipBehavior = (set.shape ?? set.collapsedShape) ? (set.clipBehavior ?? 'antiAlias') : 'none';
    return new Material({ color, shape, textStyle, clipBehavior, child });
  }

  private buildHeading(context: BuildContext, set: ExpansionTileProps, t: number): Widget {
    const { onSurface, onSurfaceVariant, primary } = Theme.of(context).colorScheme;
    const { title, subtitle, dense, visualDensity, minTileHeight, enabled } = set;
    const arrow = Transform.rotate({ angle: Math.PI * t, child: new Icon(expandGlyph) });
    const isArrowFirst = (set.controlAffinity ?? ListTileTheme.of(context).controlAffinity) === 'leading';
    const tile = new ListTile({
      title,
      subtitle,
      dense,
      visualDensity,
      minTileHeight,
      enabled,
      leading: set.leading || (isArrowFirst && arrow),
      trailing: set.showTrailingIcon !== false && (set.trailing || (!isArrowFirst && arrow)),
      contentPadding: set.tilePadding,
      textColor: Color.lerp(set.collapsedTextColor ?? onSurface, set.textColor ?? onSurface, t),
      iconColor: Color.lerp(set.collapsedIconColor ?? onSurfaceVariant, set.iconColor ?? primary, t),
      onTap: this.toggle,
    });
    return new MergeSemantics({
      child: new Semantics({ button: true, expanded: this.controller.isExpanded, child: tile }),
    });
  }

  private readonly toggle = (): void => this.setExpanded(!this.controller.isExpanded);

  private setExpanded(isExpanded: boolean): void {
    if (isExpanded) this.controller.expand();
    else this.controller.collapse();
  }

  private readonly handleChange = (): void => {
    this.follow();
    callHandler(() => this.widget.props.onExpansionChanged?.(this.controller.isExpanded));
  };

  private follow(): void {
    const { isExpanded } = this.controller;
    this.setState();
    void (isExpanded ? this.openness.forward() : this.openness.reverse());
    this.storage?.writeState(this.context, isExpanded);
  }
}
