import {
  AnimationController,
  type BuildContext,
  ChangeNotifier,
  type Curve,
  Curves,
  State,
  StatefulWidget,
  type TickerProvider,
  type VoidCallback,
  type Widget,
} from '../../index.js';

/** A number that moves to each new target. It has no ticker until it first moves, so idle controls stay light. */
export class Glide extends ChangeNotifier {
  private controller: AnimationController | null = null;
  private target: number;

  constructor(
    private readonly vsync: TickerProvider,
    private readonly initial: number,
    onChange?: VoidCallback,
  ) {
    super();
    this.target = initial;
    if (onChange) this.addListener(onChange);
  }

  get value(): number {
    return this.controller?.value ?? this.initial;
  }

  /** Moves to `target`, unless it is on its way there already. */
  to(target: number, duration: number, curve: Curve = Curves.linear): void {
    if (target === this.target) return;
    this.target = target;
    this.start().animateTo(target, { duration, curve });
  }

  jumpTo(value: number): void {
    this.start().value = this.target = value;
  }

  override dispose(): void {
    this.controller?.dispose();
    super.dispose();
  }

  private start(): AnimationController {
    if (this.controller) return this.controller;
    this.controller = AnimationController.unbounded({
      vsync: this.vsync,
      value: this.initial,
      animationBehavior: 'normal',
    });
    this.controller.addListener(() => this.notifyListeners());
    return this.controller;
  }
}

interface GlidingProps {
  target: number;
  duration: number;
  /** Not called again as the number moves: what it builds has to listen. */
  builder: (context: BuildContext, glide: Glide) => Widget;
}

/** Keeps a `Glide` that follows `target`. */
export class Gliding extends StatefulWidget<GlidingProps> {
  static override readonly constEqual = true;

  createState(): State<Gliding> {
    return new GlidingState();
  }
}

class GlidingState extends State<Gliding> {
  private readonly glide = new Glide(this, this.widget.props.target);

  override didUpdateWidget(): void {
    this.glide.to(this.widget.props.target, this.widget.props.duration, Curves.fastOutSlowIn);
  }

  override dispose(): void {
    this.glide.dispose();
  }

  build(context: BuildContext): Widget {
    return this.widget.props.builder(context, this.glide);
  }
}
