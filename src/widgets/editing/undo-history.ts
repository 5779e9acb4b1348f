import { isComposing, type TextEditingValue } from './text-editing-value.js';

/** Edits with no longer a pause between them than this, in milliseconds, are undone together. */
const PAUSE = 500;
const MAX_STEPS = 200;

/** The values that a field has had. */
export class UndoHistory {
  private readonly past: TextEditingValue[] = [];
  private future: TextEditingValue[] = [];
  private lastEdit = -Infinity;

  constructor(private present: TextEditingValue) {}

  /** Takes note of the field's value at `time`. */
  note(value: TextEditingValue, time: number): void {
    if (isComposing(value)) return;
    if (value.text !== this.present.text) {
      if (time - this.lastEdit > PAUSE && this.past.push(this.present) > MAX_STEPS) this.past.shift();
      this.future = [];
      this.lastEdit = time;
    } else if (!value.selection.equals(this.present.selection)) {
      this.endStep();
    }
    this.present = value;
  }

  /** Makes the next edit a step of its own. */
  endStep(): void {
    this.lastEdit = -Infinity;
  }

  /** Goes one step back or on, and returns the value there; `null` if there is none. */
  step(forward: boolean): TextEditingValue | null {
    const [from, to] = forward ? [this.future, this.past] : [this.past, this.future];
    const value = from.pop();
    if (!value) return null;
    to.push(this.present);
    this.endStep();
    return (this.present = value);
  }
}
