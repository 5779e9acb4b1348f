import {
  Alignment,
  BorderRadius,
  type Canvas,
  ClipRRect,
  Color,
  CustomPaint,
  CustomPainter,
  FittedBox,
  Hero,
  LinearGradient,
  Offset,
  Paint,
  Path,
  Rect,
  Size,
  type Widget,
} from 'stillframe';
import type { Place } from './places.js';

const RIDGES = 4;
const STEPS = 60;

/** The picture is drawn once at this size and scaled, so that a flight repaints none of it. */
const SIZE = new Size(720, 450);

class LandscapePainter extends CustomPainter {
  constructor(private readonly place: Place) {
    super();
  }

  paint(canvas: Canvas, { width, height }: Size): void {
    const { sky, ridge, ascent } = this.place;
    const all = Rect.fromLTWH(0, 0, width, height);
    const gradient = new LinearGradient({ begin: Alignment.topCenter, end: new Alignment(0, 0.3), colors: sky });
    canvas.drawRect(all, new Paint({ shader: gradient.createShader(all) }));
    canvas.drawCircle(
      new Offset(width * (0.5 + 0.25 * Math.sin(ascent)), height * 0.36),
      height * 0.11,
      new Paint({ color: '#fff9' }),
    );
    for (let layer = 1; layer <= RIDGES; layer++) {
      const path = new Path().moveTo(0, height);
      for (let step = 0; step <= STEPS; step++) {
        const phase = (step / STEPS) * 6 + ascent * layer;
        const wave = Math.sin(phase) * 0.06 + Math.sin(phase * 2.3) * 0.025;
        path.lineTo((step / STEPS) * width, height * (0.38 + layer * 0.12 + wave));
      }
      canvas.drawPath(
        path.lineTo(width, height).close(),
        new Paint({ color: Color.lerp(sky[1], ridge, layer / RIDGES) }),
      );
    }
  }

  shouldRepaint(old: LandscapePainter): boolean {
    return old.place !== this.place;
  }
}

/** The picture of a place. It fills the box that it is given, and flies to the same place's picture on the next page. */
export const landscape = (place: Place): Widget =>
  new Hero({
    tag: place.name,
    child: new ClipRRect({
      borderRadius: BorderRadius.circular(16),
      child: new FittedBox({
        fit: 'cover',
        child: new CustomPaint({ size: SIZE, painter: new LandscapePainter(place) }),
      }),
    }),
  });
