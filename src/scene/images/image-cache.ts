import type { Texture as PixiTexture } from 'pixi.js';
import { callHandler, type ErrorReporter } from '../../foundation/error-reporter.js';
import { FrameworkError, messageOf } from '../../foundation/errors.js';
import type { ImageProvider, ImageResolver } from '../../painting/image-provider.js';
import type { ImageChunkEvent, ImageStream, ImageStreamListener } from '../../painting/image-stream.js';
import type { DecodedImage, ImageFile, ImageLoader } from '../../platform/images.js';
import { ImageSource, Rectangle, Texture } from '../pixi/library.js';
import { TextureStream } from './texture-stream.js';

/** One file, while it loads and after. */
class Entry {
  /** Each with the scale of the provider that it came through. */
  readonly listeners = new Map<ImageStreamListener, number>();
  readonly loading = new AbortController();
  progress: ImageChunkEvent | null = null;
  texture: PixiTexture | null = null;
  bytes = 0;

  constructor(readonly key: unknown) {}
}

function keyOf(file: ImageFile): unknown {
  return 'bytes' in file ? file.bytes : file.headers ? JSON.stringify([file.url, file.headers]) : file.url;
}

/**
 * An app's loaded images. Those on show are always kept. The rest are kept within a budget, and the one that was shown
 * longest ago goes first. A failure is not kept, so that the next use tries again.
 */
export class ImageCache implements ImageResolver {
  private readonly entries = new Map<unknown, Entry>();
  /** Loaded images that nothing listens to, oldest first. */
  private readonly idle = new Set<Entry>();
  private readonly alive = new Set<Entry>();
  private countLimit = 1000;
  private byteLimit = 100 * 1024 * 1024;
  private bytes = 0;
  private isTrimDue = false;

  /** @internal */
  constructor(
    private readonly loader: ImageLoader,
    private readonly errors: Pick<ErrorReporter, 'run' | 'report'>,
  ) {}

  /** The most images to keep. 1,000 by default. */
  get maximumSize(): number {
    return this.countLimit;
  }

  set maximumSize(count: number) {
    this.countLimit = count;
    this.trim();
  }

  /** The most bytes of pixels to keep. 100 MiB by default. */
  get maximumSizeBytes(): number {
    return this.byteLimit;
  }

  set maximumSizeBytes(bytes: number) {
    this.byteLimit = bytes;
    this.trim();
  }

  /** How many images are loaded or loading. */
  get currentSize(): number {
    return this.alive.size;
  }

  /** The bytes of pixels that they hold. */
  get currentSizeBytes(): number {
    return this.bytes;
  }

  resolve(provider: ImageProvider): ImageStream {
    const { source, scale } = provider;
    if ('texture' in source) return new TextureStream(source.texture, scale, this.errors);
    const joined = new Map<ImageStreamListener, Entry>();
    return {
      addListener: (listener) => {
        if (joined.has(listener)) return;
        const entry = this.entries.get(keyOf(source)) ?? this.load(source, provider);
        joined.set(listener, entry);
        entry.listeners.set(listener, scale);
        this.idle.delete(entry);
        if (entry.texture) listener.onImage({ image: entry.texture, scale }, true);
        else if (entry.progress) listener.onChunk?.(entry.progress);
      },
      removeListener: (listener) => {
        const entry = joined.get(listener);
        joined.delete(listener);
        if (entry?.listeners.delete(listener)) this.settle(entry);
      },
    };
  }

  /** Forgets an image, so that its next use loads it again. Returns whether it was known. */
  evict({ source }: ImageProvider): boolean {
    if ('texture' in source) return false;
    const wasKnown = this.entries.delete(keyOf(source));
    this.trim();
    return wasKnown;
  }

  /** Forgets every image. Those on show stay until they are no longer shown. */
  clear(): void {
    this.entries.clear();
    this.trim();
  }

  /** @internal */
  dispose(): void {
    for (const entry of this.alive) this.free(entry);
  }

  private load(file: ImageFile, provider: ImageProvider): Entry {
    const entry = new Entry(keyOf(file));
    this.entries.set(entry.key, entry);
    this.alive.add(entry);
    const { signal } = entry.loading;
    const onChunk = (event: ImageChunkEvent): void => {
      entry.progress = event;
      this.tell(entry, (listener) => listener.onChunk?.(event));
    };
    this.loader.load(file, onChunk, signal).then(
      (decoded) => (signal.aborted ? decoded.bitmap?.close() : this.loaded(entry, decoded)),
      (cause: unknown) => signal.aborted || this.failed(entry, provider, cause),
    );
    return entry;
  }

  private loaded(entry: Entry, { width, height, bitmap }: DecodedImage): void {
    const source = new ImageSource({ resource: bitmap ?? undefined, width, height, autoGenerateMipmaps: true });
    // The texture keeps the size of the file even if its pixels were scaled down.
    const image = new Texture({ source, orig: new Rectangle(0, 0, width, height) });
    entry.texture = image;
    entry.bytes = 4 * source.pixelWidth * source.pixelHeight;
    this.bytes += entry.bytes;
    this.tell(entry, (listener, scale) => listener.onImage({ image, scale }, false));
    this.settle(entry);
  }

  private failed(entry: Entry, provider: ImageProvider, cause: unknown): void {
    const error = new FrameworkError({
      summary: `${provider.toString().slice(0, 200)} could not be loaded.`,
      description: messageOf(cause),
      hint: 'Check the address, and that a server on another origin allows CORS. An errorBuilder can show something else.',
      cause,
    });
    const listeners = [...entry.listeners.keys()];
    if (listeners.length > 0 && !listeners.some((listener) => listener.onError)) this.errors.report(error);
    this.tell(entry, (listener) => listener.onError?.(error));
    this.free(entry);
  }

  private tell(entry: Entry, call: (listener: ImageStreamListener, scale: number) => void): void {
    for (const [listener, scale] of [...entry.listeners]) {
      if (entry.listeners.has(listener)) this.errors.run(() => callHandler(() => call(listener, scale)));
    }
  }

  private settle(entry: Entry): void {
    if (entry.listeners.size === 0 && entry.texture) this.idle.add(entry);
    if (this.isTrimDue) return;
    // Not at once: within a frame, an image is often let go of by one widget and taken up by the next.
    this.isTrimDue = true;
    void Promise.resolve().then(() => this.trim());
  }

  private trim(): void {
    this.isTrimDue = false;
    for (const entry of this.idle) {
      const isOverBudget = this.bytes > this.byteLimit || this.alive.size > this.countLimit;
      if (isOverBudget || this.entries.get(entry.key) !== entry) this.free(entry);
    }
  }

  private free(entry: Entry): void {
    if (!this.alive.delete(entry)) return;
    if (this.entries.get(entry.key) === entry) this.entries.delete(entry.key);
    this.idle.delete(entry);
    this.bytes -= entry.bytes;
    entry.loading.abort();
    entry.listeners.clear();
    const bitmap = entry.texture?.source.resource as ImageBitmap | undefined;
    entry.texture?.destroy(true);
    entry.texture = null;
    bitmap?.close();
  }
}
