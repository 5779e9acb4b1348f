import type { ImageChunkEvent } from '../../painting/image-stream.js';
import type { DecodedImage, ImageFile, ImageLoader } from '../images.js';

/** A longer image is scaled down, as not every GPU would take it. */
const MAX_SIDE = 4096;

/** Loads images with `fetch`, and decodes them off the main thread. */
export class BrowserImages implements ImageLoader {
  async load(file: ImageFile, onChunk: (event: ImageChunkEvent) => void, signal: AbortSignal): Promise<DecodedImage> {
    const blob =
      'url' in file
        ? await download(await fetch(file.url, { headers: file.headers ?? undefined, signal }), onChunk)
        : new Blob([file.bytes as BlobPart]);
    const full = await createImageBitmap(blob, { premultiplyAlpha: 'premultiply' }).catch(() => decodeSvg(blob));
    const { width, height } = full;
    const shrink = MAX_SIDE / Math.max(width, height);
    if (shrink >= 1) return { width, height, bitmap: full };
    const [resizeWidth, resizeHeight] = [width, height].map((side) => Math.max(1, Math.round(side * shrink)));
    const bitmap = await createImageBitmap(full, {
      resizeWidth,
      resizeHeight,
      resizeQuality: 'high',
      premultiplyAlpha: 'premultiply',
    });
    full.close();
    return { width, height, bitmap };
  }
}

async function download(response: Response, onChunk: (event: ImageChunkEvent) => void): Promise<Blob> {
  if (!response.ok || !response.body) throw new Error(`The server answered with status ${response.status}.`);
  // The length of a compressed answer is not that of the file.
  const { headers } = response;
  const expectedTotalBytes = (!headers.has('content-encoding') && Number(headers.get('content-length'))) || null;
  const reader = response.body.getReader();
  const chunks: BlobPart[] = [];
  let cumulativeBytesLoaded = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    cumulativeBytesLoaded += read.value.length;
    onChunk({ cumulativeBytesLoaded, expectedTotalBytes });
  }
  return new Blob(chunks);
}

/** `createImageBitmap` takes SVG only from an element. */
async function decodeSvg(blob: Blob): Promise<ImageBitmap> {
  const element = document.createElement('img');
  element.src = URL.createObjectURL(new Blob([blob], { type: 'image/svg+xml' }));
  try {
    await element.decode();
    const size = { resizeWidth: element.naturalWidth, resizeHeight: element.naturalHeight };
    return await createImageBitmap(element, { ...size, premultiplyAlpha: 'premultiply' });
  } catch (cause) {
    throw new Error('The file is not an image that this browser can decode.', { cause });
  } finally {
    URL.revokeObjectURL(element.src);
  }
}
