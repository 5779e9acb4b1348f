import { FrameworkError } from '../../foundation/errors.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { apartFromBuild } from '../../framework/current-build.js';
import type { ChildProp } from '../../framework/proxy.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Builder } from '../basic/builders.js';
import { Stack } from '../layout/stack.js';
import { Overlay } from './overlay.js';
import { PortalBox } from './portal-box.js';

/** Shows and hides the overlay child of one `OverlayPortal`. It is not to be used during a build. */
export class OverlayPortalController {
  /** A name for error messages. */
  readonly debugLabel: string | null;
  /** @internal */
  _portal: (State & { follow(): void }) | null = null;
  private _isShowing = false;

  constructor({ debugLabel }: { debugLabel?: Maybe<string> } = {}) {
    this.debugLabel = debugLabel ?? null;
  }

  /** Whether the overlay child shows, or will once the controller has a portal. */
  get isShowing(): boolean {
    return this._isShowing;
  }

  /** Shows the overlay child, above those of the other portals in the same entry. */
  show(): void {
    this._isShowing = true;
    this._portal?.follow();
  }

  /** Takes the overlay child out of the tree. */
  hide(): void {
    this._isShowing = false;
    this._portal?.follow();
  }

  /** Shows it if it is hidden, and else hides it. */
  toggle(): void {
    if (this._isShowing) this.hide();
    else this.show();
  }
}

/** Which `Overlay` an `OverlayPortal` shows its overlay child in. */
export type OverlayChildLocation = 'nearestOverlay' | 'rootOverlay';

/** The props of an `OverlayPortal`. */
export interface OverlayPortalProps extends ChildProp {
  /** Says whether the overlay child shows. */
  controller: OverlayPortalController;
  /** Builds the overlay child. Return a `Positioned` to place it; anything else fills the overlay. */
  overlayChildBuilder: (context: BuildContext) => Widget;
  /** The nearest overlay by default. */
  overlayLocation?: Maybe<OverlayChildLocation>;
}

/**
 * Shows a widget in the `Overlay`, just above the entry that it is in. Unlike an `OverlayEntry`, that widget inherits
 * what the portal does, and goes when the portal goes.
 */
export class OverlayPortal extends StatefulWidget<OverlayPortalProps> {
  static override readonly constEqual = true;

  /** A portal to the outermost overlay. */
  static targetsRootOverlay(props: Omit<OverlayPortalProps, 'overlayLocation'> & KeyProp): OverlayPortal {
    return new OverlayPortal({ ...props, overlayLocation: 'rootOverlay' });
  }

  createState(): State<OverlayPortal> {
    return new OverlayPortalState();
  }
}

/** Counts the showings of an app's portals, so that the latest lies on top. */
class Showings {
  count = 0;
}

class OverlayPortalState extends State<OverlayPortal> {
  /** The number of its showing; 0 while it is hidden. */
  private rank = 0;

  follow(): void {
    this.setState(() => this.takeRank());
  }

  override initState(): void {
    this.attach();
    this.takeRank();
  }

  override didUpdateWidget(old: OverlayPortal): void {
    const { controller } = this.widget.props;
    if (controller === old.props.controller) return;
    this.detach(old.props.controller);
    this.attach();
    // What is on show stays so under the new controller.
    if (controller.isShowing) this.takeRank();
    else if (this.rank > 0) controller.show();
  }

  override dispose(): void {
    this.detach(this.widget.props.controller);
  }

  build(context: BuildContext): Widget {
    const { overlayChildBuilder: builder, overlayLocation, child } = this.widget.props;
    const { rank } = this;
    // It throws if there is none. A state that moves is built again, so the look-up cannot go stale.
    if (rank > 0) apartFromBuild(() => Overlay.of(context));
    const guest =
      rank > 0 ? new Stack({ fit: 'expand', clipBehavior: 'none', children: [new Builder({ builder })] }) : null;
    return new PortalBox({ guest, rank, toRoot: overlayLocation === 'rootOverlay', child });
  }

  private takeRank(): void {
    const { isShowing } = this.widget.props.controller;
    this.rank = isShowing ? ++WidgetsBinding.of(this.context).service(Showings).count : 0;
  }

  private attach(): void {
    const { controller } = this.widget.props;
    const other = controller._portal;
    controller._portal = this;
    if (other === null) return;
    // A portal that this one replaces lets go only at the end of the frame.
    WidgetsBinding.of(this.context).addPostFrameCallback(() => {
      if (!other.mounted || (other.widget as OverlayPortal).props.controller !== controller) return;
      throw new FrameworkError({
        summary: `The OverlayPortalController${controller.debugLabel ? ` "${controller.debugLabel}"` : ''} was given to two portals.`,
        hint: 'Give each OverlayPortal a controller of its own.',
      });
    });
  }

  private detach(controller: OverlayPortalController): void {
    if (controller._portal !== this) return;
    controller._portal = null;
    controller.hide();
  }
}
