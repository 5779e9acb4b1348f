import { type Attributes, writeAttributes } from '../../platform/browser/attributes.js';
import type { SemanticsNode } from '../../rendering/semantics/node.js';
import type { InlineLink } from '../../rendering/semantics/properties.js';
import type { Affine } from '../../scene/affine.js';
import { ariaOf } from './aria.js';

/** How far a screen reader can scroll a list's element either way, before the app takes the scroll over. */
const SCROLL_ROOM = 2000;

/** The element of one semantics node. It writes to the page only what differs from the last time. */
export class NodeView {
  readonly element: HTMLElement;
  parent: NodeView | null = null;
  children: readonly SemanticsNode[] = [];
  /** What was last read out, if it is a live region. */
  announced = '';
  attributes: Attributes = {};
  private readonly text: Text;
  private links: HTMLElement[] = [];
  private scrolled: HTMLElement | null = null;
  private placement = '';

  constructor(
    readonly node: SemanticsNode,
    document: Document,
  ) {
    this.element = document.createElement('div');
    this.element.style.cssText = 'position:absolute;left:0;top:0;transform-origin:0 0;outline:none';
    this.text = this.element.appendChild(document.createTextNode(''));
  }

  /** The element that holds those of the children. */
  get content(): HTMLElement {
    return this.scrolled ?? this.element;
  }

  /** With `ownedId`, it only stands in the reading order for that element, which is the real text field. */
  write(ownedId?: string): void {
    const { attributes, text } = ownedId ? { attributes: { 'aria-owns': ownedId }, text: '' } : ariaOf(this.node);
    writeAttributes(this.element, this.attributes, attributes);
    this.attributes = attributes;
    if (this.text.data !== text) this.text.data = text;
    this.writeLinks(this.node.properties.links ?? []);
    if (this.node.properties.onScrollBy && this.scrolled === null) this.makeScrollable();
  }

  place({ a, b, c, d, tx, ty }: Affine): void {
    const { width, height } = this.node.object.paintBounds;
    const transform = `matrix(${a},${b},${c},${d},${tx},${ty})`;
    const placement = `${width} ${height} ${transform}`;
    if (placement === this.placement) return;
    this.placement = placement;
    Object.assign(this.element.style, { width: `${width}px`, height: `${height}px`, transform });
  }

  /** The link of its text that `target` is the element of. */
  linkAt(target: EventTarget | null): InlineLink | undefined {
    return this.node.properties.links?.[this.links.indexOf(target as HTMLElement)];
  }

  /** How far the page has scrolled the element, which a screen reader does to reach a row that is out of view. */
  get scrollShift(): [number, number] {
    return [this.element.scrollLeft - SCROLL_ROOM, this.element.scrollTop - SCROLL_ROOM];
  }

  resetScroll(): void {
    if (this.scrolled !== null) this.element.scrollTo({ left: SCROLL_ROOM, top: SCROLL_ROOM, behavior: 'instant' });
  }

  private makeScrollable(): void {
    const { element } = this;
    const scrolled = (this.scrolled = element.ownerDocument.createElement('div'));
    const side = `calc(100% + ${SCROLL_ROOM}px)`;
    scrolled.style.cssText = `position:absolute;left:${SCROLL_ROOM}px;top:${SCROLL_ROOM}px;width:${side};height:${side}`;
    Object.assign(element.style, { overflow: 'hidden', overflowAnchor: 'none', direction: 'ltr' });
    element.append(scrolled);
  }

  private writeLinks(links: readonly InlineLink[]): void {
    for (const extra of this.links.splice(links.length)) extra.remove();
    links.forEach(({ label }, i) => {
      if (i === this.links.length) {
        const link = this.element.ownerDocument.createElement('span');
        link.setAttribute('role', 'link');
        (this.links.at(-1) ?? this.text).after(link);
        this.links.push(link);
      }
      if (this.links[i].textContent !== label) this.links[i].textContent = label;
    });
  }
}
