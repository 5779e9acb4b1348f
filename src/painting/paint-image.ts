import type { Texture } from 'pixi.js';
import { Alignment } from './alignment.js';
import type { FilterQuality, Maybe } from './basic-types.js';
import { applyBoxFit, type BoxFit } from './box-fit.js';
import type { Canvas } from './canvas.js';
import { Color } from './color.js';
import { type ColorFilter, Paint } from './paint.js';
import { Rect } from './rect.js';
import { Size } from './size.js';

/** Along which axes an image is tiled to fill its box. */
export type ImageRepeat = 'repeat' | 'repeatX' | 'repeatY' | 'noRepeat';

/** What `paintImage` draws, and how. */
export interface PaintImageOptions {
  /** What to draw on. */
  canvas: Canvas;
  /** The box to draw in. */
  rect: Rect;
  /** The pixels. */
  image: Texture;
  /** How many of the image's pixels make one logical pixel. 1 by default. */
  scale?: Maybe<number>;
  /** 1 by default. */
  opacity?: Maybe<number>;
  /** Recolours the image. */
  colorFilter?: Maybe<ColorFilter>;
  /** `'scaleDown'` by default, and `'fill'` with a `centerSlice`. */
  fit?: Maybe<BoxFit>;
  /** Centred by default. */
  alignment?: Maybe<Alignment>;
  /** The part that stretches, in logical pixels, which makes the image a nine-slice. */
  centerSlice?: Maybe<Rect>;
  /** `'noRepeat'` by default. */
  repeat?: Maybe<ImageRepeat>;
  /** Whether to mirror the image. */
  flipHorizontally?: Maybe<boolean>;
  /** `'medium'` by default. */
  filterQuality?: Maybe<FilterQuality>;
}

/** Draws an image fitted, aligned and tiled in a box. */
export function paintImage(options: PaintImageOptions): void {
  const { canvas, rect, image, centerSlice, flipHorizontally } = options;
  if (rect.isEmpty) return;
  const scale = options.scale ?? 1;
  const alignment = options.alignment ?? Alignment.center;
  const natural = new Size(image.width / scale, image.height / scale);
  const { source, destination } = centerSlice
    ? { source: natural, destination: fitSlices(options.fit ?? 'fill', natural, centerSlice, rect.size) }
    : applyBoxFit(options.fit ?? 'scaleDown', natural, rect.size);
  if (destination.isEmpty) return;

  const paint = new Paint({
    color: Color.fromRGBO(0, 0, 0, options.opacity ?? 1),
    colorFilter: options.colorFilter,
    filterQuality: options.filterQuality ?? 'medium',
  });
  const placed = (flipHorizontally ? new Alignment(-alignment.x, alignment.y) : alignment).inscribe(destination, rect);
  const part = alignment.inscribe(source.multiply(scale), new Rect(0, 0, image.width, image.height));
  const center =
    centerSlice && Rect.fromPoints(centerSlice.topLeft.multiply(scale), centerSlice.bottomRight.multiply(scale));
  const tiles = tile(rect, placed, options.repeat ?? 'noRepeat');

  paint.isTile = tiles.length > 1;
  canvas.save();
  if (tiles.length > 1) canvas.clipRect(rect);
  if (flipHorizontally) {
    canvas.translate(rect.left + rect.right, 0);
    canvas.scale(-1, 1);
  }
  for (const target of tiles) {
    if (center) canvas.drawImageNine(image, center, target, paint, scale);
    else canvas.drawImageRect(image, part, target, paint);
  }
  canvas.restore();
}

/** The size of a nine-slice, of which only the middle is fitted. */
function fitSlices(fit: BoxFit, natural: Size, center: Rect, output: Size): Size {
  const border = natural.subtract(center.size);
  const room = output.subtract(border);
  return room.isEmpty || center.isEmpty ? output : applyBoxFit(fit, center.size, room).destination.add(border);
}

function tile(area: Rect, first: Rect, repeat: ImageRepeat): Rect[] {
  if (repeat === 'noRepeat') return [first];
  const range = (isTiled: boolean, before: number, after: number, step: number): [number, number] =>
    isTiled ? [Math.floor(before / step), Math.ceil(after / step)] : [0, 0];
  const [left, right] = range(repeat !== 'repeatY', area.left - first.left, area.right - first.right, first.width);
  const [top, bottom] = range(repeat !== 'repeatX', area.top - first.top, area.bottom - first.bottom, first.height);
  const tiles: Rect[] = [];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++)
      tiles.push(first.translate(column * first.width, row * first.height));
  }
  return tiles;
}
