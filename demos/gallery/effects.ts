import {
  Alignment,
  BorderRadius,
  BoxDecoration,
  ClipOval,
  ClipPath,
  ClipRect,
  ClipRRect,
  ColoredBox,
  Container,
  CustomClipper,
  DecoratedBox,
  Expanded,
  FractionalTranslation,
  Matrix4,
  Offset,
  Opacity,
  Path,
  Positioned,
  Radius,
  RotatedBox,
  Row,
  type Size,
  SizedBox,
  Stack,
  Text,
  TextStyle,
  Transform,
  type Widget,
} from 'stillframe';
import type { Section } from './section.js';

const INDIGO = '#4f46e5';
const ROSE = '#f43f5e';
const AMBER = '#f59e0b';

const tile = (label: string, width = 72, height = 72): Widget =>
  new Container({
    width,
    height,
    alignment: Alignment.center,
    decoration: new BoxDecoration({ color: INDIGO, borderRadius: BorderRadius.circular(12) }),
    child: new Text(label, { style: new TextStyle({ color: '#ffffff', fontSize: 15 }) }),
  });

/** Shows where `child` was laid out. */
const onOutline = (child: Widget): Widget =>
  new DecoratedBox({
    decoration: new BoxDecoration({ color: '#e2e8f0', borderRadius: BorderRadius.circular(12) }),
    child,
  });

const row = (...children: Widget[]): Widget => new Row({ mainAxisSize: 'min', spacing: 24, children });

const stripes = (width: number, height: number): Widget =>
  new SizedBox({
    width,
    height,
    child: new Row({
      crossAxisAlignment: 'stretch',
      children: [INDIGO, ROSE, AMBER].map((color) => new Expanded({ child: new ColoredBox({ color }) })),
    }),
  });

const disc = (left: number, color: string): Widget =>
  new Positioned({
    left,
    width: 56,
    height: 56,
    child: new DecoratedBox({ decoration: new BoxDecoration({ color, shape: 'circle' }) }),
  });

const discs = (): Widget =>
  new SizedBox({ width: 88, height: 56, child: new Stack({ children: [disc(0, INDIGO), disc(32, ROSE)] }) });

class StarClipper extends CustomClipper<Path> {
  getClip(size: Size): Path {
    const radius = size.shortestSide / 2;
    const points = Array.from({ length: 10 }, (_, i) =>
      size.center(Offset.fromDirection(((i - 2.5) * Math.PI) / 5, i % 2 === 0 ? radius : radius / 2)),
    );
    return new Path().addPolygon(points, true);
  }

  shouldReclip(): boolean {
    return false;
  }
}

/** Transforms, opacity and clips. */
export const effectsSection: Section = {
  title: 'Effects',
  samples: [
    {
      title: 'Transform.rotate, Transform.scale',
      build: () =>
        row(
          onOutline(Transform.rotate({ angle: -0.35, child: tile('Turn') })),
          onOutline(Transform.scale({ scale: 0.7, child: tile('Scale') })),
        ),
    },
    {
      title: 'Transform, Transform.flip',
      build: () =>
        row(
          onOutline(
            new Transform({ transform: Matrix4.skewX(-0.3), alignment: Alignment.center, child: tile('Skew') }),
          ),
          Transform.flip({ flipX: true, child: tile('Flip') }),
        ),
    },
    {
      title: 'FractionalTranslation, RotatedBox',
      build: () =>
        row(
          onOutline(new FractionalTranslation({ translation: new Offset(-0.25, -0.25), child: tile('¼') })),
          new RotatedBox({ quarterTurns: 3, child: tile('Sideways', 110, 40) }),
        ),
    },
    { title: 'Opacity', build: () => row(discs(), new Opacity({ opacity: 0.4, child: discs() })) },
    {
      title: 'ClipRect',
      build: () => onOutline(new ClipRect({ child: Transform.rotate({ angle: 0.5, child: stripes(150, 90) }) })),
    },
    {
      title: 'ClipRRect',
      build: () =>
        new ClipRRect({
          borderRadius: BorderRadius.only({
            topLeft: Radius.circular(44),
            topRight: Radius.circular(12),
            bottomRight: Radius.circular(44),
          }),
          child: stripes(168, 96),
        }),
    },
    {
      title: 'ClipOval',
      build: () => row(new ClipOval({ child: stripes(72, 72) }), new ClipOval({ child: stripes(108, 72) })),
    },
    { title: 'ClipPath', build: () => new ClipPath({ clipper: new StarClipper(), child: stripes(126, 126) }) },
  ],
};
