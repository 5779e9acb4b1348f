import { Tween } from '../../animation/tween.js';
import { lerpDouble } from '../../painting/lerp.js';
import { Matrix4 } from '../../painting/matrix4.js';

/** A transform as a move, a turn (a unit quaternion: x, y, z, w) and a scale. */
interface Parts {
  move: number[];
  turn: number[];
  scale: number[];
}

const AXES = [0, 1, 2];

function normalised(vector: number[]): number[] {
  const length = Math.hypot(...vector);
  return vector.map((part) => part / length);
}

function decompose(matrix: Matrix4): Parts {
  const scale = AXES.map((col) => Math.hypot(...AXES.map((row) => matrix.entry(row, col))));
  if (matrix.determinant() < 0) scale[0] = -scale[0];
  // An axis that is scaled to nothing has no direction left, and is taken as unturned.
  const r = (row: number, col: number): number =>
    scale[col] === 0 ? Number(row === col) : matrix.entry(row, col) / scale[col];
  const [x, y, z] = [r(2, 1) - r(1, 2), r(0, 2) - r(2, 0), r(1, 0) - r(0, 1)];
  const [xy, xz, yz] = [r(0, 1) + r(1, 0), r(0, 2) + r(2, 0), r(1, 2) + r(2, 1)];
  const trace = r(0, 0) + r(1, 1) + r(2, 2);
  // Each row is the quaternion times one of its own parts. That with the largest such part is the most exact.
  const rows = [
    [1 + 2 * r(0, 0) - trace, xy, xz, x],
    [xy, 1 + 2 * r(1, 1) - trace, yz, y],
    [xz, yz, 1 + 2 * r(2, 2) - trace, z],
    [x, y, z, 1 + trace],
  ];
  const best = trace > 0 ? 3 : AXES.reduce((a, b) => (rows[b][b] > rows[a][a] ? b : a));
  return { move: AXES.map((row) => matrix.entry(row, 3)), turn: normalised(rows[best]), scale };
}

function compose({ move, turn: [x, y, z, w], scale }: Parts): Matrix4 {
  const columns = [
    [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0],
    [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0],
    [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0],
    [...move, 1],
  ];
  return Matrix4.fromList(columns.flat()).scale(scale[0], scale[1], scale[2]);
}

/** Mixes transforms by their move, turn and scale, so that a turning shape keeps its size. Skew is not mixed. */
export class Matrix4Tween extends Tween<Matrix4> {
  override lerp(t: number): Matrix4 {
    const from = decompose(this.begin ?? Matrix4.identity());
    const to = decompose(this.end ?? Matrix4.identity());
    const mix = (part: keyof Parts): number[] => from[part].map((value, i) => lerpDouble(value, to[part][i], t));
    return compose({ move: mix('move'), turn: normalised(mix('turn')), scale: mix('scale') });
  }
}
