import type { Build } from './build.js';
import { isOwn, nameOf, placeOf } from './names.js';

/** The builds of one widget class in a profile. */
export interface RebuildSummary {
  /** The name of the class. */
  readonly widget: string;
  /** How often one was built. */
  readonly count: number;
  /** Milliseconds spent in those builds, the builds below them aside. */
  readonly ms: number;
  /** Milliseconds spent in them, and in the builds that they set off. */
  readonly totalMs: number;
  /** How many of them changed nothing on screen. */
  readonly wasted: number;
  /** Why they were not skipped, as sentences: first the `faults`, then the rest by how often they applied. */
  readonly reasons: readonly string[];
  /** Those reasons that led to needless work, and have a cure. */
  readonly faults: readonly string[];
  /** One of them, with a fault if any has, and the app's own widgets around it: `Row < Ticket < Board`. */
  readonly where: string;
  /** Whether the class is the library's, or like those vouches for itself with `constEqual = true`. */
  readonly isLibrary: boolean;
}

/** An index in a sentence makes it another one, so there could be no end of them. */
const MAX_REASONS = 16;

type Totals = { -readonly [Name in Exclude<keyof RebuildSummary, 'reasons' | 'faults'>]: RebuildSummary[Name] };

interface Entry {
  readonly totals: Totals;
  readonly counts: Map<string, number>;
  readonly faults: Set<string>;
}

/** Adds up builds by class name, in a space that does not grow with their number. */
export class Tally {
  private readonly entries = new Map<string, Entry>();

  add(builds: readonly Build[]): void {
    const countedUntil = new Map<Entry, number>();
    for (const build of builds) {
      const entry = this.entryFor(build);
      const { totals, counts, faults } = entry;
      totals.count++;
      totals.ms += build.selfMs;
      if (build.wasted) totals.wasted++;
      // A build inside another of its class is part of that one's total.
      if (build.start >= (countedUntil.get(entry) ?? 0)) {
        totals.totalMs += build.totalMs;
        countedUntil.set(entry, build.end);
      }
      // With a prop that really changed, it would have been built anyway.
      const wasNeeded = build.reasons.some(({ kind }) => kind === 'change');
      for (const { sentence, kind } of build.reasons) {
        if (kind === 'fault' && !wasNeeded && faults.size < MAX_REASONS) {
          if (faults.size === 0) totals.where = placeOf(build.element);
          faults.add(sentence);
        }
        if (counts.has(sentence) || counts.size < MAX_REASONS) counts.set(sentence, (counts.get(sentence) ?? 0) + 1);
      }
    }
  }

  /** The costliest first. */
  summarize(): RebuildSummary[] {
    const summaries = [...this.entries.values()].map(({ totals, counts, faults }) => {
      const byCount = [...counts].sort((a, b) => b[1] - a[1]).map(([sentence]) => sentence);
      return { ...totals, reasons: [...new Set([...faults, ...byCount])], faults: [...faults] };
    });
    return summaries.sort((a, b) => b.ms - a.ms);
  }

  private entryFor({ widget, element }: Build): Entry {
    const name = nameOf(widget);
    let entry = this.entries.get(name);
    if (!entry) {
      const where = placeOf(element);
      const totals = { widget: name, count: 0, ms: 0, totalMs: 0, wasted: 0, where, isLibrary: !isOwn(widget) };
      this.entries.set(name, (entry = { totals, counts: new Map(), faults: new Set() }));
    }
    return entry;
  }
}
