import type { FrameStats } from '../../scheduler/frame-stats.js';
import type { RebuildSummary } from './tally.js';

const COLUMNS = {
  total: 'totalMs',
  build: 'buildMs',
  layout: 'layoutMs',
  paint: 'paintMs',
  render: 'renderMs',
} as const;
const PERCENTILES = { median: 0.5, p95: 0.95, p99: 0.99, worst: 1 };
const LISTED = 8;

/** The least of `values` that `share` of them do not exceed; 0 if there are none. */
export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * share) - 1)] ?? 0;
}

/** In the order in which to read them: the app's own widgets before the library's, those with faults first. */
export function byBlame(rebuilds: readonly RebuildSummary[]): RebuildSummary[] {
  const rank = ({ isLibrary, faults }: RebuildSummary): number => (isLibrary ? 2 : 0) + (faults.length > 0 ? 0 : 1);
  return rebuilds.toSorted((a, b) => rank(a) - rank(b) || b.totalMs - a.totalMs);
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

export function describeCost({ count: builds, wasted, totalMs }: RebuildSummary): string {
  return `${count(builds, 'build')}, ${wasted.toLocaleString('en')} wasted, ${totalMs.toFixed(1)} ms`;
}

/** Frame-time percentiles and the costliest rebuilds, as text. */
export function describeProfile(frames: readonly FrameStats[], rebuilds: readonly RebuildSummary[]): string {
  if (frames.length === 0) return 'No frame ran: the app was idle.';
  const row = (label: string, cells: string[]): string =>
    label.padEnd(16) + cells.map((cell) => cell.padStart(9)).join('');
  const lines = [row(`${count(frames.length, 'frame')}, ms`, Object.keys(PERCENTILES))];
  for (const [label, field] of Object.entries(COLUMNS)) {
    const times = frames.map((frame) => frame[field]);
    const cells = Object.values(PERCENTILES).map((share) => percentile(times, share).toFixed(2));
    lines.push(row(label, cells));
  }
  if (rebuilds.length > 0) lines.push('', 'Rebuilds, your own widgets first (! marks a fault)');
  for (const summary of byBlame(rebuilds).slice(0, LISTED)) {
    const { widget, reasons, faults, where } = summary;
    lines.push('', `${widget}: ${describeCost(summary)}`);
    for (const reason of reasons.slice(0, 3)) lines.push(`  ${faults.includes(reason) ? '!' : '-'} ${reason}`);
    if (faults.length > 0) lines.push(`  In: ${where}`);
  }
  return lines.join('\n');
}
