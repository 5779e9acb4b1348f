import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { FrameStats } from '../scheduler/frame-stats.js';
import { type FrameReport, Monitor } from './record/monitor.js';
import { describeProfile } from './record/report.js';
import { buildSpans, phaseSpans, renderSpans, type Span } from './record/spans.js';
import { type RebuildSummary, Tally } from './record/tally.js';
import { type ChromeTrace, sendToTimeline, toChromeTrace } from './record/trace.js';
import { bindingOf, type DevtoolsTarget } from './target.js';

/** The options of `startProfile`. */
export interface ProfileOptions {
  /** Adds a span to the trace for each widget built, with its props and reasons. */
  widgets?: boolean | null;
  /** Adds a span to the trace for each render object laid out or painted, with its properties. */
  renderObjects?: boolean | null;
  /** Also sends the spans to the browser's Performance panel, as they happen. */
  timeline?: boolean | null;
  /** How many of the latest frames are kept; 3,600 by default. */
  maxFrames?: number | null;
  /** How many of the latest spans of widgets and render objects are kept; 100,000 by default. */
  maxSpans?: number | null;
}

/** What was recorded. */
export interface Profile {
  /** The frames, oldest first, up to `maxFrames`. */
  readonly frames: readonly FrameStats[];
  /** How many earlier frames were let go. `rebuilds` counts them all the same. */
  readonly droppedFrames: number;
  /** The builds of each widget class, by falling `ms`. */
  readonly rebuilds: readonly RebuildSummary[];
  /** The frames in the Trace Event format. Save it with `JSON.stringify`. */
  toChromeTrace(): ChromeTrace;
  /** Frame-time percentiles and the costliest rebuilds, for a console. */
  toString(): string;
}

/** A recording that is under way. */
export interface ProfileRecording {
  /** Ends it. Calling it again returns the same profile. */
  stop(): Profile;
}

/** Records what each frame of an app or a `WidgetTester` costs, and why each widget was built. It asks for no frame. */
export function startProfile(target: DevtoolsTarget, options?: ProfileOptions | null): ProfileRecording {
  const binding = bindingOf(target, 'startProfile');
  const recorder = new Recorder(options ?? {});
  const unwatch = binding.service(Monitor).watch({
    detail: options?.renderObjects ? 'renderObjects' : 'builds',
    onFrame: (report) => recorder.add(report),
  });
  let profile: Profile | undefined;
  return {
    stop() {
      unwatch();
      return (profile ??= recorder.finish());
    },
  };
}

class Recorder {
  private readonly tally = new Tally();
  private readonly frames: { stats: FrameStats; phases: Span[]; details: Span[] }[] = [];
  /** The `details` of the frames that still have theirs, oldest first. */
  private readonly details: Span[][] = [];
  private detailCount = 0;
  private droppedFrames = 0;
  private readonly maxFrames: number;
  private readonly maxSpans: number;

  constructor(private readonly options: ProfileOptions) {
    this.maxFrames = checkLimit('maxFrames', options.maxFrames ?? 3600);
    this.maxSpans = checkLimit('maxSpans', options.maxSpans ?? 100_000);
  }

  add(report: FrameReport): void {
    const { options, frames, maxSpans } = this;
    this.tally.add(report.builds);
    const phases = phaseSpans(report);
    const built = options.widgets ? buildSpans(report, maxSpans) : [];
    const details = options.renderObjects ? built.concat(renderSpans(report, maxSpans - built.length)) : built;
    if (options.timeline) sendToTimeline([...phases, ...details]);

    frames.push({ stats: report.stats, phases, details });
    this.details.push(details);
    this.detailCount += details.length;
    if (frames.length > this.maxFrames) {
      frames.shift();
      this.droppedFrames++;
    }
    while (this.detailCount > maxSpans || this.details.length > frames.length)
      this.detailCount -= (this.details.shift() as Span[]).splice(0).length;
  }

  finish(): Profile {
    const frames = this.frames.map(({ stats }) => stats);
    const rebuilds = this.tally.summarize();
    return {
      frames,
      droppedFrames: this.droppedFrames,
      rebuilds,
      toChromeTrace: () => toChromeTrace(this.frames.flatMap(({ phases, details }) => [...phases, ...details])),
      toString: () => describeProfile(frames, rebuilds),
    };
  }
}

function checkLimit(name: string, limit: number): number {
  if (typeof limit === 'number' && limit >= 1) return limit;
  throw new FrameworkError({
    summary: `The \`${name}\` of startProfile is ${describeValue(limit)}.`,
    hint: 'Pass a number from 1 up, or leave it out.',
  });
}
