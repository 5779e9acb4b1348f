import { Affine } from '../scene/affine.js';

/** A point within an element's box, and that box's size, in the same units. */
export interface PointInBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

const AXES: Record<string, string> = { x: '1,0,0', y: '0,1,0', z: '0,0,1' };

/** What the three properties that can turn an element do to it. */
function ownTransform({ rotate, scale, transform }: CSSStyleDeclaration): string {
  const isSet = (value: string | undefined): boolean => !!value && value !== 'none';
  let functions = '';
  if (isSet(rotate)) {
    const axis = rotate.split(' ');
    const angle = axis.pop();
    functions += `rotate3d(${AXES[axis[0] ?? 'z'] ?? axis.join()},${angle})`;
  }
  if (isSet(scale)) functions += ` scale(${scale.split(' ').slice(0, 2).join()})`;
  return isSet(transform) ? `${functions} ${transform}` : functions;
}

/** The element whose transform applies to `element` next. Modal dialogs and popovers lie above all others. */
export function transformParent(element: Element): Element | null {
  const isOnTop = element.localName === 'dialog' ? element.matches(':modal') : element.hasAttribute('popover');
  if (isOnTop || element === element.ownerDocument.fullscreenElement) return null;
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

/** How CSS turns, skews or mirrors `element` on the screen, or `null` if it is upright. Perspective is left out. */
export function turnOf(element: Element | null): Affine | null {
  let [a, b, c, d] = [1, 0, 0, 1];
  for (let each = element; each !== null; each = transformParent(each)) {
    const functions = ownTransform(getComputedStyle(each));
    if (!functions) continue;
    const m = new DOMMatrix(functions);
    [a, b, c, d] = [m.a * a + m.c * b, m.b * a + m.d * b, m.a * c + m.c * d, m.b * c + m.d * d];
  }
  const isUpright = b === 0 && c === 0 && a > 0 && d > 0;
  return isUpright || a * d === b * c ? null : new Affine(a, b, c, d, 0, 0);
}

/** Undoes `turn` for a distance on the screen. */
function unturn({ a, b, c, d }: Affine, dx: number, dy: number): [number, number] {
  const determinant = a * d - b * c;
  return [(d * dx - c * dy) / determinant, (a * dy - b * dx) / determinant];
}

/** The bounds of `element` on a screen that is turned back by `turn`. Its size there has to be given. */
export function uprightBounds(element: Element, turn: Affine | null, width: number, height: number): DOMRect {
  const bounds = element.getBoundingClientRect();
  if (turn === null) return bounds;
  const [x, y] = unturn(turn, bounds.left + bounds.width / 2, bounds.top + bounds.height / 2);
  return new DOMRect(x - width / 2, y - height / 2, width, height);
}

/** Where a point of the viewport lies in `element`, however CSS has scaled or turned it. */
export function locate(element: HTMLElement, clientX: number, clientY: number): PointInBox {
  const bounds = element.getBoundingClientRect();
  const turn = bounds.width > 0 && bounds.height > 0 ? turnOf(element) : null;
  const [x, y] = [clientX - bounds.left, clientY - bounds.top];
  if (turn === null) return { x, y, width: bounds.width, height: bounds.height };
  // The bounds of a turned box share only their centre with it. Their size gives away any `zoom`.
  const { offsetWidth: width, offsetHeight: height } = element;
  const zoom = bounds.width / (Math.abs(turn.a) * width + Math.abs(turn.c) * height);
  const [dx, dy] = unturn(turn, (x - bounds.width / 2) / zoom, (y - bounds.height / 2) / zoom);
  return { x: dx + width / 2, y: dy + height / 2, width, height };
}
