import type { Canvas, Color, CustomPainter, FocusNode, Maybe, Offset, Widget } from '../../index.js';

/** The props that line, bar and pie charts share. */
export interface ChartProps {
  /** Whether the names and colours are listed below the chart; `true` by default. */
  showLegend?: Maybe<boolean>;
  /** What the chart shows. Screen readers say it before the summary of the data. */
  semanticLabel?: Maybe<string>;
  /** The node by which it takes the keyboard focus. */
  focusNode?: Maybe<FocusNode>;
  /** Whether it takes the focus when it appears. */
  autofocus?: Maybe<boolean>;
}

/** A name with its colour. */
export interface Entry {
  readonly label: string;
  readonly color: Color;
}

/** What a chart tells of one place in it. */
export interface Tip {
  readonly title: string | null;
  readonly rows: readonly (Entry & { readonly value: string })[];
  /** What the tooltip goes beside. */
  readonly anchor: Offset;
  /** Marks the place, over the data. */
  highlight(canvas: Canvas): void;
}

/** A chart, laid out at one size. A stop is a number that stands for a place that has a tooltip. */
export interface Plot {
  /** Paints the axes. */
  readonly backdrop?: CustomPainter;
  readonly data: CustomPainter;
  /** Goes between the data and the tooltip. */
  readonly child?: Widget | null;
  stopAt(position: Offset): number | null;
  /** The stop that is `steps` after `stop`, or the nearest there is. With no `stop`, the one to start from. */
  step(stop: number | null, steps: number): number | null;
  tipAt(stop: number): Tip;
}

/** `Plot.step` for stops that are the indices below `count`. */
export function stepAmong(count: number): Plot['step'] {
  return (stop, steps) => (count === 0 ? null : Math.max(0, Math.min(count - 1, (stop ?? 0) + steps)));
}

/** The most series or slices that a summary lists. */
const MOST_SPOKEN = 12;

/** What a screen reader says of a chart. */
export function summarise(props: Pick<ChartProps, 'semanticLabel'>, kind: string, parts: readonly string[]): string {
  const rest = parts.length > MOST_SPOKEN && `And ${parts.length - MOST_SPOKEN} more`;
  const sentences = [props.semanticLabel, kind, ...parts.slice(0, MOST_SPOKEN), rest, parts.length === 0 && 'No data'];
  return `${sentences.filter(Boolean).join('. ')}.`;
}
