import {
  FormField,
  type FormFieldOptions,
  type FormFieldProps,
  FormFieldState,
  type KeyProp,
  type Maybe,
  valuesEqual,
  type Widget,
} from '../../index.js';
import { InputDecoration } from '../text-field/input-decoration.js';
import { InputDecorator } from '../text-field/input-decorator.js';
import { Theme } from '../theme/theme.js';
import { DropdownButton, DropdownButtonHideUnderline, type DropdownButtonProps } from './dropdown-button.js';

/** The props of `DropdownButtonFormField`. `value` is another name for `initialValue`. */
export interface DropdownButtonFormFieldProps<T>
  extends Omit<DropdownButtonProps<T>, 'underline'>, Omit<FormFieldOptions<T>, 'enabled'> {
  /** The label, border and helper text. */
  decoration?: Maybe<InputDecoration>;
}

/** A `DropdownButton` that looks like a text field, keeps its own value and takes part in a `Form`. */
export class DropdownButtonFormField<T = unknown> extends FormField<T> {
  static override readonly constEqual = true;

  declare readonly props: Readonly<DropdownButtonFormFieldProps<T> & FormFieldProps<T>>;

  constructor(props: DropdownButtonFormFieldProps<T> & KeyProp) {
    super({ ...props, initialValue: props?.initialValue ?? props?.value, builder: buildField });
  }

  override createState(): FormFieldState<T> {
    return new DropdownFieldState<T>();
  }
}

function buildField<T>(field: FormFieldState<T>): Widget {
  const { builder: _builder, decoration: given, ...props } = (field.widget as DropdownButtonFormField<T>).props;
  const enabled = !!props.onChanged && !!props.items?.length;
  const decoration = (given ?? new InputDecoration())
    .applyDefaults(Theme.of(field.context).inputDecorationTheme)
    .copyWith({ errorText: field.errorText, enabled: enabled && given?.enabled });
  const hasItem = props.items?.some((item) => valuesEqual(item.props.value ?? null, field.value));
  const isEmpty = !hasItem && !props.hint && (enabled || !props.disabledHint);
  const child = new DropdownButton<T>({
    ...props,
    key: null,
    value: field.value,
    isDense: props.isDense ?? true,
    onChanged: props.onChanged && ((value) => field.didChange(value)),
    frame: (content, isFocused) => new InputDecorator({ decoration, isEmpty, isFocused, child: content }),
  });
  return new DropdownButtonHideUnderline({ child });
}

class DropdownFieldState<T> extends FormFieldState<T> {
  override didUpdateWidget(old: FormField<T>): void {
    const { initialValue } = this.widget.props;
    if (!valuesEqual(old.props.initialValue, initialValue)) this.setValue(initialValue);
  }

  override didChange(value: Maybe<T>): void {
    super.didChange(value);
    this.tell();
  }

  override reset(): void {
    super.reset();
    this.tell();
  }

  private tell(): void {
    (this.widget as DropdownButtonFormField<T>).props.onChanged?.(this.value as T);
  }
}
