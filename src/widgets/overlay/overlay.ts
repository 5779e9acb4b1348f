import { FrameworkError } from '../../foundation/errors.js';
import { usedAfterDispose } from '../../foundation/listenable.js';
import { listEquals } from '../../foundation/value.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { current } from '../../framework/current-build.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Clip, Maybe } from '../../painting/basic-types.js';
import { isWithin } from '../ancestry.js';
import { OverlayEntry, OverlayEntryView } from './overlay-entry.js';
import { Theatre } from './theatre.js';

/** The props of an `Overlay`. */
export interface OverlayProps {
  /** The entries to start with, bottom first. Later ones are added through the `OverlayState`. */
  initialEntries?: Maybe<readonly OverlayEntry[]>;
  /** Whether entries are cut off at the edge; `'hardEdge'` by default. */
  clipBehavior?: Maybe<Clip>;
}

/** Where new entries go; by default, on top. */
export interface OverlayPlace {
  /** Just under this entry. */
  below?: Maybe<OverlayEntry>;
  /** Just over this entry. */
  above?: Maybe<OverlayEntry>;
}

/** A stack of entries that any widget below can add to, for what floats: routes, menus, tooltips and dragged things. */
export class Overlay extends StatefulWidget<OverlayProps> {
  // It does not vouch for itself: its entries hold builders, which must run again when it is given them anew.

  /** The nearest overlay above `context`, or with `rootOverlay` the outermost; `null` if there is none. */
  static maybeOf(context: BuildContext, { rootOverlay }: { rootOverlay?: Maybe<boolean> } = {}): OverlayState | null {
    return rootOverlay
      ? context.findRootAncestorStateOfType(OverlayState)
      : context.findAncestorStateOfType(OverlayState);
  }

  /** As `maybeOf`, but throws if there is none. */
  static of(context: BuildContext, options?: { rootOverlay?: Maybe<boolean> }): OverlayState {
    const overlay = Overlay.maybeOf(context, options);
    if (overlay) return overlay;
    throw new FrameworkError({
      summary: `There is no Overlay above this ${context.widget.constructor.name}.`,
      hint: 'Put it in a route of a MaterialApp, a WidgetsApp or a Navigator, or inside Overlay.wrap({ child }).',
    });
  }

  /** An overlay whose bottom entry shows `child`, whatever that is rebuilt to. */
  static wrap(props: KeyProp & { child: Widget; clipBehavior?: Maybe<Clip> }): Widget {
    return new WrappingOverlay(props);
  }

  createState(): OverlayState {
    return new OverlayState();
  }
}

/** The state of an `Overlay`: get it with `Overlay.of(context)` or a `GlobalKey`. */
export class OverlayState extends State<Overlay> {
  private entries: OverlayEntry[] = [];

  /** Adds `entry`. */
  insert(entry: OverlayEntry, place?: OverlayPlace): void {
    this.insertAll([entry], place);
  }

  /** Adds `entries`, bottom first. */
  insertAll(entries: Iterable<OverlayEntry>, place: OverlayPlace = {}): void {
    const added = [...entries];
    const index = indexFor(this.entries, place);
    for (const entry of added) checkIsFree(entry);
    this.show(this.entries.toSpliced(index, 0, ...added));
  }

  /** Puts `newEntries` in this order, adding those that are new. All other entries go, in their order, to `place`. */
  rearrange(newEntries: Iterable<OverlayEntry>, place: OverlayPlace = {}): void {
    const listed = new Set(newEntries);
    for (const entry of listed) if (entry._overlay !== this) checkIsFree(entry);
    const others = this.entries.filter((entry) => !listed.has(entry));
    this.show([...listed].toSpliced(indexFor([...listed], place), 0, ...others));
  }

  override initState(): void {
    this.entries = [...new Set(this.widget.props.initialEntries)];
    for (const entry of this.entries) {
      // An overlay that this one replaces is disposed only at the end of the frame.
      entry.detach();
      checkIsFree(entry);
      entry._overlay = this;
    }
  }

  override dispose(): void {
    for (const entry of this.entries) entry._overlay = null;
  }

  build(): Widget {
    const { entries } = this;
    const lowestSeen = Math.max(
      0,
      entries.findLastIndex((entry) => entry.opaque),
    );
    const offstage = entries.slice(0, lowestSeen).filter((entry) => entry.maintainState);
    const onstage = entries.slice(lowestSeen);
    return new Theatre({
      offstageCount: offstage.length,
      sizingIndex: onstage.findLastIndex((entry) => entry.canSizeOverlay),
      clipBehavior: this.widget.props.clipBehavior ?? 'hardEdge',
      children: [...offstage, ...onstage].map(
        (entry, i) =>
          new OverlayEntryView({ key: entry._key, entry, builder: entry.builder, onstage: i >= offstage.length }),
      ),
    });
  }

  /** @internal */
  forget(entry: OverlayEntry): void {
    this.entries = this.entries.filter((other) => other !== entry);
    this.entriesChanged();
  }

  /** @internal Entries are often removed from a `dispose`, when an ancestor cannot be marked for building. */
  entriesChanged(): void {
    const binding = WidgetsBinding.of(this.context);
    const rebuild = (): void => (this.mounted ? this.setState() : undefined);
    // An ancestor that is building may mark this overlay, and wants it right in this frame.
    if (binding.schedulerPhase === 'persistentCallbacks' && !isWithin(this.context, current.building))
      binding.addPostFrameCallback(rebuild);
    else rebuild();
  }

  private show(entries: OverlayEntry[]): void {
    if (listEquals(entries, this.entries)) return;
    for (const entry of entries) entry._overlay = this;
    this.entries = entries;
    this.entriesChanged();
  }
}

function checkIsFree(entry: OverlayEntry): void {
  if (entry._isDisposed) throw usedAfterDispose(entry);
  if (!entry._overlay) return;
  throw new FrameworkError({
    summary: 'An OverlayEntry was inserted while it was already in an Overlay.',
    hint: 'Call remove() on it first, or make a new entry.',
  });
}

function indexFor(entries: readonly OverlayEntry[], { below, above }: OverlayPlace): number {
  const neighbour = below ?? above;
  if (!neighbour) return entries.length;
  const index = entries.indexOf(neighbour);
  if (index >= 0 && !(below && above)) return below ? index : index + 1;
  throw new FrameworkError({
    summary:
      index < 0
        ? `The entry given as ${below ? 'below' : 'above'} is not in this Overlay.`
        : 'Both below and above were given.',
    hint: 'Name one entry that has been inserted, or neither to insert on top.',
  });
}

class WrappingOverlay extends StatefulWidget<{ child: Widget; clipBehavior?: Maybe<Clip> }> {
  static override readonly constEqual = true;

  createState(): State<WrappingOverlay> {
    return new WrappingOverlayState();
  }
}

class WrappingOverlayState extends State<WrappingOverlay> {
  private readonly entry = new OverlayEntry({
    builder: () => this.widget.props.child,
    opaque: true,
    canSizeOverlay: true,
  });

  override didUpdateWidget(): void {
    this.entry.markNeedsBuild();
  }

  build(): Widget {
    return new Overlay({ initialEntries: [this.entry], clipBehavior: this.widget.props.clipBehavior });
  }
}
