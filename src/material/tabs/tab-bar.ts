import {
  Align,
  AlignmentDirectional,
  AnimatedBuilder,
  BorderRadius,
  type BorderRadiusGeometry,
  BoxDecoration,
  type BuildContext,
  Center,
  ColoredBox,
  Curves,
  DecoratedBox,
  DefaultTextStyle,
  Directionality,
  EdgeInsets,
  EdgeInsetsDirectional,
  type EdgeInsetsGeometry,
  GlobalKey,
  IconTheme,
  IconThemeData,
  type KeyProp,
  type Maybe,
  type MouseCursor,
  Padding,
  type PerState,
  Positioned,
  type PreferredSizeWidget,
  Radius,
  RawButton,
  RoundedRectangleBorder,
  ScrollController,
  type ScrollPhysics,
  Semantics,
  SingleChildScrollView,
  Size,
  SizedBox,
  Stack,
  type State,
  StatefulWidget,
  StatelessWidget,
  type ValueChanged,
  type Widget,
  type WidgetChild,
  WidgetsBinding,
  type WidgetState,
} from '../../index.js';
import { InkSurface } from '../ink/ink-surface.js';
import { Arranged } from '../support/arranged.js';
import { requireProps } from '../support/required.js';
import { resolveColor, stateLayer } from '../support/states.js';
import { type TabBarSettings, TabBarTheme } from '../theme/components/tab-bar.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { type TabController, TabFollowingState } from './tab-controller.js';
import { TabStrip } from './tab-strip.js';
import { TAB_HEIGHT } from './tab.js';

/** The props of a `TabBar`. */
export interface TabBarProps extends TabBarSettings {
  /** The labels, usually `Tab`s. */
  tabs: readonly WidgetChild[];
  /** Holds the selection; by default the nearest `DefaultTabController`. */
  controller?: Maybe<TabController>;
  /** Whether each tab is as wide as its label, and the bar scrolls. */
  isScrollable?: Maybe<boolean>;
  /** The space round the tabs. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The space kept under the labels for the indicator; 2 by default. */
  indicatorWeight?: Maybe<number>;
  /** Makes the indicator smaller. */
  indicatorPadding?: Maybe<EdgeInsetsGeometry>;
  /** Called with the index of a tab that is pressed, after it has been selected. */
  onTap?: Maybe<ValueChanged<number>>;
  /** How a scrollable bar scrolls. */
  physics?: Maybe<ScrollPhysics>;
  /** Rounds the ink of each tab. */
  splashBorderRadius?: Maybe<BorderRadiusGeometry>;
  /** The cursor over a tab. */
  mouseCursor?: Maybe<PerState<MouseCursor>>;
}

const INDICATOR_WEIGHT = 2;

/** A row of tabs, with an indicator under the selected one. */
export class TabBar extends StatefulWidget<TabBarProps> implements PreferredSizeWidget {
  static override readonly constEqual = true;

  /** A quieter bar, for tabs within a tab. */
  static secondary(props: TabBarProps & KeyProp): TabBar {
    return new TabBar({ ...props, isSecondary: true } as Look);
  }

  constructor(props: TabBarProps & KeyProp) {
    super(props);
    requireProps('TabBar', props, 'tabs');
  }

  get preferredSize(): Size {
    const heights = this.props.tabs.map(
      (tab) => (tab as Maybe<Partial<PreferredSizeWidget>>)?.preferredSize?.height ?? 0,
    );
    return new Size(Infinity, Math.max(TAB_HEIGHT, ...heights) + (this.props.indicatorWeight ?? INDICATOR_WEIGHT));
  }

  createState(): State<TabBar> {
    return new TabBarState();
  }
}

type Look = TabBarProps & { isSecondary?: boolean };

const labelPaddingOf = (look: Look): EdgeInsetsGeometry =>
  look.labelPadding ?? EdgeInsets.symmetric({ horizontal: 16 });

class TabBarState extends TabFollowingState<TabBar> {
  private readonly scroller = new ScrollController();
  private readonly tabKeys: GlobalKey[] = [];

  override dispose(): void {
    this.scroller.dispose();
    super.dispose();
  }

  protected didChangeIndex(): void {
    this.setState();
    this.reveal(this.controller.animationDuration);
  }

  protected didChangeController(): void {
    WidgetsBinding.of(this.context).addPostFrameCallback(() => this.reveal(0));
  }

  build(context: BuildContext): Widget {
    const { colorScheme } = Theme.of(context);
    const look: Look = overTheme(this.widget.props, TabBarTheme.of(context));
    const labels = look.tabs.filter((tab) => !!tab);
    const controller = this.follow(labels.length);
    const { height } = this.widget.preferredSize;
    if (labels.length === 0) return new SizedBox({ height });

    const direction = Directionality.of(context);
    const alignment = look.tabAlignment ?? (look.isScrollable ? 'startOffset' : 'fill');
    const hugsLabel = (look.indicatorSize ?? (look.isSecondary ? 'tab' : 'label')) === 'label';
    const isRounded = hugsLabel && !look.isSecondary;
    const weight = look.indicatorWeight ?? INDICATOR_WEIGHT;
    const thickness = Math.max(weight, isRounded ? 3 : 0);
    const line = new BoxDecoration({
      color: look.indicatorColor ?? colorScheme.primary,
      borderRadius: isRounded ? BorderRadius.vertical({ top: Radius.circular(thickness) }) : null,
    });
    const children = [
      new DecoratedBox({ decoration: look.indicator ?? line }),
      ...labels.map((label, index) => {
        const key = (this.tabKeys[index] ??= new GlobalKey());
        return new TabButton({
          key,
          look,
          label,
          height,
          selected: index === controller.index,
          onPressed: () => this.select(index),
        });
      }),
    ];
    const layout = {
      fills: alignment === 'fill' && !look.isScrollable,
      labelPadding: hugsLabel ? labelPaddingOf(look).resolve(direction) : null,
      indicatorPadding: (look.indicatorPadding ?? EdgeInsets.zero).resolve(direction),
      indicatorHeight: look.indicator ? null : thickness,
    };
    const { animation } = controller;
    const strip = new Semantics({
      role: 'tabBar',
      child: new AnimatedBuilder({
        animation,
        builder: () =>
          new Arranged({ by: new TabStrip(Object.freeze({ ...layout, position: animation.value })), children }),
      }),
    });
    const padding = (look.padding ?? EdgeInsets.zero).add(
      EdgeInsetsDirectional.only({ start: alignment === 'startOffset' ? 52 : 0 }),
    );
    const bar = look.isScrollable
      ? new SingleChildScrollView({
          scrollDirection: 'horizontal',
          controller: this.scroller,
          physics: look.physics,
          padding,
          child: strip,
        })
      : new Padding({ padding, child: strip });
    const divider = new ColoredBox({ color: look.dividerColor ?? colorScheme.outlineVariant });
    return new Stack({
      fit: 'passthrough',
      children: [
        new Positioned({ left: 0, right: 0, bottom: 0, height: look.dividerHeight ?? 1, child: divider }),
        new Align({
          alignment: alignment === 'center' ? AlignmentDirectional.center : AlignmentDirectional.centerStart,
          heightFactor: 1,
          child: bar,
        }),
      ],
    });
  }

  private select(index: number): unknown {
    this.controller.animateTo(index);
    return this.widget.props.onTap?.(index);
  }

  private reveal(duration: number): void {
    const tab =
      this.mounted &&
      this.scroller.hasClients &&
      this.tabKeys[this.controller.index]?.currentContext?.findRenderObject();
    if (tab) void this.scroller.position.ensureVisible(tab, { alignment: 0.5, duration, curve: Curves.ease });
  }
}

class TabButton extends StatelessWidget<{
  look: Look;
  label: Widget;
  height: number;
  selected: boolean;
  onPressed: () => unknown;
}> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { look, label, height, selected, onPressed } = this.props;
    const { colorScheme, textTheme } = Theme.of(context);
    const states = new Set<WidgetState>(selected ? ['selected'] : []);
    const given = selected ? look.labelStyle : (look.unselectedLabelStyle ?? look.labelStyle);
    const accent = look.isSecondary ? colorScheme.onSurface : colorScheme.primary;
    const color = selected
      ? resolveColor(states, look.labelColor, look.labelStyle?.color, accent)
      : resolveColor(states, look.unselectedLabelColor, look.unselectedLabelStyle?.color, colorScheme.onSurfaceVariant);
    const styled = new DefaultTextStyle({
      style: textTheme.titleSmall.merge(given).copyWith({ color }),
      child: IconTheme.merge({ data: new IconThemeData({ size: 24, color }), child: label }),
    });
    const padding = labelPaddingOf(look).add(EdgeInsets.only({ bottom: look.indicatorWeight ?? INDICATOR_WEIGHT }));
    return new RawButton({
      onPressed,
      selected,
      mouseCursor: look.mouseCursor,
      semantics: { role: 'tab', selected },
      child: new InkSurface({
        colors: [look.overlayColor, stateLayer(selected ? accent : colorScheme.onSurface)],
        shape: look.splashBorderRadius && new RoundedRectangleBorder({ borderRadius: look.splashBorderRadius }),
        child: new SizedBox({
          height,
          child: new Padding({ padding, child: new Center({ widthFactor: 1, child: styled }) }),
        }),
      }),
    });
  }
}
