import {
  Alignment,
  Border,
  BorderRadius,
  BorderSide,
  BoxConstraints,
  BoxDecoration,
  Center,
  ColoredBox,
  Column,
  Container,
  Curves,
  EdgeInsets,
  Expanded,
  FontWeight,
  ListView,
  PrimaryScrollController,
  RawButton,
  Row,
  runApp,
  Scrollbar,
  ScrollController,
  Semantics,
  SizedBox,
  StatelessWidget,
  Text,
  TextStyle,
  type Widget,
  WidgetsApp,
  Wrap,
} from 'stillframe';
import { attachDevtools } from 'stillframe/devtools';
import { type Message, messageAt } from './messages.js';

const COUNT = 1_000_000;
const ACCENT = '#4f46e5';
const RULE = new BorderSide({ color: '#e7e9ee' });
const body = new TextStyle({
  fontFamily: 'Roboto',
  fontSize: 14,
  height: 1.45,
  leadingDistribution: 'even',
  color: '#475467',
});
const strong = body.copyWith({ color: '#101828', fontWeight: FontWeight.w500 });
const small = body.copyWith({ fontSize: 12, color: '#667085' });
const numbers = new Intl.NumberFormat('en');

class MessageRow extends StatelessWidget<{ message: Message }> {
  build(): Widget {
    const { index, sender, color, text } = this.props.message;
    const avatar = new Container({
      width: 36,
      height: 36,
      alignment: Alignment.center,
      decoration: new BoxDecoration({ color, shape: 'circle' }),
      child: new Text(sender.replace(/[^A-Z]/g, ''), { style: strong.copyWith({ color: '#fff', fontSize: 13 }) }),
    });
    const heading = new Row({
      children: [
        new Expanded({ child: new Text(sender, { style: strong }) }),
        new Text(numbers.format(index + 1), { style: small }),
      ],
    });
    return new Container({
      padding: EdgeInsets.symmetric({ horizontal: 24, vertical: 12 }),
      decoration: new BoxDecoration({ border: new Border({ bottom: RULE }) }),
      child: new Row({
        crossAxisAlignment: 'start',
        spacing: 14,
        children: [
          avatar,
          new Expanded({ child: new Column({ crossAxisAlignment: 'start', children: [heading, new Text(text)] }) }),
        ],
      }),
    });
  }
}

function button(label: string, onPressed: () => void): Widget {
  return new RawButton({
    onPressed,
    builder: (_, states) =>
      new Container({
        padding: EdgeInsets.symmetric({ horizontal: 14, vertical: 6 }),
        decoration: new BoxDecoration({
          color: states.has('pressed') ? '#c7d2fe' : states.has('hovered') ? '#e0e7ff' : '#eef2ff',
          borderRadius: BorderRadius.circular(18),
          border: Border.all({ color: states.has('focused') ? ACCENT : '#e0e7ff' }),
        }),
        child: new Text(label, { style: strong.copyWith({ color: ACCENT }) }),
      }),
  });
}

const controller = new ScrollController();
const glideTo = (index: number): void =>
  void controller.animateToIndex(index, { duration: 700, curve: Curves.easeInOutCubic });

const header = new Container({
  padding: EdgeInsets.fromLTRB(24, 20, 24, 16),
  decoration: new BoxDecoration({ border: new Border({ bottom: RULE }) }),
  child: new Column({
    crossAxisAlignment: 'start',
    children: [
      new Semantics({
        headingLevel: 1,
        child: new Text('A million messages', { style: strong.copyWith({ fontSize: 24 }) }),
      }),
      new Text('Each row is as tall as its text. Only those near the view exist.'),
      new SizedBox({ height: 14 }),
      new Wrap({
        spacing: 8,
        runSpacing: 8,
        children: [
          button('First', () => glideTo(0)),
          ...[500_000, 999_000].map((row) => button(numbers.format(row), () => controller.jumpToIndex(row - 1))),
          button('Last', () => glideTo(COUNT - 1)),
          button('Anywhere', () => glideTo(Math.floor(Math.random() * COUNT))),
        ],
      }),
    ],
  }),
});

const messages = new Scrollbar({
  controller,
  thumbVisibility: true,
  child: ListView.builder({
    controller,
    itemCount: COUNT,
    itemBuilder: (_, index) => new MessageRow({ message: messageAt(index) }),
  }),
});

const page = new ColoredBox({
  color: '#f2f4f7',
  child: new Center({
    child: new Container({
      color: '#fff',
      constraints: new BoxConstraints({ maxWidth: 720 }),
      child: new Column({ crossAxisAlignment: 'stretch', children: [header, new Expanded({ child: messages })] }),
    }),
  }),
});

const app = await runApp(
  new WidgetsApp({
    title: 'A million messages',
    color: ACCENT,
    textStyle: body,
    debugShowCheckedModeBanner: false,
    builder: () => new PrimaryScrollController({ controller, child: page }),
  }),
  { host: document.getElementById('app') },
);
attachDevtools(app);
