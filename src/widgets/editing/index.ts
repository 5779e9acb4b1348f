export type { TextCapitalization, TextInputAction, TextInputTypeName } from '../../platform/text-input.js';
export type { RenderEditable } from '../../rendering/editing/render-editable.js';
export { charactersOf } from './boundaries.js';
export { Clipboard, ClipboardData } from './clipboard.js';
export {
  EditableText,
  type EditableTextContextMenuBuilder,
  type EditableTextProps,
  type SelectionChangedCause,
  type TextEditingProps,
  type TextSelectingProps,
} from './editable-text.js';
export { EditableTextState } from './editable-text-state.js';
export {
  type AnyFormFieldState,
  type AutovalidateMode,
  Form,
  FormField,
  type FormFieldOptions,
  type FormFieldProps,
  FormFieldState,
  type FormFieldValidator,
  type FormProps,
  FormState,
} from './form.js';
export {
  FilteringTextInputFormatter,
  type FilterOptions,
  LengthLimitingTextInputFormatter,
  type MaxLengthEnforcement,
  type TextInputFormatFunction,
  TextInputFormatter,
} from './formatters.js';
export { EditableTextGestures, type EditableTextGesturesProps } from './selection-gestures.js';
export {
  ContextMenuButtonItem,
  type ContextMenuButtonType,
  type TextSelectionToolbarAnchors,
} from './selection-overlay.js';
export { TextFieldTapRegion } from './tap-region.js';
export {
  TextEditingController,
  TextEditingValue,
  type TextEditingValueProps,
  type TextSpanRequest,
} from './text-editing-value.js';
export { AutofillHints, TextInputType } from './text-input-type.js';
