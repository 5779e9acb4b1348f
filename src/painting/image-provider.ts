import type { Texture } from 'pixi.js';
import { Value } from '../foundation/value.js';
import type { Maybe, TextDirection } from './basic-types.js';
import type { ImageStream } from './image-stream.js';
import type { Size } from './size.js';

/** Where the pixels of an image come from. */
export type ImageSource =
  | { readonly url: string; readonly headers?: Maybe<Readonly<Record<string, string>>> }
  | { readonly bytes: Uint8Array }
  | { readonly texture: Texture };

/** Turns providers into images. Each app has one, its `ImageCache`. */
export interface ImageResolver {
  /** The stream of the image that `provider` names. It starts to load when it is first listened to. */
  resolve(provider: ImageProvider): ImageStream;
}

/** Where something is being painted. `createLocalImageConfiguration` makes one for a `BuildContext`. */
export interface ImageConfiguration {
  /** The app's images. */
  readonly imageCache: ImageResolver;
  /** The size of the box. */
  readonly size?: Maybe<Size>;
  /** The direction that decides where start and end are. */
  readonly textDirection?: Maybe<TextDirection>;
}

/** Names an image without loading it. Equal providers share one image. */
export abstract class ImageProvider extends Value {
  /** How many of the image's pixels make one logical pixel. */
  readonly scale: number;

  constructor({ scale }: { scale?: Maybe<number> } = {}) {
    super();
    this.scale = scale ?? 1;
  }

  /** Where the pixels come from. */
  abstract get source(): ImageSource;

  /** The image as it loads, from the app's cache. */
  resolve(configuration: ImageConfiguration): ImageStream {
    return configuration.imageCache.resolve(this);
  }
}

/** An image fetched from a URL, which may be relative to the page. One on another origin must allow CORS. */
export class NetworkImage extends ImageProvider {
  /** Sent with the request. */
  readonly headers: Readonly<Record<string, string>> | null;

  constructor(
    /** Where the image is. */
    readonly url: string,
    options: { scale?: Maybe<number>; headers?: Maybe<Readonly<Record<string, string>>> } = {},
  ) {
    super(options);
    this.headers = options.headers ? Object.freeze({ ...options.headers }) : null;
  }

  get source(): ImageSource {
    return { url: this.url, headers: this.headers };
  }

  override toString(): string {
    return `NetworkImage("${this.url}")`;
  }
}

/** An image decoded from the bytes of a file. They are compared by identity, so do not change them. */
export class MemoryImage extends ImageProvider {
  constructor(
    /** A PNG, JPEG, WebP or any other file that the browser can decode. */
    readonly bytes: Uint8Array,
    options?: { scale?: Maybe<number> },
  ) {
    super(options);
  }

  get source(): ImageSource {
    return { bytes: this.bytes };
  }

  override equals(other: unknown): boolean {
    return other instanceof MemoryImage && other.bytes === this.bytes && other.scale === this.scale;
  }

  override toString(): string {
    return `MemoryImage(${this.bytes.length} bytes)`;
  }
}

/** A Pixi texture or atlas frame as an image. It follows the texture's updates, and never destroys it. */
export class TextureImage extends ImageProvider {
  constructor(
    /** The texture to show. */
    readonly texture: Texture,
    options?: { scale?: Maybe<number> },
  ) {
    super(options);
  }

  get source(): ImageSource {
    return { texture: this.texture };
  }

  override equals(other: unknown): boolean {
    return other instanceof TextureImage && other.texture === this.texture && other.scale === this.scale;
  }

  override toString(): string {
    return `TextureImage(${this.texture.label ?? `${this.texture.width}×${this.texture.height}`})`;
  }
}
