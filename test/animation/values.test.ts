import {
  Color,
  ColorTween,
  ConstantTween,
  type Curve,
  Curves,
  CurveTween,
  EdgeInsets,
  EdgeInsetsDirectional,
  type EdgeInsetsGeometry,
  FrictionSimulation,
  GravitySimulation,
  Interval,
  IntTween,
  Matrix4,
  Matrix4Tween,
  Offset,
  ReverseTween,
  SawTooth,
  Split,
  SpringDescription,
  SpringSimulation,
  StepTween,
  Tween,
  TweenSequence,
  TweenSequenceItem,
} from 'stillframe';
import { describe, expect, test } from 'vitest';

describe('curves', () => {
  test.each(Object.entries(Curves) as [string, Curve][])('%s runs from 0 to 1 with no jump', (_name, curve) => {
    const values = Array.from({ length: 501 }, (_, i) => curve.transform(i / 500));
    expect([values[0], values[500]]).toEqual([0, 1]);
    expect(Math.max(...values.slice(1).map((value, i) => Math.abs(value - values[i])))).toBeLessThan(0.2);
  });

  test('known points', () => {
    expect(Curves.fastOutSlowIn.transform(0.5)).toBeCloseTo(0.7756, 2);
    expect(Curves.bounceOut.transform(0.5)).toBeCloseTo(0.765625, 9);
    expect(Curves.elasticOut.transform(0.2)).toBeCloseTo(1.25, 9);
    expect(Curves.easeIn.flipped.transform(0.3)).toBeCloseTo(Curves.easeOut.transform(0.3), 2);
    expect([0.1, 0.5, 0.9].map((t) => new Interval(0.25, 0.75).transform(t))).toEqual([0, 0.5, 1]);
    expect(new SawTooth(3).transform(0.5)).toBe(0.5);
    expect(new Split(0.4).transform(0.2)).toBeCloseTo(0.2);
  });

  test('progress outside the range is named in an error', () => {
    expect(() => Curves.ease.transform(1.5)).toThrow(/1\.5/);
    expect(() => new Interval(0.8, 0.2)).toThrow(/smaller first/);
  });
});

describe('tweens', () => {
  test('Tween mixes numbers and values, and two kinds of one family', () => {
    expect(new Tween({ begin: 10, end: 20 }).transform(0.5)).toBe(15);
    expect(new Tween({ begin: Offset.zero, end: new Offset(4, 8) }).transform(0.25)).toEqual(new Offset(1, 2));
    const insets = new Tween<EdgeInsetsGeometry>({
      begin: EdgeInsets.only({ left: 8 }),
      end: EdgeInsetsDirectional.only({ start: 4 }),
    });
    expect(insets.transform(0.5).resolve('rtl')).toEqual(EdgeInsets.only({ left: 4, right: 2 }));
  });

  test('a Tween that cannot mix its ends says what to use', () => {
    expect(() => new Tween({ begin: 'red', end: 'blue' }).transform(0.5)).toThrow(/ColorTween/);
    expect(() => new Tween({ end: 1 }).transform(0.5)).toThrow(/both begin and end/);
  });

  test('the special tweens', () => {
    expect(new ColorTween({ begin: '#000', end: '#6400c8' }).transform(0.5)).toEqual(new Color(0xff320064));
    expect(new IntTween({ begin: 5, end: 9 }).transform(0.7)).toBe(8);
    expect(new StepTween({ begin: 5, end: 9 }).transform(0.7)).toBe(7);
    expect(new ReverseTween(new Tween({ begin: 0, end: 8 })).transform(0.25)).toBe(6);
    expect(new Tween({ begin: 0, end: 8 }).chain(new CurveTween({ curve: Curves.decelerate })).transform(0.5)).toBe(6);
  });

  test('Matrix4Tween turns without shrinking', () => {
    const end = Matrix4.translationValues(10, 0, 0).rotateZ(2).scale(3, 3, 1);
    const half = new Matrix4Tween({ begin: Matrix4.identity(), end }).transform(0.5);
    const expected = Matrix4.translationValues(5, 0, 0).rotateZ(1).scale(2, 2, 1);
    half.storage.forEach((entry, i) => expect(entry).toBeCloseTo(expected.storage[i], 9));
  });

  test('TweenSequence shares the time by weight', () => {
    const sequence = new TweenSequence([
      new TweenSequenceItem({ tween: new Tween({ begin: 0, end: 10 }), weight: 1 }),
      new TweenSequenceItem({ tween: new ConstantTween(10), weight: 2 }),
      new TweenSequenceItem({ tween: new Tween({ begin: 10, end: 4 }), weight: 1 }),
    ]);
    expect([0, 0.125, 0.5, 0.875, 1].map((t) => sequence.transform(t))).toEqual([0, 5, 10, 7, 4]);
    expect(() => new TweenSequence([])).toThrow(/at least one item/);
  });
});

describe('simulations', () => {
  test.each([
    [0.3, 'underDamped'],
    [1, 'criticallyDamped'],
    [2.5, 'overDamped'],
  ])('a spring with damping ratio %d obeys its equation and comes to rest', (ratio, type) => {
    const spring = SpringDescription.withDampingRatio({ mass: 0.7, stiffness: 130, ratio });
    const motion = new SpringSimulation(spring, 3, 10, -20);
    expect(motion.type).toBe(type);
    expect(motion.x(0)).toBeCloseTo(3);
    expect(motion.dx(0)).toBeCloseTo(-20);
    const slope = (f: (t: number) => number): number => (f(0.100001) - f(0.099999)) / 0.000002;
    expect(slope((t) => motion.x(t))).toBeCloseTo(motion.dx(0.1), 3);
    const force = -spring.stiffness * (motion.x(0.1) - 10) - spring.damping * motion.dx(0.1);
    expect(spring.mass * slope((t) => motion.dx(t))).toBeCloseTo(force, 2);
    expect([motion.isDone(0.1), motion.isDone(10)]).toEqual([false, true]);
  });

  test.each([0, 300])(
    'friction with a constant deceleration of %d knows where and when it gets',
    (constantDeceleration) => {
      const glide = new FrictionSimulation(0.135, 100, -800, { constantDeceleration });
      expect(glide.x(30)).toBeCloseTo(glide.finalX);
      expect(glide.timeAtX(glide.x(0.4))).toBeCloseTo(0.4);
      expect(glide.timeAtX(101)).toBe(Infinity);
      expect(glide.isDone(30)).toBe(true);
    },
  );

  test('friction through two points, and gravity', () => {
    const glide = FrictionSimulation.through(0, 100, 500, 50);
    expect(glide.dx(glide.timeAtX(100))).toBeCloseTo(50);
    const fall = new GravitySimulation(10, 0, 45, 0);
    expect([fall.x(2), fall.dx(2), fall.isDone(2), fall.isDone(3)]).toEqual([20, 20, false, true]);
  });
});
