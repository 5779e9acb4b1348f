import { shareFonts } from '../platform/ambient-fonts.js';
import { CanvasFonts, FACES_EVENT } from '../platform/canvas-fonts.js';
import type { Fonts, FontSpec, TextExtent } from '../platform/fonts.js';

const MOST_PROBES = 64;
const MOST_SAMPLES = 256;
/** Subsets are ranges of code points; one sample from each block of 2⁴ notices them. */
const BLOCK_BITS = 4;

/** Hidden text in one font, whose size changes when a face for it arrives. */
interface Probe {
  readonly element: HTMLElement;
  readonly blocks: Set<number>;
}

/**
 * The page's fonts.
 *
 * `document.fonts` has no event for a face that is added already loaded, the usual way to load one from script. So each
 * named font in use gets a hidden probe under a `ResizeObserver`, which costs nothing while idle, as polling would.
 */
export class BrowserFonts extends CanvasFonts implements Fonts {
  private readonly probes = new Map<string, Probe>();
  private readonly stopSharing = shareFonts(this);
  private shelf: { host: HTMLElement; root: ShadowRoot; observer: ResizeObserver } | null = null;
  private disposed = false;

  override measure(font: FontSpec, text: string, rtl: boolean): TextExtent {
    // Only quoted names can be web fonts; generic families are bare.
    if (font.families.includes('"') && !this.disposed) this.sample(font, text);
    return super.measure(font, text, rtl);
  }

  override dispose(): void {
    this.disposed = true;
    this.stopSharing();
    this.shelf?.observer.disconnect();
    this.shelf?.host.remove();
    super.dispose();
  }

  private sample(font: FontSpec, text: string): void {
    const { element, blocks } = this.probeFor(font.css.replace(`${font.size}px`, '100px'));
    for (const character of text) {
      const block = (character.codePointAt(0) as number) >> BLOCK_BITS;
      if (blocks.has(block) || blocks.size >= MOST_SAMPLES) continue;
      blocks.add(block);
      element.append(character);
    }
  }

  private probeFor(css: string): Probe {
    let probe = this.probes.get(css);
    if (probe) return probe;
    const { root, observer } = (this.shelf ??= this.createShelf());
    if (this.probes.size >= MOST_PROBES) {
      const [[oldestCss, oldest]] = this.probes;
      observer.unobserve(oldest.element);
      oldest.element.remove();
      this.probes.delete(oldestCss);
    }
    probe = { element: this.document.createElement('div'), blocks: new Set() };
    probe.element.style.cssText = 'position:absolute;white-space:pre';
    probe.element.style.font = css;
    root.append(probe.element);
    observer.observe(probe.element);
    this.probes.set(css, probe);
    return probe;
  }

  private createShelf(): NonNullable<BrowserFonts['shelf']> {
    const host = this.document.createElement('div');
    host.style.cssText = 'all:initial;position:fixed;width:0;height:0;overflow:hidden;visibility:hidden;contain:strict';
    this.document.documentElement.append(host);
    const observer = new ResizeObserver(() => this.document.fonts.dispatchEvent(new Event(FACES_EVENT)));
    return { host, root: host.attachShadow({ mode: 'closed' }), observer };
  }
}
