import {
  type Animation,
  AnimationController,
  type BuildContext,
  ChangeNotifier,
  type Curve,
  Curves,
  FrameworkError,
  InheritedWidget,
  type Maybe,
  State,
  StatefulWidget,
  type TickerProvider,
  type Widget,
} from '../../index.js';
import { requireProps } from '../support/required.js';

const DURATION = 300;

/** What both kinds of tab controller take. */
export interface TabControllerOptions {
  /** The number of tabs. */
  length: number;
  /** The tab to start at; 0 by default. */
  initialIndex?: Maybe<number>;
  /** How long a change of tab takes; 300 by default. */
  animationDuration?: Maybe<number>;
}

/** Keeps a `TabBar` and a `TabBarView` in step. It notifies when a change of tab starts, and when it ends. */
export class TabController extends ChangeNotifier {
  /** The number of tabs. */
  readonly length: number;
  /** How long a change of tab takes. */
  readonly animationDuration: number;
  private readonly position: AnimationController;
  private current: number;
  private previous: number;
  private isChanging = false;

  constructor({ length, initialIndex, animationDuration, vsync }: TabControllerOptions & { vsync: TickerProvider }) {
    super();
    requireProps('TabController', { length }, 'length');
    this.length = length;
    this.animationDuration = animationDuration ?? DURATION;
    this.current = this.previous = this.checked(initialIndex ?? 0);
    this.position = AnimationController.unbounded({ vsync, value: this.current });
    this.position.addStatusListener((status) => {
      if (status === 'completed' && this.isChanging) this.finishChange();
    });
  }

  /** Runs from 0 to `length - 1`, and is between two whole numbers during a change or a swipe. */
  get animation(): Animation<number> {
    return this.position;
  }

  /** The selected tab. Setting it jumps there. */
  get index(): number {
    return this.current;
  }

  set index(value: number) {
    this.animateTo(value, { duration: 0 });
  }

  /** The tab that was selected before. */
  get previousIndex(): number {
    return this.previous;
  }

  /** Whether `animateTo` is under way. It is false during a swipe. */
  get indexIsChanging(): boolean {
    return this.isChanging;
  }

  /** How far a swipe has moved from `index`, in tabs. */
  get offset(): number {
    return this.position.value - this.current;
  }

  set offset(value: number) {
    if (!this.isChanging && value !== this.offset) this.position.value = this.current + value;
  }

  /** Selects a tab at once, and moves `animation` to it. */
  animateTo(value: number, { duration, curve }: { duration?: Maybe<number>; curve?: Maybe<Curve> } = {}): void {
    if (this.checked(value) === this.current) return;
    const time = duration ?? this.animationDuration;
    this.previous = this.current;
    this.current = value;
    this.isChanging = time > 0;
    if (time <= 0) this.position.value = value;
    this.notifyListeners();
    if (this.isChanging) this.position.animateTo(this.current, { duration: time, curve: curve ?? Curves.ease });
  }

  override dispose(): void {
    this.position.dispose();
    super.dispose();
  }

  private finishChange(): void {
    this.isChanging = false;
    this.notifyListeners();
  }

  private checked(index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < Math.max(1, this.length)) return index;
    throw new FrameworkError({
      summary: `A TabController of length ${this.length} has no tab ${index}.`,
      hint: 'Use a whole number from 0 to one less than the length.',
    });
  }
}

class TabControllerScope extends InheritedWidget<{ controller: TabController }> {
  static override readonly constEqual = true;

  updateShouldNotify(old: TabControllerScope): boolean {
    return old.props.controller !== this.props.controller;
  }
}

/** Gives one `TabController` to the tab bars and views below it. */
export class DefaultTabController extends StatefulWidget<TabControllerOptions & { child: Widget }> {
  static override readonly constEqual = true;

  /** The nearest default controller, or `null`. */
  static maybeOf(context: BuildContext): TabController | null {
    return context.dependOnInheritedWidgetOfExactType(TabControllerScope)?.props.controller ?? null;
  }

  /** The nearest default controller. */
  static of(context: BuildContext): TabController {
    const controller = DefaultTabController.maybeOf(context);
    if (controller) return controller;
    throw new FrameworkError({
      summary: `${context.widget.constructor.name} has no TabController.`,
      hint: 'Put a DefaultTabController above it, or give the TabBar and the TabBarView a controller.',
    });
  }

  createState(): State<DefaultTabController> {
    return new DefaultTabControllerState();
  }
}

class DefaultTabControllerState extends State<DefaultTabController> {
  private controller = new TabController({ ...this.widget.props, vsync: this });

  override didUpdateWidget(): void {
    const { length, animationDuration } = this.widget.props;
    const old = this.controller;
    if (length === old.length && (animationDuration ?? DURATION) === old.animationDuration) return;
    const initialIndex = Math.max(0, Math.min(old.index, length - 1));
    this.controller = new TabController({ length, initialIndex, animationDuration, vsync: this });
    old.dispose();
  }

  override dispose(): void {
    this.controller.dispose();
  }

  build(): Widget {
    return new TabControllerScope({ controller: this.controller, child: this.widget.props.child });
  }
}

/** The state of a widget that follows its own `TabController`, or else the default one. */
export abstract class TabFollowingState<W extends Widget<{ controller?: Maybe<TabController> }>> extends State<W> {
  private followed: TabController | null = null;
  private readonly listener = (): void => this.didChangeIndex();

  protected abstract didChangeIndex(): void;

  protected abstract didChangeController(): void;

  protected get controller(): TabController {
    return this.followed as TabController;
  }

  override dispose(): void {
    this.followed?.removeListener(this.listener);
  }

  /** To be called first in `build`, with the number of tabs or pages. */
  protected follow(count: number): TabController {
    const controller = this.widget.props.controller ?? DefaultTabController.of(this.context);
    if (controller.length !== count) {
      throw new FrameworkError({
        summary: `A ${this.widget.constructor.name} has ${count} children, but its TabController has the length ${controller.length}.`,
        hint: 'Make the two numbers the same.',
      });
    }
    if (controller !== this.followed) {
      this.followed?.removeListener(this.listener);
      (this.followed = controller).addListener(this.listener);
      this.didChangeController();
    }
    return controller;
  }
}
