import type { Span } from './spans.js';

/** An event of the Trace Event format. */
export interface TraceEvent {
  /** `Frame`, `BUILD`, `LAYOUT`, `PAINT`, `RENDER`, or the class of a widget or a render object. */
  readonly name: string;
  /** Its categories, with commas between them. */
  readonly cat: string;
  /** `'X'` for a span, `'C'` for counters, `'M'` for the name of the process or the thread. */
  readonly ph: 'X' | 'C' | 'M';
  /** When it began, in microseconds. */
  readonly ts: number;
  /** How long a span lasted, in microseconds. */
  readonly dur?: number;
  /** The process; always 1. */
  readonly pid: number;
  /** The thread; always 1. */
  readonly tid: number;
  /** A frame's `FrameStats`, or an object's properties. */
  readonly args: Readonly<Record<string, string | number | boolean>>;
}

/** A trace that, as JSON, opens in Chrome's Performance panel and in Perfetto. */
export interface ChromeTrace {
  /** The events, in the order in which they began. */
  readonly traceEvents: TraceEvent[];
  /** The unit that viewers show. */
  readonly displayTimeUnit: 'ms';
}

const THREAD = { pid: 1, tid: 1 };

const COLORS: Record<Span['category'], string> = {
  frame: 'primary-dark',
  phase: 'primary',
  build: 'primary-light',
  layout: 'secondary-light',
  paint: 'tertiary-light',
};

const microseconds = (ms: number): number => Math.round(ms * 1000);

export function toChromeTrace(spans: readonly Span[]): ChromeTrace {
  const events: TraceEvent[] = [];
  for (const { name, category, start, end, args } of spans) {
    const ts = microseconds(start);
    // Both ends are rounded, rather than the length, so that no span outgrows the one around it.
    events.push({ name, cat: `stillframe,${category}`, ph: 'X', ts, dur: microseconds(end) - ts, ...THREAD, args });
    if (category !== 'frame') continue;
    const counts = { built: args.built, skipped: Number(args.skippedEqual) + Number(args.skippedIdentical) };
    events.push({ name: 'Widgets', cat: 'stillframe', ph: 'C', ts, ...THREAD, args: counts });
  }
  events.sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));
  const names = Object.entries({ process_name: 'stillframe', thread_name: 'Frames' }).map(
    ([name, label]): TraceEvent => ({ name, cat: '__metadata', ph: 'M', ts: 0, ...THREAD, args: { name: label } }),
  );
  return { traceEvents: [...names, ...events], displayTimeUnit: 'ms' };
}

/** Shows spans on a track of their own in a recording of the browser's Performance panel. */
export function sendToTimeline(spans: readonly Span[]): void {
  for (const { name, category, start, end, args } of spans) {
    const properties = Object.entries(args).map(([key, value]) => [key, String(value)]);
    const devtools = { dataType: 'track-entry', track: 'stillframe', color: COLORS[category], properties };
    performance.measure(name, { start, end, detail: { devtools } });
  }
  // The panel and observers have them by now, and the page's own buffer has no limit.
  for (const name of new Set(spans.map((span) => span.name))) performance.clearMeasures(name);
}
