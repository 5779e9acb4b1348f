import { reportError } from '../../foundation/error-reporter.js';
import { FrameworkError } from '../../foundation/errors.js';
import { KeyMap } from '../../foundation/key-map.js';
import { type Key, ValueKey } from '../../foundation/key.js';
import type { Element } from '../../framework/element.js';
import { StatefulElement } from '../../framework/stateful.js';
import type { Maybe } from '../../painting/basic-types.js';
import { HeroFlight, placeOf } from './hero-flight.js';
import { type CreateRectTween, type HeroFlightDirection, HeroMode, HeroState } from './hero.js';
import type { ModalRoute } from './modal-route.js';
import { ModalScope } from './modal-scope.js';
import { NavigatorObserver } from './navigator-observer.js';
import type { NavigatorState } from './navigator-state.js';
import { PageRoute } from './page-route.js';
import type { Route } from './route.js';

/** Makes heroes fly. List one in a `Navigator`'s `observers`, or put it in a `HeroControllerScope` above. */
export class HeroController extends NavigatorObserver {
  /** The path of a flight whose hero does not give one; straight by default. */
  readonly createRectTween: CreateRectTween | null;
  private readonly flights = new Map<Key, HeroFlight>();

  constructor({ createRectTween }: { createRectTween?: Maybe<CreateRectTween> } = {}) {
    super();
    this.createRectTween = createRectTween ?? null;
  }

  override didChangeTop(topRoute: Route, previousTopRoute: Route | null): void {
    if (!this.navigator?.userGestureInProgress) this.prepare(previousTopRoute, topRoute, false);
  }

  override didStartUserGesture(route: Route, previousRoute: Route | null): void {
    this.prepare(route, previousRoute, true);
  }

  /** Ends the flights that are under way. */
  dispose(): void {
    for (const flight of this.flights.values()) flight.end();
  }

  private prepare(from: Route | null, to: Route | null, byGesture: boolean): void {
    if (!(to instanceof PageRoute)) return;
    const pops = byGesture || (from instanceof PageRoute && from.animation.status === 'reverse');
    if (!(from instanceof PageRoute && (pops || to.animation.status === 'forward'))) {
      this.recall(to);
      return;
    }
    // A page that is about to come in is first laid out unseen, to learn where its heroes are.
    to.offstage = to.animation.value === 0;
    const scheduler = to._history?.scheduler;
    scheduler?.ensureVisualUpdate();
    scheduler?.addPostFrameCallback(() => {
      to.offstage = false;
      if (byGesture || (pops ? from : to).animation.isAnimating)
        this.launch(from, to, pops ? 'pop' : 'push', byGesture);
      else this.recall(to);
    });
  }

  /** Brings back the heroes that flew away from a page which is uncovered with no flight home. */
  private recall(route: ModalRoute): void {
    if (!this.navigator || !route.isCurrent) return;
    const flights = [...this.flights.values()];
    for (const hero of heroesOf(route, this.navigator, false).all) {
      if (!flights.some((flight) => flight.carries(hero))) hero.land();
    }
  }

  private launch(fromRoute: ModalRoute, toRoute: ModalRoute, direction: HeroFlightDirection, byGesture: boolean): void {
    const { navigator, createRectTween } = this;
    if (!navigator) return;
    const arrivals = heroesOf(toRoute, navigator, byGesture);
    const departures = heroesOf(fromRoute, navigator, byGesture);
    const flying = new Set<HeroState>();
    for (const hero of departures.all) {
      const tag = new ValueKey(hero.widget.props.tag);
      const partner = arrivals.byTag.get(tag);
      const [flightTag, flight] = [...this.flights].find(([each]) => each.equals(tag)) ?? [tag, null];
      const from = { hero, route: fromRoute };
      const to = partner && { hero: partner, route: toRoute };
      if (!to || !placeOf(from) || !placeOf(to)) {
        flight?.abort();
        continue;
      }
      flying.add(to.hero);
      const plan = { direction, from, to, navigator, createRectTween };
      if (flight) flight.divert(plan);
      else this.flights.set(flightTag, new HeroFlight(plan, () => this.flights.delete(flightTag)));
    }
    for (const hero of arrivals.all) if (!flying.has(hero)) hero.land();
  }
}

/** The heroes of a route that may fly. Those of a navigator inside it count only on that navigator's top page. */
function heroesOf(
  route: ModalRoute,
  navigator: NavigatorState,
  byGesture: boolean,
): { all: HeroState[]; byTag: KeyMap<HeroState> } {
  const all: HeroState[] = [];
  const byTag = new KeyMap<HeroState>();
  const add = (hero: HeroState): void => {
    const { tag, transitionOnUserGestures } = hero.widget.props;
    const key = new ValueKey(tag);
    if (byGesture && !transitionOnUserGestures) hero.land();
    else if (byTag.get(key)) {
      const summary = `Two Hero widgets on one route have the tag ${String(tag)}.`;
      reportError(
        new FrameworkError({ summary, hint: 'Give each Hero of a route its own tag, such as the id of its item.' }),
      );
    } else {
      byTag.set(key, hero);
      all.push(hero);
    }
  };
  const visit = (element: Element): void => {
    const { widget } = element;
    if (widget instanceof HeroMode && widget.props.enabled === false) return;
    if (widget instanceof ModalScope) {
      const inner = widget.props.route;
      if (inner.navigator !== navigator && !(inner instanceof PageRoute && inner.isCurrent)) return;
    }
    if (element instanceof StatefulElement && element.state instanceof HeroState) add(element.state);
    element.visitChildren(visit);
  };
  route.subtreeContext?.visitChildElements(visit);
  return { all, byTag };
}
