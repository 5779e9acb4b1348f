import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import { Value } from '../foundation/value.js';
import { Size } from './size.js';

/** How one box is scaled into another. */
export type BoxFit = 'fill' | 'contain' | 'cover' | 'fitWidth' | 'fitHeight' | 'none' | 'scaleDown';

/** The result of `applyBoxFit`. */
export class FittedSizes extends Value {
  constructor(
    /** How much of the input shows. */
    readonly source: Size,
    /** How much of the output it covers. */
    readonly destination: Size,
  ) {
    super();
  }
}

/** How much of a box of `inputSize` shows, and how large, when it is fitted into one of `outputSize`. */
export function applyBoxFit(fit: BoxFit, inputSize: Size, outputSize: Size): FittedSizes {
  if (inputSize.isEmpty || outputSize.isEmpty) return new FittedSizes(Size.zero, Size.zero);
  if (fit === 'fill') return new FittedSizes(inputSize, outputSize);
  const scale = scaleOf(fit, outputSize.width / inputSize.width, outputSize.height / inputSize.height);
  const [sourceWidth, width] = fitLength(inputSize.width, outputSize.width, scale);
  const [sourceHeight, height] = fitLength(inputSize.height, outputSize.height, scale);
  return new FittedSizes(new Size(sourceWidth, sourceHeight), new Size(width, height));
}

function fitLength(input: number, output: number, scale: number): [number, number] {
  // The side that set the scale keeps its exact lengths.
  if (scale === output / input) return [input, output];
  return input * scale > output ? [output / scale, output] : [input, input * scale];
}

function scaleOf(fit: BoxFit, byWidth: number, byHeight: number): number {
  switch (fit) {
    case 'contain':
      return Math.min(byWidth, byHeight);
    case 'cover':
      return Math.max(byWidth, byHeight);
    case 'fitWidth':
      return byWidth;
    case 'fitHeight':
      return byHeight;
    case 'none':
      return 1;
    case 'scaleDown':
      return Math.min(1, byWidth, byHeight);
    default:
      throw new FrameworkError({
        summary: `${describeValue(fit)} is not a BoxFit.`,
        hint: "Use 'fill', 'contain', 'cover', 'fitWidth', 'fitHeight', 'none' or 'scaleDown'.",
      });
  }
}
