import { Path } from '../painting/path.js';
import { type ClipShape, OutlineClipShape } from './clip-shape.js';

/** A clip to `path` as it is now. Paths that differ only in their place share a mask. */
export function pathClipShape(path: Path): ClipShape {
  const copy = Path.from(path);
  const bounds = copy.getBounds();
  let key: string = copy.fillType;
  const note =
    (verb: string) =>
    (...points: number[]): void => {
      key += verb + points.map((value, i) => value - (i % 2 === 0 ? bounds.left : bounds.top)).join();
    };
  copy.replay({ moveTo: note('M'), lineTo: note('L'), bezierCurveTo: note('C'), closePath: note('Z') });
  return new OutlineClipShape(bounds, key, (context) => {
    context.beginPath();
    copy.replay(context).clip(copy.fillType === 'evenOdd' ? 'evenodd' : 'nonzero');
  });
}
