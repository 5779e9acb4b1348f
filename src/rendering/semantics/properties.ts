import type { VoidCallback } from '../../foundation/types.js';
import { Value } from '../../foundation/value.js';
import type { TextDirection } from '../../painting/basic-types.js';

/** What a part of the interface is, where the flags of `Semantics` cannot say it. */
export type SemanticsRole =
  | 'none'
  | 'tab'
  | 'tabBar'
  | 'tabPanel'
  | 'dialog'
  | 'alertDialog'
  | 'table'
  | 'row'
  | 'cell'
  | 'columnHeader'
  | 'spinButton'
  | 'comboBox'
  | 'menuBar'
  | 'menu'
  | 'menuItem'
  | 'menuItemCheckbox'
  | 'menuItemRadio'
  | 'list'
  | 'listItem'
  | 'form'
  | 'tooltip'
  | 'loadingSpinner'
  | 'progressBar'
  | 'radioGroup'
  | 'status'
  | 'alert'
  | 'complementary'
  | 'contentInfo'
  | 'main'
  | 'navigation'
  | 'region';

/** A place in the reading order. Siblings that have one are read first, the lowest first. */
export class OrdinalSortKey extends Value {
  constructor(readonly order: number) {
    super();
  }
}

/** What assistive technology is told about a part of the interface, and what it can do there. */
export interface SemanticsProperties {
  /** Its name. The text below it is added to this. */
  label?: string | null;
  /** What it is set to, such as "40 %". */
  value?: string | null;
  /** What using it does. */
  hint?: string | null;
  /** Its tooltip, which is also its name if it has no other. */
  tooltip?: string | null;
  /** The least value of a slider or a progress bar. */
  minValue?: string | null;
  /** The greatest value of a slider or a progress bar. */
  maxValue?: string | null;
  /** A name for tests to find it by, written as `data-semantics-id`. It is not read out. */
  identifier?: string | null;
  /** The direction of its texts. */
  textDirection?: TextDirection | null;
  /** Its place among its siblings; by default that of the widgets. */
  sortKey?: OrdinalSortKey | null;
  /** What it is. This goes before the flags. */
  role?: SemanticsRole | null;
  /** Whether it is a button. */
  button?: boolean | null;
  /** Whether it is a link. */
  link?: boolean | null;
  /** Whether it is a heading. */
  header?: boolean | null;
  /** The level of a heading, from 1 to 6. */
  headingLevel?: number | null;
  /** Whether it is a picture. */
  image?: boolean | null;
  /** Whether it is a slider. */
  slider?: boolean | null;
  /** Whether it is a text field. */
  textField?: boolean | null;
  /** Whether its value cannot be edited. */
  readOnly?: boolean | null;
  /** Whether its value is a secret. */
  obscured?: boolean | null;
  /** Whether its value may have several lines. */
  multiline?: boolean | null;
  /** Whether it must be filled in. */
  isRequired?: boolean | null;
  /** Whether its value has passed validation. */
  validationResult?: 'none' | 'valid' | 'invalid' | null;
  /** Whether it can be used. Leave it out for what is never disabled. */
  enabled?: boolean | null;
  /** The state of a checkbox or a radio button. */
  checked?: boolean | null;
  /** Whether a checkbox is in its third state. */
  mixed?: boolean | null;
  /** The state of a switch. */
  toggled?: boolean | null;
  /** Whether it is the chosen one, as a tab may be. */
  selected?: boolean | null;
  /** Whether what it opens is open. */
  expanded?: boolean | null;
  /** With `checked`, makes it a radio button. */
  inMutuallyExclusiveGroup?: boolean | null;
  /** Whether it can take the keyboard focus. `Focus` sets this. */
  focusable?: boolean | null;
  /** Whether it has the keyboard focus. `Focus` sets this. */
  focused?: boolean | null;
  /** Has its text read out when it appears or changes. */
  liveRegion?: boolean | null;
  /** Whether it holds a whole route, such as a page or a dialog. */
  scopesRoute?: boolean | null;
  /** Whether its label is also the name of the route around it. */
  namesRoute?: boolean | null;
  /** Called when it is activated. */
  onTap?: VoidCallback | null;
  /** Called when its context menu is asked for. */
  onLongPress?: VoidCallback | null;
  /** Called to raise its value by a step. */
  onIncrease?: VoidCallback | null;
  /** Called to lower its value by a step. */
  onDecrease?: VoidCallback | null;
  /** Called to close it. */
  onDismiss?: VoidCallback | null;
  /** Called to give it the keyboard focus. */
  onFocus?: VoidCallback | null;
  /** @internal Scrolls its children by a distance on screen. */
  onScrollBy?: ((dx: number, dy: number) => void) | null;
  /** @internal The parts of its text that can be tapped. */
  links?: readonly InlineLink[] | null;
}

/** A part of a text that can be tapped. */
export interface InlineLink {
  label: string;
  onTap: VoidCallback;
}

/** Semantics, and how they combine with those around them. */
export interface SemanticsAnnotation extends SemanticsProperties {
  /** Makes it a node of its own, which is not merged into the one above. */
  container?: boolean | null;
  /** Keeps what lies below as separate nodes, rather than merging it into this one. */
  explicitChildNodes?: boolean | null;
  /** Drops the semantics of all that lies below. */
  excludeSemantics?: boolean | null;
  /** Keeps what lies below readable, and refuses its actions. */
  blockUserActions?: boolean | null;
  /** @internal Merges all that lies below, containers too. */
  mergesDescendants?: boolean;
  /** @internal Drops what was painted before it, up to the nearest container. */
  blocksEarlier?: boolean;
}

/** What assistive technology can do to a node. */
export type SemanticsAction = 'tap' | 'longPress' | 'increase' | 'decrease' | 'dismiss' | 'focus';

/** The prop that handles each action. */
export const ACTION_HANDLERS = {
  tap: 'onTap',
  longPress: 'onLongPress',
  increase: 'onIncrease',
  decrease: 'onDecrease',
  dismiss: 'onDismiss',
  focus: 'onFocus',
} as const;

/** A render object, a widget or a state, if it has semantics. It is asked only while semantics are awake. */
export interface SemanticsSource {
  describeSemantics(): SemanticsAnnotation | null;
}
