import { callHandler } from '../../foundation/error-reporter.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { VoidCallback } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { InheritedWidget } from '../../framework/inherited.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { Focus, NO_STOP } from '../focus/focus.js';

/** When fields are validated without a call of `validate`. */
export type AutovalidateMode = 'disabled' | 'always' | 'onUserInteraction' | 'onUnfocus';

/** The props of `Form`. */
export interface FormProps {
  /** What holds the fields. */
  child: Widget;
  /** Called when a field has changed. */
  onChanged?: Maybe<VoidCallback>;
  /** When all the fields are validated by themselves; `disabled` by default. */
  autovalidateMode?: Maybe<AutovalidateMode>;
}

class FormScope extends InheritedWidget<{ form: FormState; generation: number; mode: Maybe<AutovalidateMode> }> {
  static override readonly constEqual = true;

  updateShouldNotify({ props }: FormScope): boolean {
    return props.generation !== this.props.generation || props.mode !== this.props.mode;
  }
}

/** Groups the `FormField`s below it, to be validated, saved and reset together through its `FormState`. */
export class Form extends StatefulWidget<FormProps> {
  static override readonly constEqual = true;

  /** The state of the nearest form above `context`, or `null`. `context` is built again when a field changes. */
  static maybeOf(context: BuildContext): FormState | null {
    return context.dependOnInheritedWidgetOfExactType(FormScope)?.props.form ?? null;
  }

  /** As `maybeOf`, but throws if there is none. */
  static of(context: BuildContext): FormState {
    const form = Form.maybeOf(context);
    if (form) return form;
    throw new FrameworkError({
      summary: 'Form.of() found no Form above its context.',
      hint: 'Use a context from below the Form, such as that of a Builder, or give the Form a GlobalKey.',
    });
  }

  createState(): FormState {
    return new FormState();
  }
}

/** What a form needs of a field, whatever the type of its value. */
export type AnyFormFieldState = Omit<
  FormFieldState<unknown>,
  'didChange' | 'setValue' | 'widget' | 'accepts' | 'didUpdateWidget'
>;

/** The state of a `Form`. */
export class FormState extends State<Form> {
  /** @internal */
  readonly members = new Set<AnyFormFieldState>();
  /** @internal */
  wasEdited = false;
  private generation = 0;

  /** The states of its fields. */
  get fields(): AnyFormFieldState[] {
    return [...this.members];
  }

  /** Runs every field's validator, and shows the errors. Returns whether there were none. */
  validate(): boolean {
    return this.validateGranularly().size === 0;
  }

  /** As `validate`, but returns the fields that have errors. */
  validateGranularly(): Set<AnyFormFieldState> {
    this.wasEdited = true;
    this.setState(() => this.generation++);
    return new Set(this.fields.filter((field) => !field.validate()));
  }

  /** Calls every field's `onSaved`. */
  save(): void {
    for (const field of this.fields) field.save();
  }

  /** Gives every field its initial value, and clears the errors. */
  reset(): void {
    for (const field of this.fields) field.reset();
  }

  /** @internal */
  fieldChanged(): void {
    callHandler(() => this.widget.props.onChanged?.());
    this.wasEdited = this.fields.some((field) => field.hasInteractedByUser);
    this.setState(() => this.generation++);
  }

  build(): Widget {
    const { autovalidateMode: mode, child } = this.widget.props;
    return new FormScope({ form: this, generation: this.generation, mode, child });
  }
}

/** Returns what is wrong with a value, or nothing if it is valid. */
export type FormFieldValidator<T> = (value: T | null) => Maybe<string>;

/** The props that every kind of form field takes. */
export interface FormFieldOptions<T> {
  /** The value to start with, and to go back to on `reset`. */
  initialValue?: Maybe<T>;
  /** Says what is wrong with a value. */
  validator?: Maybe<FormFieldValidator<T>>;
  /** An error to show whatever the validator says, such as one from a server. */
  forceErrorText?: Maybe<string>;
  /** When it is validated by itself; `disabled` by default. */
  autovalidateMode?: Maybe<AutovalidateMode>;
  /** `false` stops it from being validated by itself. */
  enabled?: Maybe<boolean>;
  /** Given the value when the form is saved. */
  onSaved?: Maybe<(value: T | null) => void>;
  /** Called when it has been reset. */
  onReset?: Maybe<VoidCallback>;
}

/** The props of `FormField`. */
export interface FormFieldProps<T> extends FormFieldOptions<T> {
  /** Builds the control. It shows `field.value` and `field.errorText`, and calls `field.didChange`. */
  builder: (field: FormFieldState<T>) => Widget;
}

/** Keeps one value of a `Form`, and its error. It also works with no form above it. */
export class FormField<T> extends StatefulWidget<FormFieldProps<T>> {
  static override readonly constEqual = true;

  createState(): FormFieldState<T> {
    return new FormFieldState<T>();
  }
}

/** The state of a `FormField`. */
export class FormFieldState<T> extends State<FormField<T>> {
  private current: T | null = this.widget.props.initialValue ?? null;
  private error: string | null = null;
  private wasEdited = false;
  private form: FormState | null = null;

  /** The value. */
  get value(): T | null {
    return this.current;
  }

  /** The error that is shown, from the last validation. */
  get errorText(): string | null {
    return this.widget.props.forceErrorText ?? this.error;
  }

  /** Whether an error is shown. */
  get hasError(): boolean {
    return this.errorText !== null;
  }

  /** Whether the user has changed it since it was made or reset. */
  get hasInteractedByUser(): boolean {
    return this.wasEdited;
  }

  /** Whether the value is valid. Asking shows no error. */
  get isValid(): boolean {
    const { forceErrorText, validator } = this.widget.props;
    return (forceErrorText ?? validator?.(this.current)) == null;
  }

  /** Runs the validator, and shows its error. Returns whether there was none. */
  validate(): boolean {
    this.setState(() => this.check());
    return !this.hasError;
  }

  /** Calls `onSaved`. */
  save(): void {
    this.widget.props.onSaved?.(this.current);
  }

  /** Goes back to the initial value, and clears the error. */
  reset(): void {
    this.setState(() => {
      this.current = this.widget.props.initialValue ?? null;
      this.error = null;
      this.wasEdited = false;
    });
    callHandler(() => this.widget.props.onReset?.());
    this.form?.fieldChanged();
  }

  /** To be called by the control when the user has changed the value. */
  didChange(value: Maybe<T>): void {
    this.setState(() => {
      this.current = value ?? null;
      this.wasEdited = true;
    });
    this.form?.fieldChanged();
  }

  /** Sets the value and tells nobody. For a subclass to use during a build. */
  setValue(value: Maybe<T>): void {
    this.current = value ?? null;
  }

  override deactivate(): void {
    this.form?.members.delete(this);
  }

  build(context: BuildContext): Widget {
    const { builder, enabled, autovalidateMode: own } = this.widget.props;
    const form = (this.form = Form.maybeOf(context));
    form?.members.add(this);
    const shared = form?.widget.props.autovalidateMode;
    const isDue = (mode: Maybe<AutovalidateMode>, wasEdited?: boolean): boolean =>
      mode === 'always' || (mode === 'onUserInteraction' && wasEdited === true);
    if (enabled !== false && (isDue(own, this.wasEdited) || isDue(shared, form?.wasEdited))) this.check();
    const child = builder(this);
    if (own !== 'onUnfocus' && shared !== 'onUnfocus') return child;
    return new Focus({ ...NO_STOP, onFocusChange: (hasFocus) => hasFocus || this.validate(), child });
  }

  private check(): void {
    const { forceErrorText, validator } = this.widget.props;
    this.error = forceErrorText == null ? (validator?.(this.current) ?? null) : null;
  }
}
