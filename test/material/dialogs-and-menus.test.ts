import { Center, DefaultTextStyle, EdgeInsets, Navigator, Offset, Text } from 'stillframe';
import {
  DropdownButton,
  DropdownButtonFormField,
  DropdownMenuItem,
  InputDecorator,
  MaterialApp,
  PopupMenuButton,
  PopupMenuItem,
  showAboutDialog,
  showDialog,
  SimpleDialog,
  SimpleDialogOption,
  ThemeData,
} from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { bodyOf, mount, press, screen, settle, shows } from './support.js';

test('a dialog is answered by keys, and Escape gives null', async () => {
  const tester = await mount(screen());
  const answers = [];
  for (const keys of [['Tab', 'Tab', 'Enter'], ['Escape']]) {
    const answer = showDialog({
      context: bodyOf(tester),
      builder: (context) =>
        new SimpleDialog({
          children: ['a', 'b'].map(
            (name) => new SimpleDialogOption({ onPressed: () => Navigator.pop(context, name), child: new Text(name) }),
          ),
        }),
    });
    await settle(tester);
    await press(tester, ...keys);
    answers.push(await answer);
  }
  expect(answers).toEqual(['b', null]);
});

test('an about dialog shows the version, and closes', async () => {
  const tester = await mount(screen());
  showAboutDialog({ context: bodyOf(tester), applicationVersion: '1.2' });
  await settle(tester);
  expect(shows(tester, '1.2')).toBe(true);
  await press(tester, find.text('Close'));
  expect(shows(tester, '1.2')).toBe(false);
});

test('the arrows pass over a disabled item, and a tap outside cancels', async () => {
  const log: string[] = [];
  const body = new PopupMenuButton<string>({
    itemBuilder: () =>
      [...'abc'].map((value) => new PopupMenuItem({ value, enabled: value !== 'b', child: new Text(value) })),
    onSelected: (value) => log.push(value),
    onCanceled: () => log.push('cancelled'),
  });
  const tester = await mount(screen({ body }));
  await press(tester, 'Tab', 'Enter', 'ArrowDown', 'Enter', find.byType(PopupMenuButton));
  expect(tester.getRect(find.text('a')).left).toBe(20);
  await tester.tapAt(new Offset(700, 500));
  await settle(tester);
  expect(log).toEqual(['c', 'cancelled']);
});

test('a long dropdown opens with its selected item over the button', async () => {
  const picks: number[] = [];
  const items = Array.from({ length: 100 }, (_, value) => new DropdownMenuItem({ value, child: new Text(`${value}`) }));
  const child = new DropdownButton({ value: 50, items, onChanged: (value) => picks.push(value) });
  const tester = await mount(screen({ body: new Center({ child }) }));
  const place = tester.getTopLeft(find.text('50'));
  await press(tester, find.byType(DropdownButton));
  expect(tester.getTopLeft(find.text('50').last)).toEqual(place);
  await press(tester, 'ArrowDown', 'Enter', find.byType(DropdownButton));
  expect(picks).toEqual([51]);
  await tester.pumpWidget(screen());
  await settle(tester);
  expect(shows(tester, '51')).toBe(false);
});

const choices = () => [...'ab'].map((value) => new DropdownMenuItem({ value, child: new Text(value) }));

test('an open dropdown follows the theme, and outlasts a change to its array of items', async () => {
  const picks: string[] = [];
  const items = choices();
  const home = new Center({
    child: new DropdownButton({ value: 'a', items, onChanged: (value) => picks.push(value) }),
  });
  const tester = await mount(new MaterialApp({ home }));
  await press(tester, find.text('a'));
  const theme = ThemeData.dark();
  items.pop();
  await tester.pumpWidget(new MaterialApp({ theme, home }));
  await settle(tester);
  const { style } = DefaultTextStyle.of(tester.element(find.text('b').last)).props;
  expect(style.color).toEqual(theme.colorScheme.onSurface);
  await press(tester, find.text('b').last);
  expect(picks).toEqual(['b']);
});

test('the padding of a dropdown field lies round its decoration', async () => {
  const body = new DropdownButtonFormField({ items: choices(), padding: EdgeInsets.all(10) });
  const tester = await mount(screen({ body }));
  expect(tester.getTopLeft(find.byType(InputDecorator))).toEqual(new Offset(10, 10));
});

test('a second Enter in the frame that closes a menu does not pop the page', async () => {
  const tester = await mount(screen({ body: new DropdownButton({ value: 'a', items: choices(), onChanged() {} }) }));
  await press(tester, 'Tab', 'Enter');
  await tester.sendKeyEvent('Enter');
  await press(tester, 'Enter');
  expect(tester.count(find.byType(DropdownButton))).toBe(1);
});

test('a second tap in the frame that closes a menu does not pop the page', async () => {
  const tester = await mount(screen({ body: new DropdownButton({ value: 'a', items: choices(), onChanged() {} }) }));
  await press(tester, find.text('a'));
  await tester.tap(find.text('b').last);
  await press(tester, find.text('b').last);
  expect(tester.count(find.byType(DropdownButton))).toBe(1);
});
