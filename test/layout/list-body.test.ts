import { ListBody, type ListBodyProps, SingleChildScrollView } from 'stillframe';
import { test } from 'vitest';
import { box, expectRects, mount, rtl } from './support.js';

test.each<[ListBodyProps, Record<string, number[]>]>([
  [{}, { a: [0, 0, 800, 400], b: [0, 400, 800, 500] }],
  [{ reverse: true }, { a: [0, 500, 800, 400], b: [0, 0, 800, 500] }],
  [{ mainAxis: 'horizontal' }, { a: [400, 0, 400, 600], b: [-100, 0, 500, 600] }],
  [
    { mainAxis: 'horizontal', reverse: true },
    { a: [-100, 0, 400, 600], b: [300, 0, 500, 600] },
  ],
])('a ListBody with %j, read from the right', async (props, rects) => {
  const child = new ListBody({ ...props, children: [box('a', 400, 400), box('b', 500, 500)] });
  expectRects(await mount(rtl(new SingleChildScrollView({ scrollDirection: props.mainAxis, child }))), rects);
});
