// The widgets that random trees are made of. Each takes bounded constraints, and gives its children bounded ones.
import * as sf from 'stillframe';
// After the library, which lets Pixi load in Node.
import { BufferImageSource, Texture } from 'pixi.js';

const PALETTE = ['#d33', '#2a6', '#36c', '#e90', '#839', '#0aa8', '#0008', '#fff'];
const WORDS = [
  'a',
  'iii',
  'Wave',
  '1234.5',
  'two words',
  'a longer line that has to wrap somewhere',
  'שלום abc',
  '😀 ok',
];
const ALIGNMENTS = [sf.Alignment.topLeft, sf.Alignment.center, sf.Alignment.bottomRight, new sf.Alignment(0.3, -0.7)];

export const pick = (list, n) => list[n % list.length];
export const color = (n) => pick(PALETTE, n);
export const label = (text, n = 0) =>
  new sf.Text(`${text}`, { style: new sf.TextStyle({ fontSize: 9 + (n % 5), color: color(n) }) });

const length = (n) => 8 + (n % 97) * 1.37;
const radius = (n) => sf.BorderRadius.circular((n % 6) * 4.5);
const bounded = (child, n) =>
  new sf.ConstrainedBox({
    key: new sf.ValueKey(child.key),
    constraints: sf.BoxConstraints.loose(new sf.Size(40 + (n % 90), 30 + (n % 70))),
    child,
  });

class Cross extends sf.CustomPainter {
  constructor(readonly n) {
    super();
  }
  paint(canvas, { width, height }) {
    const paint = Object.assign(new sf.Paint(), { color: color(this.n), strokeWidth: 1 + (this.n % 3) });
    canvas.drawLine(sf.Offset.zero, new sf.Offset(width, height), paint);
    canvas.drawCircle(new sf.Offset(width / 2, height / 2), 3 + (this.n % 20), paint);
  }
  shouldRepaint(old) {
    return old.n !== this.n;
  }
}

class Triangle extends sf.CustomClipper<sf.Path> {
  getClip({ width, height }) {
    const path = new sf.Path();
    path.addPolygon([new sf.Offset(width / 2, 0), new sf.Offset(width, height), new sf.Offset(0, height)], true);
    return path;
  }
  shouldReclip() {
    return false;
  }
}

const TEXTURES = [40, 200].map((blue) => {
  const resource = new Uint8Array([255, 0, blue, 255, 0, 255, blue, 255, 0, 0, blue, 255, 255, 255, blue, 255]);
  return new Texture({ source: new BufferImageSource({ resource, width: 2, height: 2 }) });
});
const STAR = new sf.IconData('M12 2l3 7h7l-6 5 2 8-6-4-6 4 2-8-6-5h7z');

/** Widgets with no child, made from three numbers. */
export const leaves = {
  text: (key, [a, b]) =>
    new sf.Text(pick(WORDS, a), { key, style: new sf.TextStyle({ fontSize: 9 + (b % 9), color: color(b) }) }),
  richText: (key, [a, b, c]) =>
    sf.Text.rich(
      new sf.TextSpan({
        text: pick(WORDS, a),
        children: [
          new sf.TextSpan({
            text: pick(WORDS, b),
            style: new sf.TextStyle({ color: color(c), decoration: sf.TextDecoration.underline }),
          }),
        ],
      }),
      { key, maxLines: 1 + (c % 2), overflow: 'ellipsis' },
    ),
  box: (key, [a, b, c]) => new sf.Container({ key, width: length(a), height: length(b) / 2, color: color(c) }),
  icon: (key, [a, b]) => new sf.Icon(STAR, { key, size: 10 + (a % 20), color: color(b) }),
  painter: (key, [a, b]) => new sf.CustomPaint({ key, size: new sf.Size(length(a), 30), painter: new Cross(b) }),
  image: (key, [a, b]) =>
    sf.Image.texture(pick(TEXTURES, a), {
      key,
      width: length(a),
      height: 30,
      fit: pick(['cover', 'contain', 'fill'], b),
      filterQuality: pick(['none', 'low'], b),
    }),
  // Heavy enough for the scene to choose layers, and at times to split the list.
  swarm: (key, [a, b, c]) =>
    new sf.Wrap({
      key,
      children: Array.from(
        { length: pick([30, 70, 140, 300], a) },
        (_, i) => new sf.Container({ width: 3.5, height: 2, color: color(i === b % 30 ? c : i) }),
      ),
    }),
};

/** Widgets with one child. */
export const wrappers = {
  padding: (key, [a, b], child) =>
    new sf.Padding({
      key,
      padding: sf.EdgeInsetsDirectional.only({ start: (a % 9) * 0.7, top: (b % 7) * 1.3 }),
      child,
    }),
  align: (key, [a], child) => new sf.Align({ key, alignment: pick(ALIGNMENTS, a), child }),
  sized: (key, [a, b], child) =>
    new sf.SizedBox({ key, width: 2 * length(a), height: b % 2 ? length(b) : null, child }),
  colored: (key, [a], child) => new sf.ColoredBox({ key, color: color(a), child }),
  decorated: (key, [a, b, c], child) =>
    new sf.Container({
      key,
      child,
      decoration: new sf.BoxDecoration({
        color: color(a),
        borderRadius: radius(b),
        border: c % 2 ? sf.Border.all({ color: color(c), width: 1 + (c % 3) }) : null,
        boxShadow:
          c % 3 ? null : [new sf.BoxShadow({ color: '#0006', blurRadius: a % 9, offset: new sf.Offset(2, b % 5) })],
      }),
    }),
  sides: (key, [a, b], child) =>
    new sf.Container({
      key,
      child,
      decoration: new sf.BoxDecoration({
        border: new sf.Border({
          left: new sf.BorderSide({ color: color(a), width: 1 + (a % 4) }),
          top: new sf.BorderSide({ color: color(b) }),
        }),
      }),
    }),
  shape: (key, [a], child) =>
    new sf.DecoratedBox({
      key,
      child,
      decoration: new sf.ShapeDecoration({
        color: color(a),
        shape: pick([new sf.StadiumBorder(), new sf.CircleBorder()], a),
      }),
    }),
  gradient: (key, [a, b], child) =>
    new sf.DecoratedBox({
      key,
      child,
      decoration: new sf.BoxDecoration({ gradient: new sf.LinearGradient({ colors: [color(a), color(b)] }) }),
    }),
  boundary: (key, _, child) => new sf.RepaintBoundary({ key, child }),
  opacity: (key, [a], child) => new sf.Opacity({ key, opacity: pick([0, 0.3, 0.6, 0.6, 1], a), child }),
  clipRect: (key, _, child) => new sf.ClipRect({ key, child }),
  clipRRect: (key, [a], child) => new sf.ClipRRect({ key, borderRadius: radius(a), child }),
  clipOval: (key, _, child) => new sf.ClipOval({ key, child }),
  clipPath: (key, _, child) => new sf.ClipPath({ key, clipper: new Triangle(), child }),
  translate: (key, [a, b], child) =>
    sf.Transform.translate({ key, offset: new sf.Offset((a % 30) * 0.9 - 9, (b % 20) - 5), child }),
  scale: (key, [a], child) => sf.Transform.scale({ key, scale: pick([0.5, 1, 1.3, 2], a), child }),
  rotate: (key, [a], child) => sf.Transform.rotate({ key, angle: (a % 5) * 0.3, child }),
  rotatedBox: (key, [a], child) => new sf.RotatedBox({ key, quarterTurns: a % 4, child }),
  fitted: (key, [a, b], child) =>
    new sf.FittedBox({
      key,
      fit: pick(['contain', 'scaleDown', 'none'], a),
      child: new sf.SizedBox({ width: 60 + length(b), height: 90, child }),
    }),
  aspect: (key, [a], child) => new sf.AspectRatio({ key, aspectRatio: pick([0.7, 1, 2.5], a), child }),
  fraction: (key, [a], child) => new sf.FractionallySizedBox({ key, widthFactor: pick([0.4, 0.9, 1.2], a), child }),
  offstage: (key, [a], child) => new sf.Offstage({ key, offstage: a % 3 === 0, child }),
  direction: (key, [a], child) => new sf.Directionality({ key, textDirection: pick(['ltr', 'rtl'], a), child }),
  textStyle: (key, [a], child) =>
    new sf.DefaultTextStyle({
      key,
      style: new sf.TextStyle({ fontWeight: pick([sf.FontWeight.w400, sf.FontWeight.w700], a) }),
      child,
    }),
  handler: (key, _, child) => new sf.GestureDetector({ key, onTap: () => {}, child }),
  layoutBuilder: (key, _, child) =>
    new sf.LayoutBuilder({ key, builder: (_, { maxWidth }) => (maxWidth > 100 ? new sf.Center({ child }) : child) }),
};

const flex =
  (direction) =>
  (key, [a, b, c], children) =>
    new sf.Flex({
      key,
      direction,
      mainAxisAlignment: pick(['start', 'center', 'spaceBetween'], a),
      crossAxisAlignment: pick(['start', 'center', 'stretch'], b),
      children: children.map((child, i) =>
        (c >> i) % 3 === 0
          ? bounded(child, c)
          : new sf.Flexible({ key: new sf.ValueKey(child.key), fit: pick(['tight', 'loose'], c + i), child }),
      ),
    });

/** Widgets with a list of children. */
export const containers = {
  row: flex('horizontal'),
  column: flex('vertical'),
  wrap: (key, [a, b], children) =>
    new sf.Wrap({ key, spacing: a % 5, children: children.map((child) => bounded(child, b)) }),
  stack: (key, [a], children) => new sf.Stack({ key, alignment: pick(ALIGNMENTS, a), children }),
  positioned: (key, [a, b], children) =>
    new sf.Stack({
      key,
      children: children.map(
        (child, i) =>
          new sf.Positioned({
            key: new sf.ValueKey(child.key),
            left: ((a * i) % 80) - 10,
            top: (b * i) % 60,
            width: 110,
            height: 80,
            child,
          }),
      ),
    }),
  indexedStack: (key, [a], children) =>
    new sf.IndexedStack({ key, index: children.length > 0 ? a % children.length : null, children }),
  flexBox: (key, [a, b], children) =>
    new sf.FlexBox({
      key,
      flexWrap: 'wrap',
      gap: a % 4,
      children: children.map(
        (child, i) =>
          new sf.SizedBox({ key: new sf.ValueKey(child.key), width: length(a + i), height: length(b) / 2, child }),
      ),
    }),
  table: (key, [a], children) =>
    new sf.Table({
      key,
      children: children.map((child) => new sf.TableRow({ children: [label(a % 100), bounded(child, a)] })),
    }),
  list: (key, [a], children) => new sf.ListView({ key, children: children.map((child) => bounded(child, a)) }),
};
