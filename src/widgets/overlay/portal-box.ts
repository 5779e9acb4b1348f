import type { Element } from '../../framework/element.js';
import {
  SingleChildRenderObjectElement,
  SingleChildRenderObjectWidget,
} from '../../framework/render-object-widgets.js';
import type { ElementVisitor } from '../../framework/tree-node.js';
import { updateChild } from '../../framework/update-child.js';
import type { Widget } from '../../framework/widget.js';
import { RenderTheatre } from '../../rendering/effects/theatre.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { RenderProxyBox } from '../../rendering/single-child-box.js';

/** Shows `child` in its place. `guest` is its child too, but that one's render object goes to an overlay above. */
export class PortalBox extends SingleChildRenderObjectWidget<{ guest: Widget | null; rank: number; toRoot: boolean }> {
  static override readonly constEqual = true;

  createRenderObject(): RenderProxyBox {
    return new RenderProxyBox();
  }

  override createElement(): Element {
    return new PortalElement(this);
  }
}

const GUEST_SLOT = 'guest';

class PortalElement extends SingleChildRenderObjectElement<PortalBox> {
  private guest: Element | null = null;
  private guestBox: RenderObject | null = null;
  /** Where `guestBox` is now. */
  private seat: { theatre: RenderTheatre; rank: number } | null = null;

  protected override updateChildElements(): void {
    super.updateChildElements();
    this.guest = updateChild(this, this.guest, this.widget.props.guest, GUEST_SLOT);
    this.sendGuest();
  }

  override visitSlots(visitor: ElementVisitor): void {
    super.visitSlots(visitor);
    if (this.guest !== null) visitor(this.guest);
  }

  override visitChildren(visitor: ElementVisitor): void {
    super.visitChildren(visitor);
    if (this.guest?.parent === this) visitor(this.guest);
  }

  override insertRenderObjectChild(child: RenderObject, slot?: unknown): void {
    if (slot === GUEST_SLOT) this.setGuestBox(child);
    else super.insertRenderObjectChild(child);
  }

  override removeRenderObjectChild(child: RenderObject): void {
    if (child === this.guestBox) this.setGuestBox(null);
    else super.removeRenderObjectChild(child);
  }

  // The guest is not below this element's render object, so it does not leave and come back with that.
  override deactivate(): void {
    this.recallGuest();
    super.deactivate();
  }

  override activate(): void {
    super.activate();
    this.scheduleRebuild();
  }

  private setGuestBox(box: RenderObject | null): void {
    this.recallGuest();
    this.guestBox = box;
    this.sendGuest();
  }

  private sendGuest(): void {
    if (this.guestBox === null) return;
    const { rank } = this.widget.props;
    const theatre = this.findTheatre();
    if (theatre === this.seat?.theatre && rank === this.seat.rank) return;
    this.recallGuest();
    theatre?.addGuest(this.guestBox, { portal: this.renderObject, rank });
    this.seat = theatre && { theatre, rank };
  }

  private recallGuest(): void {
    if (this.guestBox !== null) this.seat?.theatre.removeGuest(this.guestBox);
    this.seat = null;
  }

  private findTheatre(): RenderTheatre | null {
    let found: RenderTheatre | null = null;
    for (let above = this.parent; above !== null && (this.widget.props.toRoot || !found); above = above.parent) {
      if (above.ownRenderObject instanceof RenderTheatre) found = above.ownRenderObject;
    }
    return found;
  }
}
