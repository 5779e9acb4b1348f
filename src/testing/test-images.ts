import type { ImageChunkEvent } from '../painting/image-stream.js';
import type { DecodedImage, ImageFile } from '../platform/images.js';

/** The size of an image in pixels. */
export interface TestImageSize {
  /** The width. */
  readonly width: number;
  /** The height. */
  readonly height: number;
}

/**
 * Images for a `WidgetTester`, which fetches nothing. The bytes of a PNG or GIF file, also in a `data:` URL, give an
 * image of the right size. Any other URL fails unless it is served here.
 */
export class TestImages {
  /** Each URL that was asked for, in order. */
  readonly requests: string[] = [];
  private readonly served = new Map<string, TestImageSize | Promise<TestImageSize>>();

  /** Makes `url` load as an image of that size. With a promise, it stays half loaded until that settles. */
  serve(url: string, size: TestImageSize | Promise<TestImageSize>): void {
    this.served.set(url, size);
  }

  /** @internal */
  async load(file: ImageFile, onChunk: (event: ImageChunkEvent) => void): Promise<DecodedImage> {
    if ('bytes' in file) return decode(file.bytes);
    this.requests.push(file.url);
    const data = /^data:[^,]*;base64,(.*)$/.exec(file.url)?.[1];
    if (data) return decode(Uint8Array.from(atob(data), (character) => character.charCodeAt(0)));
    const served = this.served.get(file.url);
    if (!served)
      throw new Error('A WidgetTester fetches nothing: give it the image with tester.images.serve(url, size).');
    if (served instanceof Promise) {
      await Promise.resolve();
      onChunk({ cumulativeBytesLoaded: 1, expectedTotalBytes: 2 });
    }
    const { width, height } = await served;
    return { width, height, bitmap: null };
  }
}

function decode(bytes: Uint8Array): DecodedImage {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = bytes.length >= 24 ? String.fromCharCode(...bytes.subarray(0, 4)) : '';
  if (start === '\x89PNG') return { width: view.getUint32(16), height: view.getUint32(20), bitmap: null };
  if (start === 'GIF8') return { width: view.getUint16(6, true), height: view.getUint16(8, true), bitmap: null };
  throw new Error('The file is not a PNG or a GIF, which are all that a WidgetTester reads.');
}
