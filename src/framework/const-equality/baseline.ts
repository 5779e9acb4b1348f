/**
 * What was true of a widget's inputs when it was first built from. A later widget is compared with this. Only a widget
 * with an unfrozen array has one of its own; all others share the few below, which are never written to.
 */
export class Baseline {
  /** No input can change. */
  static readonly plain = /* @__PURE__ */ new Baseline(true, false, false, false);
  static readonly plainButChanged = /* @__PURE__ */ new Baseline(true, false, false, true);
  static readonly unsealedAndChanged = /* @__PURE__ */ new Baseline(false, false, false, true);
  static readonly never = /* @__PURE__ */ new Baseline(true, true, false, false);
  static readonly optedOut = /* @__PURE__ */ new Baseline(true, true, true, false);

  constructor(
    /** Whether the inputs have been looked at. Until then the widget equals nothing. */
    readonly sealed: boolean,
    /** An input could change unseen, so the widget equals nothing. */
    public never: boolean,
    /** Its class has `static constEqual = false`. */
    readonly optsOut: boolean,
    /** It was found to differ while an ancestor was compared, so it need not be compared when its own turn comes. */
    public changed: boolean,
  ) {}

  /** `baseline`, or a stand-in for it, with `changed` as given. */
  static withChanged(baseline: Baseline | null, changed: boolean): Baseline | null {
    if (baseline === null || !baseline.sealed) return changed ? Baseline.unsealedAndChanged : null;
    if (baseline.hasArrays) baseline.changed = changed;
    else if (!baseline.never) return changed ? Baseline.plainButChanged : Baseline.plain;
    return baseline;
  }

  // Most widgets have one unfrozen array at most, so the first needs no map.
  private firstArray: readonly unknown[] | null = null;
  private firstMembers: readonly unknown[] | null = null;
  private others: Map<readonly unknown[], readonly unknown[]> | null = null;

  /** Whether any input is an array that a comparison has to look into, even if it is the same one. */
  hasArrays = false;

  /** What an unfrozen array held. */
  membersOf(array: readonly unknown[]): readonly unknown[] | null {
    return array === this.firstArray ? this.firstMembers : (this.others?.get(array) ?? null);
  }

  remember(array: readonly unknown[]): void {
    if (this.firstArray === null) {
      this.firstArray = array;
      this.firstMembers = array.slice();
    } else {
      (this.others ??= new Map()).set(array, array.slice());
    }
  }

  /** Whether any of the arrays no longer holds what it did. */
  get hasDrifted(): boolean {
    if (this.firstArray === null) return false;
    if (!sameMembers(this.firstArray, this.firstMembers as unknown[])) return true;
    for (const [array, members] of this.others ?? []) if (!sameMembers(array, members)) return true;
    return false;
  }
}

function sameMembers(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}
