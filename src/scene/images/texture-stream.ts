import type { Texture, TextureSource } from 'pixi.js';
import type { ErrorReporter } from '../../foundation/error-reporter.js';
import type { ImageStream, ImageStreamListener } from '../../painting/image-stream.js';

/** A user's texture as an image. While it has listeners, they hear of each update, and of its destruction. */
export class TextureStream implements ImageStream {
  private readonly listeners = new Set<ImageStreamListener>();
  private watched: TextureSource | null = null;

  constructor(
    private readonly texture: Texture,
    private readonly scale: number,
    private readonly errors: Pick<ErrorReporter, 'run'>,
  ) {}

  addListener(listener: ImageStreamListener): void {
    if (this.listeners.size === 0) this.texture.on('update', this.changed).on('destroy', this.changed);
    this.listeners.add(listener);
    this.watchSource();
    listener.onImage({ image: this.texture, scale: this.scale }, true);
  }

  removeListener(listener: ImageStreamListener): void {
    this.listeners.delete(listener);
    if (this.listeners.size === 0) this.texture.off('update', this.changed).off('destroy', this.changed);
    this.watchSource();
  }

  private readonly changed = (): void => {
    this.watchSource();
    const info = { image: this.texture, scale: this.scale };
    for (const listener of [...this.listeners]) this.errors.run(() => listener.onImage(info, false));
  };

  // A texture can be given another source at any time.
  private watchSource(): void {
    const source = this.listeners.size > 0 ? this.texture.source : null;
    if (source === this.watched) return;
    for (const event of SOURCE_EVENTS) {
      this.watched?.off(event, this.changed);
      source?.on(event, this.changed);
    }
    this.watched = source;
  }
}

const SOURCE_EVENTS = ['update', 'styleChange', 'destroy'] as const;
