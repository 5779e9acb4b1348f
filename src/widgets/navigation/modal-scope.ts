import { Listenable } from '../../foundation/listenable.js';
import { Identity, valuesEqual } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import { InheritedWidget } from '../../framework/inherited.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import { AnimatedBuilder } from '../animation/animated-builder.js';
import { Builder } from '../basic/builders.js';
import { RepaintBoundary } from '../basic/repaint-boundary.js';
import { Action, DismissIntent } from '../focus/action.js';
import { Actions } from '../focus/actions.js';
import { FocusScopeNode } from '../focus/focus-node.js';
import { FocusScope } from '../focus/focus.js';
import { Offstage } from '../layout/visibility.js';
import { IgnorePointer } from '../pointer/ignore-pointer.js';
import { PageStorage } from '../scrolling/page-storage.js';
import { PrimaryScrollController, ScrollController } from '../scrolling/scroll-controller.js';
import type { ModalRoute } from './modal-route.js';
import type { RouteSettings } from './route.js';

interface RouteStatus {
  route: Identity<ModalRoute>;
  settings: Identity<RouteSettings>;
  isCurrent: boolean;
  canPop: boolean;
  impliesAppBarDismissal: boolean;
}

/** What `ModalRoute.of` depends on. */
export class ModalScopeStatus extends InheritedWidget<RouteStatus> {
  static override readonly constEqual = true;

  updateShouldNotify({ props: old }: ModalScopeStatus): boolean {
    const names = ['route', 'settings', 'isCurrent', 'canPop', 'impliesAppBarDismissal'] as const;
    return names.some((name) => !valuesEqual(old[name], this.props[name]));
  }
}

/** A modal route's page, with its transitions, focus scope, storage and primary scroll controller. */
export class ModalScope extends StatefulWidget<{ route: ModalRoute }> {
  static override readonly constEqual = true;

  createState(): ModalScopeState {
    return new ModalScopeState();
  }
}

class DismissRouteAction extends Action<DismissIntent> {
  constructor(private readonly route: ModalRoute) {
    super();
  }

  override isEnabled(): boolean {
    return this.route.barrierDismissible;
  }

  invoke(): void {
    void this.route.navigator?.maybePop();
  }
}

export class ModalScopeState extends State<ModalScope> {
  private readonly focusScope = new FocusScopeNode({ debugLabel: 'Route' });
  private readonly scrollController = new ScrollController();
  private route!: ModalRoute;
  private motion!: Listenable;
  private dismiss!: DismissRouteAction;
  private page: Widget | null = null;
  private wasCurrent = false;

  rebuild(): void {
    // A key can come before the next frame, and must not press a button of the route that was popped.
    this.syncFocus(this.route.isCurrent);
    this.setState();
  }

  rebuildPage(): void {
    this.setState(() => (this.page = null));
  }

  override initState(): void {
    super.initState();
    const route = (this.route = this.widget.props.route);
    route._scope = this;
    this.motion = Listenable.merge([
      route.animation,
      route.secondaryAnimation,
      route.navigator?.userGestureInProgressNotifier,
    ]);
    this.focusScope.traversalEdgeBehavior = route.trapsFocus ? 'closedLoop' : 'parentScope';
    this.dismiss = new DismissRouteAction(route);
    route.animation.addStatusListener(this.handleStatus);
  }

  override dispose(): void {
    this.route.animation.removeStatusListener(this.handleStatus);
    if (this.route._scope === this) this.route._scope = null;
    this.focusScope.dispose();
    this.scrollController.dispose();
    super.dispose();
  }

  build(): Widget {
    const { route, focusScope } = this;
    const { isCurrent } = route;
    this.syncFocus(isCurrent);
    this.page ??= new RepaintBoundary({
      key: route._pageKey,
      child: new Builder({ builder: (context) => route.buildPage(context, route.animation, route.secondaryAnimation) }),
    });
    const content = new FocusScope({
      node: focusScope,
      child: new AnimatedBuilder({ animation: this.motion, builder: this.buildTransitions }),
    });
    return new ModalScopeStatus({
      route: new Identity(route),
      settings: new Identity(route.settings),
      isCurrent,
      canPop: route.canPop,
      impliesAppBarDismissal: route.impliesAppBarDismissal,
      child: new Offstage({
        offstage: route.offstage,
        child: new PageStorage({
          bucket: route._storage,
          child: new Actions({
            actions: [[DismissIntent, this.dismiss]],
            child: new PrimaryScrollController({ controller: this.scrollController, child: content }),
          }),
        }),
      }),
    });
  }

  private syncFocus(isCurrent: boolean): void {
    const { route, focusScope } = this;
    focusScope.skipTraversal = !isCurrent;
    if (isCurrent && !this.wasCurrent && route.requestFocus)
      route.navigator?.focusNode.enclosingScope?.setFirstFocus(focusScope);
    this.wasCurrent = isCurrent;
  }

  private readonly handleStatus = (): void => this.route.changedInternalState();

  private readonly buildTransitions = (context: BuildContext): Widget => {
    const { route } = this;
    const ignoring = route.animation.status === 'reverse' || route.navigator?.userGestureInProgress === true;
    const page = new IgnorePointer({ ignoring, child: this.page });
    return route.buildTransitions(context, route.animation, route.secondaryAnimation, page);
  };
}
