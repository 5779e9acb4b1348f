import { FrameworkError } from '../../foundation/errors.js';
import { ChangeNotifier } from '../../foundation/listenable.js';
import type { BuildContext } from '../../framework/build-context.js';
import { GlobalKey } from '../../framework/global-key.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { TickerMode } from '../ambient/ticker-mode.js';
import { Builder } from '../basic/builders.js';
import type { OverlayState } from './overlay.js';

/** The arguments of an `OverlayEntry`. */
export interface OverlayEntryProps {
  /** Builds the content. Return a `Positioned` to place it; anything else fills the overlay. */
  builder: (context: BuildContext) => Widget;
  /** Whether it hides all the entries below, which are then not laid out or painted. */
  opaque?: Maybe<boolean>;
  /** Whether it stays in the tree, with its state, while an opaque entry hides it. */
  maintainState?: Maybe<boolean>;
  /** Whether an overlay with unbounded constraints may take its size from this entry. */
  canSizeOverlay?: Maybe<boolean>;
}

/** One layer of an `Overlay`. Its listeners are told when `mounted` changes. */
export class OverlayEntry extends ChangeNotifier {
  /** Builds the content. */
  readonly builder: (context: BuildContext) => Widget;
  /** Whether an overlay with unbounded constraints may take its size from this entry. */
  readonly canSizeOverlay: boolean;
  /** @internal */
  _overlay: OverlayState | null = null;
  /** @internal */
  _isDisposed = false;
  /** @internal */
  readonly _key: GlobalKey = new GlobalKey();
  private _view: State | null = null;
  private _opaque: boolean;
  private _maintainState: boolean;

  constructor({ builder, opaque, maintainState, canSizeOverlay }: OverlayEntryProps) {
    super();
    this.builder = builder;
    this.canSizeOverlay = canSizeOverlay ?? false;
    this._opaque = opaque ?? false;
    this._maintainState = maintainState ?? false;
  }

  /** Whether it hides all the entries below. */
  get opaque(): boolean {
    return this._opaque;
  }

  set opaque(value: boolean) {
    if (value === this._opaque) return;
    this._opaque = value;
    this._overlay?.entriesChanged();
  }

  /** Whether it stays in the tree while an opaque entry hides it. */
  get maintainState(): boolean {
    return this._maintainState;
  }

  set maintainState(value: boolean) {
    if (value === this._maintainState) return;
    this._maintainState = value;
    this._overlay?.entriesChanged();
  }

  /** Whether its content is in the tree. */
  get mounted(): boolean {
    return this._view !== null;
  }

  /** Calls `builder` again in the next frame. */
  markNeedsBuild(): void {
    this._view?.setState();
  }

  /** Takes it out of its overlay. It can be inserted again. */
  remove(): void {
    if (!this._overlay) {
      throw new FrameworkError({
        summary: 'An OverlayEntry was removed while it was in no Overlay.',
        hint: 'Call remove() once for each insert: forget the entry after removing it.',
      });
    }
    this.detach();
  }

  /** Drops its listeners. Call it after `remove`. */
  override dispose(): void {
    this.detach();
    this._isDisposed = true;
    if (!this._view) super.dispose();
  }

  /** @internal Takes it out of its overlay, if it is in one. */
  detach(): void {
    this._overlay?.forget(this);
    this._overlay = null;
  }

  /** @internal */
  viewChanged(view: State, mounted: boolean): void {
    if (!mounted && view !== this._view) return;
    this._view = mounted ? view : null;
    if (this.hasListeners) this.notifyListeners();
    if (this._isDisposed && !mounted) super.dispose();
  }
}

/** Shows an entry. It takes the builder as a prop so that it is built whenever the overlay is, as in Flutter. */
export class OverlayEntryView extends StatefulWidget<{
  entry: OverlayEntry;
  builder: OverlayEntry['builder'];
  onstage: boolean;
}> {
  static override readonly constEqual = true;

  createState(): State<OverlayEntryView> {
    return new OverlayEntryViewState();
  }
}

class OverlayEntryViewState extends State<OverlayEntryView> {
  override initState(): void {
    super.initState();
    this.widget.props.entry.viewChanged(this, true);
  }

  override dispose(): void {
    this.widget.props.entry.viewChanged(this, false);
    super.dispose();
  }

  build(): Widget {
    const { builder, onstage } = this.widget.props;
    return new TickerMode({ enabled: onstage, child: new Builder({ builder }) });
  }
}
