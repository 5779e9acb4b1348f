import type { ImageSource } from '../painting/image-provider.js';
import type { ImageChunkEvent } from '../painting/image-stream.js';

/** A file to fetch, or its bytes. */
export type ImageFile = Exclude<ImageSource, { texture: unknown }>;

/** A decoded image. */
export interface DecodedImage {
  /** The size that the file gives, in pixels. */
  readonly width: number;
  readonly height: number;
  /** The pixels, of which there may be fewer than the file has. `null` where nothing is shown. */
  readonly bitmap: ImageBitmap | null;
}

/** Fetches and decodes images. */
export interface ImageLoader {
  /** Rejects, with the reason as its message, if the file cannot be fetched or decoded, or once `signal` aborts. */
  load(file: ImageFile, onChunk: (event: ImageChunkEvent) => void, signal: AbortSignal): Promise<DecodedImage>;
}
