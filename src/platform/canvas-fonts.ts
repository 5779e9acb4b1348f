import { ChangeNotifier } from '../foundation/listenable.js';
import { applyFont, type FontMetrics, type Fonts, type FontSpec, type TextExtent } from './fonts.js';

const SAMPLE_SIZE = 16;
/** Sent to `document.fonts` when a face may have been added, so that every app on the page looks. */
export const FACES_EVENT = 'stillframe-faces';
const EVENTS = ['loadingdone', FACES_EVENT];

/** Measures with a 2D canvas, and fires when the document has finished loading fonts. */
export class CanvasFonts extends ChangeNotifier implements Fonts {
  revision = 0;
  private context: CanvasRenderingContext2D | null = null;
  private applied: FontSpec | null = null;
  private appliedRtl = false;
  private faces: FontFace[];

  constructor(protected readonly document: Document) {
    super();
    this.faces = this.loadedFaces();
    for (const type of EVENTS) document.fonts.addEventListener(type, this.checkFaces);
  }

  metrics(font: FontSpec): FontMetrics {
    const { fontBoundingBoxAscent, fontBoundingBoxDescent } = this.contextFor(font, false).measureText('x');
    return { ascent: fontBoundingBoxAscent, descent: fontBoundingBoxDescent };
  }

  measure(font: FontSpec, text: string, rtl: boolean): TextExtent {
    const measured = this.contextFor(font, rtl).measureText(text);
    return {
      width: measured.width,
      left: -measured.actualBoundingBoxLeft,
      top: -measured.actualBoundingBoxAscent,
      right: measured.actualBoundingBoxRight,
      bottom: measured.actualBoundingBoxDescent,
    };
  }

  // Which symbols have a colour form depends on the installed fonts, so look: such a glyph ignores a black fill.
  isColored(font: FontSpec, cluster: string): boolean {
    const context = this.contextFor(font, false);
    const scale = SAMPLE_SIZE / font.size;
    context.clearRect(0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
    context.scale(scale, scale);
    context.fillText(cluster, 0, font.size * 0.85);
    context.resetTransform();
    const { data } = context.getImageData(0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
    // The margin allows for the noise that some browsers add against fingerprinting.
    for (let i = 0; i < data.length; i += 4) {
      if (data[i + 3] > 128 && Math.max(data[i], data[i + 1], data[i + 2]) > 16) return true;
    }
    return false;
  }

  override dispose(): void {
    for (const type of EVENTS) this.document.fonts.removeEventListener(type, this.checkFaces);
    super.dispose();
  }

  /** Fires if the set of usable faces has changed. */
  private readonly checkFaces = (): void => {
    const faces = this.loadedFaces();
    if (faces.length === this.faces.length && faces.every((face, i) => face === this.faces[i])) return;
    this.faces = faces;
    // A context may hold on to the faces that it resolved earlier.
    this.context = this.applied = null;
    this.revision++;
    this.notifyListeners();
  };

  private loadedFaces(): FontFace[] {
    return [...this.document.fonts].filter((face) => face.status === 'loaded');
  }

  private contextFor(font: FontSpec, rtl: boolean): CanvasRenderingContext2D {
    if (!this.context) {
      const canvas = this.document.createElement('canvas');
      canvas.width = canvas.height = SAMPLE_SIZE;
      this.context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    }
    if (font !== this.applied || rtl !== this.appliedRtl) {
      applyFont(this.context, font, rtl);
      this.applied = font;
      this.appliedRtl = rtl;
    }
    return this.context;
  }
}
