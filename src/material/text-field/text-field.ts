import {
  type BuildContext,
  charactersOf,
  type ColorLike,
  EditableText,
  EditableTextGestures,
  type EditableTextState,
  FocusNode,
  GlobalKey,
  IgnorePointer,
  LengthLimitingTextInputFormatter,
  type MaxLengthEnforcement,
  type Maybe,
  MouseRegion,
  Semantics,
  State,
  StatefulWidget,
  TextEditingController,
  type TextEditingProps,
  type TextStyle,
  type VoidCallback,
  type Widget,
} from '../../index.js';
import { DISABLED_CONTENT } from '../support/states.js';
import type { ThemeData } from '../theme/theme-data.js';
import { Theme } from '../theme/theme.js';
import { InputDecoration } from './input-decoration.js';
import { InputDecorator } from './input-decorator.js';
import { selectionLook } from './selection-toolbar.js';
import type { TextAlignVertical } from './text-align-vertical.js';

/** Builds the counter of a `TextField`; nothing hides it. */
export type InputCounterWidgetBuilder = (
  context: BuildContext,
  count: { currentLength: number; maxLength: number | null; isFocused: boolean },
) => Maybe<Widget>;

/** The props of `TextField`. */
export interface TextFieldProps extends TextEditingProps {
  /** Holds the text; by default the field keeps its own. */
  controller?: Maybe<TextEditingController>;
  /** Says whether it is being edited; by default the field keeps its own. */
  focusNode?: Maybe<FocusNode>;
  /** The label, the border and the rest. By default an underline; `null` for nothing at all. */
  decoration?: InputDecoration | null;
  /** Laid over the theme's `bodyLarge`. */
  style?: Maybe<TextStyle>;
  /** Where the text lies in spare height. */
  textAlignVertical?: Maybe<TextAlignVertical>;
  /** `false` greys it out and refuses the focus; by default as its decoration says. */
  enabled?: Maybe<boolean>;
  /** Whether it can have the focus; true by default. */
  canRequestFocus?: Maybe<boolean>;
  /** The most characters to allow. It adds a counter; `TextField.noMaxLength` gives the counter alone. */
  maxLength?: Maybe<number>;
  /** When the text is cut to `maxLength`; by default once a composition ends. */
  maxLengthEnforcement?: Maybe<MaxLengthEnforcement>;
  /** Builds the counter. */
  buildCounter?: Maybe<InputCounterWidgetBuilder>;
  /** The colour of the caret. */
  cursorColor?: Maybe<ColorLike>;
  /** The colour of the caret while there is an error. */
  cursorErrorColor?: Maybe<ColorLike>;
  /** Called on each tap that is not the second or third of a run. */
  onTap?: Maybe<VoidCallback>;
}

/**
 * A field that the user types in. It takes all the width there is, so in a `Row` it needs an `Expanded`.
 *
 *     new TextField({ decoration: new InputDecoration({ labelText: 'City' }), onSubmitted: search })
 */
export class TextField extends StatefulWidget<TextFieldProps> {
  static override readonly constEqual = true;
  /** A `maxLength` that counts the characters and sets no limit. */
  static readonly noMaxLength = -1;

  createState(): State<TextField> {
    return new TextFieldState();
  }
}

class TextFieldState extends State<TextField> {
  private readonly editable = new GlobalKey<EditableTextState>();
  private readonly findEditable = (): EditableTextState | null => this.editable.currentState;
  private ownController: TextEditingController | null = null;
  private ownNode: FocusNode | null = null;
  private controller!: TextEditingController;
  private focusNode!: FocusNode;
  private isHovering = false;
  /** What the decoration was last built from. Other edits build only the `EditableText`. */
  private builtFrom = '';

  override initState(): void {
    this.adopt();
  }

  override didUpdateWidget(old: TextField): void {
    this.listen('removeListener');
    if (old.props.controller && !this.widget.props.controller) {
      (this.ownController ??= new TextEditingController()).value = old.props.controller.value;
    }
    this.adopt();
  }

  override dispose(): void {
    this.listen('removeListener');
    this.ownController?.dispose();
    this.ownNode?.dispose();
  }

  build(context: BuildContext): Widget {
    const { controller, focusNode, enabled } = this;
    const { props } = this.widget;
    const { maxLength, maxLengthEnforcement, textAlign, textAlignVertical, expands, mouseCursor, onTap } = props;
    const theme = Theme.of(context);
    const { onSurface, error } = theme.colorScheme;
    const decoration = this.decorationIn(theme);
    const look = selectionLook(context, props);
    const plain = theme.textTheme.bodyLarge;
    const style = (enabled ? plain : plain.copyWith({ color: onSurface.withOpacity(DISABLED_CONTENT) })).merge(
      props.style,
    );
    const hasError = (decoration?.errorText ?? decoration?.error) != null;
    this.builtFrom = this.summary();
    const editable = new Semantics({
      enabled,
      child: new EditableText({
        ...props,
        ...look,
        key: this.editable,
        controller,
        focusNode,
        style,
        cursorColor: hasError ? (props.cursorErrorColor ?? error) : (props.cursorColor ?? look.cursorColor),
        inputFormatters: [
          ...(props.inputFormatters ?? []),
          new LengthLimitingTextInputFormatter(maxLength, { maxLengthEnforcement }),
        ],
        rendererIgnoresPointer: true,
      }),
    });
    const child = decoration
      ? new InputDecorator({
          decoration,
          baseStyle: props.style,
          textAlign,
          textAlignVertical,
          expands,
          isFocused: focusNode.hasFocus,
          isHovering: this.isHovering,
          isEmpty: controller.text === '',
          child: editable,
        })
      : editable;
    return new MouseRegion({
      onEnter: this.entered,
      onExit: this.exited,
      child: new IgnorePointer({
        ignoring: !enabled,
        child: new EditableTextGestures({ editableText: this.findEditable, mouseCursor, onTap, child }),
      }),
    });
  }

  private get enabled(): boolean {
    const { enabled, decoration } = this.widget.props;
    return enabled ?? decoration?.enabled ?? true;
  }

  /** The number of characters, if anything shows it. */
  private get length(): number | null {
    const { maxLength, buildCounter } = this.widget.props;
    return (maxLength ?? buildCounter) == null ? null : charactersOf(this.controller.text).length;
  }

  private decorationIn(theme: ThemeData): InputDecoration | null {
    const { decoration: given, maxLength, maxLines = 1, buildCounter } = this.widget.props;
    if (given === null) return null;
    const themed = (given ?? new InputDecoration()).applyDefaults(theme.inputDecorationTheme);
    const decoration = themed.copyWith({ enabled: this.enabled, hintMaxLines: themed.hintMaxLines ?? maxLines });
    const { length } = this;
    if (length === null || (decoration.counter ?? decoration.counterText) != null) return decoration;
    if (buildCounter) {
      const count = { currentLength: length, maxLength: maxLength ?? null, isFocused: this.focusNode.hasFocus };
      return decoration.copyWith({ counter: buildCounter(this.context, count) });
    }
    if (maxLength == null || maxLength < 0) return decoration.copyWith({ counterText: `${length}` });
    const counted = decoration.copyWith({ counterText: `${length}/${maxLength}` });
    if (length <= maxLength) return counted;
    const counterStyle = theme.textTheme.bodySmall.copyWith({ color: theme.colorScheme.error });
    return counted.copyWith({ errorText: counted.errorText ?? '', counterStyle });
  }

  private adopt(): void {
    const { controller, focusNode, canRequestFocus } = this.widget.props;
    this.controller = controller ?? (this.ownController ??= new TextEditingController());
    this.focusNode = focusNode ?? (this.ownNode ??= new FocusNode());
    this.focusNode.canRequestFocus = this.enabled && (canRequestFocus ?? true);
    this.listen('addListener');
  }

  private listen(method: 'addListener' | 'removeListener'): void {
    this.controller[method](this.changed);
    this.focusNode[method](this.changed);
  }

  private summary(): string {
    return `${this.focusNode.hasFocus} ${this.length ?? this.controller.text === ''}`;
  }

  private readonly changed = (): void => {
    if (this.summary() !== this.builtFrom) this.setState();
  };

  private readonly entered = (): void => this.setState(() => void (this.isHovering = true));

  private readonly exited = (): void => this.setState(() => void (this.isHovering = false));
}
