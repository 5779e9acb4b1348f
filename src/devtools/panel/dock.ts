import { CSS } from './styles.js';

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
