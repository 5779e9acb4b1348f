import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';

/** Pixels as RGBA bytes, row by row. Sizes and coordinates are in device pixels. */
export class Picture {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Uint8Array,
  ) {}

  /** The `[red, green, blue, alpha]` of one pixel, each from 0 to 255. */
  at(x: number, y: number): number[] {
    this.checkInside(x, y);
    const start = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [...this.data.subarray(start, start + 4)];
  }

  /** A copy of a part of the picture. */
  crop(x: number, y: number, width: number, height: number): Picture {
    this.checkInside(x, y);
    this.checkInside(x + width - 1, y + height - 1);
    const data = new Uint8Array(width * height * 4);
    for (let row = 0; row < height; row++) {
      const start = ((y + row) * this.width + x) * 4;
      data.set(this.data.subarray(start, start + width * 4), row * width * 4);
    }
    return new Picture(width, height, data);
  }

  private checkInside(x: number, y: number): void {
    if (x >= 0 && y >= 0 && x < this.width && y < this.height) return;
    throw new RangeError(`(${x}, ${y}) is outside a picture of ${this.width} × ${this.height}.`);
  }
}

/** Reads a PNG file's bytes. */
export function decodePicture(png: Buffer): Picture {
  const { width, height, data } = PNG.sync.read(png);
  return new Picture(width, height, data);
}

/** The number of pixels in which some channel differs by more than `tolerance` (out of 255). */
export function countDifferentPixels(a: Picture, b: Picture, tolerance = 0): number {
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`The pictures differ in size: ${a.width} × ${a.height} and ${b.width} × ${b.height}.`);
  }
  let count = 0;
  for (let pixel = 0; pixel < a.data.length; pixel += 4) {
    for (let i = pixel; i < pixel + 4; i++) {
      if (Math.abs(a.data[i] - b.data[i]) <= tolerance) continue;
      count++;
      break;
    }
  }
  return count;
}

/** Writes a picture to a PNG file, to be looked at. */
export function savePicture(picture: Picture, path: string): void {
  const png = new PNG({ width: picture.width, height: picture.height });
  png.data.set(picture.data);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, PNG.sync.write(png));
}
