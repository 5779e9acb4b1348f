import { expect, test } from 'vitest';
import { Matrix4, Offset, parseSvgPath, Path, Radius, Rect, RRect } from 'stillframe';

const box = Rect.fromLTWH(0, 0, 100, 100);
const holds = (path: Path, x: number, y: number): boolean => path.contains(new Offset(x, y));

test('an oval and a rounded rectangle fill their box but for its corners', () => {
  for (const path of [new Path().addOval(box), new Path().addRRect(RRect.fromRectXY(box, 999, 999))]) {
    expect(path.getBounds()).toEqual(box);
    expect([holds(path, 15, 15), holds(path, 14, 14), holds(path, 99, 50)]).toEqual([true, false, true]);
    expect(path.computeMetrics()[0].length).toBeCloseTo(100 * Math.PI, 0);
  }
});

test('the fill type decides whether an inner contour is a hole', () => {
  const path = new Path().addRect(box).addRect(box.deflate(20));
  expect(holds(path, 50, 50)).toBe(true);
  path.fillType = 'evenOdd';
  expect([holds(path, 50, 50), holds(path, 10, 50)]).toEqual([false, true]);
});

test('copies do not follow later changes', () => {
  const path = new Path().lineTo(10, 10);
  const [copy, moved, scaled] = [
    Path.from(path),
    path.shift(new Offset(1, 2)),
    path.transform(Matrix4.diagonal3Values(2, 3, 1)),
  ];
  expect(copy.equals(path)).toBe(true);
  path.relativeLineTo(50, 0);
  expect(copy.equals(path)).toBe(false);
  expect([moved.getBounds(), scaled.getBounds()]).toEqual([Rect.fromLTRB(1, 2, 11, 12), Rect.fromLTRB(0, 0, 20, 30)]);
});

test('arcToPoint bulges to the side that it is told to, and grows a radius that is too small', () => {
  const arc = (clockwise: boolean): Path =>
    new Path().arcToPoint(new Offset(100, 0), { radius: Radius.circular(1), clockwise });
  expect([holds(arc(true), 50, -49), holds(arc(true), 50, 10), holds(arc(false), 50, 49)]).toEqual([true, false, true]);
  const long = new Path().arcToPoint(new Offset(50, 50), { radius: Radius.circular(50), largeArc: true });
  expect(long.computeMetrics()[0].length).toBeCloseTo(75 * Math.PI, 0);
});

test('a conic of the right weight is a quarter of a circle', () => {
  const [metric] = new Path().moveTo(100, 0).conicTo(100, 100, 0, 100, Math.SQRT1_2).computeMetrics();
  expect(metric.getTangentForOffset(metric.length / 3).position.distance).toBeCloseTo(100, 1);
});

test('a metric finds points and cuts out parts', () => {
  const [metric] = new Path().addRect(box).computeMetrics();
  expect([metric.length, metric.isClosed]).toEqual([400, true]);
  expect(metric.getTangentForOffset(150)).toMatchObject({ position: new Offset(100, 50), vector: new Offset(0, 1) });
  expect(metric.extractPath(50, 120).getBounds()).toEqual(Rect.fromLTRB(50, 0, 100, 20));
});

test('extendWithPath joins contours, and addPath keeps them apart', () => {
  const line = (): Path => new Path().lineTo(10, 0);
  expect(
    line()
      .addPath(line(), new Offset(20, 0))
      .computeMetrics()
      .map(({ length }) => length),
  ).toEqual([10, 10]);
  expect(
    line()
      .extendWithPath(line(), new Offset(20, 0))
      .computeMetrics()
      .map(({ length }) => length),
  ).toEqual([30]);
});

test.each([
  ['M4 4h16v16H4z', 'M4,4 L20,4 L20,20 L4,20 Z'],
  ['m1 1 2 0 0 2z l1 1', 'M1 1L3 1L3 3ZM1 1L2 2'],
  ['M.5.5l-.5-1e1', 'M0.5 0.5L0 -9.5'],
  ['M0 0c0 5 5 5 5 0s5-5 5 0', 'M0 0C0 5 5 5 5 0C5 -5 10 -5 10 0'],
  ['M0 0q5 5 10 0t10 0', 'M0 0Q5 5 10 0Q15 -5 20 0'],
  ['M0 0a5 5 0 0110 0', 'M0 0A5,5,0,0,1,10,0'],
])('the SVG path %s', (short, long) => {
  expect(parseSvgPath(short).equals(parseSvgPath(long))).toBe(true);
  expect(parseSvgPath(short).getBounds().isEmpty).toBe(false);
});

test.each([
  ['M1', /a number at position 2/],
  ['M0 0 X', /a number at position 5/],
  ['4 4', /a command at position 0/],
  ['M0 0z 1', /a command/],
])('malformed SVG path data %s says where', (data, message) => {
  expect(() => parseSvgPath(data)).toThrow(message);
});
