import { Container, type Filter } from 'pixi.js';
import { Center, ChangeNotifier, Filtered, type Listenable, PixiView, Text, type Widget } from 'stillframe';
import type { WidgetTester } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { mount } from '../support/tester.js';

const content = new Container();
// A real filter needs a canvas. Like one, this is an event emitter.
const filter = Object.assign(new Container(), { padding: 0 }) as unknown as Filter;

const makers: Record<string, (repaint?: Listenable) => Widget> = {
  PixiView: (repaint) => new PixiView({ content, repaint }),
  Filtered: (repaint) => new Filtered({ filters: [filter], repaint, child: new Text('a') }),
};

function show(widget: Widget): Promise<WidgetTester> {
  return mount(new Center({ child: widget }));
}

test.each(Object.keys(makers))('a new %s with no repaint shows what was changed in place', async (name) => {
  const tester = await show(makers[name]());
  await tester.pumpWidget(new Center({ child: makers[name]() }));

  expect(tester.lastFrame.painted).toBe(1);
  expect(tester.hasScheduledFrame).toBe(false);
  expect(tester.takeException()).toBeNull();
});

test.each(Object.keys(makers))('a new %s with the same repaint is skipped', async (name) => {
  const repaint = new ChangeNotifier();
  const tester = await show(makers[name](repaint));
  await tester.pumpWidget(new Center({ child: makers[name](repaint) }));

  expect(tester.lastFrame).toMatchObject({ built: 0, painted: 0 });
});

test.each([[undefined], [filter], [[null]]])('Filtered refuses what is no array of filters (%#)', async (filters) => {
  const tester = await show(new Filtered({ filters: filters as never }));

  expect(tester.takeException()?.message).toContain('not an array of Pixi filters');
});
