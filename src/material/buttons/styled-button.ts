import {
  Align,
  Alignment,
  BoxConstraints,
  type BuildContext,
  type Clip,
  ConstrainedBox,
  type ControlProps,
  EdgeInsets,
  IconTheme,
  IconThemeData,
  type Maybe,
  Padding,
  RawButton,
  Size,
  StadiumBorder,
  StatelessWidget,
  type VoidCallback,
  type Widget,
  WidgetStateProperty,
  type WidgetStates,
} from '../../index.js';
import { InkSurface } from '../ink/ink-surface.js';
import { resolveFirst } from '../support/states.js';
import { tapTarget } from '../support/tap-target.js';
import { Material } from '../surfaces/material.js';
import type { ButtonLayoutProps, ButtonLook, ButtonStyle } from '../theme/button-style.js';
import { Theme } from '../theme/theme.js';

/** The props that all of Material's buttons take. */
export interface MaterialButtonProps extends Omit<
  ControlProps,
  'child' | 'canRequestFocus' | 'mouseCursor' | 'semanticLabel'
> {
  /** Called on a tap, and on Enter or Space. Without it and `onLongPress`, the button is disabled. */
  onPressed?: Maybe<VoidCallback>;
  /** Called on a long press. */
  onLongPress?: Maybe<VoidCallback>;
  /** Its look. What this leaves out comes from the theme, and then from the defaults. */
  style?: Maybe<ButtonStyle>;
}

interface StyledButtonProps extends MaterialButtonProps, Pick<ControlProps, 'child'> {
  /** What `style` is laid over, the weakest last. */
  fallbacks: readonly Maybe<ButtonStyle>[];
  clipBehavior?: Maybe<Clip>;
  /** Given only by a button that toggles. */
  selected?: Maybe<boolean>;
}

const STADIUM = /* @__PURE__ */ new StadiumBorder();

/** A `RawButton` that is drawn as a stack of styles says. */
export class StyledButton extends StatelessWidget<StyledButtonProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { style, fallbacks, clipBehavior: _clip, child: _child, ...behaviour } = this.props;
    const styles = [style, ...fallbacks];
    const cursors = styles.map((each) => each?.mouseCursor).filter((cursor) => cursor != null);
    return new RawButton({
      ...behaviour,
      mouseCursor:
        cursors.length > 0 ? WidgetStateProperty.resolveWith((states) => resolveFirst(states, ...cursors)) : null,
      semantics: { selected: behaviour.selected },
      builder: (context, states) => this.buildFace(context, states, styles),
    });
  }

  private buildFace(context: BuildContext, states: WidgetStates, styles: readonly Maybe<ButtonStyle>[]): Widget {
    const theme = Theme.of(context);
    const look = <K extends keyof ButtonLook>(name: K): ButtonLook[K] | null =>
      resolveFirst<ButtonLook[K]>(states, ...styles.map((style) => style?.[name] as Maybe<ButtonLook[K]>));
    const setting = <K extends keyof ButtonLayoutProps>(name: K): ButtonStyle[K] | undefined =>
      styles.find((style) => style?.[name] != null)?.[name];

    const density = setting('visualDensity') ?? theme.visualDensity;
    const { dx, dy } = density.baseSizeAdjustment;
    // A tight density takes from the padding above and below, but a label keeps its room at the sides.
    const padding = (look('padding') ?? EdgeInsets.zero)
      .add(EdgeInsets.symmetric({ horizontal: Math.max(0, dx), vertical: dy }))
      .clamp(EdgeInsets.zero, EdgeInsets.infinity);
    const limits = density.effectiveConstraints(limitsOf(look('minimumSize'), look('maximumSize')));
    const fixed = look('fixedSize');
    const finite = (length?: number): number | undefined => (Number.isFinite(length) ? length : undefined);
    const shape = (look('shape') ?? STADIUM).copyWith({ side: look('side') });
    const iconColor = resolveFirst(states, ...styles.flatMap((style) => [style?.iconColor, style?.foregroundColor]));

    const content = IconTheme.merge({
      data: new IconThemeData({ color: iconColor, size: look('iconSize') }),
      child: new Align({
        alignment: setting('alignment') ?? Alignment.center,
        widthFactor: 1,
        heightFactor: 1,
        child: this.props.child,
      }),
    });
    const face = new Material({
      type: 'button',
      color: look('backgroundColor'),
      elevation: look('elevation'),
      shadowColor: look('shadowColor'),
      surfaceTintColor: look('surfaceTintColor'),
      shape,
      textStyle: theme.textTheme.labelLarge.merge(look('textStyle')).copyWith({ color: look('foregroundColor') }),
      animationDuration: setting('animationDuration'),
      clipBehavior: this.props.clipBehavior,
      child: new InkSurface({
        colors: styles.map((style) => style?.overlayColor),
        shape,
        child: new Padding({ padding, child: content }),
      }),
    });
    const constraints = limits.tighten({ width: finite(fixed?.width), height: finite(fixed?.height) });
    return tapTarget(
      setting('tapTargetSize') ?? theme.materialTapTargetSize,
      density,
      new ConstrainedBox({ constraints, child: face }),
    );
  }
}

function limitsOf(minimum: Maybe<Size>, maximum: Maybe<Size>): BoxConstraints {
  const [least, most] = [minimum ?? Size.zero, maximum ?? Size.infinite];
  return new BoxConstraints({
    minWidth: Math.min(least.width, most.width),
    maxWidth: most.width,
    minHeight: Math.min(least.height, most.height),
    maxHeight: most.height,
  });
}
