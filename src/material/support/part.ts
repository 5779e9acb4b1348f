import { Value } from '../../index.js';

/** Describes a part of a component, such as a row of a table. Like a widget, it keeps its inputs in `props`. */
export abstract class Part<P extends object> extends Value {
  /** What it was made with. */
  readonly props: Readonly<P>;

  constructor(props: P) {
    super();
    this.props = Object.freeze({ ...props });
  }
}
