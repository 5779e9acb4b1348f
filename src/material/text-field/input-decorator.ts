import {
  AnimatedOpacity,
  AnimationController,
  BoxConstraints,
  type BuildContext,
  Center,
  type ChildProp,
  type Color,
  ConstrainedBox,
  CurvedAnimation,
  Curves,
  DefaultTextStyle,
  Directionality,
  EdgeInsetsDirectional,
  ExcludeSemantics,
  Expanded,
  IconTheme,
  IconThemeData,
  KeyedSubtree,
  type KeyProp,
  type Maybe,
  MediaQuery,
  MultiChildRenderObjectWidget,
  Padding,
  Row,
  Semantics,
  SizedBox,
  State,
  StatefulWidget,
  Text,
  type TextAlign,
  TextStyle,
  type Widget,
  type WidgetChild,
} from '../../index.js';
import { requireProps } from '../support/required.js';
import type { ThemeData } from '../theme/theme-data.js';
import { Theme } from '../theme/theme.js';
import { kMinInteractiveDimension } from '../theme/visual-density.js';
import { DecorationDefaults } from './decoration-defaults.js';
import type { InputBorder } from './input-border.js';
import type { InputDecoration } from './input-decoration.js';
import {
  type DecorationLayout,
  type DecorationLook,
  FLOATING_LABEL_SCALE,
  RenderDecoration,
  type Slot,
} from './render-decoration.js';
import type { TextAlignVertical } from './text-align-vertical.js';

const TRANSITION = 167;

/** The props of `InputDecorator`. */
export interface InputDecoratorProps extends ChildProp {
  /** What to show round the child. What it leaves out comes from the theme. */
  decoration: InputDecoration;
  /** The style of the child's text, which the label and the hint start from. */
  baseStyle?: Maybe<TextStyle>;
  /** How the hint is aligned. */
  textAlign?: Maybe<TextAlign>;
  /** Where the child lies in spare height; by default in the middle of an outline, and otherwise at the top. */
  textAlignVertical?: Maybe<TextAlignVertical>;
  /** Whether the child has the focus. */
  isFocused?: Maybe<boolean>;
  /** Whether the mouse is over it. */
  isHovering?: Maybe<boolean>;
  /** Whether the child shows nothing, so that the hint or the label takes its place. */
  isEmpty?: Maybe<boolean>;
  /** Whether to fill the parent's height. */
  expands?: Maybe<boolean>;
}

/** Draws an `InputDecoration` round its child, so that any control can look like a text field. */
export class InputDecorator extends StatefulWidget<InputDecoratorProps> {
  static override readonly constEqual = true;

  constructor(props: InputDecoratorProps & KeyProp) {
    super(props);
    requireProps('InputDecorator', props, 'decoration');
  }

  createState(): State<InputDecorator> {
    return new InputDecoratorState();
  }
}

class DecorationBox extends MultiChildRenderObjectWidget<{ layout: DecorationLayout; look: DecorationLook }> {
  static override readonly constEqual = true;

  createRenderObject(): RenderDecoration {
    return new RenderDecoration(this.props.layout, this.props.look);
  }

  override updateRenderObject(_context: BuildContext, box: RenderDecoration): void {
    box.update(this.props.layout, this.props.look);
  }
}

class InputDecoratorState extends State<InputDecorator> {
  private readonly floating = new AnimationController({ vsync: this, duration: TRANSITION });
  private readonly easedFloating = new CurvedAnimation({ parent: this.floating, curve: Curves.fastOutSlowIn });
  private readonly borderChange = new AnimationController({ vsync: this, duration: TRANSITION, value: 1 });
  /** What the two animations are heading for. */
  private shown: { floats: boolean; border: InputBorder; previousBorder: InputBorder } | null = null;

  override dispose(): void {
    this.easedFloating.dispose();
    this.floating.dispose();
    this.borderChange.dispose();
  }

  build(context: BuildContext): Widget {
    const { props } = this.widget;
    const theme = Theme.of(context);
    const decoration = props.decoration.applyDefaults(theme.inputDecorationTheme);
    const defaults = new DecorationDefaults(decoration, theme, props);
    const parts = new DecorationParts(props, decoration, theme, defaults);
    const children = Object.entries(parts.build()).flatMap(([key, child]) => (child ? { key, child } : []));
    const { border, previousBorder } = this.animateTo(parts.labelFloats, defaults.border);
    const { isOutline } = border;
    const textDirection = Directionality.of(context);
    const scaler = MediaQuery.textScalerOf(context);
    const { fontSize, height } = parts.baseStyle;
    const labelSize = scaler.scale(parts.labelStyle.fontSize ?? 16);
    const keepsLabelRoom = parts.hasLabel && !isOutline && decoration.floatingLabelBehavior !== 'never';
    const isTight = decoration.isDense === true || decoration.isCollapsed === true;
    const box = new DecorationBox({
      layout: {
        slots: children.map(({ key }) => key).join(' '),
        padding: defaults.paddingWithin(border, textDirection),
        textDirection,
        isOutline,
        labelRoom: keepsLabelRoom ? 4 + FLOATING_LABEL_SCALE * labelSize : 0,
        lineHeight: Math.ceil(scaler.scale(fontSize ?? 16) * (height ?? 1.2)),
        minHeight: isTight ? 0 : kMinInteractiveDimension + theme.visualDensity.baseSizeAdjustment.dy,
        alignment: props.textAlignVertical?.y ?? (isOutline ? 0 : -1),
        alignsLabelWithText: decoration.alignLabelWithHint ?? false,
        expands: props.expands ?? false,
      },
      look: {
        fill: defaults.fill,
        border,
        previousBorder,
        borderChange: this.borderChange,
        floating: this.easedFloating,
      },
      children: children.map((slot) => new KeyedSubtree(slot)),
    });
    return new ConstrainedBox({ constraints: decoration.constraints ?? new BoxConstraints(), child: box });
  }

  private animateTo(floats: boolean, border: InputBorder): { border: InputBorder; previousBorder: InputBorder } {
    const { shown } = this;
    let previousBorder = shown?.previousBorder ?? border;
    if (shown === null) this.floating.value = floats ? 1 : 0;
    else if (floats !== shown.floats) void (floats ? this.floating.forward() : this.floating.reverse());
    if (shown !== null && !border.equals(shown.border)) {
      previousBorder = shown.border;
      void this.borderChange.forward({ from: 0 });
    }
    this.shown = { floats, border, previousBorder };
    return this.shown;
  }
}

/** The widgets of a decoration in one state. */
class DecorationParts {
  readonly baseStyle: TextStyle;
  readonly hasLabel: boolean;
  readonly labelFloats: boolean;
  /** Whether the line of text is in use, so that the label has to make way. */
  private readonly isActive: boolean;

  constructor(
    private readonly props: InputDecoratorProps,
    private readonly decoration: InputDecoration,
    private readonly theme: ThemeData,
    private readonly defaults: DecorationDefaults,
  ) {
    const behavior = decoration.floatingLabelBehavior;
    this.baseStyle = theme.textTheme.bodyLarge.merge(props.baseStyle);
    this.hasLabel = (decoration.label ?? decoration.labelText) != null;
    this.isActive = !props.isEmpty || defaults.has('focused') || behavior === 'always';
    this.labelFloats = this.isActive && behavior !== 'never';
  }

  get labelStyle(): TextStyle {
    const { labelStyle, floatingLabelStyle } = this.decoration;
    const own = this.labelFloats ? (floatingLabelStyle ?? labelStyle) : labelStyle;
    return this.styled(this.baseStyle, this.defaults.accent, own).merge(new TextStyle({ height: 1 }));
  }

  /** In reading order. */
  build(): Record<Slot, WidgetChild> {
    const { decoration: given, defaults, isActive, props } = this;
    const { icon, prefixIcon, suffixIcon } = given;
    const { quiet } = defaults;
    const hintShows = props.isEmpty === true && (isActive || !this.hasLabel);
    const hint = text(given.hint, given.hintText, this.styled(this.baseStyle, quiet, given.hintStyle), {
      maxLines: given.hintMaxLines,
      textAlign: props.textAlign,
    });
    const label = text(given.label, given.labelText, this.labelStyle, { maxLines: 1 });
    const affix = (widget: Maybe<Widget>, string: Maybe<string>, style: Maybe<TextStyle>): WidgetChild =>
      faded(text(widget, string, this.styled(this.baseStyle, quiet, style ?? given.hintStyle)), isActive);
    // The label and the hint are read as part of the field, if they are text.
    const name = plain(given.label, given.labelText);
    const example = plain(given.hint, given.hintText);
    const note = defaults.has('error') ? plain(given.error, given.errorText) : plain(given.helper, given.helperText);
    return {
      icon:
        icon &&
        new Padding({
          padding: EdgeInsetsDirectional.only({ end: 16 }),
          child: this.tinted(icon, defaults.resolve(given.iconColor, quiet)),
        }),
      prefixIcon: this.inner(prefixIcon, defaults.resolve(given.prefixIconColor, quiet), given.prefixIconConstraints),
      label: label && new ExcludeSemantics({ excluding: !!name, child: faded(label, this.labelFloats || !isActive) }),
      prefix: affix(given.prefix, given.prefixText, given.prefixStyle),
      hint: hint && new ExcludeSemantics({ excluding: !!example, child: faded(hint, hintShows) }),
      input: new Semantics({
        label: name ?? example,
        hint: [name && props.isEmpty && example, note].filter(Boolean).join('\n'),
        validationResult: defaults.has('error') ? 'invalid' : null,
        child: props.child,
      }),
      suffix: affix(given.suffix, given.suffixText, given.suffixStyle),
      suffixIcon: this.inner(
        suffixIcon,
        defaults.resolve(given.suffixIconColor, defaults.alerting),
        given.suffixIconConstraints,
      ),
      subtext: this.subtext(),
    };
  }

  private subtext(): WidgetChild {
    const { decoration: given, defaults } = this;
    const { textTheme, colorScheme } = this.theme;
    const small = (color: Color, own: Maybe<TextStyle>): TextStyle => this.styled(textTheme.bodySmall, color, own);
    const hasError = defaults.has('error');
    const message = hasError
      ? text(given.error, given.errorText, small(colorScheme.error, given.errorStyle), {
          maxLines: given.errorMaxLines ?? 1,
        })
      : text(given.helper, given.helperText, small(defaults.quiet, given.helperStyle), {
          maxLines: given.helperMaxLines ?? 1,
        });
    const counterStyle = small(defaults.quiet, given.counterStyle ?? given.helperStyle);
    const counter = text(given.counter, given.counterText || null, counterStyle);
    if (!message && !counter) return null;
    return new Row({
      crossAxisAlignment: 'start',
      children: [
        new Expanded({ child: new Semantics({ container: !!message, liveRegion: hasError || null, child: message }) }),
        counter && new SizedBox({ width: 16 }),
        counter && new Semantics({ container: true, child: counter }),
      ],
    });
  }

  private styled(base: TextStyle, fallback: Color, own: Maybe<TextStyle>): TextStyle {
    return base.merge(own).merge(new TextStyle({ color: this.defaults.resolve(own?.color, fallback) }));
  }

  private tinted(child: Widget, color: Color): Widget {
    return IconTheme.merge({ data: new IconThemeData({ color, size: this.decoration.isDense ? 18 : 24 }), child });
  }

  /** An icon within the border. */
  private inner(icon: Maybe<Widget>, color: Color, constraints: Maybe<BoxConstraints>): WidgetChild {
    if (!icon) return null;
    const target = new BoxConstraints({ minWidth: kMinInteractiveDimension, minHeight: kMinInteractiveDimension });
    return new ConstrainedBox({
      constraints: constraints ?? this.theme.visualDensity.effectiveConstraints(target),
      child: new Center({ widthFactor: 1, heightFactor: 1, child: this.tinted(icon, color) }),
    });
  }
}

function text(
  widget: Maybe<Widget>,
  string: Maybe<string>,
  style: TextStyle,
  { maxLines, textAlign }: { maxLines?: Maybe<number>; textAlign?: Maybe<TextAlign> } = {},
): Widget | null {
  const child = widget ?? (string == null ? null : new Text(string));
  return child && new DefaultTextStyle({ style, maxLines, textAlign, overflow: maxLines ? 'ellipsis' : 'clip', child });
}

function plain(widget: Maybe<Widget>, string: Maybe<string>): Maybe<string> {
  return widget instanceof Text ? (widget.props.data ?? widget.props.textSpan?.toPlainText()) : string;
}

function faded(child: Widget | null, shows: boolean): Widget | null {
  return child && new AnimatedOpacity({ opacity: shows ? 1 : 0, duration: TRANSITION, child });
}
