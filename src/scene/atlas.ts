import { AtlasTexture, releaseCanvas } from './pixi/atlas-texture.js';
import { Region } from './region.js';

/** The side of a page that pictures share. */
export const PAGE_SIZE = 1024;
/** A picture beyond either limit gets a texture of its own, which is freed as soon as no layer shows it. */
const MAX_SHARED_SIDE = 512;
const MAX_SHARED_AREA = 128 * 128;
/** Longer pictures are drawn at a lower resolution. Every WebGL 2 device of the last decade takes this. */
const MAX_SIDE = 4096;
const SHELF_STEP = 4;
/** The atlas starts afresh when it outgrows this, or twice what one frame needed if that is more. */
export const ATLAS_BUDGET_BYTES = 32 * 1024 * 1024;

/** Draws a picture from (0, 0), in device pixels. The fill and stroke styles start white. */
export type Rasterizer = (context: CanvasRenderingContext2D) => void;

/** Makes a 2D context of a given size; `null` where nothing is shown. */
export type CanvasFactory = (width: number, height: number) => CanvasRenderingContext2D | null;

/** One texture of the atlas. */
export class AtlasPage {
  /** The layers that show it. Counted only on a page of a single picture. */
  users = 0;
  /** Where the next shelf starts. */
  top = 0;

  constructor(
    /** `null` once the page has been freed. */
    public atlas: Atlas | null,
    readonly texture: AtlasTexture,
    /** The key of its picture, if it has only one. */
    readonly soleKey: { key: unknown } | null,
  ) {}
}

interface Shelf {
  page: AtlasPage;
  x: number;
  y: number;
}

let nextId = 0;

/** Pictures drawn in device pixels and found again by key. Most are white, and tinted by the quads that show them. */
export class Atlas {
  /** Tells it from the atlases of other apps, in caches that must not keep it alive. */
  readonly id = nextId++;
  /** Goes up when the atlas starts afresh. No earlier region may be used after that. */
  generation = 0;
  /** The size of its textures. */
  bytes = 0;
  private readonly regions = new Map<unknown, Region>();
  private readonly pages = new Set<AtlasPage>();
  private readonly shelves = new Map<number, Shelf>();
  private openPage: AtlasPage | null = null;
  private readonly unsent = new Set<AtlasTexture>();
  private readonly maybeUnused: AtlasPage[] = [];
  private limit = ATLAS_BUDGET_BYTES;
  private fresh = false;
  private solidRegion: Region | null = null;
  /** Where each picture of a shared page is drawn. On the page itself, its curves would depend on where it lay. */
  private scratch: CanvasRenderingContext2D | null = null;

  constructor(private readonly createCanvas: CanvasFactory) {}

  /** A white square of 4 by 4 pixels. */
  get solid(): Region {
    return (this.solidRegion ??= this.add(Atlas, 4, 4, (context) => context.fillRect(0, 0, 4, 4)));
  }

  get(key: unknown): Region | undefined {
    return this.regions.get(key);
  }

  /**
   * Draws a picture of a whole number of device pixels. The key must determine every one of them. One that `drawsImage`
   * gets a canvas of its own: an image on the GPU makes Chromium move the canvas there, where edges are coarser.
   */
  add(key: unknown, width: number, height: number, draw: Rasterizer, drawsImage = false): Region {
    const pixelWidth = Math.max(1, Math.min(Math.ceil(width), MAX_SIDE - 2));
    const pixelHeight = Math.max(1, Math.min(Math.ceil(height), MAX_SIDE - 2));
    const scaleX = Math.min(1, (MAX_SIDE - 2) / width);
    const scaleY = Math.min(1, (MAX_SIDE - 2) / height);
    const { page, x, y } = this.allocate(key, pixelWidth + 2, pixelHeight + 2);
    const { texture } = page;
    const du = 1 / texture.pixelWidth;
    const dv = 1 / texture.pixelHeight;
    const region = new Region(texture, page, width, height, (x + 1) * du, (y + 1) * dv, du * scaleX, 0, 0, dv * scaleY);
    this.regions.set(key, region);

    const usesScratch = page.soleKey === null && !drawsImage;
    const context = usesScratch
      ? (this.scratch ?? this.createCanvas(MAX_SHARED_SIDE, MAX_SHARED_SIDE))
      : this.createCanvas(pixelWidth, pixelHeight);
    if (context === null) return region;
    // A rasterizer that throws leaves the canvas in no known state, so it is kept only after a success.
    if (usesScratch) this.scratch = null;
    rasterize(context, pixelWidth, pixelHeight, scaleX, scaleY, draw);
    texture.patch(x + 1, y + 1, usesScratch ? context.getImageData(0, 0, pixelWidth, pixelHeight) : context.canvas);
    this.unsent.add(texture);
    if (usesScratch) this.scratch = context;
    return region;
  }

  /** Undoes one `page.users++`. */
  release(page: AtlasPage): void {
    if (--page.users === 0) this.maybeUnused.push(page);
  }

  /** Starts afresh if the atlas has outgrown its budget. Call before layers are written, never in between. */
  beginFrame(): void {
    if (this.bytes > this.limit) this.clear();
  }

  /** Frees the large pictures that no layer shows. */
  endFrame(): void {
    for (let page = this.maybeUnused.pop(); page; page = this.maybeUnused.pop()) {
      if (page.users === 0 && page.atlas !== null) this.free(page);
    }
    if (this.fresh) this.limit = Math.max(ATLAS_BUDGET_BYTES, 2 * this.bytes);
    this.fresh = false;
  }

  /** Sends what was drawn to the GPU. */
  upload(): void {
    if (this.unsent.size === 0) return;
    for (const texture of this.unsent) texture.update();
    this.unsent.clear();
  }

  clear(): void {
    for (const page of this.pages) this.free(page);
    this.regions.clear();
    this.shelves.clear();
    this.maybeUnused.length = 0;
    if (this.scratch) releaseCanvas(this.scratch.canvas);
    this.openPage = this.solidRegion = this.scratch = null;
    this.fresh = true;
    this.generation++;
  }

  private allocate(key: unknown, width: number, height: number): Shelf {
    if (width > MAX_SHARED_SIDE || height > MAX_SHARED_SIDE || width * height > MAX_SHARED_AREA) {
      const page = this.addPage(width, height, { key });
      this.maybeUnused.push(page);
      return { page, x: 0, y: 0 };
    }
    const shelfHeight = Math.ceil(height / SHELF_STEP) * SHELF_STEP;
    let shelf = this.shelves.get(shelfHeight);
    if (!shelf || shelf.x + width > PAGE_SIZE) {
      if (!this.openPage || this.openPage.top + shelfHeight > PAGE_SIZE) {
        this.openPage = this.addPage(PAGE_SIZE, PAGE_SIZE, null);
      }
      shelf = { page: this.openPage, x: 0, y: this.openPage.top };
      this.openPage.top += shelfHeight;
      this.shelves.set(shelfHeight, shelf);
    }
    const place = { ...shelf };
    shelf.x += width;
    return place;
  }

  private addPage(width: number, height: number, soleKey: { key: unknown } | null): AtlasPage {
    const page = new AtlasPage(this, new AtlasTexture(width, height), soleKey);
    this.pages.add(page);
    this.bytes += width * height * 4;
    return page;
  }

  private free(page: AtlasPage): void {
    const { texture, soleKey } = page;
    if (soleKey && this.regions.get(soleKey.key)?.page === page) this.regions.delete(soleKey.key);
    this.bytes -= texture.pixelWidth * texture.pixelHeight * 4;
    this.pages.delete(page);
    this.unsent.delete(texture);
    page.atlas = null;
    texture.destroy();
  }
}

// prettier-ignore
function rasterize(
  context: CanvasRenderingContext2D, width: number, height: number, scaleX: number, scaleY: number, draw: Rasterizer,
): void {
  context.save();
  context.clearRect(0, 0, width, height);
  context.beginPath();
  context.rect(0, 0, width, height);
  context.clip();
  context.beginPath();
  context.scale(scaleX, scaleY);
  context.fillStyle = context.strokeStyle = '#fff';
  draw(context);
  context.restore();
}
