import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { projectPath } from '../../scripts/lib/project.mjs';
import { openPage, screenshot } from '../support/browser.js';

const example = `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  import { ColoredBox, GestureDetector } from 'stillframe';

  function Toggle() {
    const [color, setColor] = useState('#f00');
    const widget = new GestureDetector({ onTap: () => setColor('#00f'), child: new ColoredBox({ color }) });
    return <Stillframe widget={widget} style={{ height: 50 }} />;
  }
  window.contexts = new Set();
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = getContext.call(this, kind, options);
    if (kind === 'webgl2') contexts.add(context);
    return context;
  };
  window.root = createRoot(document.body.appendChild(document.createElement('div')));
  root.render(<StrictMode><Toggle /></StrictMode>);`;

test('the React recipe leaves one app in strict mode, follows state, and leaves none once unmounted', async () => {
  const [, recipe] = /```tsx\n(.*?)```/s.exec(readFileSync(projectPath('docs/react.md'), 'utf8'))!;
  const script = projectPath('.cache/react-recipe.js');
  mkdirSync(projectPath('.cache'), { recursive: true });
  writeFileSync(script, transformSync(recipe + example, { loader: 'tsx', jsx: 'automatic' }).code);
  const page = await openPage({ width: 100, height: 100, script });
  const colorAt = async (y: number) => (await screenshot(page)).at(10, y);
  const lost = () => page.evaluate('[...contexts].map((context) => context.isContextLost())');
  const patiently = { timeout: 30_000 };

  await expect.poll(() => colorAt(10), patiently).toEqual([255, 0, 0, 255]);
  expect(await colorAt(60)).toEqual([255, 255, 255, 255]);
  expect(await page.locator('canvas').count()).toBe(1);
  expect(await lost()).toEqual([true, false]);

  await page.mouse.click(10, 10);
  await expect.poll(() => colorAt(10), patiently).toEqual([0, 0, 255, 255]);

  await page.evaluate('root.unmount()');
  await expect.poll(lost, patiently).toEqual([true, true]);
});
