import { Value } from '../../foundation/value.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Color, type ColorLike, toColor } from '../../painting/color.js';

/** Something that is true of a control for now, and that its look may depend on. */
export type WidgetState =
  'hovered' | 'focused' | 'pressed' | 'dragged' | 'selected' | 'scrolledUnder' | 'disabled' | 'error';

/** The states that a control is in. A set is never changed: the next states come as a new one. */
export type WidgetStates = ReadonlySet<WidgetState>;

/** A value for each state. The first listed state that a control is in wins, and `any` matches always. */
export type WidgetStateMap<T> = { readonly [S in WidgetState | 'any']?: T };

/** A value, or a `WidgetStateProperty` that gives one. */
export type PerState<T> = T | WidgetStateProperty<Maybe<T>>;

/** A value that depends on the states of a control. */
export abstract class WidgetStateProperty<T> extends Value {
  /** The same value in every state. */
  static all<T>(value: T): WidgetStateProperty<T> {
    return new WidgetStatePropertyAll(value);
  }

  /** Asks `callback`. A widget that holds a function is never const-equal, so prefer `fromMap`. */
  static resolveWith<T>(callback: (states: WidgetStates) => T): WidgetStateProperty<T> {
    return new CallbackProperty(callback);
  }

  /** Looks the value up: `fromMap({ pressed: 'navy', any: 'blue' })`. With no match it is `null`. */
  static fromMap<T>(map: WidgetStateMap<T>): WidgetStateProperty<T | null> {
    return new MappedProperty(map);
  }

  /** What `value` resolves to if it depends on states, and otherwise `value` itself. */
  static resolveAs<T>(value: T | WidgetStateProperty<T>, states: WidgetStates): T {
    const depends = value instanceof WidgetStateProperty || value instanceof WidgetStateColor;
    return (depends ? value.resolve(states) : value) as T;
  }

  /** A property that resolves both `a` and `b`, and blends the two with `lerpFunction`. */
  static lerp<T>(
    a: Maybe<WidgetStateProperty<T>>,
    b: Maybe<WidgetStateProperty<T>>,
    t: number,
    lerpFunction: (a: T | null, b: T | null, t: number) => T | null,
  ): WidgetStateProperty<T | null> | null {
    if (!a && !b) return null;
    return new CallbackProperty((states) => lerpFunction(a?.resolve(states) ?? null, b?.resolve(states) ?? null, t));
  }

  /** The value for `states`. */
  abstract resolve(states: WidgetStates): T;
}

/** A `WidgetStateProperty` with one value for all states. */
export class WidgetStatePropertyAll<T> extends WidgetStateProperty<T> {
  constructor(
    /** The value. */
    readonly value: T,
  ) {
    super();
  }

  resolve(_states: WidgetStates): T {
    return this.value;
  }
}

class CallbackProperty<T> extends WidgetStateProperty<T> {
  constructor(private readonly callback: (states: WidgetStates) => T) {
    super();
  }

  resolve(states: WidgetStates): T {
    return this.callback(states);
  }
}

class MappedProperty<T> extends WidgetStateProperty<T | null> {
  // Two lists rather than the map, because the order counts and equality of objects ignores it.
  private readonly names: readonly (WidgetState | 'any')[];
  private readonly values: readonly T[];

  constructor(map: WidgetStateMap<T>) {
    super();
    this.names = Object.freeze(Object.keys(map) as WidgetState[]);
    this.values = Object.freeze(Object.values(map));
  }

  resolve(states: WidgetStates): T | null {
    return this.values[this.names.findIndex((name) => name === 'any' || states.has(name))] ?? null;
  }
}

/** A colour that depends on states, for props that take a plain `Color`. As one, it is its value in no state. */
export class WidgetStateColor extends Color {
  /** Asks `callback`. */
  static resolveWith(callback: (states: WidgetStates) => ColorLike): WidgetStateColor {
    return new WidgetStateColor(new CallbackProperty(callback));
  }

  /** Looks the colour up. With no match it is transparent. */
  static fromMap(map: WidgetStateMap<ColorLike>): WidgetStateColor {
    return new WidgetStateColor(new MappedProperty(map));
  }

  private constructor(private readonly property: WidgetStateProperty<ColorLike | null>) {
    super(toColor(property.resolve(new Set()) ?? 'transparent').value);
  }

  /** The colour for `states`. */
  resolve(states: WidgetStates): Color {
    return toColor(this.property.resolve(states) ?? 'transparent');
  }
}
