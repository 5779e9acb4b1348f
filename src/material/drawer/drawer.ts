import {
  AnimatedContainer,
  Border,
  BorderRadiusDirectional,
  BoxDecoration,
  type BuildContext,
  type ChildProp,
  Container,
  type Curve,
  Curves,
  type Decoration,
  DefaultTextStyle,
  EdgeInsets,
  type EdgeInsetsGeometry,
  type Maybe,
  MediaQuery,
  Radius,
  RoundedRectangleBorder,
  Semantics,
  SizedBox,
  StatelessWidget,
  type Widget,
} from '../../index.js';
import { Divider } from '../surfaces/divider.js';
import { Material } from '../surfaces/material.js';
import { type DrawerSettings, DrawerTheme } from '../theme/components/drawer.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { DRAWER_WIDTH, DrawerSide } from './drawer-controller.js';

/** The props of a `Drawer`. */
export interface DrawerProps extends DrawerSettings, ChildProp {
  /** What a screen reader calls it; "Navigation menu" by default. */
  semanticLabel?: Maybe<string>;
}

/** The panel for `Scaffold.drawer` and `endDrawer`. `Navigator.pop` closes it. */
export class Drawer extends StatelessWidget<DrawerProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { colorScheme } = Theme.of(context);
    const props = overTheme(this.props, DrawerTheme.of(context));
    const side = context.dependOnInheritedWidgetOfExactType(DrawerSide)?.props;
    const borderRadius = BorderRadiusDirectional.horizontal({ [side?.isEnd ? 'start' : 'end']: Radius.circular(16) });
    const child = new Material({
      color: props.backgroundColor ?? colorScheme.surfaceContainerLow,
      elevation: props.elevation ?? 1,
      shadowColor: props.shadowColor ?? 'transparent',
      surfaceTintColor: props.surfaceTintColor,
      shape: props.shape ?? new RoundedRectangleBorder({ borderRadius }),
      clipBehavior: props.clipBehavior ?? 'hardEdge',
      child: props.child,
    });
    return new Semantics({
      role: side ? 'dialog' : 'navigation',
      label: props.semanticLabel ?? 'Navigation menu',
      child: new SizedBox({ width: props.width ?? DRAWER_WIDTH, height: Infinity, child }),
    });
  }
}

/** The props of a `DrawerHeader`. */
export interface DrawerHeaderProps extends ChildProp {
  /** What is painted behind the child. A change is animated. */
  decoration?: Maybe<Decoration>;
  /** The space round the child; by default 16, and 8 below. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The space round the header; by default 8 below. */
  margin?: Maybe<EdgeInsetsGeometry>;
  /** How long a change of decoration takes; 250 by default. */
  duration?: Maybe<number>;
  /** The pace of that change. */
  curve?: Maybe<Curve>;
}

/** The top of a drawer: 160 high, with a line under it. */
export class DrawerHeader extends StatelessWidget<DrawerHeaderProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { decoration, padding, margin, duration, curve, child } = this.props;
    const { textTheme } = Theme.of(context);
    const { top } = MediaQuery.paddingOf(context);
    const bottom = Divider.createBorderSide(context);
    return new Container({
      height: top + 161,
      margin: margin ?? EdgeInsets.only({ bottom: 8 }),
      decoration: new BoxDecoration({ border: new Border({ bottom }) }),
      child: new AnimatedContainer({
        padding: (padding ?? EdgeInsets.fromLTRB(16, 16, 16, 8)).add(EdgeInsets.only({ top })),
        decoration,
        duration: duration ?? 250,
        curve: curve ?? Curves.fastOutSlowIn,
        child:
          child &&
          new DefaultTextStyle({
            style: textTheme.bodyLarge,
            child: MediaQuery.removePadding({ context, removeTop: true, child }),
          }),
      }),
    });
  }
}
