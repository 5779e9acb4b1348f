import type { Widget } from 'stillframe';

/** One example, shown in a card under its title. */
export interface Sample {
  /** The widgets that it shows. */
  readonly title: string;
  /** Makes the example, which is centred in a space of 240 × 150 on white. */
  build(): Widget;
}

/** One page of the gallery. */
export interface Section {
  /** Its tab, and in lower case the page's `#hash`. */
  readonly title: string;
  readonly samples: readonly Sample[];
}
