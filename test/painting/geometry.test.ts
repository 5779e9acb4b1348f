import { describe, expect, test } from 'vitest';
import {
  Alignment,
  AlignmentDirectional,
  AlignmentGeometry,
  applyBoxFit,
  BorderRadius,
  BorderRadiusDirectional,
  BorderRadiusGeometry,
  type BoxFit,
  EdgeInsets,
  EdgeInsetsDirectional,
  FractionalOffset,
  lerpDouble,
  Matrix4,
  MatrixUtils,
  Offset,
  Radius,
  Rect,
  RelativeRect,
  RRect,
  Size,
} from 'stillframe';

describe('points, sizes and rectangles', () => {
  test('lerpDouble lands on both ends, and counts a missing end as 0', () => {
    expect([lerpDouble(0.1, 0.3, 0), lerpDouble(0.1, 0.3, 1)]).toEqual([0.1, 0.3]);
    expect([lerpDouble(null, 10, 0.5), lerpDouble(null, null, 0.5)]).toEqual([5, null]);
    expect(lerpDouble(Infinity, Infinity, 0.5)).toBe(Infinity);
  });

  test('offsets and sizes do arithmetic and compare by value', () => {
    expect(new Offset(1, 2).add(new Offset(2, 2)).distance).toBe(5);
    expect(new Size(10, 20).subtract(new Size(4, 5))).toEqual(new Offset(6, 15));
    expect(new Size(10, 20).flipped.equals(new Size(20, 10))).toBe(true);
    expect(new Size(1, 2).equals(new Offset(1, 2))).toBe(false);
  });

  test('a rectangle holds its top left edges and not its bottom right ones', () => {
    const rect = Rect.fromLTWH(10, 10, 20, 20);
    expect([rect.topLeft, rect.center, rect.bottomRight].map((point) => rect.contains(point))).toEqual([
      true,
      true,
      false,
    ]);
    expect(rect.intersect(rect.translate(15, 5))).toEqual(Rect.fromLTRB(25, 15, 30, 30));
    expect(rect.overlaps(rect.translate(20, 0))).toBe(false);
  });

  test('radii that are too large shrink by one factor', () => {
    const pill = RRect.fromLTRBR(0, 0, 100, 20, Radius.circular(999));
    expect(pill.scaleRadii().tlRadiusX).toBeCloseTo(10);
    expect([pill.contains(new Offset(1, 1)), pill.contains(new Offset(12, 1))]).toEqual([false, true]);
  });

  test('a RelativeRect converts to and from a rectangle', () => {
    const container = Rect.fromLTWH(10, 10, 100, 50);
    const relative = RelativeRect.fromRect(Rect.fromLTWH(20, 15, 30, 10), container);
    expect(relative).toEqual(RelativeRect.fromLTRB(10, 5, 60, 35));
    expect(relative.toRect(container)).toEqual(Rect.fromLTWH(10, 5, 30, 10));
    expect(RelativeRect.lerp(null, relative, 0.5)).toEqual(RelativeRect.fromLTRB(5, 2.5, 30, 17.5));
  });

  test('a matrix and its inverse cancel, and a flat one has none', () => {
    const matrix = Matrix4.translationValues(5, 0, 0)
      .rotateZ(Math.PI / 2)
      .scale(2);
    const moved = MatrixUtils.transformPoint(matrix, new Offset(1, 0));
    expect(moved.subtract(new Offset(5, 2)).distance).toBeCloseTo(0);
    expect(MatrixUtils.transformPoint(Matrix4.inverted(matrix), moved).dx).toBeCloseTo(1);
    expect(Matrix4.tryInvert(Matrix4.diagonal3Values(0, 1, 1))).toBeNull();
  });
});

describe('values that follow the text direction', () => {
  test('insets', () => {
    const sum = EdgeInsets.only({ left: 1 }).add(EdgeInsetsDirectional.only({ start: 10 }));
    expect(sum.resolve('ltr')).toEqual(EdgeInsets.only({ left: 11 }));
    expect(sum.resolve('rtl')).toEqual(EdgeInsets.only({ left: 1, right: 10 }));
  });

  test('alignments', () => {
    const middle = AlignmentGeometry.lerp(Alignment.centerLeft, AlignmentDirectional.centerStart, 0.5);
    expect([middle.resolve('ltr').x, middle.resolve('rtl').x]).toEqual([-1, 0]);
    expect(new FractionalOffset(0.25, 1).alongSize(new Size(100, 10))).toEqual(new Offset(25, 10));
  });

  test('corner radii', () => {
    const radius = Radius.circular(8);
    const start = BorderRadiusDirectional.horizontal({ start: radius });
    expect(start.resolve('rtl')).toEqual(BorderRadius.horizontal({ right: radius }));
    expect(BorderRadiusGeometry.lerp(BorderRadius.circular(4), start, 0.5).resolve('rtl')).toEqual(
      BorderRadius.horizontal({ left: Radius.circular(2), right: Radius.circular(6) }),
    );
    expect(`${BorderRadius.circular(4)}`).toBe('BorderRadius.circular(4.0)');
  });
});

test.each<[BoxFit, number[], number[]]>([
  ['fill', [200, 100], [100, 100]],
  ['contain', [200, 100], [100, 50]],
  ['cover', [100, 100], [100, 100]],
  ['fitWidth', [200, 100], [100, 50]],
  ['fitHeight', [100, 100], [100, 100]],
  ['none', [100, 100], [100, 100]],
  ['scaleDown', [200, 100], [100, 50]],
])('applyBoxFit %s', (fit, source, destination) => {
  const sizes = applyBoxFit(fit, new Size(200, 100), new Size(100, 100));
  expect([sizes.source, sizes.destination].map(({ width, height }) => [width, height])).toEqual([source, destination]);
});

test('applyBoxFit gives nothing for an empty box, never enlarges for scaleDown, and names an unknown fit', () => {
  expect(applyBoxFit('cover', Size.zero, Size.square(9)).destination).toEqual(Size.zero);
  expect(applyBoxFit('scaleDown', Size.square(4), Size.square(9)).destination).toEqual(Size.square(4));
  expect(() => applyBoxFit('stretch' as BoxFit, Size.square(4), Size.square(9))).toThrow(/stretch/);
});
