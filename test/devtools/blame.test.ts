import { EdgeInsets, Form, LayoutBuilder, ListView, Memo, Padding, Text, type Widget } from 'stillframe';
import { startProfile } from 'stillframe/devtools';
import { DropdownButtonFormField, MaterialApp, Scaffold, TextFormField } from 'stillframe/material';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Blank, createTester, profileOf, rebuildsOf } from './support.js';

test("none of the library's widgets is taken for the app's own", async () => {
  const tester = await createTester();
  const recording = startProfile(tester);
  const children = [
    new TextFormField(),
    new DropdownButtonFormField({ items: [], onChanged: null }),
    new Memo({ deps: [], builder: () => new Blank() }),
  ];
  const body = new Form({ child: new ListView({ children }) });
  await tester.pumpWidget(new MaterialApp({ home: new Scaffold({ body }) }));

  const own = recording.stop().rebuilds.filter(({ isLibrary }) => !isLibrary);
  expect(own.map(({ widget }) => widget)).toEqual(['Blank']);
});

test('a widget that kept changing before the recording began is explained by its props', async () => {
  const padded = (n: number): Widget => new Padding({ padding: EdgeInsets.all(n), child: new Text('a') });
  const tester = await createTester();
  for (let n = 0; n < 15; n++) await tester.pumpWidget(padded(n));
  const recording = startProfile(tester);
  for (let n = 15; n < 18; n++) await tester.pumpWidget(padded(n));

  expect(rebuildsOf(recording.stop(), 'Padding')?.reasons).toEqual(['`padding` changed.']);
});

test('a build during layout counts as building, once', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const slow = (child: Widget): Widget => {
    const builder = (): Widget => {
      now += 5;
      return child;
    };
    return new LayoutBuilder({ builder });
  };
  const profile = await profileOf(() => slow(slow(new Blank())));

  expect(profile.frames[0]).toMatchObject({ buildMs: 10, layoutMs: 0, totalMs: 10 });
  expect(rebuildsOf(profile, 'LayoutBuilder')?.ms).toBe(10);
});
