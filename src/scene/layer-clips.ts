import type { Affine } from './affine.js';
import type { Atlas } from './atlas.js';
import { Box } from './box.js';
import { type ClipStack, Mask, RECTANGLE_PLAN } from './mask.js';
import type { Region } from './region.js';

/** The most rounded or turned clips that can cut one layer from outside. Further ones cut to their bounds. */
export const MAX_OUTER_MASKS = 4;

/** The clips that an ancestor layer puts round its descendants. */
export interface OuterClip {
  readonly stack: ClipStack;
  /** From the ancestor's pixels to the screen's. */
  readonly world: Affine;
  readonly outer: OuterClip | null;
}

/** A mask that the shader applies. */
export interface ShaderMask {
  readonly mask: Mask;
  readonly region: Region;
  /** From the layer's pixels to the mask's. */
  readonly matrix: Affine;
}

/** The clips from outside a layer, in its own pixels. The shader applies them, so that the layer can move under them. */
export interface LayerClips {
  readonly box: Box;
  readonly masks: readonly ShaderMask[];
}

/** Those of the clips that take something from `bounds`, a layer's content; `null` if none does. */
export function resolveClips(clips: OuterClip | null, world: Affine, bounds: Box, atlas: Atlas): LayerClips | null {
  if (clips === null) return null;
  const box = new Box().copy(bounds);
  const masks: ShaderMask[] = [];
  for (let clip: OuterClip | null = clips; clip !== null; clip = clip.outer) {
    const { stack } = clip;
    const matrix = clip.world.inverted().times(world);
    const reach = new Box().copy(bounds).transform(matrix);
    const needed = stack.masks.filter((mask) => mask.affects(reach.left, reach.top, reach.right, reach.bottom));
    if (!stack.box.contains(reach)) {
      const isSharp = matrix.isUpright && !stack.smooth;
      box.intersect(
        new Box()
          .copy(stack.box)
          .inflate(stack.smooth ? 1 : 0)
          .transform(matrix.inverted()),
      );
      if (!isSharp) needed.push(new Mask(stack.box, RECTANGLE_PLAN));
    }
    for (const mask of needed.slice(0, MAX_OUTER_MASKS - masks.length)) {
      masks.push({ mask, region: mask.region(atlas), matrix });
    }
  }
  return masks.length === 0 && box.contains(bounds) ? null : { box, masks };
}
