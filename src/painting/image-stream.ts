import type { Texture } from 'pixi.js';
import type { Maybe } from './basic-types.js';

/** An image that has loaded. */
export interface ImageInfo {
  /** The pixels. Unless the texture is your own, use it only while you listen to its stream. */
  readonly image: Texture;
  /** How many of its pixels make one logical pixel. */
  readonly scale: number;
}

/** How far an image has loaded. */
export interface ImageChunkEvent {
  /** The bytes received so far. */
  readonly cumulativeBytesLoaded: number;
  /** The size of the file, if the server told it. */
  readonly expectedTotalBytes: number | null;
}

/** What to call as an image loads. */
export class ImageStreamListener {
  /** Called as bytes arrive. */
  readonly onChunk: ((event: ImageChunkEvent) => void) | null;
  /** Called if the image cannot be loaded. With no listener that has one, the error is reported. */
  readonly onError: ((error: Error) => void) | null;

  constructor(
    /** Called with the image, and again whenever it changes. `synchronousCall` says that it was there already. */
    readonly onImage: (image: ImageInfo, synchronousCall: boolean) => void,
    options: { onChunk?: Maybe<(event: ImageChunkEvent) => void>; onError?: Maybe<(error: Error) => void> } = {},
  ) {
    this.onChunk = options.onChunk ?? null;
    this.onError = options.onError ?? null;
  }
}

/** An image that may still be loading. It stays in memory while it has a listener. */
export interface ImageStream {
  /** Starts to tell `listener` of the image, at once if it has loaded. */
  addListener(listener: ImageStreamListener): void;
  /** Stops telling `listener`. */
  removeListener(listener: ImageStreamListener): void;
}
