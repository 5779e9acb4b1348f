import {
  FormField,
  type FormFieldOptions,
  type FormFieldProps,
  FormFieldState,
  FrameworkError,
  type KeyProp,
  type Maybe,
  TextEditingController,
  type ValueChanged,
  type Widget,
} from '../../index.js';
import { InputDecoration } from './input-decoration.js';
import { TextField, type TextFieldProps } from './text-field.js';

/** The props of `TextFormField`. */
export interface TextFormFieldProps
  extends Omit<TextFieldProps, 'onSubmitted'>, Omit<FormFieldOptions<string>, 'enabled'> {
  /** Told when the user has finished. */
  onFieldSubmitted?: Maybe<ValueChanged<string>>;
}

/** A `TextField` that takes part in a `Form`, and shows its validator's error. */
export class TextFormField extends FormField<string> {
  static override readonly constEqual = true;

  declare readonly props: Readonly<TextFormFieldProps & FormFieldProps<string>>;

  constructor(props: TextFormFieldProps & KeyProp = {}) {
    super({ ...props, enabled: props.enabled ?? props.decoration?.enabled, builder: buildField });
    if (props.controller && props.initialValue != null) {
      throw new FrameworkError({
        summary: 'A TextFormField has both a controller and an initialValue.',
        hint: 'Give the first text to the controller: new TextEditingController({ text }).',
      });
    }
  }

  override createState(): FormFieldState<string> {
    return new TextFormFieldState();
  }
}

function buildField(field: FormFieldState<string>): Widget {
  const { props, controller, errorText } = field as TextFormFieldState;
  const { builder: _builder, decoration, onFieldSubmitted: onSubmitted, ...rest } = props;
  return new TextField({
    ...rest,
    key: null,
    controller,
    onSubmitted,
    decoration: (decoration ?? new InputDecoration()).copyWith({ errorText }),
  });
}

class TextFormFieldState extends FormFieldState<string> {
  private readonly own = new TextEditingController({ text: this.props.initialValue });
  private readonly firstText = this.controller.text;

  get props(): TextFormField['props'] {
    return (this.widget as TextFormField).props;
  }

  get controller(): TextEditingController {
    return this.props.controller ?? this.own;
  }

  override initState(): void {
    this.follow();
  }

  override didUpdateWidget(old: FormField<string>): void {
    const before = (old as TextFormField).props.controller ?? this.own;
    if (before === this.controller) return;
    before.removeListener(this.textChanged);
    if (this.controller === this.own) this.own.value = before.value;
    this.follow();
  }

  override dispose(): void {
    this.controller.removeListener(this.textChanged);
    this.own.dispose();
  }

  override didChange(value: Maybe<string>): void {
    super.didChange(value);
    if (this.controller.text !== (value ?? '')) this.controller.text = value ?? '';
  }

  override reset(): void {
    const text = this.props.controller ? this.firstText : (this.props.initialValue ?? '');
    // With the value set first, the controller's notice does not count as an edit.
    this.setValue(text);
    this.controller.text = text;
    super.reset();
    this.setValue(text);
    this.props.onChanged?.(text);
  }

  private follow(): void {
    this.setValue(this.controller.text);
    this.controller.addListener(this.textChanged);
  }

  private readonly textChanged = (): void => {
    if (this.controller.text !== (this.value ?? '')) this.didChange(this.controller.text);
  };
}
