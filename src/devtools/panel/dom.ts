export const COLORS = {
  build: '#6ea8fe',
  layout: '#c49bff',
  paint: '#46c98b',
  render: '#f2b84b',
  other: '#69748b',
  fault: '#ff8a80',
  muted: '#9aa5b8',
};

const CSS = `
  :host { all: initial; }
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  .dock { position: fixed; z-index: 2147483647; top: 48px; right: 8px; bottom: 8px; width: min(340px, 100vw - 16px);
    display: flex; flex-direction: column; gap: 8px; pointer-events: none; color-scheme: dark;
    font: 12px/1.45 Roboto, system-ui, sans-serif; font-variant-numeric: tabular-nums; color: #e7ebf3; }
  .dock.left { right: auto; left: 8px; }
  section { flex: none; padding: 8px 12px 12px; pointer-events: auto; background: #12161f; border: 1px solid #333b4d;
    border-radius: 10px; }
  section.long { flex: 0 1 auto; min-height: 0; overflow: auto; scrollbar-width: thin; }
  header { display: flex; align-items: center; gap: 4px; margin-bottom: 8px; }
  section > header { position: sticky; top: -8px; margin: -8px 0 0; padding: 8px 0; background: inherit; }
  h2 { flex: 1; margin: 0; font-size: 13px; font-weight: 500; }
  h3 { margin: 12px 0 4px; font-size: 11px; font-weight: 500; color: ${COLORS.muted}; }
  p { margin: 2px 0; overflow-wrap: anywhere; }
  b { font-weight: 500; }
  code { font: 11px ui-monospace, Menlo, Consolas, monospace; }
  button { padding: 3px 8px; font: inherit; color: inherit; background: #232936; border: 0; border-radius: 6px;
    cursor: pointer; }
  button:hover { background: #333b4d; }
  button[aria-pressed='true'] { color: #0b0e14; background: ${COLORS.build}; }
  :focus-visible { outline: 2px solid #fff; }
  label { display: flex; align-items: center; gap: 6px; cursor: pointer; }
  input { margin: 0; accent-color: ${COLORS.build}; }
  dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 2px 12px; margin: 0; }
  dt, .muted { color: ${COLORS.muted}; }
  dt, dd { margin: 0; overflow-wrap: anywhere; }
  .figures { display: grid; grid-template-columns: repeat(3, 1fr); margin: 8px 0; }
  .figures b { display: block; font-size: 16px; }
  .chart { display: block; width: 100%; height: 72px; background: #0b0e14; border-radius: 4px; }
  .legend { display: flex; justify-content: space-between; margin-top: 4px; font-size: 11px; color: ${COLORS.muted}; }
  .legend i { display: inline-block; width: 8px; height: 8px; margin-right: 4px; border-radius: 2px; }
  .switches { display: grid; grid-template-columns: 1fr 1fr; gap: 4px; margin-bottom: 8px; }
  .path { display: flex; flex-wrap: wrap; gap: 3px; }
  .path button { padding: 1px 6px; }
  .path button.muted[aria-pressed='false'] { background: none; }
  .entry { padding: 6px 0; border-top: 1px solid #262d3e; }
  .entry > div { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 8px; }
  .fault { color: ${COLORS.fault}; }
  .marks { position: fixed; z-index: 2147483646; pointer-events: none; }
  .marks.picking { pointer-events: auto; cursor: crosshair; touch-action: none; }`;

type Child = Node | string | false | null;

/** The tools' corner of the page. It is plain DOM in a shadow root, so that it costs the app no build and no draw. */
export class Dock {
  readonly document: Document;
  readonly window: Window;
  readonly root: ShadowRoot;
  /** Where the panels go. */
  readonly column: HTMLElement;

  constructor(document: Document) {
    this.document = document;
    const window = (this.window = document.defaultView as Window & typeof globalThis);
    const host = document.body.appendChild(document.createElement('stillframe-devtools'));
    host.style.position = 'absolute';
    this.root = host.attachShadow({ mode: 'open' });
    // Unlike a style element, this is allowed by every content security policy.
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync(CSS);
    this.root.adoptedStyleSheets = [sheet];
    this.column = this.root.appendChild(this.make('div', 'dock'));
    // An app that covers the page listens to all of its keys.
    host.addEventListener('keydown', (event) => event.stopPropagation());
  }

  make<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    className = '',
    ...children: Child[]
  ): HTMLElementTagNameMap[Tag] {
    const element = this.document.createElement(tag);
    if (className) element.className = className;
    element.append(...children.filter((child) => child !== false && child !== null));
    return element;
  }

  /** `title` names a button whose text does not. */
  button(text: string, onClick: () => void, title?: string): HTMLButtonElement {
    const button = this.make('button', '', text);
    button.addEventListener('click', onClick);
    if (title) button.title = button.ariaLabel = title;
    return button;
  }

  /** Adds a panel, hidden, with a title and buttons across its top. */
  panel(title: string, buttons: HTMLElement[], onClose: () => void, ...content: Child[]): HTMLElement {
    const flip = this.button('↔', () => this.column.classList.toggle('left'), 'Move to the other side');
    const close = this.button('×', onClose, `Close ${title}`);
    const header = this.make('header', '', this.make('h2', '', title), ...buttons, flip, close);
    const panel = this.column.appendChild(this.make('section', '', header, ...content));
    panel.ariaLabel = title;
    panel.hidden = true;
    return panel;
  }

  table(rows: readonly (readonly [string, string])[]): HTMLElement {
    return this.make(
      'dl',
      '',
      ...rows.flatMap(([name, text]) => [this.make('dt', '', name), this.make('dd', '', text)]),
    );
  }

  /** A sentence, with what it has in backticks set as code. */
  sentence(text: string, isFault: boolean): HTMLElement {
    const parts = text.split('`').map((part, i) => (i % 2 === 1 ? this.make('code', '', part) : part));
    return this.make('p', isFault ? 'fault' : '', ...parts);
  }

  /** Clears a canvas, sized to the screen's pixels, for drawing in CSS pixels. */
  clearCanvas(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D {
    const ratio = this.window.devicePixelRatio;
    canvas.width = Math.round(width * ratio);
    canvas.height = Math.round(height * ratio);
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.scale(ratio, ratio);
    return context;
  }

  dispose(): void {
    this.root.host.remove();
  }
}

const REFRESH_MS = 250;

/** Runs `refresh` soon after it is asked to, between frames, and at most four times a second. */
export class Refresher {
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly refresh: () => void) {}

  request(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.refresh();
    }, REFRESH_MS);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
