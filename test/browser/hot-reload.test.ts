import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { projectPath } from '../../scripts/lib/project.mjs';
import { stillframe } from '../../src/devtools/hot/vite-plugin.js';
import { openPage } from '../support/browser.js';

const FILES = {
  'index.html': '<!doctype html><script type="module" src="/main.ts"></script>',
  'main.ts': `
    import { Column, runApp } from 'stillframe';
    import { attachDevtools } from 'stillframe/devtools';
    import { Badge, Counter } from './counter';
    import { Unit } from './unit';
    const child = new Column({ children: [new Counter(), new Badge()] });
    attachDevtools(await runApp(new Unit({ name: 'taps', child }), { semantics: true }));`,
  'unit.ts': `
    import { type BuildContext, InheritedWidget } from 'stillframe';
    export class Unit extends InheritedWidget<{ name: string }> {
      static of(context: BuildContext) { return context.dependOnInheritedWidgetOfExactType(Unit)!.props.name; }
      updateShouldNotify() { return false; }
    }`,
  'counter.ts': `
    import { GestureDetector, State, StatefulWidget, StatelessWidget, Text } from 'stillframe';
    import { Unit } from './unit';
    export class Counter extends StatefulWidget {
      createState() { return new CounterState(); }
    }
    class CounterState extends State<Counter> {
      count = 0;
      increment = () => this.setState(() => this.count++);
      build() {
        const child = new Text('Count ' + this.count + ' ' + Unit.of(this.context));
        return new GestureDetector({ onTap: this.increment, child });
      }
    }
    export class Badge extends StatelessWidget { build() { return new Text('Stateless'); } }`,
};

test('under Vite, edits reach the running app, which keeps its state', async () => {
  mkdirSync(projectPath('.cache'), { recursive: true });
  const root = mkdtempSync(projectPath('.cache/vite-'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(root, name), text);
  const edit = (name: string, from: string, to: string): void =>
    writeFileSync(join(root, name), readFileSync(join(root, name), 'utf8').replace(from, to));
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    cacheDir: join(root, 'node_modules/.vite'),
    plugins: [stillframe()],
    resolve: { alias: [{ find: /^stillframe(\/\w+)?$/, replacement: `${projectPath('src')}$1/index.ts` }] },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [projectPath()] } },
  });
  onTestFinished(async () => {
    await server.close();
    rmSync(root, { recursive: true });
  });
  await server.listen();
  const page = await openPage();
  const errors: string[] = [];
  page.on(
    'console',
    (message) => message.type() === 'error' && !/404/.test(message.text()) && errors.push(message.text()),
  );
  await page.goto(server.resolvedUrls!.local[0]);
  // The mirror for screen readers has the text.
  const shows = (text: string) =>
    expect.poll(() => page.locator('body').ariaSnapshot(), { timeout: 40_000 }).toContain(text);
  await shows('Count 0 taps');
  await page.mouse.click(400, 8);
  await shows('Count 1 taps');

  edit('counter.ts', "'Count '", "'Total '");
  await shows('Total 1 taps');

  edit('unit.ts', '.props.name;', '.props.name.toUpperCase();');
  await shows('Total 1 TAPS');

  edit(
    'counter.ts',
    "StatelessWidget { build() { return new Text('Stateless'); } }",
    `StatefulWidget { createState() { return new BadgeState(); } }
     class BadgeState extends State<Badge> { label = 'Stateful'; build() { return new Text(this.label); } }`,
  );
  await shows('Stateful');
  await page.mouse.click(400, 8);
  await shows('Total 2 TAPS');

  edit('counter.ts', 'count = 0;', 'count = 10;');
  await shows('Total 10 TAPS');
  expect(errors).toEqual([]);
});
