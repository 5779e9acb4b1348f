import { LogicalKeyboardKey as keys } from '../../index.js';
import { type Cell, type GridGeometry, HEADER } from './geometry.js';

/** The cell that `key` leads to from `cell`, or `null` if it is no key that moves. `far` is Control or Command. */
export function moveByKey(key: keys, far: boolean, { row, column }: Cell, geometry: GridGeometry): Cell | null {
  const { rowCount, columnCount, rowHeight, bodyHeight, isRtl } = geometry;
  const page = Math.max(1, Math.floor(bodyHeight / rowHeight) - 1);
  const forward = isRtl ? -1 : 1;
  const moves: [keys, number, number][] = [
    [keys.arrowUp, row - 1, column],
    [keys.arrowDown, row + 1, column],
    [keys.arrowLeft, row, column - forward],
    [keys.arrowRight, row, column + forward],
    [keys.pageUp, Math.max(Math.min(0, row), row - page), column],
    [keys.pageDown, row + page, column],
    [keys.home, far ? 0 : row, 0],
    [keys.end, far ? rowCount : row, columnCount],
  ];
  const move = moves.find(([each]) => each.equals(key));
  return move ? nearestCell({ row: move[1], column: move[2] }, geometry) : null;
}

/** The cell of the grid that is nearest to `cell`. */
export function nearestCell({ row, column }: Cell, { rowCount, columnCount }: GridGeometry): Cell {
  return { row: Math.max(HEADER, Math.min(rowCount - 1, row)), column: Math.max(0, Math.min(columnCount - 1, column)) };
}

/** The rows from `a` to `b`, both included. */
export function rowsBetween(a: number, b: number): Set<number> {
  const rows = new Set<number>();
  for (let row = Math.max(0, Math.min(a, b)); row <= Math.max(a, b); row++) rows.add(row);
  return rows;
}
