import {
  Column,
  GestureDetector,
  ModalBarrier,
  Offset,
  Overlay,
  OverlayEntry,
  type OverlayEntryProps,
  type OverlayState,
  Positioned,
  Text,
} from 'stillframe';
import { find, type WidgetTester } from 'stillframe/testing';
import { box, createTester, rectOf, shown } from '../animation/support.js';
import { expect, test } from 'vitest';

const label = (text: string, props: Partial<OverlayEntryProps> = {}): OverlayEntry =>
  new OverlayEntry({ builder: () => new Text(text), ...props });

async function mountOverlay(
  ...initialEntries: OverlayEntry[]
): Promise<{ tester: WidgetTester; overlay: OverlayState }> {
  const tester = await createTester();
  await tester.pumpWidget(new Overlay({ initialEntries }));
  return { tester, overlay: tester.state<OverlayState>(find.byType(Overlay)) };
}

test('entries go where they are put', async () => {
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((text) => label(text));
  const { tester, overlay } = await mountOverlay(a);
  const order = async (): Promise<string> => {
    await tester.pump();
    return tester
      .widgetList<Text>(find.byType(Text))
      .map((text) => text.props.data)
      .join('');
  };
  overlay.insert(b, { below: a });
  overlay.insertAll([c, d], { above: b });
  expect(await order()).toBe('bcda');
  overlay.rearrange([a, b]);
  expect(await order()).toBe('abcd');
  overlay.rearrange([d, c], { below: c });
  expect(await order()).toBe('dabc');
});

test('an opaque entry hides those below, and only those with maintainState stay mounted', async () => {
  const [kept, dropped, cover] = [
    label('kept', { maintainState: true }),
    label('dropped'),
    label('cover', { opaque: true }),
  ];
  const { tester } = await mountOverlay(kept, dropped, cover);
  expect([shown(tester, 'kept', 'dropped', 'cover'), kept.mounted, dropped.mounted]).toEqual([['cover'], true, false]);
  cover.opaque = false;
  await tester.pump();
  expect(shown(tester, 'kept', 'dropped', 'cover')).toEqual(['kept', 'dropped', 'cover']);
});

test('markNeedsBuild moves one entry and builds no other', async () => {
  let left = 10;
  let pageBuilds = 0;
  const tip = new OverlayEntry({ builder: () => new Positioned({ left, bottom: 0, child: box('tip', 20, 20) }) });
  const { tester } = await mountOverlay(new OverlayEntry({ builder: () => new Text(`${++pageBuilds}`) }), tip);
  left = 90;
  tip.markNeedsBuild();
  await tester.pump();
  expect([rectOf(tester, 'tip'), pageBuilds]).toEqual([[90, 580, 20, 20], 1]);
});

test('a barrier takes the taps meant for what is behind it', async () => {
  const heard: string[] = [];
  const { tester } = await mountOverlay(
    new OverlayEntry({ builder: () => new GestureDetector({ behavior: 'opaque', onTap: () => heard.push('page') }) }),
    new OverlayEntry({ builder: () => new ModalBarrier({ onDismiss: () => heard.push('barrier') }) }),
  );
  await tester.tapAt(new Offset(10, 10));
  expect(heard).toEqual(['barrier']);
});

test('misuse is explained', async () => {
  const entry = label('a');
  const { tester, overlay } = await mountOverlay(entry);
  expect(() => overlay.insert(entry)).toThrow(/already in/);
  expect(() => overlay.insert(label('b'), { above: label('c') })).toThrow(/not in this Overlay/);
  entry.remove();
  expect(() => entry.remove()).toThrow(/once for each insert/);
  await tester.pumpWidget(new Column({ children: [new Overlay({ initialEntries: [label('d')] })] }));
  expect(tester.takeException()?.message).toMatch(/unbounded[^]*Expanded/);
});
