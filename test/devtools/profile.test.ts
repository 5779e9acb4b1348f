import { Center, Column, Text, type Widget } from 'stillframe';
import { attachDevtools, startProfile, type TraceEvent } from 'stillframe/devtools';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Blank, createTester, profileOf, rebuildsOf } from './support.js';

const page = (n: number): Widget => new Center({ child: new Column({ children: [new Text(`Frame ${n}`)] }) });
const named = (events: TraceEvent[], name: string): TraceEvent[] => events.filter((event) => event.name === name);

test('a trace has the four phases of every frame, and no more unless asked', async () => {
  const profile = await profileOf(page, 3);
  const spans = profile.toChromeTrace().traceEvents.filter(({ ph }) => ph === 'X');

  expect(profile.frames).toHaveLength(3);
  expect(spans).toHaveLength(15);
  for (const name of ['Frame', 'BUILD', 'LAYOUT', 'PAINT', 'RENDER']) expect(named(spans, name)).toHaveLength(3);
  expect(named(spans, 'Frame')[0].args).toEqual(profile.frames[0]);
});

test('a detailed trace keeps to the Trace Event format', async () => {
  const trace = (await profileOf(page, 20, { widgets: true, renderObjects: true })).toChromeTrace();
  expect(JSON.parse(JSON.stringify(trace))).toEqual(trace);

  const ends: number[] = [];
  let last = 0;
  for (const { name, cat, ph, ts, dur, pid, tid, args } of trace.traceEvents) {
    expect([typeof name, typeof cat, typeof args]).toEqual(['string', 'string', 'object']);
    expect([ts, pid, tid].every(Number.isInteger)).toBe(true);
    expect(ts).toBeGreaterThanOrEqual(last);
    last = ts;
    if (ph === 'M') expect(args).toEqual({ name: expect.any(String) });
    else if (ph === 'C') expect(Object.values(args).every(Number.isFinite)).toBe(true);
    else {
      // The spans of one thread may nest, but not overlap in part.
      while (ends.length > 0 && ends.at(-1)! <= ts) ends.pop();
      expect(dur).toBeGreaterThanOrEqual(0);
      expect(ts + dur!).toBeLessThanOrEqual(ends.at(-1) ?? Infinity);
      ends.push(ts + dur!);
    }
  }
  expect(named(trace.traceEvents, 'Text')[0].args).toMatchObject({ data: '"Frame 1"', 'why built': '`data` changed.' });
  const paragraph = named(trace.traceEvents, 'RenderParagraph');
  expect(new Set(paragraph.map(({ cat }) => cat))).toEqual(new Set(['stillframe,layout', 'stillframe,paint']));
  expect(paragraph[0].args.constraints).toContain('BoxConstraints');
});

test('spans go to the timeline as they happen, and do not pile up there', async () => {
  const measure = vi.spyOn(performance, 'measure');
  onTestFinished(() => measure.mockRestore());
  await profileOf(page, 1, { timeline: true, widgets: true });

  expect(measure.mock.calls.map(([name]) => name)).toEqual(expect.arrayContaining(['BUILD', 'PAINT', 'Text']));
  expect(performance.getEntriesByName('BUILD')).toEqual([]);
});

test('a long recording keeps the latest frames and spans, and counts every build', async () => {
  const profile = await profileOf(page, 50, { widgets: true, maxFrames: 10, maxSpans: 7 });
  const { traceEvents } = profile.toChromeTrace();

  expect([profile.frames.length, profile.droppedFrames]).toEqual([10, 40]);
  expect(named(traceEvents, 'BUILD')).toHaveLength(10);
  expect(named(traceEvents, 'Text').map(({ args }) => args.data)).toEqual(['"Frame 49"', '"Frame 50"']);
  expect(rebuildsOf(profile, 'Text')?.count).toBe(50);
});

test('the reasons of a class are bounded', async () => {
  const profile = await profileOf((n) => new Blank({ [`prop${n}`]: 1 }), 100);

  expect(profile.rebuilds[0].reasons.length).toBeLessThanOrEqual(32);
});

test('recordings overlap, ask for no frame, and see only their own app', async () => {
  const [tester, other] = [await createTester(), await createTester()];
  await tester.pumpWidget(page(0));
  const first = startProfile(tester);
  expect(tester.hasScheduledFrame).toBe(false);
  await tester.pumpWidget(page(1));
  const second = startProfile(tester);
  await tester.pumpWidget(page(2));
  await other.pumpWidget(page(0));
  const profile = first.stop();
  await tester.pumpWidget(page(3));
  await tester.pumpWidget(page(4));

  expect(first.stop()).toBe(profile);
  expect(rebuildsOf(profile, 'Text')?.count).toBe(2);
  expect(rebuildsOf(second.stop(), 'Text')?.count).toBe(3);
  expect(String(profile)).toMatch(/2 frames.*median.*p95[^]*Text: 2 builds, 0 wasted/);
});

test('bad arguments are named', async () => {
  const tester = await createTester();

  expect(() => startProfile(Promise.resolve() as never)).toThrow(/was given a promise/);
  expect(() => startProfile(undefined as never)).toThrow(/takes an app/);
  expect(() => startProfile(tester, { maxFrames: 0 })).toThrow(/maxFrames/);
  expect(() => attachDevtools(tester as never)).toThrow(/use startProfile/);
});
