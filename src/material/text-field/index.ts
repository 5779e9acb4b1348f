export {
  InputBorder,
  type InputBorderPaintOptions,
  OutlineInputBorder,
  type OutlineInputBorderProps,
  UnderlineInputBorder,
  type UnderlineInputBorderProps,
} from './input-border.js';
export { InputDecoration, type InputDecorationProps } from './input-decoration.js';
export { InputDecorator, type InputDecoratorProps } from './input-decorator.js';
export { SelectableText, type SelectableTextProps } from './selectable-text.js';
export { AdaptiveTextSelectionToolbar, type AdaptiveTextSelectionToolbarProps } from './selection-toolbar.js';
export { TextAlignVertical } from './text-align-vertical.js';
export { type InputCounterWidgetBuilder, TextField, type TextFieldProps } from './text-field.js';
export { TextFormField, type TextFormFieldProps } from './text-form-field.js';
