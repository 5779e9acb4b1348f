import {
  AnimationController,
  type Brightness,
  type BuildContext,
  type ChildProp,
  type Curve,
  IconTheme,
  type Maybe,
  State,
  StatefulWidget,
  StatelessWidget,
  Tween,
  type VoidCallback,
  type Widget,
} from '../../index.js';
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
export class AnimatedTheme extends StatefulWidget<AnimatedThemeProps> {
  static override readonly constEqual = true;

  createState(): State<AnimatedTheme> {
    return new AnimatedThemeState();
  }
}

class AnimatedThemeState extends State<AnimatedTheme> {
  private readonly progress = new AnimationController({ vsync: this, value: 1 });
  private from = this.widget.props.data;
  private shown = this.from;

  override initState(): void {
    this.progress.addListener(() => this.setState());
    this.progress.addStatusListener((status) => {
      if (status === 'completed') this.widget.props.onEnd?.();
    });
  }

  override didUpdateWidget(old: AnimatedTheme): void {
    const { data, duration } = this.widget.props;
    if (data.equals(old.props.data)) return;
    this.from = this.shown;
    this.progress.duration = duration ?? kThemeAnimationDuration;
    this.progress.forward({ from: 0 });
  }

  override dispose(): void {
    this.progress.dispose();
  }

  build(): Widget {
    const { data, curve, child } = this.widget.props;
    const { value } = this.progress;
    this.shown = ThemeData.lerp(this.from, data, curve?.transform(value) ?? value);
    return new Theme({ data: this.shown, child });
  }
}
