import {
  BorderSide,
  Color,
  EdgeInsets,
  type Maybe,
  type TextDirection,
  type WidgetState,
  WidgetStateProperty,
  type WidgetStates,
} from '../../index.js';
import { DISABLED_CONTENT, DISABLED_FILL } from '../support/states.js';
import type { ThemeData } from '../theme/theme-data.js';
import { type InputBorder, OutlineInputBorder, UnderlineInputBorder } from './input-border.js';
import type { InputDecoration } from './input-decoration.js';

/** The colours, border and padding that Material 3 gives a decoration in one state. */
export class DecorationDefaults {
  private readonly states: WidgetStates;

  constructor(
    private readonly decoration: InputDecoration,
    private readonly theme: ThemeData,
    { isFocused, isHovering }: { isFocused?: Maybe<boolean>; isHovering?: Maybe<boolean> },
  ) {
    const enabled = decoration.enabled ?? true;
    const states: (WidgetState | false | null | undefined)[] = [
      !enabled && 'disabled',
      enabled && isFocused && 'focused',
      enabled && isHovering && 'hovered',
      (decoration.errorText ?? decoration.error) != null && 'error',
    ];
    this.states = new Set(states.filter((state) => typeof state === 'string'));
  }

  has(state: WidgetState): boolean {
    return this.states.has(state);
  }

  /** The colour of the hint, the helper and the icons. */
  get quiet(): Color {
    const { onSurface, onSurfaceVariant } = this.theme.colorScheme;
    return this.has('disabled') ? onSurface.withOpacity(DISABLED_CONTENT) : onSurfaceVariant;
  }

  /** The colour of what shows an error. */
  get alerting(): Color {
    const { error, onErrorContainer } = this.theme.colorScheme;
    if (this.has('disabled') || !this.has('error')) return this.quiet;
    return this.has('hovered') && !this.has('focused') ? onErrorContainer : error;
  }

  /** The colour of the label. */
  get accent(): Color {
    return this.has('focused') && !this.has('error') ? this.theme.colorScheme.primary : this.alerting;
  }

  get fill(): Color | null {
    const { filled, fillColor, hoverColor } = this.decoration;
    if (!filled) return null;
    const { onSurface, surfaceContainerHighest } = this.theme.colorScheme;
    const fill = this.resolve(fillColor, this.has('disabled') ? onSurface.withOpacity(0.04) : surfaceContainerHighest);
    return this.has('hovered') ? Color.alphaBlend(hoverColor ?? this.theme.hoverColor, fill) : fill;
  }

  get border(): InputBorder {
    const { decoration: given } = this;
    const focused = this.has('focused');
    const calm = this.has('disabled') ? given.disabledBorder : focused ? given.focusedBorder : given.enabledBorder;
    const exact = this.has('error') ? (focused ? given.focusedErrorBorder : given.errorBorder) : calm;
    const shape = exact ?? given.border ?? new UnderlineInputBorder();
    if (exact || shape.borderSide.style === 'none') return shape;
    return shape.copyWith({ borderSide: new BorderSide({ color: this.lineColor(shape), width: focused ? 2 : 1 }) });
  }

  /** A colour that was given, which may depend on the state, or else `fallback`. */
  resolve(color: Maybe<Color>, fallback: Color): Color {
    return color ? WidgetStateProperty.resolveAs(color, this.states) : fallback;
  }

  /** The room round the text, with the start as `left`. */
  paddingWithin(border: InputBorder, direction: TextDirection): EdgeInsets {
    const { contentPadding, isCollapsed, isDense, filled } = this.decoration;
    const vertical = isDense ? 4 : 8;
    let padding = EdgeInsets.symmetric({ horizontal: filled ? 12 : 0, vertical });
    if (border.isOutline) padding = EdgeInsets.fromLTRB(12, vertical + 12, 12, vertical + 4);
    const { left, top, right, bottom } =
      contentPadding?.resolve(direction) ?? (isCollapsed ? EdgeInsets.zero : padding);
    const gap = isCollapsed ? 0 : border instanceof OutlineInputBorder ? border.gapPadding : filled ? 4 : 0;
    const [start, end] = direction === 'rtl' ? [right, left] : [left, right];
    const density = isCollapsed ? 0 : this.theme.visualDensity.baseSizeAdjustment.dy / 2;
    return EdgeInsets.fromLTRB(start + gap, Math.max(0, top + density), end + gap, Math.max(0, bottom + density));
  }

  private lineColor({ isOutline }: InputBorder): Color {
    const { onSurface, outline } = this.theme.colorScheme;
    if (this.has('disabled')) return isOutline ? onSurface.withOpacity(DISABLED_FILL) : this.quiet;
    if (this.has('focused') || this.has('error')) return this.accent;
    if (this.has('hovered')) return onSurface;
    return this.decoration.filled && !isOutline ? this.quiet : outline;
  }
}
