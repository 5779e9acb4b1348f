import fc from 'fast-check';
import type { FlexBoxProps, FlexItemStyle } from 'stillframe';

/** A flex container of fixed size, whose items each hold one rigid box. */
export interface FlexScene {
  width: number;
  height: number;
  direction: 'ltr' | 'rtl';
  style: FlexBoxProps;
  items: { style: FlexItemStyle; content: [number, number] }[];
}

const pick = fc.constantFrom;
const whole = (min: number, max: number) => fc.integer({ min, max });
const percent = (min: number, max: number) => whole(min, max).map((n) => `${n}%` as const);
const extent = fc.oneof(whole(10, 120), percent(5, 40));
const some = <T extends Record<string, fc.Arbitrary<unknown>>>(model: T) =>
  fc.record(model, { requiredKeys: [], noNullPrototype: true });
const distribution = pick('flex-start', 'flex-end', 'center', 'space-between', 'space-around', 'space-evenly');
const alignment = pick('stretch', 'flex-start', 'flex-end', 'center');
const margin = fc.oneof({ weight: 4, arbitrary: whole(0, 15) }, pick('auto'));

const item = fc.record({
  content: fc.tuple(whole(5, 80), whole(5, 80)),
  style: fc
    .subarray(
      [
        'flexGrow',
        'flexShrink',
        'flexBasis',
        'alignSelf',
        'width',
        'height',
        'minWidth',
        'maxHeight',
        'margin',
        'marginLeft',
        'marginTop',
        'padding',
        'boxSizing',
        'position',
        'left',
        'bottom',
        'display',
      ],
      { maxLength: 4 },
    )
    .chain((names) => {
      const all: Record<string, fc.Arbitrary<unknown>> = {
        flexGrow: whole(0, 3),
        flexShrink: whole(0, 3),
        flexBasis: extent,
        alignSelf: alignment,
        width: extent,
        height: extent,
        minWidth: whole(10, 60),
        maxHeight: whole(30, 100),
        margin: whole(0, 10),
        marginLeft: margin,
        marginTop: margin,
        padding: whole(0, 4),
        boxSizing: pick('border-box'),
        position: pick('relative', 'absolute'),
        left: whole(-10, 30),
        bottom: whole(-10, 30),
        display: pick('none'),
      };
      return fc.record(Object.fromEntries(names.map((name) => [name, all[name]])), { noNullPrototype: true });
    }),
});

const anyScene = fc.record({
  width: whole(200, 500),
  height: whole(200, 400),
  direction: pick('ltr', 'rtl'),
  style: some({
    flexDirection: pick('row', 'row-reverse', 'column', 'column-reverse'),
    flexWrap: pick('nowrap', 'wrap', 'wrap-reverse'),
    justifyContent: distribution,
    alignItems: alignment,
    alignContent: fc.oneof(distribution, pick('stretch')),
    gap: whole(0, 12),
    rowGap: whole(0, 12),
    padding: whole(0, 12),
  }),
  items: fc.array(item, { minLength: 1, maxLength: 8 }),
}) as fc.Arbitrary<FlexScene>;

/** Takes out of a scene whatever docs/layout.md lists as a departure of Yoga's from CSS. */
function withoutDepartures(scene: FlexScene): FlexScene {
  const { flexDirection = 'row', flexWrap = 'nowrap', alignContent = 'stretch', alignItems = 'stretch' } = scene.style;
  const isRow = flexDirection!.startsWith('row');
  const wraps = flexWrap !== 'nowrap';
  const flexes = scene.items.some(({ style }) => style.flexGrow);
  const items = scene.items.map(({ content, style: given }) => {
    const style = { ...given };
    const crossExtent = isRow ? 'height' : 'width';
    const mainLimit = isRow ? 'minWidth' : 'maxHeight';
    if (style.padding || style[mainLimit]) style.flexShrink = 0;
    if (flexes) delete style[mainLimit];
    if (style.position === 'relative' && (wraps || flexDirection!.endsWith('reverse'))) delete style.position;
    if (wraps) {
      if (style.marginLeft === 'auto') delete style.marginLeft;
      if (style.marginTop === 'auto') delete style.marginTop;
      if (style.padding !== undefined) delete style.boxSizing;
      const stretches = (style.alignSelf ?? alignItems) === 'stretch';
      if (stretches && alignContent!.startsWith('space')) style.alignSelf = 'flex-start';
      if (alignContent !== 'stretch' && typeof style[crossExtent] === 'string') delete style[crossExtent];
    }
    return { content, style };
  });
  return { ...scene, items };
}

/** Scenes that Yoga and CSS should agree on. */
export const flexScene = anyScene.map(withoutDepartures);

/** Whether the browser's `boxes` show one of the departures that only a result can reveal. */
export function revealsDeparture({ width, height, style, items }: FlexScene, boxes: number[][]): boolean {
  const main = style.flexDirection?.startsWith('column') ? 1 : 0;
  const shown = boxes.filter((_, i) => items[i].style.display !== 'none');
  const padding = Number(style.padding ?? 0);
  const isSpread = style.justifyContent === 'space-around' || style.justifyContent === 'space-evenly';
  const overflows = shown.some(
    (box) => box[main] + box[main + 2] > [width, height][main] - padding || box[main] < padding,
  );
  return shown.some((box) => box[main + 2] === 0) || (isSpread && overflows);
}

/** Runs in the page: where the browser puts each item's content, as `[left, top, width, height]`. */
export function layOutInBrowser(scenes: FlexScene[]): number[][][] {
  const unitless = ['flexGrow', 'flexShrink'];
  const add = (parent: HTMLElement, style: object): HTMLElement => {
    const element = parent.appendChild(document.createElement('div'));
    const declarations = Object.entries(style).map(([name, value]) => [
      name,
      typeof value === 'number' && !unitless.includes(name) ? `${value}px` : value,
    ]);
    return (Object.assign(element.style, Object.fromEntries(declarations)), element);
  };
  return scenes.map(({ width, height, direction, style, items }) => {
    const frame = { display: 'flex', position: 'absolute', left: 0, top: 0, boxSizing: 'border-box' };
    const container = add(document.body, { ...frame, width, height, direction, ...style });
    const elements = items.map((item) => {
      const element = add(container, { minWidth: 0, minHeight: 0, ...item.style });
      add(element, { width: item.content[0], height: item.content[1] });
      return element;
    });
    const boxes = elements.map((element, i) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      const padding = Number(items[i].style.padding ?? 0);
      return [left + padding, top + padding, width - 2 * padding, height - 2 * padding];
    });
    container.remove();
    return boxes;
  });
}
