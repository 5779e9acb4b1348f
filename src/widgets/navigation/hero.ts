import type { Animation } from '../../animation/animation.js';
import type { Tween } from '../../animation/tween.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { GlobalKey } from '../../framework/global-key.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Rect } from '../../painting/rect.js';
import type { Size } from '../../painting/size.js';
import type { RenderBox } from '../../rendering/render-box.js';
import { TickerMode } from '../ambient/ticker-mode.js';
import { KeyedSubtree } from '../basic/builders.js';
import { SizedBox } from '../layout/sized-box.js';
import { Offstage } from '../layout/visibility.js';

/** Whether a hero flies to a route that is being pushed, or back from one that is being popped. */
export type HeroFlightDirection = 'push' | 'pop';

/** Makes the path of a flight, from one rectangle to another. */
export type CreateRectTween = (begin: Rect | null, end: Rect | null) => Tween<Rect | null>;

/** Builds what is seen in flight. */
export type HeroFlightShuttleBuilder = (
  flightContext: BuildContext,
  animation: Animation<number>,
  flightDirection: HeroFlightDirection,
  fromHeroContext: BuildContext,
  toHeroContext: BuildContext,
) => Widget;

/** Builds what holds a hero's place while it is away. */
export type HeroPlaceholderBuilder = (context: BuildContext, heroSize: Size, child: Widget) => Widget;

/** The props of a `Hero`. */
export interface HeroProps {
  /** What pairs it with a hero on another route. It must be unique within its route. */
  tag: unknown;
  /** What flies. It should look alike on both routes. */
  child: Widget;
  /** The path of a flight to this hero; by default, the `HeroController`'s. */
  createRectTween?: Maybe<CreateRectTween>;
  /** What is seen in flight; by default, the child of the hero that is flown to. */
  flightShuttleBuilder?: Maybe<HeroFlightShuttleBuilder>;
  /** What holds its place while it is away; by default, an empty box. */
  placeholderBuilder?: Maybe<HeroPlaceholderBuilder>;
  /** Whether it also flies while the user drags a route away. Both heroes must say so. */
  transitionOnUserGestures?: Maybe<boolean>;
}

/** Flies from its place on one `PageRoute` to that of the hero with the same tag on the next. Needs a `HeroController`. */
export class Hero extends StatefulWidget<HeroProps> {
  static override readonly constEqual = true;

  createState(): State<Hero> {
    return new HeroState();
  }
}

export class HeroState extends State<Hero> {
  private readonly childKey = new GlobalKey();
  private vacated: Size | null = null;
  private keepsChild = true;

  /** Leaves a gap of the present size. With `keepsChild`, the child stays in it, unseen, and keeps its state. */
  leave(keepsChild: boolean): void {
    this.setState(() => {
      this.vacated = (this.context.findRenderObject() as RenderBox).size;
      this.keepsChild = keepsChild;
    });
  }

  land(): void {
    if (this.vacated && this.mounted) this.setState(() => (this.vacated = null));
  }

  build(context: BuildContext): Widget {
    const { child, placeholderBuilder } = this.widget.props;
    const { vacated } = this;
    if (vacated && placeholderBuilder) return placeholderBuilder(context, vacated, child);
    const kept = new KeyedSubtree({ key: this.childKey, child });
    return new SizedBox({
      width: vacated?.width,
      height: vacated?.height,
      child:
        (!vacated || this.keepsChild) &&
        new Offstage({ offstage: vacated !== null, child: new TickerMode({ enabled: !vacated, child: kept }) }),
    });
  }
}

/** Keeps the heroes below it from flying while `enabled` is false. */
export class HeroMode extends StatelessWidget<{ enabled?: Maybe<boolean>; child: Widget }> {
  static override readonly constEqual = true;

  build(): Widget {
    return this.props.child;
  }
}
