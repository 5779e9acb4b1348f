import {
  Align,
  AlignmentDirectional,
  BorderRadius,
  BorderSide,
  type BuildContext,
  type Clip,
  ClipRect,
  type ColorLike,
  type ControlFocusProps,
  type ControlProps,
  DefaultTextStyle,
  Directionality,
  EdgeInsets,
  EdgeInsetsDirectional,
  Flexible,
  Icon,
  IconTheme,
  IconThemeData,
  ListenableBuilder,
  type Maybe,
  type OutlinedBorder,
  Padding,
  RawButton,
  RoundedRectangleBorder,
  Row,
  SizedBox,
  StatelessWidget,
  type ValueChanged,
  type VoidCallback,
  type Widget,
  type WidgetChild,
  type WidgetState,
  type WidgetStates,
} from '../../index.js';
import { checkGlyph, closeGlyph } from '../icons/glyphs.js';
import { InkSurface } from '../ink/ink-surface.js';
import { Gliding } from '../support/glide.js';
import { DISABLED_CONTENT, DISABLED_FILL, resolveColor, resolveFirst, stateLayer } from '../support/states.js';
import { tapTarget } from '../support/tap-target.js';
import { Material } from '../surfaces/material.js';
import { withTooltip } from '../surfaces/tooltip.js';
import { type ChipSettings, ChipTheme, type SelectableChipSettings } from '../theme/components/chip.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import type { MaterialTapTargetSize, VisualDensity } from '../theme/visual-density.js';

/** The props of all chips. */
export interface ChipAttributes extends ChipSettings, ControlFocusProps, Pick<ControlProps, 'mouseCursor'> {
  /** Its text. */
  label: Widget;
  /** An icon or a `CircleAvatar` before the label. */
  avatar?: WidgetChild;
  /** Shows on hover. */
  tooltip?: Maybe<string>;
  /** Whether the content is cut to the shape; by default it is not. */
  clipBehavior?: Maybe<Clip>;
  /** How compact it is. */
  visualDensity?: Maybe<VisualDensity>;
  /** Whether it is padded to a height of 48. */
  materialTapTargetSize?: Maybe<MaterialTapTargetSize>;
}

/** The props of chips that can be deleted. */
export interface DeletableChipAttributes {
  /** Gives it a delete button, and is called when that is pressed. */
  onDeleted?: Maybe<VoidCallback>;
  /** The icon of that button; a cross by default. */
  deleteIcon?: WidgetChild;
  /** The colour of that icon. */
  deleteIconColor?: Maybe<ColorLike>;
  /** The tooltip and name of that button; "Delete" by default. */
  deleteButtonTooltipMessage?: Maybe<string>;
}

/** The props of chips that can be selected. */
export interface SelectableChipAttributes extends SelectableChipSettings {
  /** Whether it is selected. */
  selected?: Maybe<boolean>;
  /** Offered the opposite of `selected`. */
  onSelected?: Maybe<ValueChanged<boolean>>;
}

/** The props of `RawChip`. */
export interface RawChipProps extends ChipAttributes, DeletableChipAttributes, SelectableChipAttributes {
  /** Called on a tap, and on Enter or Space. */
  onPressed?: Maybe<VoidCallback>;
  /** `false` greys it out and turns its handlers off. */
  isEnabled?: Maybe<boolean>;
  /** @internal */
  isElevated?: boolean;
}

const SEAT = 20;
const USUAL_SHAPE = /* @__PURE__ */ new RoundedRectangleBorder({ borderRadius: BorderRadius.circular(8) });

/** The chip that the others are made from, with all their props. */
export class RawChip extends StatelessWidget<RawChipProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const set = overTheme(this.props, ChipTheme.of(context)) as RawChipProps;
    const { onPressed, onSelected, selected } = set;
    const isEnabled = set.isEnabled ?? true;
    const onTap = onSelected ? () => onSelected(!selected) : onPressed;
    const isControl = onTap != null || !isEnabled;
    const chip = new RawButton({
      onPressed: isEnabled ? onTap : null,
      focusNode: set.focusNode,
      autofocus: set.autofocus,
      onFocusChange: set.onFocusChange,
      mouseCursor: set.mouseCursor,
      selected,
      semantics: { button: isControl, enabled: isControl ? isEnabled : null, selected: isControl ? selected : null },
      // A chip with no handler is only a label, and is not greyed out.
      builder: (inner, states) =>
        buildFace(inner, set, isControl ? states : new Set<WidgetState>(selected ? ['selected'] : [])),
    });
    return withTooltip(set.tooltip, chip);
  }
}

function buildFace(context: BuildContext, set: RawChipProps, states: WidgetStates): Widget {
  const theme = Theme.of(context);
  const colors = theme.colorScheme;
  const { isElevated, selected } = set;
  const isDisabled = states.has('disabled');
  const faint = colors.onSurface.withOpacity(DISABLED_FILL);
  const greyed = isDisabled ? colors.onSurface.withOpacity(DISABLED_CONTENT) : null;
  const ink = selected ? colors.onSecondaryContainer : colors.onSurfaceVariant;
  const fill = isDisabled
    ? (set.disabledColor ?? (selected || isElevated ? faint : null))
    : selected
      ? (set.selectedColor ?? colors.secondaryContainer)
      : (set.backgroundColor ?? (isElevated ? colors.surfaceContainerLow : null));
  const outline = resolveFirst<OutlinedBorder>(states, set.shape) ?? USUAL_SHAPE;
  const usualSide = new BorderSide({
    color: selected || isElevated ? 'transparent' : isDisabled ? faint : colors.outlineVariant,
  });
  const side = resolveFirst<BorderSide>(states, set.side) ?? (outline.side.style === 'none' ? usualSide : outline.side);
  const shape = outline.copyWith({ side });
  const density = set.visualDensity ?? theme.visualDensity;
  const elevation =
    (states.has('pressed') ? set.pressElevation : null) ?? set.elevation ?? (isElevated && !isDisabled ? 1 : 0);
  const style = theme.textTheme.labelLarge.copyWith({ color: ink }).merge(set.labelStyle);

  const { left, top, right, bottom } = (set.padding ?? EdgeInsets.all(8))
    .add(shape.dimensions)
    .resolve(Directionality.of(context));
  const [start, end] = Directionality.of(context) === 'rtl' ? [right, left] : [left, right];
  const [above, below] = [top, bottom].map((space) => Math.max(0, space + density.vertical));
  const tickColor = greyed ?? set.checkmarkColor ?? ink;
  const label = new DefaultTextStyle({
    style: style.copyWith({ color: greyed ?? resolveColor(states, style.color) }),
    maxLines: 1,
    softWrap: false,
    overflow: 'ellipsis',
    child: set.label,
  });
  const labelPadding = EdgeInsetsDirectional.fromSTEB(0, above, set.onDeleted ? 0 : end, below).add(
    set.labelPadding ?? EdgeInsets.symmetric({ horizontal: 8 }),
  );
  const row = new Row({
    mainAxisSize: 'min',
    children: [
      new Padding({ padding: EdgeInsetsDirectional.only({ start }), child: buildLead(set, tickColor) }),
      new Flexible({ child: new Padding({ padding: labelPadding, child: label }) }),
      set.onDeleted &&
        buildDelete(
          set,
          EdgeInsetsDirectional.fromSTEB(0, above, end, below),
          greyed ?? set.deleteIconColor ?? set.iconTheme?.color ?? ink,
        ),
    ],
  });
  const icons = new IconThemeData({ size: 18, color: selected ? ink : colors.primary })
    .merge(set.iconTheme)
    .copyWith({ color: greyed });
  const face = new Material({
    type: 'button',
    color: resolveColor(states, set.color, fill),
    elevation,
    shadowColor: set.shadowColor ?? (isElevated ? null : 'transparent'),
    surfaceTintColor: set.surfaceTintColor,
    shape,
    clipBehavior: set.clipBehavior,
    child: new InkSurface({ colors: [stateLayer(ink)], shape, child: IconTheme.merge({ data: icons, child: row }) }),
  });
  return tapTarget(set.materialTapTargetSize ?? theme.materialTapTargetSize, density, face);
}

/** The avatar, or the tick that takes its place or slides in. */
function buildLead({ avatar, selected, showCheckmark }: RawChipProps, color: ColorLike): Widget {
  const isTicked = !!selected && showCheckmark !== false;
  const tick = new Icon(checkGlyph, { color });
  const seat = SizedBox.square({ dimension: SEAT, child: isTicked || !avatar ? tick : avatar });
  if (avatar) return seat;
  return new Gliding({
    target: isTicked ? 1 : 0,
    duration: 150,
    builder: (_context, glide) =>
      new ListenableBuilder({
        listenable: glide,
        builder: () =>
          glide.value === 0
            ? new SizedBox()
            : new ClipRect({
                child: new Align({
                  alignment: AlignmentDirectional.centerStart,
                  widthFactor: glide.value,
                  heightFactor: 1,
                  child: seat,
                }),
              }),
      }),
  });
}

function buildDelete(set: RawChipProps, padding: EdgeInsetsDirectional, color: ColorLike): Widget {
  const icon = IconTheme.merge({ data: new IconThemeData({ color }), child: set.deleteIcon || new Icon(closeGlyph) });
  const disc = new InkSurface({
    colors: [stateLayer(color)],
    discRadius: 12,
    child: SizedBox.square({ dimension: SEAT, child: icon }),
  });
  const button = new RawButton({
    onPressed: set.isEnabled === false ? null : set.onDeleted,
    child: new Padding({ padding, child: disc }),
  });
  return withTooltip(set.deleteButtonTooltipMessage ?? 'Delete', button);
}
