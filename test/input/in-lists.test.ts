import {
  Column,
  Expanded,
  Focus,
  GestureDetector,
  ListView,
  ScrollController,
  SizedBox,
  type Widget,
  WidgetsApp,
} from 'stillframe';
import { expect, test } from 'vitest';
import { at, mount, slab } from './support.js';

const list = (controller: ScrollController, row: (index: number) => Widget) =>
  ListView.builder({ controller, itemCount: 100, itemExtent: 100, itemBuilder: (_, index) => row(index) });

test('a drag that starts on the button of a row scrolls, and is no tap', async () => {
  const controller = new ScrollController();
  let taps = 0;
  const tester = await mount(list(controller, () => new GestureDetector({ onTap: () => taps++, child: slab() })));
  await tester.dragFrom(at(400, 350), at(0, -100));
  await tester.pumpAndSettle();
  expect([controller.offset, taps]).toEqual([80, 0]);
});

test('traversal scrolls the focus into view, and arrows finish a list before they leave it', async () => {
  const controller = new ScrollController();
  const bar = new Focus({ debugLabel: 'bar', child: new SizedBox({ width: 800, height: 50 }) });
  const rows = list(controller, (i) => new Focus({ debugLabel: `${i}`, autofocus: i === 0, child: slab() }));
  const tester = await mount(
    new WidgetsApp({ color: '#fff', builder: () => new Column({ children: [bar, new Expanded({ child: rows })] }) }),
  );
  const press = async (key: string, times: number) => {
    for (let i = 0; i < times; i++) {
      await tester.sendKeyEvent(key);
      await tester.pumpAndSettle();
    }
    return [tester.focusManager.primaryFocus?.debugLabel, controller.offset];
  };
  expect(await press('Tab', 20)).toEqual(['20', 1550]);
  expect(await press('ArrowUp', 20)).toEqual(['0', 0]);
  expect(await press('ArrowUp', 1)).toEqual(['bar', 0]);
});
