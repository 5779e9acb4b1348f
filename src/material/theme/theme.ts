import {
  type Brightness,
  type BuildContext,
  type ChildProp,
  type Curve,
  IconTheme,
  type KeyProp,
  type Maybe,
  StatelessWidget,
  Tween,
  TweenAnimationBuilder,
  type VoidCallback,
  type Widget,
} from '../../index.js';
import { requireProps } from '../support/required.js';
import { ThemeData } from './theme-data.js';
import { ThemeScope } from './theme-scope.js';

/** How long a change of theme takes. */
export const kThemeAnimationDuration = 200;

/** The props of `Theme`. */
export interface ThemeProps extends ChildProp {
  /** The theme of the widgets below. */
  data: ThemeData;
}

const FALLBACK = /* @__PURE__ */ new ThemeData();

/** Gives a theme to the widgets below it. */
export class Theme extends StatelessWidget<ThemeProps> {
  static override readonly constEqual = true;

  /** The nearest theme, or the default light one. `context` is built again when it changes. */
  static of(context: BuildContext): ThemeData {
    return Theme.maybeOf(context) ?? FALLBACK;
  }

  /** The nearest theme, or `null` if there is none. */
  static maybeOf(context: BuildContext): ThemeData | null {
    return context.dependOnInheritedWidgetOfExactType(ThemeScope)?.props.data ?? null;
  }

  /** Whether the nearest theme is light or dark. */
  static brightnessOf(context: BuildContext): Brightness {
    return Theme.of(context).brightness;
  }

  constructor(props: ThemeProps & KeyProp) {
    super(props);
    requireProps('Theme', props, 'data');
  }

  build(): Widget {
    const { data, child } = this.props;
    return new ThemeScope({ data, child: new IconTheme({ data: data.iconTheme, child }) });
  }
}

/** Blends two themes. */
export class ThemeDataTween extends Tween<ThemeData> {
  override lerp(t: number): ThemeData {
    return ThemeData.lerp(this.begin as ThemeData, this.end as ThemeData, t);
  }
}

/** The props of `AnimatedTheme`. */
export interface AnimatedThemeProps extends ThemeProps {
  /** How long a change takes; 200 by default. */
  duration?: Maybe<number>;
  /** The pace of a change; even by default. */
  curve?: Maybe<Curve>;
  /** Called when a change has ended. */
  onEnd?: Maybe<VoidCallback>;
}

/** A `Theme` that fades to each new `data`. */
export class AnimatedTheme extends StatelessWidget<AnimatedThemeProps> {
  static override readonly constEqual = true;

  constructor(props: AnimatedThemeProps & KeyProp) {
    super(props);
    requireProps('AnimatedTheme', props, 'data');
  }

  build(): Widget {
    const { data, duration, curve, onEnd, child } = this.props;
    return new TweenAnimationBuilder({
      tween: new ThemeDataTween({ end: data }),
      duration: duration ?? kThemeAnimationDuration,
      curve,
      onEnd,
      builder: (_context, shown) => new Theme({ data: shown, child }),
    });
  }
}
