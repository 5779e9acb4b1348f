import { Offset } from '../painting/offset.js';
import {
  Cubic,
  type Curve,
  easeOutCubicCurve,
  ElasticInCurve,
  ElasticInOutCurve,
  ElasticOutCurve,
  FormulaCurve,
  linearCurve,
  ThreePointCubic,
} from './curve.js';

/** A ball that falls to 1 and bounces three times, each time a quarter as high. */
function bounce(t: number): number {
  const x = t * 2.75;
  if (x < 1) return x * x;
  const halfWidth = x < 2 ? 0.5 : x < 2.5 ? 0.25 : 0.125;
  const apex = 3 - 3 * halfWidth;
  return 1 - halfWidth ** 2 + (x - apex) ** 2;
}

/** The common easings. */
export abstract class Curves {
  /** No easing. */
  static readonly linear: Curve = linearCurve;
  /** Brakes evenly to a stop. */
  static readonly decelerate: Curve = new FormulaCurve((t) => 1 - (1 - t) ** 2);
  /** A fast straight run, then a long approach. */
  static readonly fastLinearToSlowEaseIn: Cubic = new Cubic(0.18, 1, 0.04, 1);
  /** CSS's `ease`: a quick start and a slow end. */
  static readonly ease: Cubic = new Cubic(0.25, 0.1, 0.25, 1);
  /** CSS's `ease-in`: a slow start. */
  static readonly easeIn: Cubic = new Cubic(0.42, 0, 1, 1);
  /** A slow start, then a straight run. */
  static readonly easeInToLinear: Cubic = new Cubic(0.67, 0.03, 0.65, 0.09);
  /** CSS's `ease-out`: a slow end. */
  static readonly easeOut: Cubic = new Cubic(0, 0, 0.58, 1);
  /** A straight run, then a slow end. */
  static readonly linearToEaseOut: Cubic = new Cubic(0.35, 0.91, 0.33, 0.97);
  /** CSS's `ease-in-out`: slow at both ends. */
  static readonly easeInOut: Cubic = new Cubic(0.42, 0, 0.58, 1);
  /** Material's standard easing. */
  static readonly fastOutSlowIn: Cubic = new Cubic(0.4, 0, 0.2, 1);
  /** Fast at both ends. */
  static readonly slowMiddle: Cubic = new Cubic(0.15, 0.85, 0.85, 0.15);
  /** A slow start, like a sine wave. */
  static readonly easeInSine: Cubic = new Cubic(0.47, 0, 0.745, 0.715);
  /** A slow end, like a sine wave. */
  static readonly easeOutSine: Cubic = new Cubic(0.39, 0.575, 0.565, 1);
  /** Slow at both ends, like a sine wave. */
  static readonly easeInOutSine: Cubic = new Cubic(0.445, 0.05, 0.55, 0.95);
  /** A slow start, like a square. */
  static readonly easeInQuad: Cubic = new Cubic(0.55, 0.085, 0.68, 0.53);
  /** A slow end, like a square. */
  static readonly easeOutQuad: Cubic = new Cubic(0.25, 0.46, 0.45, 0.94);
  /** Slow at both ends, like a square. */
  static readonly easeInOutQuad: Cubic = new Cubic(0.455, 0.03, 0.515, 0.955);
  /** A slow start, like a cube. */
  static readonly easeInCubic: Cubic = new Cubic(0.55, 0.055, 0.675, 0.19);
  /** A slow end, like a cube. */
  static readonly easeOutCubic: Cubic = easeOutCubicCurve;
  /** Slow at both ends, like a cube. */
  static readonly easeInOutCubic: Cubic = new Cubic(0.645, 0.045, 0.355, 1);
  /** A slow start, like a fourth power. */
  static readonly easeInQuart: Cubic = new Cubic(0.895, 0.03, 0.685, 0.22);
  /** A slow end, like a fourth power. */
  static readonly easeOutQuart: Cubic = new Cubic(0.165, 0.84, 0.44, 1);
  /** Slow at both ends, like a fourth power. */
  static readonly easeInOutQuart: Cubic = new Cubic(0.77, 0, 0.175, 1);
  /** A slow start, like a fifth power. */
  static readonly easeInQuint: Cubic = new Cubic(0.755, 0.05, 0.855, 0.06);
  /** A slow end, like a fifth power. */
  static readonly easeOutQuint: Cubic = new Cubic(0.23, 1, 0.32, 1);
  /** Slow at both ends, like a fifth power. */
  static readonly easeInOutQuint: Cubic = new Cubic(0.86, 0, 0.07, 1);
  /** A slow start, like an exponential. */
  static readonly easeInExpo: Cubic = new Cubic(0.95, 0.05, 0.795, 0.035);
  /** A slow end, like an exponential. */
  static readonly easeOutExpo: Cubic = new Cubic(0.19, 1, 0.22, 1);
  /** Slow at both ends, like an exponential. */
  static readonly easeInOutExpo: Cubic = new Cubic(1, 0, 0, 1);
  /** A slow start, like a quarter circle. */
  static readonly easeInCirc: Cubic = new Cubic(0.6, 0.04, 0.98, 0.335);
  /** A slow end, like a quarter circle. */
  static readonly easeOutCirc: Cubic = new Cubic(0.075, 0.82, 0.165, 1);
  /** Slow at both ends, like a quarter circle. */
  static readonly easeInOutCirc: Cubic = new Cubic(0.785, 0.135, 0.15, 0.86);
  /** A slow start, with an overshoot. */
  static readonly easeInBack: Cubic = new Cubic(0.6, -0.28, 0.735, 0.045);
  /** A slow end, with an overshoot. */
  static readonly easeOutBack: Cubic = new Cubic(0.175, 0.885, 0.32, 1.275);
  /** Slow at both ends, with an overshoot. */
  static readonly easeInOutBack: Cubic = new Cubic(0.68, -0.55, 0.265, 1.55);
  /** A quick start and a long, soft end. */
  static readonly fastEaseInToSlowEaseOut: ThreePointCubic = new ThreePointCubic(
    new Offset(0.056, 0.024),
    new Offset(0.108, 0.3085),
    new Offset(0.198, 0.541),
    new Offset(0.3655, 1),
    new Offset(0.5465, 0.989),
  );
  /** Material 3's emphasised easing. */
  static readonly easeInOutCubicEmphasized: ThreePointCubic = new ThreePointCubic(
    new Offset(0.05, 0),
    new Offset(0.133333, 0.06),
    new Offset(0.166666, 0.4),
    new Offset(0.208333, 0.82),
    new Offset(0.25, 1),
  );
  /** Bounces at the start. */
  static readonly bounceIn: Curve = new FormulaCurve((t) => 1 - bounce(1 - t));
  /** Bounces at the end. */
  static readonly bounceOut: Curve = new FormulaCurve(bounce);
  /** Bounces at both ends. */
  static readonly bounceInOut: Curve = new FormulaCurve(
    (t) => (1 + Math.sign(t - 0.5) * bounce(Math.abs(2 * t - 1))) / 2,
  );
  /** Swings at the start. */
  static readonly elasticIn: ElasticInCurve = new ElasticInCurve();
  /** Swings at the end. */
  static readonly elasticOut: ElasticOutCurve = new ElasticOutCurve();
  /** Swings at both ends. */
  static readonly elasticInOut: ElasticInOutCurve = new ElasticInOutCurve();
}
