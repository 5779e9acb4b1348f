import {
  Align,
  Alignment,
  AspectRatio,
  Baseline,
  Border,
  BorderRadius,
  BorderSide,
  BoxConstraints,
  BoxDecoration,
  Center,
  Column,
  ConstrainedBox,
  Container,
  CustomMultiChildLayout,
  CustomSingleChildLayout,
  Directionality,
  EdgeInsets,
  EdgeInsetsDirectional,
  Expanded,
  FittedBox,
  FlexBox,
  Flexible,
  FlexItem,
  FractionallySizedBox,
  GestureDetector,
  IndexedStack,
  IntrinsicColumnWidth,
  IntrinsicHeight,
  IntrinsicWidth,
  LayoutId,
  LimitedBox,
  MediaQuery,
  MediaQueryData,
  MultiChildLayoutDelegate,
  Offset,
  Offstage,
  OrientationBuilder,
  OverflowBox,
  Padding,
  Positioned,
  PositionedDirectional,
  PreferredSize,
  Row,
  SafeArea,
  SingleChildLayoutDelegate,
  Size,
  SizedBox,
  Spacer,
  Stack,
  State,
  StatefulWidget,
  Table,
  TableBorder,
  TableRow,
  Text,
  TextStyle,
  UnconstrainedBox,
  Visibility,
  type Widget,
  Wrap,
} from 'stillframe';
import type { Section } from './section.js';

const BLUE = '#2563eb';
const TEAL = '#0f766e';
const AMBER = '#b45309';
const LINE = '#cbd5e1';
const PALE = '#f1f5f9';

const label = (data: string, fontSize = 12, color = '#1e293b') =>
  new Text(data, { style: new TextStyle({ fontSize, color }) });

/** A coloured block that is as large as its label, unless it is told otherwise. */
function block(data: string, color = BLUE, width?: number, height?: number): Widget {
  return new Container({
    width,
    height,
    padding: EdgeInsets.symmetric({ horizontal: 8, vertical: 4 }),
    decoration: new BoxDecoration({ color, borderRadius: BorderRadius.circular(4) }),
    child: new Center({ widthFactor: 1, heightFactor: 1, child: label(data, 12, '#fff') }),
  });
}

/** Shows the room that `child` is given. */
function frame(child: Widget, width = 220, height = 130): Widget {
  return new Container({
    width,
    height,
    decoration: new BoxDecoration({ color: PALE, border: Border.all({ color: LINE }) }),
    child,
  });
}

const spread = (...children: Widget[]) => new Row({ mainAxisAlignment: 'spaceEvenly', children });
const rows = (...children: Widget[]) => new Column({ mainAxisAlignment: 'spaceEvenly', children });

/** Counts the taps on what it builds. */
class Taps extends StatefulWidget<{ builder: (taps: number) => Widget }> {
  createState(): State<Taps> {
    return new TapsState();
  }
}

class TapsState extends State<Taps> {
  private taps = 0;

  build(): Widget {
    const onTap = () => this.setState(() => void this.taps++);
    return new GestureDetector({ behavior: 'opaque', onTap, child: this.widget.props.builder(this.taps) });
  }
}

const HOURS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

class ClockFace extends MultiChildLayoutDelegate {
  performLayout(size: Size): void {
    for (const hour of HOURS) {
      const { width, height } = this.layoutChild(hour, BoxConstraints.loose(size));
      const centre = size.center(Offset.fromDirection(((hour - 3) * Math.PI) / 6, 52));
      this.positionChild(hour, centre.translate(-width / 2, -height / 2));
    }
  }

  shouldRelayout(): boolean {
    return false;
  }
}

class GoldenSection extends SingleChildLayoutDelegate {
  override getConstraintsForChild(constraints: BoxConstraints): BoxConstraints {
    return BoxConstraints.tight(constraints.biggest.multiply(0.618));
  }

  override getPositionForChild(size: Size, child: Size): Offset {
    return new Offset(size.width - child.width, size.height - child.height);
  }

  shouldRelayout(): boolean {
    return false;
  }
}

function table(): Widget {
  const row = (cells: string[], color?: string) =>
    new TableRow({
      decoration: new BoxDecoration({ color }),
      children: cells.map((cell) => new Padding({ padding: EdgeInsets.all(6), child: label(cell) })),
    });
  return new SizedBox({
    width: 220,
    child: new Table({
      columnWidths: { 1: new IntrinsicColumnWidth(), 2: new IntrinsicColumnWidth() },
      border: TableBorder.symmetric({
        inside: new BorderSide({ color: LINE }),
        outside: new BorderSide({ color: '#94a3b8' }),
      }),
      children: [
        row(['Region', 'Hosts', 'Load'], PALE),
        row(['North', '128', '61 %']),
        row(['South', '96', '48 %']),
        row(['Islands', '4', '7 %']),
      ],
    }),
  });
}

const samples: Record<string, () => Widget> = {
  'Row, Expanded, Flexible, Spacer': () =>
    frame(
      rows(
        new Row({ spacing: 4, children: [block('rigid'), new Expanded({ child: block('Expanded', TEAL) })] }),
        new Row({
          spacing: 4,
          children: [new Flexible({ child: block('Flexible', AMBER) }), new Expanded({ child: block('half', TEAL) })],
        }),
        new Row({ children: [block('left'), new Spacer(), block('right')] }),
      ),
    ),
  Wrap: () =>
    frame(
      new Wrap({
        spacing: 6,
        runSpacing: 6,
        alignment: 'center',
        runAlignment: 'center',
        children: 'children that do not fit start a new run'
          .split(' ')
          .map((word, i) => block(word, [BLUE, TEAL, AMBER][i % 3])),
      }),
    ),
  'FlexBox, FlexItem': () =>
    frame(
      new FlexBox({
        flexWrap: 'wrap',
        gap: 6,
        padding: 6,
        children: [
          new FlexItem({ width: '100%', child: block('100%') }),
          new FlexItem({ flexBasis: 60, child: block('60', TEAL) }),
          new FlexItem({ flexGrow: 1, flexBasis: 100, child: block('grows', AMBER) }),
          new FlexItem({ flexGrow: 1, flexBasis: 100, child: block('wraps and grows') }),
        ],
      }),
    ),
  'Stack, Positioned, Align': () =>
    frame(
      new Stack({
        children: [
          new Positioned({ left: 20, top: 20, right: 60, bottom: 40, child: block('four edges') }),
          new Positioned({ top: 8, right: 24, child: block('top, right', AMBER) }),
          new Align({ alignment: new Alignment(0.6, 0.6), child: block('aligned', TEAL) }),
        ],
      }),
    ),
  'Table, TableBorder': table,
  'Baseline alignment, Baseline': () =>
    frame(
      rows(
        new Row({
          mainAxisSize: 'min',
          spacing: 4,
          crossAxisAlignment: 'baseline',
          children: [label('1,204', 32), label('requests', 16), label('a second')],
        }),
        new Row({
          mainAxisSize: 'min',
          spacing: 8,
          crossAxisAlignment: 'start',
          children: [12, 20, 28].map((size) => new Baseline({ baseline: 28, child: label('Ag', size) })),
        }),
      ),
    ),
  'AspectRatio, FractionallySizedBox': () =>
    spread(
      frame(new Center({ child: new AspectRatio({ aspectRatio: 16 / 9, child: block('16 : 9') }) }), 100),
      frame(new FractionallySizedBox({ widthFactor: 0.75, heightFactor: 0.5, child: block('¾ × ½', TEAL) }), 100),
    ),
  FittedBox: () =>
    spread(
      ...(['contain', 'cover', 'scaleDown'] as const).map((fit) =>
        rows(frame(new FittedBox({ fit, clipBehavior: 'hardEdge', child: block('Fit') }), 64, 90), label(fit)),
      ),
    ),
  'IntrinsicWidth, IntrinsicHeight': () =>
    spread(
      new IntrinsicWidth({
        child: new Column({
          mainAxisSize: 'min',
          crossAxisAlignment: 'stretch',
          spacing: 4,
          children: ['as', 'wide as', 'the widest'].map((data) => block(data)),
        }),
      }),
      new IntrinsicHeight({
        child: new Row({
          crossAxisAlignment: 'stretch',
          spacing: 4,
          children: [block('as', TEAL), block('tall\nas\nthis', TEAL)],
        }),
      }),
    ),
  'OverflowBox, UnconstrainedBox': () =>
    spread(
      frame(new OverflowBox({ maxWidth: 100, minHeight: 0, child: block('spills out', AMBER, 100) }), 60, 90),
      frame(new UnconstrainedBox({ child: block('own size') }), 100, 90),
    ),
  'ConstrainedBox, LimitedBox': () =>
    frame(
      rows(
        new ConstrainedBox({ constraints: new BoxConstraints({ minWidth: 160 }), child: block('at least 160 wide') }),
        new LimitedBox({ maxHeight: 56, child: block('endless, but limited to 56', TEAL, 190, Infinity) }),
      ),
    ),
  'IndexedStack (tap it)': () =>
    new Taps({
      builder: (taps) =>
        frame(
          new IndexedStack({
            index: taps % 3,
            alignment: Alignment.center,
            children: [BLUE, TEAL, AMBER].map((color, i) => block(`Page ${i + 1} of 3`, color, 140, 70)),
          }),
        ),
    }),
  'Visibility, Offstage (tap it)': () =>
    new Taps({
      builder: (taps) =>
        frame(
          rows(
            new Row({
              mainAxisSize: 'min',
              spacing: 4,
              children: [
                block('a'),
                new Visibility({ visible: taps % 2 === 0, maintainSize: true, child: block('keeps its room', TEAL) }),
                block('b'),
              ],
            }),
            new Row({
              mainAxisSize: 'min',
              spacing: 4,
              children: [
                block('a'),
                new Offstage({ offstage: taps % 2 === 1, child: block('gives it up', AMBER) }),
                block('b'),
              ],
            }),
          ),
        ),
    }),
  'Directionality, PositionedDirectional': () =>
    rows(
      ...(['ltr', 'rtl'] as const).map(
        (textDirection) =>
          new Directionality({
            textDirection,
            child: frame(
              new Stack({
                fit: 'expand',
                children: [
                  new Padding({
                    padding: EdgeInsetsDirectional.only({ start: 16 }),
                    child: new Row({ spacing: 4, children: ['1', '2', '3'].map((data) => block(data)) }),
                  }),
                  new PositionedDirectional({ end: 6, top: 6, child: block(textDirection, AMBER) }),
                ],
              }),
              220,
              56,
            ),
          }),
      ),
    ),
  'SafeArea, MediaQuery': () =>
    frame(
      new MediaQuery({
        data: new MediaQueryData({ padding: EdgeInsets.only({ top: 28, bottom: 14 }) }),
        child: new SafeArea({ minimum: EdgeInsets.all(4), child: block('clear of the notch', TEAL) }),
      }),
    ),
  'OrientationBuilder, PreferredSize': () =>
    spread(
      ...[new Size(76, 120), new Size(120, 76)].map((preferredSize) => {
        const screen = new PreferredSize({
          preferredSize,
          child: new OrientationBuilder({ builder: (_, orientation) => new Center({ child: label(orientation) }) }),
        });
        return frame(screen, screen.preferredSize.width, screen.preferredSize.height);
      }),
    ),
  CustomSingleChildLayout: () =>
    frame(new CustomSingleChildLayout({ delegate: new GoldenSection(), child: block('golden section', AMBER) })),
  CustomMultiChildLayout: () =>
    frame(
      new CustomMultiChildLayout({
        delegate: new ClockFace(),
        children: HOURS.map((id) => new LayoutId({ id, child: label(`${id}`) })),
      }),
    ),
};

export const layoutSection: Section = {
  title: 'Layout',
  samples: Object.entries(samples).map(([title, build]) => ({ title, build })),
};
