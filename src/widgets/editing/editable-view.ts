import type { BuildContext } from '../../framework/build-context.js';
import { LeafRenderObjectWidget } from '../../framework/render-object-widgets.js';
import { toColor } from '../../painting/color.js';
import { TextSpan } from '../../painting/text/inline-span.js';
import { type EditableSettings, RenderEditable } from '../../rendering/editing/render-editable.js';
import { type EditableTextProps, maxLinesOf } from './editable-text.js';
import { selectionOf } from './text-editing-value.js';

const SELECTION_OPACITY = 0.4;

/** The leaf of an `EditableText`. */
export class EditableView extends LeafRenderObjectWidget<{
  settings: EditableSettings;
  onCreated: (editable: RenderEditable) => void;
}> {
  static override readonly constEqual = true;

  createRenderObject(): RenderEditable {
    const editable = new RenderEditable(this.props.settings);
    this.props.onCreated(editable);
    return editable;
  }

  override updateRenderObject(_context: BuildContext, editable: RenderEditable): void {
    editable.update(this.props.settings);
  }
}

export function showsCaret({ focusNode, showCursor, readOnly }: EditableTextProps): boolean {
  return focusNode.hasFocus && (showCursor ?? !readOnly);
}

/** The text as it is shown. It has one code unit for each of the real text's, so that offsets mean the same in both. */
export function obscured({ controller, obscuringCharacter }: EditableTextProps): string {
  return (obscuringCharacter ?? '\u2022').repeat(controller.text.length);
}

/** What a field with these props shows at present. */
export function settingsOf(
  context: BuildContext,
  props: EditableTextProps,
  options: EditableSettings['options'],
): EditableSettings {
  const { controller, style, focusNode } = props;
  const { hasFocus } = focusNode;
  const maxLines = maxLinesOf(props);
  const cursorColor = toColor(props.cursorColor);
  const selectionColor = toColor(props.selectionColor ?? cursorColor.withOpacity(SELECTION_OPACITY));
  let text: TextSpan;
  if (props.obscureText) text = new TextSpan({ style, text: obscured(props) });
  else if (maxLines === 1 && controller.text.includes('\n')) {
    text = new TextSpan({ style, text: controller.text.replaceAll('\n', ' ') });
  } else text = controller.buildTextSpan({ context, style, withComposing: hasFocus && !props.readOnly });
  return {
    text,
    options,
    selection: selectionOf(controller.value),
    selectionColor: hasFocus ? selectionColor : null,
    cursorColor: showsCaret(props) ? cursorColor : null,
    cursorWidth: props.cursorWidth ?? 2,
    cursorHeight: props.cursorHeight ?? null,
    minLines: props.minLines ?? null,
    maxLines,
    expands: props.expands ?? false,
    forceLine: props.forceLine ?? true,
  };
}
