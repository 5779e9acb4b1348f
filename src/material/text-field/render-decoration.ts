import {
  type Animation,
  BoxConstraints,
  type BoxHitTestResult,
  type BoxParentData,
  type Color,
  type EdgeInsets,
  FrameworkError,
  lerpDouble,
  Matrix4,
  Offset,
  type PaintingContext,
  type PipelineOwner,
  Rect,
  type RenderBox,
  RenderContainerBox,
  type RenderObject,
  ShapeBorder,
  Size,
  type TextBaseline,
  type TextDirection,
} from '../../index.js';
import { fillShape } from '../support/outline.js';
import { sameFields } from '../theme/style-data.js';
import type { InputBorder } from './input-border.js';

export type Slot = 'icon' | 'prefixIcon' | 'label' | 'prefix' | 'hint' | 'input' | 'suffix' | 'suffixIcon' | 'subtext';

/** What decides where the parts go. */
export interface DecorationLayout {
  /** The slots of the children, in order. */
  slots: string;
  /** `left` is the start, and `right` the end. */
  padding: EdgeInsets;
  textDirection: TextDirection;
  isOutline: boolean;
  /** The height kept above the text for the floating label. */
  labelRoom: number;
  lineHeight: number;
  minHeight: number;
  /** Where the text lies in spare height, from -1 to 1. */
  alignment: number;
  alignsLabelWithText: boolean;
  expands: boolean;
}

/** What is drawn behind the parts. The animations cost a paint for each frame, and no build or layout. */
export interface DecorationLook {
  fill: Color | null;
  border: InputBorder;
  previousBorder: InputBorder;
  borderChange: Animation<number>;
  floating: Animation<number>;
}

export const FLOATING_LABEL_SCALE = 0.75;
/** Between an icon and the text, and between the field and the texts below it. */
const GAP = 4;

type Sizer = (child: RenderBox, constraints: BoxConstraints) => Size;

/** The sizes of the parts, and the distances of the text's room from the start of the whole. */
interface Measures {
  sizeOf: (slot: Slot) => Size;
  height: number;
  start: number;
  end: number;
  textHeight: number;
}

/** Lays out the parts of an `InputDecorator`, and draws its fill and its border. */
export class RenderDecoration extends RenderContainerBox {
  /** The box within the border. */
  private container = Rect.zero;
  /** Where the floating label starts: its left edge, or in right-to-left text its right edge. */
  private floatingStart = 0;
  private readonly repaint = (): void => this.markNeedsPaint();

  constructor(
    private settings: DecorationLayout,
    private look: DecorationLook,
  ) {
    super();
  }

  update(settings: DecorationLayout, look: DecorationLook): void {
    if (!sameFields(settings, this.settings)) this.markNeedsLayout();
    if (!sameFields(look, this.look)) this.markNeedsPaint();
    this.settings = settings;
    this.look = look;
  }

  override attach(owner: PipelineOwner): void {
    super.attach(owner);
    for (const animation of [this.look.floating, this.look.borderChange]) animation.addListener(this.repaint);
  }

  override detach(): void {
    for (const animation of [this.look.floating, this.look.borderChange]) animation.removeListener(this.repaint);
    super.detach();
  }

  override computeMinIntrinsicWidth(height: number): number {
    return this.intrinsicWidth((child) => child.getMinIntrinsicWidth(height));
  }

  override computeMaxIntrinsicWidth(height: number): number {
    return this.intrinsicWidth((child) => child.getMaxIntrinsicWidth(height));
  }

  override computeMinIntrinsicHeight(width: number): number {
    const maxWidth = width < Infinity ? width : this.computeMaxIntrinsicWidth(Infinity);
    return this.computeDryLayout(new BoxConstraints({ maxWidth })).height;
  }

  override computeMaxIntrinsicHeight(width: number): number {
    return this.computeMinIntrinsicHeight(width);
  }

  override computeDryLayout(constraints: BoxConstraints): Size {
    return sizeFor(
      constraints,
      this.measure(constraints, (child, limits) => child.getDryLayout(limits)),
    );
  }

  override computeDistanceToActualBaseline(baseline: TextBaseline): number | null {
    const input = this.childIn('input');
    return input ? offsetOf(input).dy + (input.getDistanceToBaseline(baseline) ?? 0) : null;
  }

  override performLayout(): void {
    const { constraints } = this;
    const { padding, isOutline, alignsLabelWithText, textDirection } = this.settings;
    const measures = this.measure(constraints, (child, limits) => {
      child.layout(limits, { parentUsesSize: true });
      return child.size;
    });
    const { sizeOf, height, start, end } = measures;
    const { width } = (this.size = sizeFor(constraints, measures));
    const mirror = (x: number, extent = 0): number => (textDirection === 'rtl' ? width - x - extent : x);
    const place = (slot: Slot, x: number, y: number): void => {
      const child = this.childIn(slot);
      if (child) (child.parentData as BoxParentData).offset = new Offset(mirror(x, child.size.width), y);
    };
    const baselineOf = (slot: Slot): number | null =>
      this.childIn(slot)?.getDistanceToBaseline('alphabetic', { onlyReal: true }) ?? null;
    const top = this.textTop(measures);
    const onLine = (slot: Slot): number => {
      const [line, own] = [baselineOf('input'), baselineOf(slot)];
      return line === null || own === null ? top + (measures.textHeight - sizeOf(slot).height) / 2 : top + line - own;
    };
    const centred = (slot: Slot): number => (height - sizeOf(slot).height) / 2;
    const left = sizeOf('icon').width;
    const textStart = start + sizeOf('prefix').width;

    place('icon', 0, centred('icon'));
    place('prefixIcon', left, centred('prefixIcon'));
    place('suffixIcon', width - sizeOf('suffixIcon').width, centred('suffixIcon'));
    place('label', start, alignsLabelWithText ? onLine('label') : centred('label'));
    place('prefix', start, onLine('prefix'));
    place('hint', textStart, onLine('hint'));
    place('input', textStart, top);
    place('suffix', end - sizeOf('suffix').width, onLine('suffix'));
    place('subtext', left + padding.left, height + GAP);
    this.container = Rect.fromLTWH(mirror(left, width - left), 0, width - left, height);
    this.floatingStart = mirror(isOutline ? left + padding.left : start);
  }

  override paint(context: PaintingContext, offset: Offset): void {
    const { fill, border, previousBorder, borderChange, floating } = this.look;
    const { canvas } = context;
    const { container } = this;
    const { textDirection } = this.settings;
    if (fill !== null) fillShape(canvas, border, container, textDirection, fill);
    const label = this.childIn('label');
    (ShapeBorder.lerp(previousBorder, border, borderChange.value) as InputBorder).paint(canvas, container, {
      textDirection,
      gapStart: this.floatingStart,
      gapExtent: (label?.size.width ?? 0) * FLOATING_LABEL_SCALE,
      gapPercentage: floating.value,
    });
    for (const child of this.children) {
      if (child !== label) context.paintChild(child, offset.add(offsetOf(child)));
      else context.pushTransform(false, offset, this.labelTransform(label), (inner, at) => inner.paintChild(label, at));
    }
  }

  override applyPaintTransform(child: RenderObject, transform: Matrix4): void {
    const label = this.childIn('label');
    if (child === label) transform.multiply(this.labelTransform(label));
    else super.applyPaintTransform(child, transform);
  }

  override hitTestChildren(result: BoxHitTestResult, { position }: { position: Offset }): boolean {
    const passive = [this.childIn('label'), this.childIn('hint')];
    return this.children.some(
      (child) =>
        !passive.includes(child) &&
        result.addWithPaintOffset({
          offset: offsetOf(child),
          position,
          hitTest: (inner, at) => child.hitTest(inner, { position: at }),
        }),
    );
  }

  private childIn(slot: Slot): RenderBox | undefined {
    return this.children[this.settings.slots.split(' ').indexOf(slot)];
  }

  private labelTransform(label: RenderBox): Matrix4 {
    const { isOutline, padding, textDirection } = this.settings;
    const t = this.look.floating.value;
    const { dx, dy } = offsetOf(label);
    const { width, height } = label.size;
    const x = this.floatingStart - (textDirection === 'rtl' ? width * FLOATING_LABEL_SCALE : 0);
    const y = isOutline ? (-height * FLOATING_LABEL_SCALE) / 2 : padding.top;
    const scale = lerpDouble(1, FLOATING_LABEL_SCALE, t);
    const transform = Matrix4.translationValues(lerpDouble(dx, x, t), lerpDouble(dy, y, t), 0);
    transform.scale(scale, scale, 1);
    return transform;
  }

  /** The room from each end of the whole to the text, where `widthOf` gives the widths of the icons. */
  private insets(widthOf: (slot: Slot) => number): [number, number] {
    const { padding } = this.settings;
    const beside = (slot: Slot, otherwise: number): number => (this.childIn(slot) ? widthOf(slot) + GAP : otherwise);
    return [widthOf('icon') + beside('prefixIcon', padding.left), beside('suffixIcon', padding.right)];
  }

  private intrinsicWidth(measure: (child: RenderBox) => number): number {
    const widthOf = (slot: Slot): number => {
      const child = this.childIn(slot);
      return child ? measure(child) : 0;
    };
    const [before, after] = this.insets(widthOf);
    const line = widthOf('prefix') + Math.max(widthOf('input'), widthOf('hint')) + widthOf('suffix');
    return before + Math.max(line, widthOf('label')) + after;
  }

  private measure({ maxWidth: width, maxHeight }: BoxConstraints, sizer: Sizer): Measures {
    if (width === Infinity) throw unboundedWidth();
    const { padding, labelRoom, lineHeight, minHeight, expands } = this.settings;
    const sizes: Partial<Record<Slot, Size>> = {};
    const sizeOf = (slot: Slot): Size => sizes[slot] ?? Size.zero;
    const widthOf = (slot: Slot): number => sizeOf(slot).width;
    const size = (slot: Slot, room: number, { fills = false, height = Infinity } = {}): void => {
      const child = this.childIn(slot);
      const maxWidth = Math.max(0, room);
      const limits = new BoxConstraints({ minWidth: fills ? maxWidth : 0, maxWidth, maxHeight: height });
      if (child) sizes[slot] = sizer(child, limits);
    };
    for (const slot of ['icon', 'prefixIcon', 'suffixIcon'] as const) size(slot, width, { height: maxHeight });
    const [start, after] = this.insets(widthOf);
    const end = width - after;
    size('subtext', width - widthOf('icon') - padding.horizontal, { fills: true });
    for (const slot of ['label', 'prefix', 'suffix'] as const) size(slot, end - start);

    const room = Math.max(0, maxHeight - (sizes.subtext ? sizes.subtext.height + GAP : 0));
    const around = padding.vertical + labelRoom;
    // In a box that is too low, the padding gives way before the text does.
    const limit = { fills: true, height: Math.max(room - around, Math.min(room, lineHeight)) };
    for (const slot of ['input', 'hint'] as const)
      size(slot, end - start - widthOf('prefix') - widthOf('suffix'), limit);
    const tallest = (...slots: Slot[]): number => Math.max(...slots.map((slot) => sizeOf(slot).height));
    const textHeight = tallest('input', 'hint', 'prefix', 'suffix');
    const wanted = Math.max(around + textHeight, minHeight, tallest('icon', 'prefixIcon', 'suffixIcon'));
    return { sizeOf, height: expands && room < Infinity ? room : Math.min(wanted, room), start, end, textHeight };
  }

  private textTop({ height, textHeight }: Measures): number {
    const { padding, labelRoom, alignment, isOutline, minHeight } = this.settings;
    const spare = height - padding.vertical - labelRoom - textHeight;
    // Height that is there only for a finger to hit, or that is missing, is shared by both sides.
    const shared = Math.min(spare, Math.max(0, minHeight - (height - spare)));
    const highest = padding.top + labelRoom + shared / 2;
    const lowest = highest + spare - shared;
    const middle = isOutline ? (height - textHeight) / 2 : (highest + lowest) / 2;
    return lerpDouble(middle, alignment < 0 ? highest : lowest, Math.abs(alignment));
  }
}

function offsetOf(child: RenderBox): Offset {
  return (child.parentData as BoxParentData).offset;
}

function sizeFor(constraints: BoxConstraints, { height, sizeOf }: Measures): Size {
  const below = sizeOf('subtext').height;
  return constraints.constrain(new Size(constraints.maxWidth, height + (below > 0 ? below + GAP : 0)));
}

function unboundedWidth(): FrameworkError {
  return new FrameworkError({
    summary: 'An InputDecorator, such as that of a TextField, was given no limit to its width.',
    description: 'It fills the width that it is offered, and a Row or a horizontal list offers an endless one.',
    hint: 'Put the field in an Expanded, or in a SizedBox that has a width.',
  });
}
