import { Offset, Text } from 'stillframe';
import { FloatingActionButton, IconButton, Icons, Switch } from 'stillframe/material';
import { find, type WidgetTester } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { lessons } from '../../demos/keys/lessons.js';
import { LessonCard } from '../../demos/keys/parts.js';
import { mount, press, screen, settle } from '../material/support.js';

describe.each([true, false])('the demo on keys, with keys %s', (hasKeys) => {
  async function open(index: number): Promise<WidgetTester> {
    const tester = await mount(screen({ body: new LessonCard({ create: lessons[index] }) }));
    if (!hasKeys) await press(tester, find.byType(Switch));
    return tester;
  }
  const action = find.byType(IconButton).first;
  const rows = (tester: WidgetTester): string[] =>
    tester
      .widgetList(find.byType(Text))
      .map(({ props }) => props.data)
      .filter((text) => /: \d+$/.test(text));

  test('the button finds the counter by its key', async () => {
    const tester = await open(0);
    await press(tester, find.byType(FloatingActionButton));
    expect(rows(tester)).toEqual([hasKeys ? 'Laps: 1' : 'Laps: 0']);
  });

  test('counts follow shuffled rows by their keys', async () => {
    const tester = await open(1);
    await press(tester, action);
    expect(rows(tester)[0]).toBe(hasKeys ? 'Drum: 2' : 'Drum: 1');
  });

  test('new keys reset rows', async () => {
    const tester = await open(2);
    await press(tester, find.text('Red: 0'), action);
    expect(rows(tester)[0]).toBe(hasKeys ? 'Red: 0' : 'Red: 1');
  });

  test('an object that is changed in place keeps its count by its key', async () => {
    const tester = await open(3);
    await press(tester, action);
    expect(rows(tester)[2]).toBe(hasKeys ? 'Plan v2: 1' : 'Plan v2: 3');
  });

  test('a star follows its post by its key', async () => {
    const tester = await open(4);
    await press(tester, action);
    const starred = find.text(hasKeys ? 'Post 2: 0' : 'Post 3: 0');
    expect(tester.getCenter(find.byIcon(Icons.star)).dy).toBe(tester.getCenter(starred).dy);
  });

  test('a dragged card takes its count along by its key', async () => {
    const tester = await open(5);
    const finger = await tester.startGesture(tester.getCenter(find.text('Wash: 1')));
    await tester.pump(600);
    await finger.moveBy(new Offset(0, 56));
    await tester.pump();
    await finger.up();
    await settle(tester);
    expect(rows(tester).slice(0, 2)).toEqual(hasKeys ? ['Dry: 2', 'Wash: 1'] : ['Dry: 1', 'Wash: 2']);
  });

  test('state moves to a new parent by its key', async () => {
    const tester = await open(6);
    await press(tester, find.text('Parcel: 0'), action);
    expect(rows(tester)).toEqual([hasKeys ? 'Parcel: 1' : 'Parcel: 0']);
  });
});
