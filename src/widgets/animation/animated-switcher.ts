import { AnimationController } from '../../animation/animation-controller.js';
import type { Animation } from '../../animation/animation.js';
import { CurvedAnimation } from '../../animation/animations.js';
import type { Curve } from '../../animation/curve.js';
import { Curves } from '../../animation/curves.js';
import { UniqueKey } from '../../foundation/key.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import { Widget, type WidgetChild } from '../../framework/widget.js';
import { Alignment } from '../../painting/alignment.js';
import type { Maybe } from '../../painting/basic-types.js';
import { KeyedSubtree } from '../basic/builders.js';
import { Stack } from '../layout/stack.js';
import { FadeTransition } from './transitions.js';

/** Wraps a child of an `AnimatedSwitcher` in a transition. `animation` is 1 while the child is fully there. */
export type AnimatedSwitcherTransitionBuilder = (child: Widget, animation: Animation<number>) => Widget;

/** Arranges the child that is coming and those that are going, oldest first. */
export type AnimatedSwitcherLayoutBuilder = (currentChild: Widget | null, previousChildren: Widget[]) => Widget;

/** The props of an `AnimatedSwitcher`. */
export interface AnimatedSwitcherProps {
  /** What to show. It counts as new when its class or key changes. */
  child?: WidgetChild;
  /** The milliseconds that a new child takes to come. */
  duration: number;
  /** The milliseconds that an old child takes to go; `duration` by default. */
  reverseDuration?: Maybe<number>;
  /** The easing of a child that comes; linear by default. */
  switchInCurve?: Maybe<Curve>;
  /** The easing of a child that goes; linear by default. */
  switchOutCurve?: Maybe<Curve>;
  /** A fade by default. */
  transitionBuilder?: Maybe<AnimatedSwitcherTransitionBuilder>;
  /** A centred `Stack` by default. */
  layoutBuilder?: Maybe<AnimatedSwitcherLayoutBuilder>;
}

/** Fades from its old child to its new one. Give children of the same class different keys. */
export class AnimatedSwitcher extends StatefulWidget<AnimatedSwitcherProps> {
  static override readonly constEqual = true;

  /** Fades `child`. */
  static defaultTransitionBuilder(this: void, child: Widget, animation: Animation<number>): Widget {
    return new FadeTransition({ opacity: animation, child });
  }

  /** Centres the children on top of each other. */
  static defaultLayoutBuilder(this: void, currentChild: Widget | null, previousChildren: Widget[]): Widget {
    return new Stack({ alignment: Alignment.center, children: [...previousChildren, currentChild] });
  }

  createState(): State<AnimatedSwitcher> {
    return new AnimatedSwitcherState();
  }
}

interface Shown {
  key: UniqueKey;
  child: Widget;
  controller: AnimationController;
  animation: Animation<number>;
}

class AnimatedSwitcherState extends State<AnimatedSwitcher> {
  private current: Shown | null = null;
  private readonly outgoing = new Set<Shown>();

  override initState(): void {
    super.initState();
    this.current = this.show(1);
  }

  override didUpdateWidget(oldWidget: AnimatedSwitcher): void {
    super.didUpdateWidget(oldWidget);
    const { child } = this.widget.props;
    const old = this.current;
    if (old && child && Widget.canUpdate(old.child, child)) {
      old.child = child;
      return;
    }
    this.current = this.recall() ?? this.show(0);
    void this.current?.controller.forward();
    if (old) this.outgoing.add(old);
    void old?.controller.reverse();
  }

  override dispose(): void {
    for (const shown of [...this.outgoing, this.current]) shown?.controller.dispose();
    super.dispose();
  }

  build(): Widget {
    const { transitionBuilder, layoutBuilder } = this.widget.props;
    const transition = transitionBuilder ?? AnimatedSwitcher.defaultTransitionBuilder;
    const wrap = ({ key, child, animation }: Shown): Widget =>
      new KeyedSubtree({ key, child: transition(child, animation) });
    const layout = layoutBuilder ?? AnimatedSwitcher.defaultLayoutBuilder;
    return layout(this.current && wrap(this.current), [...this.outgoing].map(wrap));
  }

  private show(value: number): Shown | null {
    const { child, duration, reverseDuration, switchInCurve, switchOutCurve } = this.widget.props;
    if (!child) return null;
    const controller = new AnimationController({
      vsync: this,
      duration,
      reverseDuration,
      value,
      debugLabel: 'AnimatedSwitcher',
    });
    const animation = new CurvedAnimation({
      parent: controller,
      curve: switchInCurve ?? Curves.linear,
      reverseCurve: switchOutCurve ?? Curves.linear,
    });
    const shown = { key: new UniqueKey(), child, controller, animation };
    controller.addStatusListener((status) => {
      if (status !== 'dismissed') return;
      this.setState(() => this.outgoing.delete(shown));
      controller.dispose();
    });
    return shown;
  }

  /** A keyed child that comes back before it has gone turns round, and keeps its state. */
  private recall(): Shown | null {
    const { child } = this.widget.props;
    if (!child || !child.key) return null;
    const shown = [...this.outgoing].find((each) => Widget.canUpdate(each.child, child));
    if (!shown) return null;
    this.outgoing.delete(shown);
    shown.child = child;
    return shown;
  }
}
