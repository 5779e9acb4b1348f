import { Icon, type KeyProp, StatelessWidget, type Widget } from '../../index.js';
import { cancelGlyph } from '../icons/glyphs.js';
import type { PressableChipSettings } from '../theme/components/chip.js';
import {
  type ChipAttributes,
  type DeletableChipAttributes,
  RawChip,
  type RawChipProps,
  type SelectableChipAttributes,
} from './raw-chip.js';

interface Elevatable {
  /** @internal */
  isElevated?: boolean;
}

/** The props of `Chip`. */
export interface ChipProps extends ChipAttributes, DeletableChipAttributes {}

/** The props of `ActionChip`. Without `onPressed`, it is disabled. */
export interface ActionChipProps
  extends ChipAttributes, PressableChipSettings, Pick<RawChipProps, 'onPressed'>, Elevatable {}

/** The props of `ChoiceChip`. Without `onSelected`, it is disabled. */
export interface ChoiceChipProps extends ChipAttributes, SelectableChipAttributes, Elevatable {}

/** The props of `FilterChip`. Without `onSelected`, it is disabled. */
export interface FilterChipProps extends ChoiceChipProps, DeletableChipAttributes {}

/** The props of `InputChip`. With no handler at all, it is disabled. */
export type InputChipProps = RawChipProps;

function chip(props: RawChipProps, isEnabled: boolean): Widget {
  return new RawChip({ ...props, key: null, isEnabled: isEnabled && props.isEnabled !== false });
}

/** A small outlined label, which may have a delete button. */
export class Chip extends StatelessWidget<ChipProps> {
  static override readonly constEqual = true;

  build(): Widget {
    return chip({ ...this.props, deleteIcon: this.props.deleteIcon || new Icon(cancelGlyph) }, true);
  }
}

/** A chip that does something when pressed. */
export class ActionChip extends StatelessWidget<ActionChipProps> {
  static override readonly constEqual = true;

  /** One with a shadow in place of the outline. */
  static elevated(props: ActionChipProps & KeyProp): ActionChip {
    return new ActionChip({ ...props, isElevated: true });
  }

  build(): Widget {
    return chip(this.props, this.props.onPressed != null);
  }
}

/** One of a set of chips of which a single one is selected. */
export class ChoiceChip extends StatelessWidget<ChoiceChipProps> {
  static override readonly constEqual = true;

  /** One with a shadow in place of the outline. */
  static elevated(props: ChoiceChipProps & KeyProp): ChoiceChip {
    return new ChoiceChip({ ...props, isElevated: true });
  }

  build(): Widget {
    return chip(this.props, this.props.onSelected != null);
  }
}

/** One of a set of chips of which any number are selected. */
export class FilterChip extends StatelessWidget<FilterChipProps> {
  static override readonly constEqual = true;

  /** One with a shadow in place of the outline. */
  static elevated(props: FilterChipProps & KeyProp): FilterChip {
    return new FilterChip({ ...props, isElevated: true });
  }

  build(): Widget {
    return chip(this.props, this.props.onSelected != null);
  }
}

/** A chip for something that the user has entered, such as a recipient. */
export class InputChip extends StatelessWidget<InputChipProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { onPressed, onSelected, onDeleted } = this.props;
    return chip(this.props, (onPressed ?? onSelected ?? onDeleted) != null);
  }
}
