import { type Animation, kAlwaysCompleteAnimation } from '../../animation/animation.js';
import { CurvedAnimation, ProxyAnimation, ReverseAnimation } from '../../animation/animations.js';
import { type Curve, Interval } from '../../animation/curve.js';
import { Curves } from '../../animation/curves.js';
import { CurveTween, RectTween, type Tween } from '../../animation/tween.js';
import type { VoidCallback } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { clampDouble } from '../../painting/lerp.js';
import { MatrixUtils } from '../../painting/matrix4.js';
import { Offset } from '../../painting/offset.js';
import { Rect } from '../../painting/rect.js';
import { RenderBox } from '../../rendering/render-box.js';
import { AnimatedBuilder } from '../animation/animated-builder.js';
import { FadeTransition } from '../animation/transitions.js';
import { Positioned } from '../layout/stack.js';
import { OverlayEntry } from '../overlay/overlay-entry.js';
import { IgnorePointer } from '../pointer/ignore-pointer.js';
import type { CreateRectTween, HeroFlightDirection, HeroState } from './hero.js';
import type { ModalRoute } from './modal-route.js';
import type { NavigatorState } from './navigator-state.js';

/** One end of a flight. */
export interface HeroEnd {
  hero: HeroState;
  route: ModalRoute;
}

export interface FlightPlan {
  direction: HeroFlightDirection;
  from: HeroEnd;
  to: HeroEnd;
  navigator: NavigatorState;
  createRectTween: Maybe<CreateRectTween>;
}

/** Where a hero is on its page, which is where it will be on screen once the page's transition is over. */
export function placeOf({ hero, route }: HeroEnd): Rect | null {
  const box = hero.mounted ? hero.context.findRenderObject() : null;
  const page = route.subtreeContext?.findRenderObject();
  if (!(box instanceof RenderBox && box.attached && box.hasSize && page)) return null;
  const rect = MatrixUtils.transformRect(box.getTransformTo(page), Rect.fromOffsetAndSize(Offset.zero, box.size));
  return rect.isFinite ? rect : null;
}

/** One hero in the air. `progress` runs from 0 at the start of `path` to 1 at its end. */
export class HeroFlight {
  private readonly progress = new ProxyAnimation();
  private readonly entry = new OverlayEntry({ builder: (context) => this.build(context) });
  private eased!: CurvedAnimation;
  private path!: Tween<Rect | null>;
  private opacity: Animation<number> = kAlwaysCompleteAnimation;
  private shuttle: Widget | null = null;
  private lost = false;
  private over = false;

  constructor(
    private plan: FlightPlan,
    private readonly onEnd: VoidCallback,
  ) {
    this.setOff(placeOf(plan.from), Curves.fastOutSlowIn.flipped);
    plan.navigator.overlay?.insert(this.entry);
    this.progress.addListener(this.trackTarget);
    this.progress.addStatusListener(this.endIfStopped);
    plan.navigator.userGestureInProgressNotifier.addListener(this.endIfStopped);
  }

  carries(hero: HeroState): boolean {
    return hero === this.plan.from.hero || hero === this.plan.to.hero;
  }

  /** Heads for another hero from where it is now. */
  divert(plan: FlightPlan): void {
    const old = this.plan;
    // A push that is undone plays backwards by itself, and `end` sees where it has landed.
    if (
      plan.from.hero === old.to.hero &&
      plan.to.hero === old.from.hero &&
      old.direction === 'push' &&
      plan.direction === 'pop'
    )
      return;
    const here = this.path.evaluate(this.progress);
    this.plan = plan;
    old.from.hero.land();
    old.to.hero.land();
    this.eased.dispose();
    this.shuttle = null;
    this.lost = false;
    this.opacity = kAlwaysCompleteAnimation;
    this.setOff(here, null);
    this.entry.markNeedsBuild();
  }

  /** Fades out on the way, as there is no longer anywhere to land. */
  abort(): void {
    if (this.lost) return;
    this.lost = true;
    const fade = new Interval(clampDouble(this.progress.value, 0, 1), 1).flipped;
    this.opacity = new ReverseAnimation(this.progress).drive(new CurveTween({ curve: fade }));
  }

  end(): void {
    if (this.over) return;
    this.over = true;
    this.progress.removeListener(this.trackTarget);
    this.progress.removeStatusListener(this.endIfStopped);
    this.plan.navigator.userGestureInProgressNotifier.removeListener(this.endIfStopped);
    const arrived = this.progress.isCompleted;
    this.progress.parent = null;
    this.eased.dispose();
    this.entry.dispose();
    // The hero that was left behind stays empty under a route that may be see-through.
    const { from, to } = this.plan;
    if (!arrived || !to.route.isActive) from.hero.land();
    if (arrived || !from.route.isActive) to.hero.land();
    this.onEnd();
  }

  private setOff(start: Rect | null, reverseCurve: Curve | null): void {
    const { direction, from, to } = this.plan;
    const driver = (direction === 'push' ? to : from).route;
    const parent = driver.animation;
    this.eased = new CurvedAnimation({ parent, curve: Curves.fastOutSlowIn, reverseCurve });
    const onward = direction === 'push' ? this.eased : new ReverseAnimation(this.eased);
    const done = onward.value;
    this.progress.parent =
      done > 0 && done < 1 ? onward.drive(new CurveTween({ curve: new Interval(done, 1) })) : onward;
    this.path = this.pathBetween(start, placeOf(to));
    from.hero.leave(direction === 'push');
    to.hero.leave(false);
    // A route that is removed in mid-transition never reports the end of it.
    void driver.completed.then(() => (this.eased.parent === parent ? this.end() : undefined));
  }

  private pathBetween(begin: Rect | null, end: Rect | null): Tween<Rect | null> {
    const create = this.plan.to.hero.widget.props.createRectTween ?? this.plan.createRectTween;
    return create?.(begin, end) ?? new RectTween({ begin, end });
  }

  /** The place to land may scroll or be removed during the flight. */
  private readonly trackTarget = (): void => {
    const target = this.lost ? null : placeOf(this.plan.to);
    const { begin, end } = this.path;
    if (!target) this.abort();
    else if (end && !target.topLeft.equals(end.topLeft)) {
      this.path = this.pathBetween(begin, Rect.fromOffsetAndSize(target.topLeft, end.size));
    }
  };

  private readonly endIfStopped = (): void => {
    if (!this.progress.isAnimating && !this.plan.navigator.userGestureInProgress) this.end();
  };

  private build(context: BuildContext): Widget {
    const { direction, from, to } = this.plan;
    const { child, flightShuttleBuilder } = to.hero.widget.props;
    const builder = flightShuttleBuilder ?? from.hero.widget.props.flightShuttleBuilder;
    this.shuttle ??= builder?.(context, this.eased, direction, from.hero.context, to.hero.context) ?? child;
    return new AnimatedBuilder({
      animation: this.progress,
      builder: () =>
        Positioned.fromRect({
          rect: this.path.evaluate(this.progress) ?? Rect.zero,
          child: new IgnorePointer({ child: new FadeTransition({ opacity: this.opacity, child: this.shuttle }) }),
        }),
    });
  }
}
