/** Sets the document's title and theme colour, where they are not empty. Returns a function that puts them back. */
export function labelPage(document: Document, title: string, color: string): () => void {
  const original = document.title;
  const meta = Object.assign(document.createElement('meta'), { name: 'theme-color', content: color });
  if (title) document.title = title;
  // The first such element counts, so the page's own has the last word.
  if (color) document.head.append(meta);
  return () => {
    meta.remove();
    if (title && document.title === title) document.title = original;
  };
}
