import { ColoredBox, Column, Expanded, Row, SizedBox, StatelessWidget, Text, TextStyle } from 'stillframe';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { createTester, Tally } from './support.js';

class Panel extends StatelessWidget<{ value }> {
  build() {
    const style = new TextStyle({ fontSize: 4 });
    const row = (value) =>
      new Row({ children: [new Expanded({ child: new Text('label', { style }) }), new Text(`${value}`, { style })] });
    return new ColoredBox({
      color: '#222',
      child: new Column({ children: [row(this.props.value), ...Array.from({ length: 15 }, () => row(0))] }),
    });
  }
}

const board = (values) => new Row({ children: values.map((value) => new Expanded({ child: new Panel({ value }) })) });

test('heavy subtrees get layers with no RepaintBoundary, and a change rewrites one of them', async () => {
  const tester = await createTester();
  await tester.pumpWidget(board([0, 0, 0, 0, 0, 0]));
  await tester.pumpWidget(board([0, 0, 7, 0, 0, 0]));
  expect(tester.lastFrame).toMatchObject({ layersRepainted: 1, layersReused: 6, painted: 1 });
});

test('a subtree that only moves is neither painted nor written again', async () => {
  const tester = await createTester();
  const page = (top) =>
    new Column({
      children: [new SizedBox({ height: top }), new SizedBox({ height: 100, child: board([0, 0, 0, 0, 0, 0, 0, 0]) })],
    });
  await tester.pumpWidget(page(0));
  await tester.pumpWidget(page(30));
  expect(tester.lastFrame).toMatchObject({ layersRepainted: 1, layersReused: 8, painted: 1 });
});

test('a change in a long list costs the same as in a short one', async () => {
  const work = async (count) => {
    const tester = await createTester({ height: 14 * count });
    const row = (i) => new SizedBox({ width: 200, height: 14, child: new Tally({ name: i }) });
    await tester.pumpWidget(new Column({ children: Array.from({ length: count }, (_, i) => row(i)) }));
    tester.state(find.byType(Tally).at(200)).add();
    await tester.pump();
    const { built, laidOut, painted, layersRepainted } = tester.lastFrame;
    return { built, laidOut, painted, layersRepainted };
  };
  expect(await work(5000)).toEqual(await work(500));
});
