import {
  BorderSide,
  Color,
  type ColorLike,
  lerpDouble,
  type Maybe,
  toColor,
  Value,
  valuesEqual,
  WidgetStateProperty,
} from '../../index.js';

/** The fields of a value made from the props `P`. A colour given as a string is a `Color`; one left out is missing. */
export type StyleFields<P> = {
  readonly [K in keyof P]?: ColorLike extends P[K] ? Exclude<P[K], string | null> : NonNullable<P[K]>;
};

const COLOR_NAME = /color$/i;

/** The base of `ButtonStyle` and the component themes: a set of optional settings. */
export abstract class StyleData<P extends object> extends Value {
  /** The settings `t` of the way from `a` to `b`. Those that cannot be blended change half way. */
  static lerp<T extends StyleData<object>>(a: Maybe<T>, b: Maybe<T>, t: number): T | null {
    const known = a ?? b;
    if (!known || a === b) return known ?? null;
    return new (known.constructor as new (props: object) => T)(lerpFields(a ?? {}, b ?? {}, t));
  }

  constructor(props?: Maybe<P>) {
    super();
    const fields = withoutNulls(props ?? {}) as Record<string, unknown>;
    // Sorted, as const-equality takes the order of fields into account.
    for (const name of Object.keys(fields).sort()) {
      const value = fields[name];
      Reflect.set(this, name, typeof value === 'string' && COLOR_NAME.test(name) ? toColor(value) : value);
    }
  }

  /** A copy with the given settings replaced. */
  copyWith(changes: P = {} as P): this {
    return new (this.constructor as new (props: object) => this)({ ...this, ...withoutNulls(changes) });
  }

  /** These settings, with those that are left out taken from `other`. */
  merge(other: Maybe<this>): this {
    return other ? other.copyWith(this as unknown as P) : this;
  }
}

/** What `styleClass` returns. */
export interface StyleClass<P extends object> {
  new (props?: Maybe<P>): StyleData<P> & StyleFields<P>;
  /** The settings `t` of the way from `a` to `b`. Those that cannot be blended change half way. */
  lerp: typeof StyleData.lerp;
}

/** The class to extend for a value whose fields are the optional props `P`. */
export function styleClass<P extends object>(): StyleClass<P> {
  return StyleData as unknown as StyleClass<P>;
}

/** The members of `props` that are set. */
export function withoutNulls<T extends object>(props: T): { [K in keyof T]?: NonNullable<T[K]> } {
  const set: Record<string, unknown> = {};
  for (const name in props) if (props[name] != null) set[name] = props[name];
  return set as { [K in keyof T]?: NonNullable<T[K]> };
}

/** A component's props, with those that are left out taken from its theme. */
export function overTheme<P extends object, T extends object>(props: P, theme: T): P & Omit<T, keyof P> {
  return { ...theme, ...withoutNulls(props) } as unknown as P & Omit<T, keyof P>;
}

/** Whether `b` is of the class of `a`, with equal fields. */
export function sameFields(a: object, b: unknown): boolean {
  if (a === b) return true;
  if (!(b instanceof Object) || b.constructor !== a.constructor) return false;
  for (const name in a) if (!valuesEqual(Reflect.get(a, name), Reflect.get(b, name))) return false;
  return true;
}

/** Blends two objects field by field. */
export function lerpFields<T extends object>(a: T, b: T, t: number): T {
  const names = Object.keys({ ...a, ...b });
  return Object.fromEntries(names.map((name) => [name, lerpAny(Reflect.get(a, name), Reflect.get(b, name), t)])) as T;
}

function lerpAny(a: unknown, b: unknown, t: number): unknown {
  const nearer = t < 0.5 ? a : b;
  // A setting that is left out stands for a default, which is not known here.
  if (a == null || b == null || valuesEqual(a, b)) return nearer;
  if (typeof a === 'number' && typeof b === 'number') return Number.isFinite(a + b) ? lerpDouble(a, b, t) : nearer;
  if (a instanceof WidgetStateProperty && b instanceof WidgetStateProperty) {
    return WidgetStateProperty.lerp(a, b, t, lerpAny);
  }
  if (a instanceof Color && b instanceof Color) return Color.lerp(a, b, t);
  if (a instanceof BorderSide && b instanceof BorderSide) return BorderSide.lerp(a, b, t);
  const type = a.constructor as { lerp?: (a: unknown, b: unknown, t: number) => unknown };
  return b.constructor === type && type.lerp ? type.lerp(a, b, t) : nearer;
}
