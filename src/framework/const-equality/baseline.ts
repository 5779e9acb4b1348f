let nextId = 1;

/** What was true of a widget's inputs when it was first built from. A later widget is compared with this. */
export class Baseline {
  /** Shared by the baselines of widgets that were found equal, as any of them may be the one that an element kept. */
  id = nextId++;
  /** Whether the inputs have been looked at. Until then the widget equals nothing. */
  sealed = false;
  /** An input could change unseen, so the widget equals nothing. */
  never = false;
  /** Its class has `static constEqual = false`. */
  optsOut = false;
  /** The id of a baseline that the widget was found to differ from, so that no pair is compared twice. */
  differsFrom = 0;
  // Most widgets have one unfrozen array at most, so the first needs no map.
  private firstArray: readonly unknown[] | null = null;
  private firstMembers: readonly unknown[] | null = null;
  private others: Map<readonly unknown[], readonly unknown[]> | null = null;

  /** Whether any input is an unfrozen array. */
  get hasArrays(): boolean {
    return this.firstArray !== null;
  }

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
