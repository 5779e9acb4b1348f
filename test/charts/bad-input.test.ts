import { Semantics } from 'stillframe';
import { BarChart, LineChart, PieChart } from 'stillframe/charts';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { mount } from '../support/tester.js';

test.each([
  ['The series of a LineChart are not an array', new LineChart({} as never)],
  ['A LineChart has no series[1]', new LineChart({ series: [{ y: [1] }, null as never] })],
  ['The categories of a BarChart are not an array', new BarChart({ series: [{ y: [1] }] } as never)],
  ['The series of a BarChart are not an array', new BarChart({ categories: [] } as never)],
  ['The slices of a PieChart are not an array', new PieChart({} as never)],
])('a list that is missing or has a hole is named: %s', async (message, chart) => {
  expect((await mount(chart)).takeException()?.message).toContain(message);
});

test('dates make a time axis even if the first is missing', async () => {
  const x = [null, new Date(2020, 2, 1), new Date(2020, 8, 1)];
  const tester = await mount(new LineChart({ series: [{ x, y: [1, 2, 3] }] }));

  expect(tester.widget<Semantics>(find.byType(Semantics).first).props.label).toContain('From Mar 1');
});
