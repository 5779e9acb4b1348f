import { build } from 'esbuild';
import {
  type BuildContext,
  Builder,
  Center,
  Color,
  Icon,
  IconTheme,
  IconThemeData,
  lerpDouble,
  StatefulBuilder,
  StatelessWidget,
  Text,
  TextStyle,
  type Widget,
} from 'stillframe';
import {
  AnimatedTheme,
  Card,
  CardTheme,
  CardThemeData,
  Colors,
  ColorScheme,
  IconButton,
  Icons,
  Material,
  TextTheme,
  Theme,
  ThemeData,
  ThemeExtension,
} from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { centred } from '../controls/support.js';

class Spacing extends ThemeExtension<Spacing> {
  constructor(readonly gap: number) {
    super();
  }

  lerp(other: Spacing | null, t: number): Spacing {
    return new Spacing(lerpDouble(this.gap, other?.gap ?? this.gap, t));
  }
}

test('a seed gives the tones that Material 3 gives', () => {
  const [light, dark] = (['light', 'dark'] as const).map((brightness) =>
    ColorScheme.fromSeed({ seedColor: '#6750a4', brightness }),
  );
  expect([light.primary.value, light.surface.value, dark.primary.value]).toEqual([0xff65558f, 0xfffdf7ff, 0xffcfbdfe]);
  expect(ColorScheme.fromSeed({ seedColor: Colors.teal, error: 'red' }).error).toEqual(new Color(0xffff0000));
  expect(Colors.blue[700]).toBe(Colors.blue.shade700);
});

test('text styles that are given are merged into the defaults', () => {
  const { titleLarge } = new ThemeData({
    fontFamily: 'Inter',
    textTheme: new TextTheme({ titleLarge: new TextStyle({ fontWeight: 700 }) }),
  }).textTheme;
  expect([titleLarge.fontSize, titleLarge.fontFamily, titleLarge.fontWeight?.value]).toEqual([22, 'Inter', 700]);
});

test('a scheme with a brightness that contradicts it is refused', () => {
  expect(() => new ThemeData({ colorScheme: ColorScheme.light(), brightness: 'dark' })).toThrow('another brightness');
});

test('an equal theme, made anew, builds nothing below it', async () => {
  let builds = 0;
  class Reader extends StatelessWidget {
    build(context: BuildContext): Widget {
      builds++;
      return new Text(`${Theme.of(context).cardTheme.elevation}`);
    }
  }
  const app = (elevation: number): Widget =>
    new Theme({
      data: new ThemeData({
        colorSchemeSeed: 'teal',
        cardTheme: new CardThemeData({ elevation }),
        extensions: [new Spacing(4)],
      }),
      child: new Reader(),
    });
  const tester = await centred(app(2));
  await tester.pumpWidget(new Center({ child: app(2) }));
  expect(builds).toBe(1);
  await tester.pumpWidget(new Center({ child: app(3) }));
  expect(tester.count(find.text('3'))).toBe(1);
});

test('AnimatedTheme blends colours and extensions, and ends on the new theme', async () => {
  let seen = new ThemeData();
  const child = new Builder({ builder: (context) => new Text((seen = Theme.of(context)).brightness) });
  const from = new ThemeData({ canvasColor: 'black', extensions: [new Spacing(0)] });
  const to = ThemeData.dark().copyWith({ canvasColor: 'white', extensions: [new Spacing(8)] });
  const tester = await centred(new AnimatedTheme({ data: from, child }));
  await tester.pumpWidget(new Center({ child: new AnimatedTheme({ data: to, child }) }));
  await tester.pump(100);
  expect([seen.canvasColor.red, seen.extension(Spacing)?.gap]).toEqual([128, 4]);
  await tester.pumpAndSettle();
  expect(seen).toBe(to);
});

test("a component's prop wins over its theme, and that over the default", async () => {
  const data = new CardThemeData({ color: 'red', elevation: 5 });
  const tester = await centred(new CardTheme({ data, child: new Card({ elevation: 2, color: null }) }));
  expect(tester.widget(find.byType(Material)).props).toMatchObject({ elevation: 2, color: new Color(0xffff0000) });
});

test('an app that uses no Icons does not bundle them', async () => {
  const hasSymbols = async (names: string): Promise<boolean> => {
    const contents = `export { ${names} } from './src/material/index.ts';`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      packages: 'external',
      write: false,
    });
    return outputFiles[0].text.includes('M450-450H200');
  };
  expect([await hasSymbols('FilterChip, IconButton, Checkbox'), await hasSymbols('Icons')]).toEqual([false, true]);
});

test('a scheme from a swatch keeps its colours, with readable ones on them', () => {
  const light = ColorScheme.fromSwatch({ primarySwatch: Colors.amber, accentColor: Colors.indigo });
  const dark = ColorScheme.fromSwatch({ brightness: 'dark' });
  const values = (...colors: Color[]) => colors.map(({ value }) => value);
  expect(values(light.primary, light.onPrimary, light.onSecondary, light.error)).toEqual(
    values(Colors.amber, Colors.black, Colors.white, Colors.red.shade700),
  );
  expect(values(dark.primary, dark.secondary, dark.surface, dark.onSurface)).toEqual(
    values(Colors.blue, Colors.tealAccent, Colors.grey.shade800, Colors.white),
  );
});

test('the end of a change of theme that takes no time may set state', async () => {
  let ends = 0;
  const app = (data: ThemeData) =>
    new StatefulBuilder({
      builder: (_, setState) =>
        new AnimatedTheme({ data, duration: 0, onEnd: () => setState(() => ends++), child: new Text(`${ends}`) }),
    });
  const tester = await centred(app(ThemeData.light()));
  await tester.pumpWidget(new Center({ child: app(ThemeData.dark()) }));
  await tester.pumpAndSettle();
  expect(tester.count(find.text('1'))).toBe(1);
});

test('an icon button keeps its colour under an equal theme that is made anew', async () => {
  const app = (key: string) =>
    new Theme({
      data: new ThemeData({ colorScheme: ColorScheme.light({ onSurfaceVariant: 'green' }) }),
      child: IconTheme.merge({
        data: new IconThemeData({ size: 20 }),
        child: new Center({ key, child: new IconButton({ icon: new Icon(Icons.add), onPressed: () => {} }) }),
      }),
    });
  const tester = await centred(app('a'));
  const color = () => IconTheme.of(tester.element(find.byIcon(Icons.add))).color.value;
  await tester.pumpWidget(new Center({ child: app('b') }));
  expect(color()).toBe(0xff008000);
});
