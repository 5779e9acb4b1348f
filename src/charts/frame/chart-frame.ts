import {
  Border,
  BorderRadius,
  type BoxConstraints,
  BoxDecoration,
  type BuildContext,
  CustomPaint,
  DecoratedBox,
  ExcludeSemantics,
  Focus,
  type FocusNode,
  IgnorePointer,
  type KeyEvent,
  type KeyEventResult,
  KeyUpEvent,
  LayoutBuilder,
  ListenableBuilder,
  Listener,
  LogicalKeyboardKey as keys,
  MouseRegion,
  type Offset,
  type PointerEvent,
  RepaintBoundary,
  Semantics,
  SemanticsService,
  Size,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  ValueNotifier,
  type Widget,
  WidgetsBinding,
} from '../../index.js';
import { ChartBox } from './chart-box.js';
import { Drawing } from './drawing.js';
import { buildLegend, buildTooltip } from './labels.js';
import type { Look } from './look.js';
import type { ChartProps, Entry, Plot } from './plot.js';

const FALLBACK_SIZE = /* @__PURE__ */ new Size(400, 240);

interface ChartFrameProps {
  options: ChartProps;
  look: Look;
  legend: readonly Entry[];
  summary: string;
  layOut: (size: Size) => Plot;
}

/** All that surrounds a plot: its legend, its summary, and the tooltip that the pointer and the keys move. */
export class ChartFrame extends StatefulWidget<ChartFrameProps> {
  static override readonly constEqual = true;

  createState(): State<ChartFrame> {
    return new ChartFrameState();
  }
}

class ChartFrameState extends State<ChartFrame> {
  /** Where the pointer is, or the stop that the keys chose. Only the tooltip's layer listens to it. */
  private readonly target = new ValueNotifier<Offset | number | null>(null);
  private readonly fonts = WidgetsBinding.of(this.context).systemFonts;
  private plot: Plot | null = null;
  private hasFocus = false;

  override initState(): void {
    this.fonts.addListener(this.measureAgain);
  }

  override dispose(): void {
    this.fonts.removeListener(this.measureAgain);
    this.target.dispose();
  }

  build(): Widget {
    const { options, look, legend, summary } = this.widget.props;
    const plot = new MouseRegion({
      onHover: this.onPoint,
      onExit: this.onLeave,
      child: new Listener({
        behavior: 'opaque',
        onPointerDown: this.onPoint,
        onPointerMove: this.onPoint,
        onPointerUp: this.onLift,
        onPointerCancel: this.onLeave,
        child: new LayoutBuilder({ builder: this.buildPlot }),
      }),
    });
    const hasLegend = (options.showLegend ?? true) && legend.length > 0;
    const ring = this.hasFocus ? Border.all({ color: look.accent, width: 2, strokeAlign: 3 }) : null;
    return new Semantics({
      container: true,
      image: true,
      label: summary,
      child: new Focus({
        focusNode: options.focusNode,
        autofocus: options.autofocus,
        onFocusChange: this.onFocusChange,
        onKeyEvent: this.onKeyEvent,
        child: new ExcludeSemantics({
          child: new DecoratedBox({
            decoration: new BoxDecoration({ border: ring, borderRadius: BorderRadius.circular(4) }),
            child: new ChartBox({ fallback: FALLBACK_SIZE, children: [plot, hasLegend && buildLegend(legend, look)] }),
          }),
        }),
      }),
    });
  }

  private readonly buildPlot = (_context: BuildContext, constraints: BoxConstraints): Widget => {
    const plot = (this.plot = this.widget.props.layOut(constraints.biggest));
    const tip = new ListenableBuilder({ listenable: this.target, builder: () => this.buildTip(plot) });
    return new Stack({
      fit: 'expand',
      clipBehavior: 'none',
      children: [
        new CustomPaint({ painter: plot.backdrop }),
        new RepaintBoundary({ child: new CustomPaint({ painter: plot.data, child: plot.child }) }),
        new RepaintBoundary({ child: new IgnorePointer({ child: tip }) }),
      ],
    });
  };

  private buildTip(plot: Plot): Widget {
    const stop = this.stopIn(plot);
    if (stop === null) return new SizedBox();
    const tip = plot.tipAt(stop);
    return new CustomPaint({ painter: new Drawing(tip.highlight), child: buildTooltip(tip, this.widget.props.look) });
  }

  private stopIn(plot: Plot): number | null {
    const { value } = this.target;
    // The data may have changed since the keys chose a stop.
    return value === null ? null : typeof value === 'number' ? plot.step(value, 0) : plot.stopAt(value);
  }

  private readonly measureAgain = (): void => this.setState();

  private readonly onPoint = (event: PointerEvent): void => {
    if (this.mounted) this.target.value = event.localPosition;
  };

  private readonly onLeave = (): void => {
    if (this.mounted && typeof this.target.value !== 'number') this.target.value = null;
  };

  private readonly onLift = (event: PointerEvent): void => {
    if (event.kind !== 'mouse') this.onLeave();
  };

  private readonly onFocusChange = (hasFocus: boolean): void => {
    this.setState(() => (this.hasFocus = hasFocus));
    this.target.value = hasFocus ? (this.plot?.step(null, 0) ?? null) : null;
  };

  private readonly onKeyEvent = (_node: FocusNode, event: KeyEvent): KeyEventResult => {
    const { plot, target } = this;
    if (plot === null || event instanceof KeyUpEvent) return 'ignored';
    if (event.logicalKey.equals(keys.escape) && target.value !== null) {
      target.value = null;
      return 'handled';
    }
    const moves = [
      [keys.arrowLeft, -1],
      [keys.arrowRight, 1],
      [keys.home, -Infinity],
      [keys.end, Infinity],
    ] as const;
    const steps = moves.find(([key]) => key.equals(event.logicalKey))?.[1];
    const stop = steps === undefined ? null : plot.step(this.stopIn(plot), steps);
    if (stop === null) return 'ignored';
    target.value = stop;
    const { title, rows } = plot.tipAt(stop);
    const parts = [title, ...rows.map(({ label, value }) => `${label} ${value}`)];
    SemanticsService.of(this.context).announce(parts.filter(Boolean).join(', '));
    return 'handled';
  };
}
