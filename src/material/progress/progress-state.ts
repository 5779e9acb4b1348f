import {
  type Animation,
  AnimationController,
  type BuildContext,
  clampDouble,
  type Color,
  type ColorLike,
  Listenable,
  type Maybe,
  RepaintBoundary,
  Semantics,
  State,
  type Widget,
} from '../../index.js';
import { ProgressIndicatorTheme } from '../theme/components/progress.js';
import { Theme } from '../theme/theme.js';

/** The props of both progress indicators. */
export interface ProgressIndicatorProps {
  /** How much is done, from 0 to 1. Without it, the indicator moves for as long as it shows. */
  value?: Maybe<number>;
  /** The colour of what is done. */
  color?: Maybe<ColorLike>;
  /** A colour that changes, in place of `color`. */
  valueColor?: Maybe<Animation<Maybe<Color>>>;
  /** The colour of the track. */
  backgroundColor?: Maybe<ColorLike>;
  /** What screen readers say is in progress. */
  semanticsLabel?: Maybe<string>;
  /** How they say the value; by default as a percentage. */
  semanticsValue?: Maybe<string>;
}

/** What an indicator is drawn from. */
export interface Progress {
  /** `null` if it is not known. */
  value: number | null;
  /** Goes from 0 to 1 again and again, while the value is not known. */
  cycle: Animation<number>;
  repaint: Listenable;
  color(): ColorLike;
}

/** Runs an indicator's cycle. Its frames paint, and neither build nor lay out. */
export abstract class ProgressState<W extends Widget<ProgressIndicatorProps>> extends State<W> {
  private readonly cycle = new AnimationController({ vsync: this, animationBehavior: 'preserve' });

  protected abstract readonly period: number;

  protected abstract buildIndicator(context: BuildContext, progress: Progress): Widget;

  override initState(): void {
    this.followValue();
  }

  override didUpdateWidget(): void {
    this.followValue();
  }

  override dispose(): void {
    this.cycle.dispose();
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const { cycle } = this;
    const value = props.value == null ? null : clampDouble(props.value || 0, 0, 1);
    const color = props.color ?? ProgressIndicatorTheme.of(context).color ?? Theme.of(context).colorScheme.primary;
    const repaint = Listenable.merge([cycle, props.valueColor]);
    const child = this.buildIndicator(context, {
      value,
      cycle,
      repaint,
      color: () => props.valueColor?.value ?? color,
    });
    return new Semantics({
      role: value === null ? 'loadingSpinner' : 'progressBar',
      label: props.semanticsLabel,
      value: props.semanticsValue ?? (value === null ? null : `${Math.round(value * 100)}%`),
      child: value === null ? new RepaintBoundary({ child }) : child,
    });
  }

  private followValue(): void {
    if (this.widget.props.value != null) this.cycle.stop();
    else if (!this.cycle.isAnimating) this.cycle.repeat({ period: this.period });
  }
}
