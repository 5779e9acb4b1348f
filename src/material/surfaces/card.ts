import {
  BorderRadius,
  BorderSide,
  type BuildContext,
  type ChildProp,
  EdgeInsets,
  type KeyProp,
  type Maybe,
  Padding,
  RoundedRectangleBorder,
  Semantics,
  StatelessWidget,
  type Widget,
} from '../../index.js';
import { type CardSettings, CardTheme } from '../theme/components/card.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { Material } from './material.js';

/** The props of `Card`. */
export interface CardProps extends CardSettings, ChildProp {
  /** Whether the border is painted over the child; by default it is. */
  borderOnForeground?: Maybe<boolean>;
  /** Whether screen readers read it as one thing; by default they do. */
  semanticContainer?: Maybe<boolean>;
  /** @internal */
  variant?: 'filled' | 'outlined';
}

/** A panel with rounded corners, slightly raised. */
export class Card extends StatelessWidget<CardProps> {
  static override readonly constEqual = true;

  /** A flat card in a stronger colour. */
  static filled(props?: CardProps & KeyProp): Card {
    return new Card({ ...props, variant: 'filled' });
  }

  /** A flat card with an outline. */
  static outlined(props?: CardProps & KeyProp): Card {
    return new Card({ ...props, variant: 'outlined' });
  }

  build(context: BuildContext): Widget {
    const { variant, semanticContainer, child } = this.props;
    const colors = Theme.of(context).colorScheme;
    const set = overTheme(this.props, CardTheme.of(context));
    const fills = {
      elevated: colors.surfaceContainerLow,
      filled: colors.surfaceContainerHighest,
      outlined: colors.surface,
    };
    const side = variant === 'outlined' ? new BorderSide({ color: colors.outlineVariant }) : null;
    const sheet = new Material({
      type: 'card',
      color: set.color ?? fills[variant ?? 'elevated'],
      elevation: set.elevation ?? (variant ? 0 : 1),
      shadowColor: set.shadowColor,
      surfaceTintColor: set.surfaceTintColor,
      shape: set.shape ?? new RoundedRectangleBorder({ borderRadius: BorderRadius.circular(12), side }),
      borderOnForeground: set.borderOnForeground,
      clipBehavior: set.clipBehavior,
      child,
    });
    return new Semantics({
      container: semanticContainer ?? true,
      explicitChildNodes: semanticContainer === false,
      child: new Padding({ padding: set.margin ?? EdgeInsets.all(4), child: sheet }),
    });
  }
}
