import { DiagnosticsProperty, type DiagnosticsPropertyOptions } from './diagnostics.js';

/** A string in a description, in quotes unless `quoted` is `false`. */
export class StringProperty extends DiagnosticsProperty<string | null | undefined> {
  constructor(
    name: string,
    value: string | null | undefined,
    options: DiagnosticsPropertyOptions & { quoted?: boolean } = {},
  ) {
    super(name, value, options.quoted === false && value != null ? { description: value, ...options } : options);
  }
}

type NumberOptions = DiagnosticsPropertyOptions & { unit?: string };

/** A whole number in a description, with an optional `unit`. */
export class IntProperty extends DiagnosticsProperty<number | null | undefined> {
  constructor(name: string, value: number | null | undefined, options: NumberOptions = {}) {
    super(name, value, { description: value?.toString().concat(options.unit ?? ''), ...options });
  }
}

/** A number in a description, to one decimal place, with an optional `unit`. */
export class DoubleProperty extends DiagnosticsProperty<number | null | undefined> {
  constructor(name: string, value: number | null | undefined, options: NumberOptions = {}) {
    super(name, value, { description: value?.toFixed(1).concat(options.unit ?? ''), ...options });
  }
}

/** An enum member in a description, without quotes. */
export class EnumProperty<T extends string = string> extends DiagnosticsProperty<T | null | undefined> {
  constructor(name: string, value: T | null | undefined, options: DiagnosticsPropertyOptions = {}) {
    super(name, value, { description: value ?? undefined, ...options });
  }
}

/** A flag in a description, shown as `ifTrue` or `ifFalse`, and hidden when the one that applies is left out. */
export class FlagProperty extends DiagnosticsProperty<boolean | null | undefined> {
  constructor(name: string, { value, ifTrue, ifFalse }: { value?: boolean | null; ifTrue?: string; ifFalse?: string }) {
    const description = value ? ifTrue : ifFalse;
    super(name, value, description === undefined ? { defaultValue: value } : { description, showName: false });
  }
}
