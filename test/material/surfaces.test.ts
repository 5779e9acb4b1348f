import {
  Align,
  Alignment,
  Center,
  Column,
  Directionality,
  Icon,
  IntrinsicHeight,
  Offset,
  Overlay,
  SizedBox,
  Text,
  type Widget,
} from 'stillframe';
import {
  Badge,
  CircleAvatar,
  CircularProgressIndicator,
  Icons,
  Ink,
  InkWell,
  LinearProgressIndicator,
  ListTile,
  OverflowBar,
  Tooltip,
} from 'stillframe/material';
import { find, type WidgetTester } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { centred, hoverAt, type } from '../controls/support.js';

const box = (key: string, width: number, height: number): Widget => new SizedBox({ key, width, height });

function rectOf(tester: WidgetTester, key: string): number[] {
  const { left, top, width, height } = tester.getRect(find.byKey(key));
  return [left, top, width, height];
}

async function expectFramesOnlyPaint(tester: WidgetTester): Promise<void> {
  await tester.pump(50);
  for (let frame = 0; frame < 4; frame++) {
    await tester.pump(50);
    expect(tester.lastFrame).toMatchObject({ built: 0, laidOut: 0 });
    expect(tester.lastFrame.painted).toBeGreaterThan(0);
  }
}

describe('InkWell', () => {
  const well = new InkWell({ onTap() {}, child: new Ink({ color: 'white', width: 100, height: 40 }) });

  test('a ripple paints with no build and no layout, and comes to rest', async () => {
    const tester = await centred(well);
    await tester.tap(find.byType(InkWell));
    await expectFramesOnlyPaint(tester);
    await tester.pumpAndSettle();
    expect(tester.hasScheduledFrame).toBe(false);
  });

  test('it can be removed in the middle of a ripple', async () => {
    const tester = await centred(well);
    await hoverAt(tester, new Offset(400, 300));
    await tester.tap(find.byType(InkWell));
    await tester.pump(50);
    await tester.pumpWidget(new SizedBox());
    await tester.pump(50);
    expect(tester.hasScheduledFrame).toBe(false);
  });
});

describe('ListTile', () => {
  const parts = { leading: box('leading', 24, 24), title: box('title', 10, 24), trailing: box('trailing', 40, 20) };

  test.each([
    ['ltr', [16, 56, 736]],
    ['rtl', [760, 80, 24]],
  ] as const)('its parts are placed in %s text', async (textDirection, lefts) => {
    const tester = await centred(
      new Directionality({ textDirection, child: new Column({ children: [new ListTile(parts)] }) }),
    );
    expect(Object.keys(parts).map((key) => rectOf(tester, key))).toEqual([
      [lefts[0], 16, 24, 24],
      [lefts[1], 16, 664, 24],
      [lefts[2], 18, 40, 20],
    ]);
  });

  test('it has the height for its lines, or for its content if that is more', async () => {
    const [title, subtitle] = [new Text('Title'), new Text('More')];
    const tiles = [
      new ListTile({ title, dense: true }),
      new ListTile({ title, subtitle }),
      new ListTile({ title, subtitle, isThreeLine: true }),
      new IntrinsicHeight({ child: new ListTile({ title, subtitle: box('tall', 10, 100) }) }),
    ];
    const tester = await centred(new Column({ children: tiles }));
    expect(tiles.map((tile) => tester.getSize(find.byWidget(tile)).height)).toEqual([48, 72, 88, 140]);
  });
});

test('an OverflowBar is a row while that fits, and a column after', async () => {
  const children = [box('a', 300, 20), box('b', 200, 40)];
  const tester = await centred(
    new Column({
      children: [
        new OverflowBar({ spacing: 8, alignment: 'end', overflowAlignment: 'end', overflowSpacing: 4, children }),
      ],
    }),
  );
  expect([rectOf(tester, 'a'), rectOf(tester, 'b')]).toEqual([
    [292, 10, 300, 20],
    [600, 0, 200, 40],
  ]);
  tester.resize(400, 600);
  await tester.pump();
  expect([rectOf(tester, 'a'), rectOf(tester, 'b')]).toEqual([
    [100, 0, 300, 20],
    [200, 24, 200, 40],
  ]);
});

test('a badge hangs on the corner without taking room, and caps its count', async () => {
  const tester = await centred(
    new Align({
      alignment: Alignment.topLeft,
      child: Badge.count({ key: 'badge', count: 1000, child: new Icon(Icons.mail) }),
    }),
  );
  expect(rectOf(tester, 'badge')).toEqual([0, 0, 24, 24]);
  expect(tester.getTopLeft(find.text('999+'))).toEqual(new Offset(16, -4));
});

describe('Tooltip', () => {
  const page = (message: string | null, alignment = Alignment.center): Widget =>
    Overlay.wrap({
      child: new Align({ alignment, child: message !== null && new Tooltip({ message, child: new CircleAvatar() }) }),
    });

  test('a long press shows it above a child at the bottom edge, for a while', async () => {
    const tester = await centred(SizedBox.expand({ child: page('Ada', Alignment.bottomLeft) }));
    await tester.longPress(find.byType(CircleAvatar));
    await tester.pump(1000);
    expect(tester.getBottomLeft(find.text('Ada'))).toEqual(new Offset(26, 550));
    await tester.pump(1000);
    await tester.pumpAndSettle();
    expect(tester.count(find.text('Ada'))).toBe(0);
  });

  test('it goes after a long press that is cancelled', async () => {
    const tester = await centred(page('Ada'));
    const finger = await tester.startGesture(new Offset(400, 300));
    await tester.pump(600);
    expect(tester.count(find.text('Ada'))).toBe(1);
    await finger.cancel();
    await tester.pump(1600);
    await tester.pumpAndSettle();
    expect(tester.count(find.text('Ada'))).toBe(0);
  });

  test('under the mouse it follows its message, and Escape hides it', async () => {
    const tester = await centred(page('Play'));
    await hoverAt(tester, new Offset(400, 300));
    await tester.pumpWidget(new Center({ child: page('Pause') }));
    await tester.pumpAndSettle();
    expect([tester.count(find.text('Play')), tester.count(find.text('Pause'))]).toEqual([0, 1]);
    await type(tester, 'Escape');
    await tester.pumpAndSettle();
    expect(tester.count(find.text('Pause'))).toBe(0);
  });

  test('it goes with its child, or with the whole overlay', async () => {
    for (const next of [new Center({ child: page(null) }), new SizedBox()]) {
      const tester = await centred(page('Play'));
      await hoverAt(tester, new Offset(400, 300));
      expect(tester.count(find.text('Play'))).toBe(1);
      await tester.pumpWidget(next);
      await tester.pumpAndSettle();
      expect(tester.count(find.text('Play'))).toBe(0);
    }
  });
});

test.each([
  [LinearProgressIndicator, [800, 4]],
  [CircularProgressIndicator, [36, 36]],
])('%o moves by painting alone, and rests once it has a value', async (Indicator, size) => {
  const tester = await centred(new Indicator({ key: 'it' }));
  expect(rectOf(tester, 'it').slice(2)).toEqual(size);
  await expectFramesOnlyPaint(tester);
  await tester.pumpWidget(new Center({ child: new Indicator({ key: 'it', value: 0.25 }) }));
  await tester.pumpAndSettle();
  expect(tester.getSemantics(find.byKey('it')).properties).toMatchObject({ role: 'progressBar', value: '25%' });
});
