import { build } from 'esbuild';
import {
  type BuildContext,
  Builder,
  Center,
  Column,
  CustomPaint,
  CustomPainter,
  GestureDetector,
  GlobalKey,
  InheritedWidget,
  Memo,
  State,
  StatefulWidget,
  StatelessWidget,
  Text,
  TextSpan,
  UniqueKey,
  type Widget,
  WidgetsBinding,
} from 'stillframe';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Board } from '../../demos/dashboard/board.js';
import { createServices, drift } from '../../demos/dashboard/data.js';
import { Shop } from '../../demos/profiling/shop.js';
import { bundleOptions, projectPath } from '../../scripts/lib/project.mjs';
import { Blank, createTester } from './support.js';

let outside = 0;
let warnings: string[] = [];

beforeEach(() => {
  outside = 0;
  warnings = [];
  const warn = vi.spyOn(console, 'warn').mockImplementation((text: string) => void warnings.push(text));
  onTestFinished(() => warn.mockRestore());
});

class Leaky extends StatelessWidget {
  build(): Widget {
    return new Center({ child: new Text(`${outside}`) });
  }
}

/** Shows a new `make()` on each frame, while `outside` goes up. */
async function run(make: () => Widget, frames = 3) {
  const tester = await createTester({ audit: true, height: 6000 });
  for (outside = 0; outside < frames; outside++) await tester.pumpWidget(make());
  return tester;
}

/** A stateless widget class of the user's, called `Own`. */
function own(build: (context: BuildContext) => Widget): new () => Widget {
  return class Own extends StatelessWidget {
    build(context: BuildContext): Widget {
      return build(context);
    }
  };
}

test('warns once, by name, of a build that reads a global, however deep in what was skipped', async () => {
  const Page = own(() => new Column({ children: [new Blank(), new Center({ child: new Leaky() })] }));
  await run(() => new Page(), 5);

  expect(warnings).toEqual([expect.stringMatching(/^Leaky was skipped.*Text.data was "0" and is "1"[^]*constEqual/)]);
});

test('checks states, and builders written in a build', async () => {
  class Clock extends StatefulWidget {
    createState(): State<Clock> {
      return new ClockState();
    }
  }
  class ClockState extends State<Clock> {
    build(): Widget {
      return outside === 0 ? new Blank() : new Text('');
    }
  }
  const Own = own(() => new Builder({ builder: () => new Text(`${outside}`) }));
  await run(() => new Column({ children: [new Clock(), new Own()] }));

  expect(warnings.map((text) => text.split(' ')[0]).sort()).toEqual(['Clock', 'Own']);
});

test('comes to every part of a large tree', async () => {
  const row = (i: number): Widget => (i === 250 ? new Leaky() : new Blank());
  await run(() => new Column({ children: Array.from({ length: 500 }, (_, i) => row(i)) }), 20);

  expect(warnings).toHaveLength(1);
});

test('is off in a tester unless asked for', async () => {
  const tester = await createTester();
  for (outside = 0; outside < 3; outside++) await tester.pumpWidget(new Leaky());

  expect(warnings).toEqual([]);
});

test('has nothing to say of new closures, keys and painters, of an opt-out, or of a Memo', async () => {
  class Painter extends CustomPainter {
    paint(): void {}
    shouldRepaint(): boolean {
      return false;
    }
  }
  class Honest extends Leaky {
    static override constEqual = false;
  }
  const Fresh = own(
    () =>
      new Column({
        key: new GlobalKey(),
        children: [
          new GestureDetector({ key: new UniqueKey(), onTap: () => {}, child: new Blank() }),
          new CustomPaint({ painter: new Painter() }),
          Text.rich(new TextSpan({ text: 'a', children: [new TextSpan({ text: 'b' })] })),
          new Blank({ key: Math.random(), data: { list: [1, new Map()] } }),
          new Memo({ deps: [], builder: () => new Leaky() }),
        ],
      }),
  );
  await run(() => new Column({ children: [new Fresh(), new Honest()] }));

  expect(warnings).toEqual([]);
});

test('leaves no trace: no dependency, volatility, callback, count or error', async () => {
  class Score extends InheritedWidget<{ value: number }> {
    updateShouldNotify(): boolean {
      return true;
    }
  }
  const callback = vi.fn();
  let builds = 0;
  const Meddler = own((context) => {
    if (builds++ === 0) return new Text('');
    context.dependOnInheritedWidgetOfExactType(Score);
    context.findAncestorWidgetOfExactType(Score);
    WidgetsBinding.of(context).addPostFrameCallback(callback);
    throw new Error('Only the audit gets here.');
  });
  const tester = await run(() => new Score({ value: outside, child: new Meddler() }), 4);

  expect(builds).toBe(4);
  expect(tester.lastFrame).toMatchObject({ built: 0, skippedEqual: 1 });
  expect(tester.hasScheduledFrame).toBe(false);
  expect(callback).not.toHaveBeenCalled();
});

test('has nothing to say of the dashboard and the shop', async () => {
  let services = createServices();
  // The test font is too wide for the cards, which overflow.
  (await run(() => new Board({ services: (services = drift(services)) }), 10)).takeExceptions();
  await run(() => new Shop({ handler: true, model: true, state: true }), 10);

  expect(warnings).toEqual([]);
});

test('is absent from a production bundle, and the tools from any that does not import them', async () => {
  const bundle = async (mode: 'development' | 'production'): Promise<string> => {
    const stdin = { contents: "export { runApp, mountApp } from 'stillframe';", resolveDir: projectPath() };
    const external = ['pixi.js', 'yoga-layout'];
    return (await build({ ...bundleOptions(mode), stdin, external, minify: true })).outputFiles[0].text;
  };
  const [development, production] = [await bundle('development'), await bundle('production')];

  expect(development.includes('was skipped as const-equal')).toBe(true);
  expect(production.includes('was skipped as const-equal')).toBe(false);
  expect(development.includes('is a new function on each build')).toBe(false);
});
