import {
  type BuildContext,
  Column,
  EdgeInsets,
  Expanded,
  FrameworkError,
  IconThemeData,
  InheritedWidget,
  type KeyProp,
  type Maybe,
  Padding,
  RawButton,
  Row,
  SafeArea,
  Semantics,
  SizedBox,
  StatelessWidget,
  Text,
  type ValueChanged,
  type Widget,
  type WidgetChild,
  type WidgetState,
} from '../../index.js';
import { requireProps } from '../support/required.js';
import { resolveFirst } from '../support/states.js';
import { Material } from '../surfaces/material.js';
import { Tooltip } from '../surfaces/tooltip.js';
import { type NavigationBarSettings, NavigationBarTheme } from '../theme/components/navigation.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { destinationColor, DestinationIcon } from './destination-icon.js';

/** The props of a `NavigationBar`. */
export interface NavigationBarProps extends NavigationBarSettings {
  /** Its `NavigationDestination`s. */
  destinations: readonly WidgetChild[];
  /** The index of the current one; 0 by default. */
  selectedIndex?: Maybe<number>;
  /** Called with the index of the one that is pressed. */
  onDestinationSelected?: Maybe<ValueChanged<number>>;
  /** How long the pill takes to grow; 500 by default. */
  animationDuration?: Maybe<number>;
}

class DestinationPlace extends InheritedWidget<{ index: number; bar: NavigationBarProps }> {
  static override readonly constEqual = true;

  updateShouldNotify(old: DestinationPlace): boolean {
    return old.props.bar !== this.props.bar || old.props.index !== this.props.index;
  }
}

/** A bar for the bottom of a page that switches between three to five destinations. */
export class NavigationBar extends StatelessWidget<NavigationBarProps> {
  static override readonly constEqual = true;

  constructor(props: NavigationBarProps & KeyProp) {
    super(props);
    requireProps('NavigationBar', props, 'destinations');
  }

  build(context: BuildContext): Widget {
    const { colorScheme } = Theme.of(context);
    const bar = overTheme(this.props, NavigationBarTheme.of(context));
    const children = bar.destinations
      .filter(Boolean)
      .map((child, index) => new Expanded({ child: new DestinationPlace({ index, bar, child }) }));
    const row = new Semantics({ role: 'tabBar', child: new Row({ crossAxisAlignment: 'stretch', children }) });
    return new Material({
      color: bar.backgroundColor ?? colorScheme.surfaceContainer,
      elevation: bar.elevation ?? 3,
      shadowColor: bar.shadowColor ?? 'transparent',
      surfaceTintColor: bar.surfaceTintColor,
      child: new SafeArea({ child: new SizedBox({ height: bar.height ?? 80, child: row }) }),
    });
  }
}

/** The props of a `NavigationDestination`. */
export interface NavigationDestinationProps {
  /** Its icon. */
  icon: Widget;
  /** Its icon while it is selected. */
  selectedIcon?: WidgetChild;
  /** Its name. */
  label: string;
  /** Its tooltip: by default the label, and none if empty. */
  tooltip?: Maybe<string>;
  /** Whether it can be chosen; true by default. */
  enabled?: Maybe<boolean>;
}

/** One place in a `NavigationBar`. */
export class NavigationDestination extends StatelessWidget<NavigationDestinationProps> {
  static override readonly constEqual = true;

  constructor(props: NavigationDestinationProps & KeyProp) {
    super(props);
    requireProps('NavigationDestination', props, 'label');
  }

  build(context: BuildContext): Widget {
    const place = context.dependOnInheritedWidgetOfExactType(DestinationPlace)?.props;
    if (!place) {
      throw new FrameworkError({
        summary: 'A NavigationDestination is outside a NavigationBar.',
        hint: 'Make it one of the destinations of a NavigationBar.',
      });
    }
    const { index, bar } = place;
    const { icon, selectedIcon, label, tooltip } = this.props;
    const { colorScheme, textTheme } = Theme.of(context);
    const enabled = this.props.enabled ?? true;
    const selected = index === (bar.selectedIndex ?? 0);
    const states = new Set<WidgetState>(enabled ? (selected ? ['selected'] : []) : ['disabled']);
    const showsLabel = bar.labelBehavior === 'onlyShowSelected' ? selected : bar.labelBehavior !== 'alwaysHide';
    const style = textTheme.labelMedium
      .copyWith({ color: destinationColor(context, enabled, selected && colorScheme.onSurface) })
      .merge(resolveFirst(states, bar.labelTextStyle));
    const iconTheme = new IconThemeData({
      size: 24,
      color: destinationColor(context, enabled, selected && colorScheme.onSecondaryContainer),
    });
    const children = [
      new DestinationIcon({
        icon: (selected && selectedIcon) || icon,
        iconTheme: iconTheme.merge(resolveFirst(states, NavigationBarTheme.of(context).iconTheme)),
        showsPill: selected,
        width: 64,
        duration: bar.animationDuration ?? 500,
        indicatorColor: bar.indicatorColor,
        indicatorShape: bar.indicatorShape,
        overlayColor: bar.overlayColor,
      }),
      showsLabel &&
        new Padding({
          padding: bar.labelPadding ?? EdgeInsets.only({ top: 4 }),
          child: new Text(label, { style, maxLines: 1, overflow: 'ellipsis' }),
        }),
    ];
    const child = new RawButton({
      onPressed: enabled ? () => bar.onDestinationSelected?.(index) : null,
      semantics: { role: 'tab', selected, label: showsLabel ? null : label },
      child: new Column({ mainAxisAlignment: 'center', children }),
    });
    const message = tooltip ?? label;
    return message
      ? new Tooltip({ message, verticalOffset: 42, preferBelow: false, excludeFromSemantics: true, child })
      : child;
  }
}
