import { describeValue, type DiagnosticableTree } from '../../foundation/diagnostics.js';
import type { FrameReport } from './monitor.js';
import { nameOf } from './names.js';

/** A stretch of a frame. It holds text and numbers only, so that a recording keeps no tree alive. */
export interface Span {
  readonly name: string;
  readonly category: 'frame' | 'phase' | 'build' | 'layout' | 'paint';
  readonly start: number;
  readonly end: number;
  readonly args: Record<string, string | number | boolean>;
}

const PHASES = ['BUILD', 'LAYOUT', 'PAINT', 'RENDER'];
const LONGEST_ARGUMENT = 200;

/** The span of a frame, and of its four phases. */
export function phaseSpans({ stats, start, times }: FrameReport): Span[] {
  const end = Math.max(start + stats.totalMs, times[4]);
  return [
    { name: 'Frame', category: 'frame', start, end, args: { ...stats } },
    ...PHASES.map((name, i): Span => ({ name, category: 'phase', start: times[i], end: times[i + 1], args: {} })),
  ];
}

/** A span for each widget that a frame built, up to `limit`. */
export function buildSpans({ builds }: FrameReport, limit: number): Span[] {
  return builds.slice(0, limit).map(({ widget, start, end, reasons, wasted }) => {
    const why = reasons.map(({ sentence }) => sentence).join(' ');
    const args = { ...propertiesOf(widget), 'why built': why, wasted };
    return { name: nameOf(widget), category: 'build', start, end, args };
  });
}

/** A span for each render object that a frame laid out or painted, up to `limit`. */
export function renderSpans({ renderWork }: FrameReport, limit: number): Span[] {
  // They are noted as they end, and a viewer wants the outer of two that start together first.
  const ordered = renderWork.toReversed().sort((a, b) => a.start - b.start || b.end - a.end);
  return ordered.slice(0, limit).map(({ kind, object, start, end }) => {
    return { name: nameOf(object), category: kind, start, end, args: propertiesOf(object) };
  });
}

/** What `debugFillProperties` lists, as text. */
export function propertiesOf(object: DiagnosticableTree): Record<string, string> {
  try {
    const properties = object.toDiagnosticsNode().getProperties();
    return Object.fromEntries(properties.map((each, i) => [each.name ?? `${i}`, shorten(each.toDescription())]));
  } catch (thrown) {
    return { error: shorten(describeValue(thrown)) };
  }
}

export function shorten(text: string): string {
  return text.length > LONGEST_ARGUMENT ? `${text.slice(0, LONGEST_ARGUMENT)}…` : text;
}
