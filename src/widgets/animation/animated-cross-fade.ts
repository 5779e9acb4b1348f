import { AnimationController } from '../../animation/animation-controller.js';
import { isRunning } from '../../animation/animation.js';
import { ReverseAnimation } from '../../animation/animations.js';
import type { Curve } from '../../animation/curve.js';
import { Curves } from '../../animation/curves.js';
import { CurveTween } from '../../animation/tween.js';
import { type Key, ValueKey } from '../../foundation/key.js';
import type { VoidCallback } from '../../foundation/types.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import { Alignment, type AlignmentGeometry } from '../../painting/alignment.js';
import type { Maybe } from '../../painting/basic-types.js';
import { TickerMode } from '../ambient/ticker-mode.js';
import { ClipRect } from '../effects/clip.js';
import { ExcludeFocus } from '../focus/focus.js';
import { Positioned, Stack } from '../layout/stack.js';
import { IgnorePointer } from '../pointer/ignore-pointer.js';
import { ExcludeSemantics } from '../semantics/semantics.js';
import { AnimatedSize } from './animated-size.js';
import { notifyEnd } from './on-end.js';
import { FadeTransition } from './transitions.js';

/** Which child an `AnimatedCrossFade` shows. */
export type CrossFadeState = 'showFirst' | 'showSecond';

/** Arranges the child that is shown and the one that is hidden. Each must go under a widget with its key. */
export type AnimatedCrossFadeBuilder = (
  topChild: Widget,
  topChildKey: Key,
  bottomChild: Widget,
  bottomChildKey: Key,
) => Widget;

/** The props of an `AnimatedCrossFade`. */
export interface AnimatedCrossFadeProps {
  /** Shown for `'showFirst'`. */
  firstChild: Widget;
  /** Shown for `'showSecond'`. */
  secondChild: Widget;
  /** Which to show. */
  crossFadeState: CrossFadeState;
  /** The milliseconds of a change. */
  duration: number;
  /** The milliseconds of a change back to the first child; `duration` by default. */
  reverseDuration?: Maybe<number>;
  /** The easing of the first child's fade. */
  firstCurve?: Maybe<Curve>;
  /** The easing of the second child's fade. */
  secondCurve?: Maybe<Curve>;
  /** The easing of the size. */
  sizeCurve?: Maybe<Curve>;
  /** Where the children sit while the size changes; `Alignment.topCenter` by default. */
  alignment?: Maybe<AlignmentGeometry>;
  /** Whether the hidden child is kept from the focus; true by default. */
  excludeBottomFocus?: Maybe<boolean>;
  /** Arranges the two. */
  layoutBuilder?: Maybe<AnimatedCrossFadeBuilder>;
  /** Called when a change is over. */
  onEnd?: Maybe<VoidCallback>;
}

/** Fades between two children, and animates from the size of one to that of the other. Both keep their state. */
export class AnimatedCrossFade extends StatefulWidget<AnimatedCrossFadeProps> {
  static override readonly constEqual = true;

  /** Takes the size of the shown child, and gives the hidden one the same width. */
  static defaultLayoutBuilder(
    this: void,
    topChild: Widget,
    topChildKey: Key,
    bottomChild: Widget,
    bottomChildKey: Key,
  ): Widget {
    return new Stack({
      clipBehavior: 'none',
      children: [
        new Positioned({ key: bottomChildKey, left: 0, top: 0, right: 0, child: bottomChild }),
        new Positioned({ key: topChildKey, child: topChild }),
      ],
    });
  }

  createState(): State<AnimatedCrossFade> {
    return new AnimatedCrossFadeState();
  }
}

class AnimatedCrossFadeState extends State<AnimatedCrossFade> {
  private controller!: AnimationController;

  override initState(): void {
    super.initState();
    const value = this.widget.props.crossFadeState === 'showSecond' ? 1 : 0;
    this.controller = new AnimationController({ vsync: this, value, debugLabel: 'AnimatedCrossFade' });
    this.controller.addStatusListener((status) => {
      this.setState();
      if (!isRunning(status)) notifyEnd(this);
    });
  }

  override didUpdateWidget(oldWidget: AnimatedCrossFade): void {
    super.didUpdateWidget(oldWidget);
    const { crossFadeState, duration, reverseDuration } = this.widget.props;
    if (crossFadeState === oldWidget.props.crossFadeState) return;
    this.controller.duration = duration ?? null;
    this.controller.reverseDuration = reverseDuration ?? null;
    void (crossFadeState === 'showSecond' ? this.controller.forward() : this.controller.reverse());
  }

  override dispose(): void {
    this.controller.dispose();
    super.dispose();
  }

  build(): Widget {
    const { crossFadeState: top, layoutBuilder, alignment, duration, sizeCurve } = this.widget.props;
    const bottom = top === 'showFirst' ? 'showSecond' : 'showFirst';
    const layout = layoutBuilder ?? AnimatedCrossFade.defaultLayoutBuilder;
    return new ClipRect({
      child: new AnimatedSize({
        alignment: alignment ?? Alignment.topCenter,
        duration,
        curve: sizeCurve,
        child: layout(this.buildSide(top), new ValueKey(top), this.buildSide(bottom), new ValueKey(bottom)),
      }),
    });
  }

  private buildSide(side: CrossFadeState): Widget {
    const { props } = this.widget;
    const isFirst = side === 'showFirst';
    const hidden = side !== props.crossFadeState;
    const eased = this.controller.drive(
      new CurveTween({ curve: (isFirst ? props.firstCurve : props.secondCurve) ?? Curves.linear }),
    );
    const fade = new FadeTransition({
      opacity: isFirst ? new ReverseAnimation(eased) : eased,
      child: isFirst ? props.firstChild : props.secondChild,
    });
    return new TickerMode({
      enabled: !hidden || this.controller.isAnimating,
      child: new IgnorePointer({
        ignoring: hidden,
        child: new ExcludeFocus({
          excluding: hidden && props.excludeBottomFocus !== false,
          child: new ExcludeSemantics({ excluding: hidden, child: fade }),
        }),
      }),
    });
  }
}
