/** Whether `element` has the page's focus. It may be in a shadow tree. */
export function isFocused(element: HTMLElement): boolean {
  return focusedNear(element) === element;
}

/** Whether `element`, or something within it, has the page's focus. */
export function holdsFocus(element: HTMLElement): boolean {
  return element.contains(focusedNear(element));
}

// The root of an element that is not in the page is another element.
function focusedNear(element: HTMLElement): Element | null {
  return (element.getRootNode() as Partial<Document>).activeElement ?? null;
}
