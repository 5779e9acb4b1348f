import type { Affine } from './affine.js';
import type { ClipShape } from './clip-shape.js';

/** What a group does to its content, besides offsetting it. At most one part is set. */
export class Effect {
  /** Groups with no effect of their own. */
  static readonly none = /* @__PURE__ */ new Effect(null, null, 1, false);
  /** Rounds the group's offset to device pixels, so that moving it changes no pixel inside it. */
  static readonly snap = /* @__PURE__ */ new Effect(null, null, 1, true);

  static clip(shape: ClipShape): Effect {
    return new Effect(shape, null, 1, false);
  }

  static transform(matrix: Affine): Effect {
    // Nothing shows under a matrix that flattens or is not finite.
    const visible = Math.abs(matrix.determinant) > 1e-12 && Number.isFinite(matrix.determinant + matrix.tx + matrix.ty);
    return visible ? new Effect(null, matrix, 1, false) : Effect.opacity(0);
  }

  static opacity(opacity: number): Effect {
    return new Effect(null, null, opacity > 0 ? Math.min(opacity, 1) : 0, false);
  }

  private constructor(
    readonly clip: ClipShape | null,
    readonly matrix: Affine | null,
    readonly opacity: number,
    readonly snaps: boolean,
  ) {}

  equals(other: Effect): boolean {
    if (this === other) return true;
    const { clip, matrix } = other;
    return (
      this.opacity === other.opacity &&
      this.snaps === other.snaps &&
      (this.clip && clip ? this.clip.equals(clip) : this.clip === clip) &&
      (this.matrix && matrix ? this.matrix.equals(matrix) : this.matrix === matrix)
    );
  }
}
