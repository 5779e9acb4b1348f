import {
  type BuildContext,
  type ColorLike,
  DefaultTextStyle,
  EditableText,
  EditableTextGestures,
  type EditableTextState,
  FocusNode,
  GlobalKey,
  type KeyProp,
  type Maybe,
  Semantics,
  State,
  StatefulWidget,
  TextEditingController,
  type TextSelectingProps,
  TextSpan,
  type TextSpanRequest,
  TextStyle,
  type VoidCallback,
  type Widget,
} from '../../index.js';
import { selectionLook } from './selection-toolbar.js';

/** The props of `SelectableText`. */
export interface SelectableTextProps extends TextSelectingProps {
  /** Laid over the `DefaultTextStyle`. */
  style?: Maybe<TextStyle>;
  /** Says whether it has the focus. By default it keeps its own, which Tab passes by. */
  focusNode?: Maybe<FocusNode>;
  /** The colour of the caret, if it has `showCursor`. */
  cursorColor?: Maybe<ColorLike>;
  /** The colour behind selected text. */
  selectionColor?: Maybe<ColorLike>;
  /** What screen readers say in place of the text. */
  semanticsLabel?: Maybe<string>;
  /** Called on a tap. */
  onTap?: Maybe<VoidCallback>;
}

/** Text that the user can select and copy. */
export class SelectableText extends StatefulWidget<
  SelectableTextProps & { data: string | null; textSpan?: Maybe<TextSpan> }
> {
  static override readonly constEqual = true;

  /** Selectable text in several styles. */
  static rich(textSpan: TextSpan, props?: SelectableTextProps & KeyProp): SelectableText {
    const text = new SelectableText('', props);
    Object.assign(text.props, { data: null, textSpan });
    return text;
  }

  constructor(data: string, props?: SelectableTextProps & KeyProp) {
    super({ ...props, data });
  }

  createState(): State<SelectableText> {
    return new SelectableTextState();
  }
}

class SpanController extends TextEditingController {
  private span = new TextSpan();

  show({ data, textSpan }: SelectableText['props']): void {
    this.span = textSpan ?? new TextSpan({ text: data });
    const text = this.span.toPlainText({ includeSemanticsLabels: false });
    if (text !== this.text) this.text = text;
  }

  override buildTextSpan({ style }: TextSpanRequest): TextSpan {
    return new TextSpan({ style, children: [this.span] });
  }
}

class SelectableTextState extends State<SelectableText> {
  private readonly editable = new GlobalKey<EditableTextState>();
  private readonly controller = new SpanController();
  private readonly ownNode = new FocusNode({ skipTraversal: true });

  override dispose(): void {
    this.controller.dispose();
    this.ownNode.dispose();
  }

  override initState(): void {
    this.controller.show(this.widget.props);
  }

  override didUpdateWidget(): void {
    this.controller.show(this.widget.props);
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const { controller } = this;
    const defaults = DefaultTextStyle.of(context).props;
    const look = selectionLook(context, props);
    const editable = new EditableText({
      ...props,
      ...look,
      key: this.editable,
      controller,
      focusNode: props.focusNode ?? this.ownNode,
      style: (defaults.style ?? new TextStyle()).merge(props.style),
      textAlign: props.textAlign ?? defaults.textAlign,
      maxLines: props.maxLines ?? defaults.maxLines ?? null,
      minLines: props.minLines ?? 1,
      cursorColor: props.cursorColor ?? look.cursorColor,
      selectionColor: props.selectionColor ?? look.selectionColor,
      readOnly: true,
      forceLine: false,
      rendererIgnoresPointer: true,
    });
    return new Semantics({
      label: props.semanticsLabel ?? controller.text,
      excludeSemantics: true,
      child: new EditableTextGestures({
        editableText: () => this.editable.currentState,
        onTap: props.onTap,
        child: editable,
      }),
    });
  }
}
