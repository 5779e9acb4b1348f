import {
  Align,
  BoxSizing,
  Display,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  type Node,
  PositionType,
  Wrap,
} from 'yoga-layout/load';
import { FrameworkError } from '../foundation/errors.js';
import type { TextDirection } from '../painting/basic-types.js';
import type { FlexBoxStyle, FlexItemStyle, FlexLength } from './css-flex-style.js';

type Raw = number | string | undefined;

/** What a style's meaning depends on. */
export interface StyleContext {
  readonly textDirection: TextDirection;
  /** Whether the container may wrap. */
  readonly wraps: boolean;
}

/** One property of a Yoga node: how to find it in a style, which values it takes, and how to set it. */
interface Property<S> {
  readonly name: string;
  read(style: S, context: StyleContext): Raw;
  readonly expected: string;
  accepts(value: number | string): boolean;
  /** Sets an accepted value, or CSS's default for `undefined`. */
  write(node: Node, value: Raw): void;
}

const PERCENTAGE = /^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?%$/;

/** A property whose values are the names in `values`, of which the first is the default. */
function keyword<S, V>(
  name: keyof S & string,
  values: Record<string, V>,
  set: (node: Node, value: V) => void,
): Property<S> {
  const names = Object.keys(values);
  return {
    name,
    read: (style) => (style[name] ?? undefined) as Raw,
    expected: `one of ${names.join(', ')}`,
    accepts: (value) => names.includes(value as string),
    write: (node, value) => set(node, values[value ?? names[0]]),
  };
}

interface NumberRules<S> {
  read?: (style: S, context: StyleContext) => number | string | null | undefined;
  auto?: boolean;
  signed?: boolean;
  unitless?: boolean;
}

function numeric<S, V extends Raw = FlexLength | undefined>(
  name: string,
  set: (node: Node, value: V) => unknown,
  { read = (style) => style[name as keyof S] as Raw, auto, signed, unitless }: NumberRules<S> = {},
): Property<S> {
  // Only a maximum can be infinite, which says that there is none.
  const none = name.startsWith('max') ? Infinity : undefined;
  return {
    name,
    read(style, context) {
      const value = read(style, context) ?? undefined;
      return value === none ? undefined : value;
    },
    expected: `a finite number${signed ? '' : ' of 0 or more'}${unitless ? '' : ", or a percentage such as '50%'"}`,
    accepts(value) {
      if (value === 'auto') return auto === true;
      const amount = typeof value === 'string' && !unitless && PERCENTAGE.test(value) ? parseFloat(value) : value;
      return Number.isFinite(amount) && (signed === true || (amount as number) >= 0);
    },
    write: (node, value) => void set(node, value as V),
  };
}

const SIDES = [
  { side: 'left', margin: 'marginLeft', edge: Edge.Left },
  { side: 'top', margin: 'marginTop', edge: Edge.Top },
  { side: 'right', margin: 'marginRight', edge: Edge.Right },
  { side: 'bottom', margin: 'marginBottom', edge: Edge.Bottom },
] as const;

function sideOf(insets: FlexItemStyle['margin'], side: (typeof SIDES)[number]['side'], context: StyleContext): Raw {
  return typeof insets === 'object' ? insets?.resolve(context.textDirection)[side] : insets;
}

function paddings<S extends FlexBoxStyle | FlexItemStyle>(): Property<S>[] {
  return SIDES.map(({ side, edge }) =>
    numeric<S>('padding', (node, value) => node.setPadding(edge, value), {
      read: (style, context) => sideOf(style.padding, side, context),
    }),
  );
}

function containerProperties(): Property<FlexBoxStyle>[] {
  const directions = {
    row: FlexDirection.Row,
    'row-reverse': FlexDirection.RowReverse,
    column: FlexDirection.Column,
    'column-reverse': FlexDirection.ColumnReverse,
  };
  const wraps = { nowrap: Wrap.NoWrap, wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse };
  const distributions = <T extends typeof Align | typeof Justify>(of: T) => ({
    'flex-start': of.FlexStart,
    'flex-end': of.FlexEnd,
    center: of.Center,
    'space-between': of.SpaceBetween,
    'space-around': of.SpaceAround,
    'space-evenly': of.SpaceEvenly,
  });
  const lines = { stretch: Align.Stretch, ...distributions(Align) };
  return [
    keyword('flexDirection', directions, (node, value) => node.setFlexDirection(value)),
    keyword('flexWrap', wraps, (node, value) => node.setFlexWrap(value)),
    keyword('justifyContent', distributions(Justify), (node, value) => node.setJustifyContent(value as Justify)),
    keyword('alignItems', itemAlignments(), (node, value) => node.setAlignItems(value)),
    keyword('alignContent', lines, (node, value) => node.setAlignContent(value as Align)),
    numeric('rowGap', (node, value) => node.setGap(Gutter.Row, value), { read: (s) => s.rowGap ?? s.gap }),
    numeric('columnGap', (node, value) => node.setGap(Gutter.Column, value), { read: (s) => s.columnGap ?? s.gap }),
    ...paddings(),
  ];
}

function itemAlignments(): Record<string, Align> {
  return {
    stretch: Align.Stretch,
    'flex-start': Align.FlexStart,
    'flex-end': Align.FlexEnd,
    center: Align.Center,
    baseline: Align.Baseline,
  };
}

function itemProperties(): Property<FlexItemStyle>[] {
  type S = FlexItemStyle;
  const factor = (name: string, set: (node: Node, value?: number) => void, read?: NumberRules<S>['read']) =>
    numeric<S, number | undefined>(name, set, { read, unitless: true });
  const sizings = { 'content-box': BoxSizing.ContentBox, 'border-box': BoxSizing.BorderBox };
  const positions = { static: PositionType.Static, relative: PositionType.Relative, absolute: PositionType.Absolute };
  return [
    factor(
      'flexGrow',
      (node, value) => node.setFlexGrow(value ?? 0),
      (s) => s.flexGrow ?? s.flex,
    ),
    factor('flexShrink', (node, value) => node.setFlexShrink(value ?? 1)),
    factor('aspectRatio', (node, value) => node.setAspectRatio(value ?? NaN)),
    numeric('flexBasis', (node, value) => node.setFlexBasis(value ?? 'auto'), {
      read: (s) => s.flexBasis ?? (s.flex == null ? null : '0%'),
      auto: true,
    }),
    keyword('alignSelf', { auto: Align.Auto, ...itemAlignments() }, (node, value) => node.setAlignSelf(value)),
    numeric('width', (node, value) => node.setWidth(value ?? 'auto'), { auto: true }),
    numeric('height', (node, value) => node.setHeight(value ?? 'auto'), { auto: true }),
    numeric('minWidth', (node, value) => node.setMinWidth(value)),
    numeric('minHeight', (node, value) => node.setMinHeight(value)),
    numeric('maxWidth', (node, value) => node.setMaxWidth(value)),
    numeric('maxHeight', (node, value) => node.setMaxHeight(value)),
    {
      ...keyword<S, BoxSizing>('boxSizing', sizings, (node, value) => node.setBoxSizing(value)),
      read: (style) => (style.padding == null ? undefined : (style.boxSizing ?? undefined)),
    },
    keyword('position', positions, (node, value) => node.setPositionType(value)),
    keyword('display', { flex: Display.Flex, none: Display.None }, (node, value) => node.setDisplay(value)),
    ...paddings(),
    ...SIDES.flatMap(sideProperties),
  ];
}

function sideProperties({ side, margin, edge }: (typeof SIDES)[number]): Property<FlexItemStyle>[] {
  type S = FlexItemStyle;
  const marginOf = (style: S, context: StyleContext): Raw => style[margin] ?? sideOf(style.margin, side, context);
  // Yoga misplaces margins in a container that may wrap. It is right about borders, which outside a content box take
  // the same room.
  const asBorder = (style: S, context: StyleContext): boolean => {
    const value = marginOf(style, context);
    if (!context.wraps || typeof value !== 'number' || !(value > 0)) return false;
    return (style.boxSizing !== 'border-box' || style.padding == null) && style.aspectRatio == null;
  };
  return [
    numeric<S>(side, (node, value) => node.setPosition(edge, value), {
      read: (style) => ((style.position ?? 'static') === 'static' ? null : style[side]),
      signed: true,
    }),
    numeric<S>(margin, (node, value) => node.setMargin(edge, value), {
      read: (style, context) => (asBorder(style, context) ? null : marginOf(style, context)),
      auto: true,
      signed: true,
    }),
    numeric<S, number | undefined>(margin, (node, value) => node.setBorder(edge, value ?? 0), {
      read: (style, context) => (asBorder(style, context) ? marginOf(style, context) : null),
    }),
  ];
}

/** The properties whose defaults in Yoga are not CSS's. */
const UNLIKE_CSS = ['flexDirection', 'alignContent', 'flexShrink', 'boxSizing', 'position'];

/** Turns the styles of one kind of node into lists of plain values, and writes the differences between such lists. */
class StyleSheet<S> {
  constructor(
    private readonly widgetName: string,
    private readonly properties: readonly Property<S>[],
  ) {}

  /** The values in `style`. One that makes no sense goes to `onError` and counts as left out. */
  resolve(style: S, context: StyleContext, onError: (error: FrameworkError) => void): Raw[] {
    return this.properties.map((property) => {
      const value = property.read(style, context);
      if (value === undefined || property.accepts(value)) return value;
      const summary = `The ${property.name} of a ${this.widgetName} cannot be ${String(value)}.`;
      onError(new FrameworkError({ summary, hint: `Give it ${property.expected}, or leave it out.` }));
      return undefined;
    });
  }

  /** Styles `node`, which now has the values `old`; `null` if it is new. */
  write(node: Node, values: readonly Raw[], old: readonly Raw[] | null): void {
    if (values === old) return;
    this.properties.forEach((property, i) => {
      const differs = old ? values[i] !== old[i] : values[i] !== undefined || UNLIKE_CSS.includes(property.name);
      if (differs) property.write(node, values[i]);
    });
  }

  /** `values` with the named properties marked as unknown, so that the next `write` sets them. */
  forget(values: readonly Raw[], names: readonly string[]): Raw[] {
    return values.map((value, i) => (names.includes(this.properties[i].name) ? NaN : value));
  }
}

/** A style as a list of plain values, which can be compared member by member. */
export type ResolvedStyle = readonly Raw[];

/** Resolves and writes the styles of containers. */
export const containerSheet = /* @__PURE__ */ new StyleSheet('FlexBox', /* @__PURE__ */ containerProperties());

/** Resolves and writes the styles of items. */
export const itemSheet = /* @__PURE__ */ new StyleSheet('FlexItem', /* @__PURE__ */ itemProperties());
