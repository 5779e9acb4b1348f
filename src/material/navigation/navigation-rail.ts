import {
  Align,
  Alignment,
  AlignmentDirectional,
  BoxConstraints,
  type BuildContext,
  Center,
  ClipRect,
  Column,
  ConstrainedBox,
  Curves,
  DefaultTextStyle,
  Directionality,
  EdgeInsets,
  type EdgeInsetsGeometry,
  Expanded,
  FocusTraversalGroup,
  IconThemeData,
  type KeyProp,
  type Maybe,
  Opacity,
  Padding,
  RawButton,
  Row,
  SafeArea,
  Semantics,
  SingleChildScrollView,
  SizedBox,
  StatelessWidget,
  Tween,
  TweenAnimationBuilder,
  type ValueChanged,
  type Widget,
  type WidgetChild,
} from '../../index.js';
import { Part } from '../support/part.js';
import { requireProps } from '../support/required.js';
import { Material } from '../surfaces/material.js';
import {
  type IndicatorSettings,
  type NavigationRailSettings,
  NavigationRailTheme,
} from '../theme/components/navigation.js';
import { overTheme } from '../theme/style-data.js';
import { kThemeAnimationDuration, Theme } from '../theme/theme.js';
import { destinationColor, DestinationIcon } from './destination-icon.js';

/** The arguments of a `NavigationRailDestination`. */
export interface NavigationRailDestinationProps extends IndicatorSettings {
  /** Its icon. */
  icon: Widget;
  /** Its icon while it is selected. */
  selectedIcon?: WidgetChild;
  /** Its name. Screen readers are told it even if it does not show. */
  label: Widget;
  /** The space round it. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** Whether it cannot be chosen. */
  disabled?: Maybe<boolean>;
}

/** One place in a `NavigationRail`. */
export class NavigationRailDestination extends Part<NavigationRailDestinationProps> {}

/** The props of a `NavigationRail`. */
export interface NavigationRailProps extends NavigationRailSettings {
  /** The places that it offers. */
  destinations: readonly NavigationRailDestination[];
  /** The index of the current one, if there is one. */
  selectedIndex: Maybe<number>;
  /** Called with the index of the one that is pressed. */
  onDestinationSelected?: Maybe<ValueChanged<number>>;
  /** Whether it is wide, with the labels beside the icons. */
  extended?: Maybe<boolean>;
  /** What goes at the top, such as a floating action button. */
  leading?: WidgetChild;
  /** What goes under the destinations. */
  trailing?: WidgetChild;
  /** Whether the destinations scroll if they do not fit. */
  scrollable?: Maybe<boolean>;
}

/** A column of destinations for the side of a wide page. */
export class NavigationRail extends StatelessWidget<NavigationRailProps> {
  static override readonly constEqual = true;

  constructor(props: NavigationRailProps & KeyProp) {
    super(props);
    requireProps('NavigationRail', props, 'destinations');
  }

  build(context: BuildContext): Widget {
    const { colorScheme } = Theme.of(context);
    const rail = overTheme(this.props, NavigationRailTheme.of(context));
    const gap = new SizedBox({ height: 8 });
    const group = new TweenAnimationBuilder({
      tween: new Tween({ end: Number(rail.extended ?? false) }),
      duration: kThemeAnimationDuration,
      curve: Curves.easeInOut,
      builder: (inner, extension) =>
        new Column({
          mainAxisSize: 'min',
          children: [
            ...rail.destinations.map((_, index) => buildDestination(inner, rail, index, extension)),
            rail.trailing,
          ],
        }),
    });
    const aligned = new Align({
      alignment: new Alignment(0, rail.groupAlignment ?? -1),
      widthFactor: 1,
      child: rail.scrollable ? new SingleChildScrollView({ primary: false, child: group }) : group,
    });
    const isRtl = Directionality.of(context) === 'rtl';
    const child = new Material({
      color: rail.backgroundColor ?? colorScheme.surface,
      elevation: rail.elevation,
      child: new SafeArea({
        left: !isRtl,
        right: isRtl,
        child: new Column({
          children: [gap, rail.leading, rail.leading && gap, new Expanded({ key: 'group', child: aligned })],
        }),
      }),
    });
    return new Semantics({ container: true, explicitChildNodes: true, child: new FocusTraversalGroup({ child }) });
  }
}

/** `extension` runs from 0 to 1 as the rail widens. */
function buildDestination(context: BuildContext, rail: NavigationRailProps, index: number, extension: number): Widget {
  const { colorScheme, textTheme } = Theme.of(context);
  const { props } = rail.destinations[index];
  const selected = index === rail.selectedIndex;
  const enabled = !props.disabled;
  const width = rail.minWidth ?? 80;
  const iconTheme = new IconThemeData({
    size: 24,
    color: destinationColor(context, enabled, selected && colorScheme.onSecondaryContainer),
  });
  const icon = new DestinationIcon({
    icon: (selected && props.selectedIcon) || props.icon,
    iconTheme: iconTheme.merge(selected ? rail.selectedIconTheme : rail.unselectedIconTheme),
    showsPill: selected && rail.useIndicator !== false,
    width: Math.min(56, width),
    duration: kThemeAnimationDuration,
    indicatorColor: props.indicatorColor ?? rail.indicatorColor,
    indicatorShape: props.indicatorShape ?? rail.indicatorShape,
  });
  const label = new DefaultTextStyle({
    style: textTheme.labelMedium
      .copyWith({ color: destinationColor(context, enabled, colorScheme.onSurface) })
      .merge(selected ? rail.selectedLabelTextStyle : rail.unselectedLabelTextStyle),
    child: props.label,
  });
  const labelType = extension > 0 ? 'none' : (rail.labelType ?? 'none');
  const unseenLabel = SizedBox.shrink({ child: new ClipRect({ child: label }) });
  let content: Widget;
  if (labelType === 'none') {
    const beside = new Align({
      alignment: AlignmentDirectional.centerStart,
      widthFactor: extension,
      heightFactor: 1,
      child: new Opacity({ opacity: extension, child: label }),
    });
    const children = [
      new SizedBox({ width, height: 44, child: new Center({ child: icon }) }),
      extension > 0 ? beside : unseenLabel,
      new SizedBox({ width: 8 * extension }),
    ];
    content = new ClipRect({ child: new Row({ mainAxisSize: 'min', children }) });
  } else {
    const under =
      labelType === 'all' || selected
        ? new Padding({ padding: EdgeInsets.only({ top: 4 }), child: label })
        : unseenLabel;
    content = new Column({ mainAxisSize: 'min', children: [icon, under, new SizedBox({ height: 12 })] });
  }
  return new RawButton({
    onPressed: enabled ? () => rail.onDestinationSelected?.(index) : null,
    semantics: { selected },
    child: new ConstrainedBox({
      constraints: new BoxConstraints({ minWidth: width + ((rail.minExtendedWidth ?? 256) - width) * extension }),
      child: new Padding({
        padding: props.padding ?? EdgeInsets.symmetric({ horizontal: labelType === 'none' ? 0 : 8 }),
        child: content,
      }),
    }),
  });
}
