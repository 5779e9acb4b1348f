import { describeIdentity, shortHash } from '../foundation/diagnostics.js';
import { Key } from '../foundation/key.js';
import type { BuildContext } from './build-context.js';
import { noteUntrackedLookup } from './current-build.js';
import type { Element } from './element.js';
import type { State } from './state.js';
import type { Widget } from './widget.js';

/** The global keys of each running app. A key belongs to no app, so it has to ask them all. */
export const globalKeyRegistries = /* @__PURE__ */ new Set<{ find(key: GlobalKey): Element | undefined }>();

/**
 * A key that is unique in the whole app. It leads to its widget's state and context, and lets the subtree move to
 * another parent, within one frame, with its state. Create it once, not in `build`.
 */
export class GlobalKey<S extends State = State> extends Key {
  /** The label that errors and tree dumps show. */
  readonly debugLabel: string | null;

  constructor(options?: { debugLabel?: string | null }) {
    super();
    this.debugLabel = options?.debugLabel ?? null;
  }

  /** The place of the widget that has this key, if it is in a tree. */
  get currentContext(): BuildContext | null {
    return this._findElement();
  }

  /** The widget that has this key, if it is in a tree. */
  get currentWidget(): Widget | null {
    return this._findElement()?.widget ?? null;
  }

  /** The state of the widget that has this key, if it is stateful and in a tree. */
  get currentState(): S | null {
    return (this._findElement()?.ownState as S | undefined) ?? null;
  }

  override toString(): string {
    return `[${this.constructor.name}#${shortHash(this)}${this.debugLabel === null ? '' : ` ${this.debugLabel}`}]`;
  }

  private _findElement(): Element | null {
    noteUntrackedLookup();
    let found: Element | null = null;
    for (const registry of globalKeyRegistries) found = registry.find(this) ?? found;
    return found;
  }
}

/** A `GlobalKey` with a label for errors and tree dumps. The label plays no part in equality. */
export class LabeledGlobalKey<S extends State = State> extends GlobalKey<S> {
  constructor(debugLabel?: string | null) {
    super({ debugLabel });
  }
}

/** A `GlobalKey` that stands for one object: it equals any key of its class for that very object. */
export class GlobalObjectKey<S extends State = State> extends GlobalKey<S> {
  constructor(
    /** The object. */
    readonly value: unknown,
  ) {
    super();
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof GlobalObjectKey && other.constructor === this.constructor && Object.is(this.value, other.value)
    );
  }

  override get hashCode(): unknown {
    return this.value;
  }

  override toString(): string {
    return `[${this.constructor.name} ${describeIdentity(this.value)}]`;
  }
}
