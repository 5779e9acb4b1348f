import {
  type BuildContext,
  type ControlFocusProps,
  ExcludeFocus,
  type KeyProp,
  type Maybe,
  MergeSemantics,
  StatelessWidget,
  type VoidCallback,
  type Widget,
  type WidgetChild,
} from '../../index.js';
import { type ListTileControlAffinity, ListTileTheme } from '../theme/components/list-tile.js';
import { ListTile, type ListTileProps } from '../tiles/list-tile.js';
import { Checkbox, type CheckboxProps, nextCheckValue } from './checkbox.js';
import { Radio, radioHandler, type RadioProps } from './radio.js';
import { Switch, type SwitchProps } from './switch.js';
import type { ToggleProps } from './toggle.js';

const TILE_PROPS = [
  'title',
  'subtitle',
  'isThreeLine',
  'dense',
  'selected',
  'contentPadding',
  'shape',
  'tileColor',
  'selectedTileColor',
  'visualDensity',
  'titleAlignment',
  'focusNode',
  'autofocus',
  'onFocusChange',
] as const;

/** The props that the list tiles with a control share. */
export interface ToggleTileProps extends Pick<ListTileProps, (typeof TILE_PROPS)[number]>, ControlFocusProps {
  /** What goes on the side opposite the control. */
  secondary?: WidgetChild;
  /** The side of the control. */
  controlAffinity?: Maybe<ListTileControlAffinity>;
  /** `false` disables it even if it has an `onChanged`. */
  enabled?: Maybe<boolean>;
}

type ControlOnly<P> = Omit<P, keyof ToggleTileProps>;

/** The props of `CheckboxListTile`. */
export interface CheckboxListTileProps extends ToggleTileProps, ControlOnly<CheckboxProps> {
  /** The shape of the box. */
  checkboxShape?: CheckboxProps['shape'];
}

/** The props of `RadioListTile`. */
export interface RadioListTileProps<T> extends ToggleTileProps, ControlOnly<RadioProps<T>> {}

/** The props of `SwitchListTile`. */
export interface SwitchListTileProps extends ToggleTileProps, ControlOnly<SwitchProps> {}

/** The props that are for the control. */
function controlProps<P extends ToggleTileProps & ToggleProps>(props: P): ControlOnly<P> {
  const own = { ...props, materialTapTargetSize: props.materialTapTargetSize ?? 'shrinkWrap' };
  for (const name of [...TILE_PROPS, 'key', 'secondary']) Reflect.deleteProperty(own, name);
  return props.enabled === false ? { ...own, onChanged: null } : own;
}

function buildTile(
  context: BuildContext,
  props: ToggleTileProps & ToggleProps,
  usualSide: 'leading' | 'trailing',
  toggle: Widget,
  onTap: Maybe<VoidCallback>,
): Widget {
  const affinity = props.controlAffinity ?? ListTileTheme.of(context).controlAffinity ?? 'platform';
  const control = new ExcludeFocus({ child: toggle });
  const isLeading = (affinity === 'platform' ? usualSide : affinity) === 'leading';
  const tile = new ListTile({
    ...Object.fromEntries(TILE_PROPS.map((name) => [name, props[name]])),
    leading: isLeading ? control : props.secondary,
    trailing: isLeading ? props.secondary : control,
    selectedColor: props.activeColor,
    enabled: props.enabled ?? onTap != null,
    onTap,
  });
  return new MergeSemantics({ child: tile });
}

/** A `ListTile` with a `Checkbox`, which a tap anywhere on it changes. */
export class CheckboxListTile extends StatelessWidget<CheckboxListTileProps> {
  static override readonly constEqual = true;

  /** The same as the constructor: there is one look on every platform. */
  static adaptive(props: CheckboxListTileProps & KeyProp): CheckboxListTile {
    return new CheckboxListTile(props);
  }

  build(context: BuildContext): Widget {
    const { props } = this;
    const { onChanged } = props;
    const own = { ...controlProps(props), shape: props.checkboxShape };
    return buildTile(
      context,
      props,
      'trailing',
      new Checkbox(own),
      onChanged && (() => onChanged(nextCheckValue(own))),
    );
  }
}

/** A `ListTile` with a `Radio`, which a tap anywhere on it picks. */
export class RadioListTile<T> extends StatelessWidget<RadioListTileProps<T>> {
  static override readonly constEqual = true;

  /** The same as the constructor: there is one look on every platform. */
  static adaptive<T>(props: RadioListTileProps<T> & KeyProp): RadioListTile<T> {
    return new RadioListTile(props);
  }

  build(context: BuildContext): Widget {
    const own = controlProps(this.props);
    return buildTile(context, this.props, 'leading', new Radio<T>(own), radioHandler(own));
  }
}

/** A `ListTile` with a `Switch`, which a tap anywhere on it turns. */
export class SwitchListTile extends StatelessWidget<SwitchListTileProps> {
  static override readonly constEqual = true;

  /** The same as the constructor: there is one look on every platform. */
  static adaptive(props: SwitchListTileProps & KeyProp): SwitchListTile {
    return new SwitchListTile(props);
  }

  build(context: BuildContext): Widget {
    const { props } = this;
    const { value, onChanged } = props;
    return buildTile(
      context,
      props,
      'trailing',
      new Switch(controlProps(props)),
      onChanged && (() => onChanged(!value)),
    );
  }
}
