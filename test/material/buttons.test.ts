import {
  Center,
  Color,
  DefaultTextStyle,
  Icon,
  IconTheme,
  IconThemeData,
  Offset,
  Overlay,
  Size,
  SizedBox,
  Text,
  type Widget,
} from 'stillframe';
import {
  ElevatedButton,
  FilledButton,
  FilledButtonThemeData,
  FloatingActionButton,
  IconButton,
  Icons,
  Material,
  OutlinedButton,
  TextButton,
  Theme,
  ThemeData,
  VisualDensity,
} from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test, vi } from 'vitest';
import { centred, hoverAt, type } from '../controls/support.js';

const onPressed = (): void => {};
const child = new SizedBox({ width: 50, height: 20 });
const icon = new Icon(Icons.add);
const colors = new ThemeData().colorScheme;

test.each<[string, Widget, number[], number[]]>([
  ['ElevatedButton', new ElevatedButton({ onPressed, child }), [98, 48], [98, 40]],
  ['TextButton', new TextButton({ onPressed, child }), [74, 48], [74, 40]],
  ['OutlinedButton.icon', OutlinedButton.icon({ onPressed, icon, label: child }), [116, 48], [116, 40]],
  [
    'a compact button',
    new FilledButton({ child, style: FilledButton.styleFrom({ visualDensity: VisualDensity.compact }) }),
    [98, 40],
    [98, 32],
  ],
  [
    'a fixed size',
    new FilledButton({ child, style: FilledButton.styleFrom({ fixedSize: new Size(200, 60) }) }),
    [200, 60],
    [200, 60],
  ],
  ['a stretched button', new SizedBox({ width: 300, child: new TextButton({ child }) }), [300, 48], [300, 40]],
  ['IconButton', new IconButton({ onPressed, icon }), [48, 48], [40, 40]],
  ['FloatingActionButton', new FloatingActionButton({ onPressed, child: icon }), [56, 56], [56, 56]],
  ['a small one', FloatingActionButton.small({ onPressed, child: icon }), [48, 48], [40, 40]],
  ['an extended one', FloatingActionButton.extended({ onPressed, icon, label: child }), [118, 56], [118, 56]],
])('the tap target and face of %s', async (_name, button, target, face) => {
  const tester = await centred(button);
  const sizes = [find.byWidget(button), find.byType(Material)].map((finder) => tester.getSize(finder));
  expect(sizes.map(({ width, height }) => [width, height])).toEqual([target, face]);
});

test('a tap on the padding round a button counts', async () => {
  const pressed = vi.fn();
  const tester = await centred(new FilledButton({ onPressed: pressed, child }));
  await tester.tapAt(new Offset(400, 277));
  expect(pressed).toHaveBeenCalledOnce();
});

test('an ElevatedButton rises under the mouse, and lies flat and grey when disabled', async () => {
  const tester = await centred(new ElevatedButton({ onPressed, child }));
  const face = (): Material['props'] => tester.widget(find.byType(Material)).props;
  expect(face()).toMatchObject({ elevation: 1, color: colors.surfaceContainerLow });
  await hoverAt(tester, new Offset(400, 300));
  expect(face().elevation).toBe(3);
  await tester.pumpWidget(new Center({ child: new ElevatedButton({ child }) }));
  expect(face()).toMatchObject({ elevation: 0, color: colors.onSurface.withOpacity(0.12) });
});

test('a style is laid over the theme, and leaves the disabled look alone', async () => {
  const data = new ThemeData({
    filledButtonTheme: new FilledButtonThemeData({
      style: FilledButton.styleFrom({ foregroundColor: 'red', backgroundColor: 'red' }),
    }),
  });
  const style = FilledButton.styleFrom({ backgroundColor: 'blue' });
  const button = (handler?: () => void): Widget =>
    new Theme({ data, child: new FilledButton({ style, onPressed: handler, child: new Text('Go') }) });
  const tester = await centred(button(onPressed));
  const ink = (): Color | null => DefaultTextStyle.of(tester.element(find.text('Go'))).props.style.color;
  expect([tester.widget(find.byType(Material)).props.color, ink()]).toEqual(['blue', new Color(0xffff0000)]);
  await tester.pumpWidget(new Center({ child: button() }));
  expect(ink()).toEqual(colors.onSurface.withOpacity(0.38));
});

test('a styled button that is made anew is skipped', async () => {
  const button = (): Widget =>
    new FilledButton({ onPressed, style: FilledButton.styleFrom({ foregroundColor: 'red' }), child: new Text('Go') });
  const tester = await centred(button());
  await tester.pumpWidget(new Center({ child: button() }));
  expect(tester.lastFrame).toMatchObject({ laidOut: 0, painted: 0, skippedEqual: 1 });
});

test('an IconButton takes the colour that a parent sets for icons', async () => {
  const tester = await centred(new IconButton({ onPressed, icon }));
  const color = (): Color | null => IconTheme.of(tester.element(find.byType(Icon))).color;
  expect(color()).toEqual(colors.onSurfaceVariant);
  await tester.pumpWidget(
    new IconTheme({ data: new IconThemeData({ color: 'lime' }), child: new IconButton({ onPressed, icon }) }),
  );
  expect(color()).toEqual(new Color(0xff00ff00));
});

test('an IconButton is named by its tooltip, and pressed by keys', async () => {
  const pressed = vi.fn();
  const tester = await centred(Overlay.wrap({ child: new IconButton({ onPressed: pressed, icon, tooltip: 'Add' }) }));
  expect(tester.getSemantics(find.byType(IconButton)).properties).toMatchObject({ button: true, tooltip: 'Add' });
  await type(tester, 'Tab', 'Enter');
  expect(pressed).toHaveBeenCalledOnce();
});
