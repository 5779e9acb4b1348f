import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { type ChildProp, ParentDataWidget } from '../../framework/proxy.js';
import { MultiChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import { AlignmentDirectional, type AlignmentGeometry } from '../../painting/alignment.js';
import type { Clip, Maybe, TextDirection } from '../../painting/basic-types.js';
import type { Rect } from '../../painting/rect.js';
import type { RelativeRect } from '../../painting/relative-rect.js';
import { RenderStack, type StackFit, StackParentData } from '../../rendering/layout/stack.js';
import type { RenderObject } from '../../rendering/render-object.js';
import { Directionality } from '../ambient/directionality.js';
import { resolvedAlignment } from '../props/checked-props.js';
import { configured } from '../props/configured.js';

/** The props of `Stack`. */
export interface StackProps {
  /** Where children go along an axis that they are not positioned on; the top start corner by default. */
  alignment?: Maybe<AlignmentGeometry>;
  /** What `alignment` is resolved against; the ambient `Directionality` by default. */
  textDirection?: Maybe<TextDirection>;
  /** What the children that are not positioned are allowed; `'loose'` by default. */
  fit?: Maybe<StackFit>;
  /** Whether positioned children are cut off at its edges; `'hardEdge'` by default. */
  clipBehavior?: Maybe<Clip>;
}

/** Puts its children on top of one another, the last in front. It is as large as those that are not `Positioned`. */
export class Stack extends MultiChildRenderObjectWidget<StackProps> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderStack {
    return configured(this, context, new RenderStack());
  }

  override updateRenderObject(context: BuildContext, stack: RenderStack): void {
    updateStack(context, stack, this.props);
  }
}

/** Copies `props` to `stack`. */
export function updateStack(context: BuildContext, stack: RenderStack, props: StackProps): void {
  const given = props.alignment ?? AlignmentDirectional.topStart;
  const alignment = resolvedAlignment(context, props.textDirection ? given.resolve(props.textDirection) : given);
  const fit = props.fit ?? 'loose';
  stack.clipBehavior = props.clipBehavior ?? 'hardEdge';
  if (fit === stack.fit && alignment.equals(stack.alignment)) return;
  stack.fit = fit;
  stack.alignment = alignment;
  stack.markNeedsLayout();
}

/** The props that `Positioned` and `PositionedDirectional` share. */
export interface PositionedExtentProps {
  /** The distance from the stack's top edge. */
  top?: Maybe<number>;
  /** The distance from the stack's bottom edge. */
  bottom?: Maybe<number>;
  /** The width, unless both sides are given. */
  width?: Maybe<number>;
  /** The height, unless both `top` and `bottom` are given. */
  height?: Maybe<number>;
}

/** The props of `Positioned`. */
export interface PositionedProps extends PositionedExtentProps {
  /** The distance from the stack's left edge. */
  left?: Maybe<number>;
  /** The distance from the stack's right edge. */
  right?: Maybe<number>;
}

/** The props of `PositionedDirectional`. */
export interface PositionedDirectionalProps extends PositionedExtentProps, ChildProp {
  /** The distance from the edge where text starts. */
  start?: Maybe<number>;
  /** The distance from the edge where text ends. */
  end?: Maybe<number>;
}

/** Places a child of a `Stack` by its distances from the stack's edges. */
export class Positioned extends ParentDataWidget<PositionedProps> {
  static override readonly constEqual = true;

  /** Covers the stack, less any distances that are given. */
  static fill(props: Omit<PositionedProps, 'width' | 'height'> & ChildProp & KeyProp): Positioned {
    // As in Dart, an explicit null leaves that side open.
    const { key, child, left = 0, top = 0, right = 0, bottom = 0 } = props;
    return new Positioned({ key, child, left, top, right, bottom });
  }

  /** Covers `rect`. */
  static fromRect({ rect, ...props }: { rect: Rect } & ChildProp & KeyProp): Positioned {
    return new Positioned({ ...props, left: rect.left, top: rect.top, width: rect.width, height: rect.height });
  }

  /** Keeps the distances in `rect` from the four edges. */
  static fromRelativeRect({ rect, ...props }: { rect: RelativeRect } & ChildProp & KeyProp): Positioned {
    return new Positioned({ ...props, left: rect.left, top: rect.top, right: rect.right, bottom: rect.bottom });
  }

  /** Takes `start` and `end`, and resolves them against `textDirection`. */
  static directional(props: PositionedDirectionalProps & { textDirection: TextDirection } & KeyProp): Positioned {
    const { textDirection, start, end, ...rest } = props;
    const [left, right] = textDirection === 'rtl' ? [end, start] : [start, end];
    return new Positioned({ ...rest, left, right });
  }

  applyParentData(child: RenderObject): void {
    const data = child.parentData as StackParentData;
    const { props } = this;
    const left = finite(props.left);
    const top = finite(props.top);
    const right = finite(props.right);
    const bottom = finite(props.bottom);
    const width = finite(props.width);
    const height = finite(props.height);
    const isMoved = data.left !== left || data.top !== top || data.right !== right || data.bottom !== bottom;
    if (isMoved || data.width !== width || data.height !== height) {
      data.left = left;
      data.top = top;
      data.right = right;
      data.bottom = bottom;
      data.width = width;
      data.height = height;
      child.parent?.markNeedsLayout();
    }
    checkAxis('left, right and width', props.left, props.right, props.width);
    checkAxis('top, bottom and height', props.top, props.bottom, props.height);
  }

  override debugIsValidRenderObject(child: RenderObject): boolean {
    return child.parentData instanceof StackParentData;
  }

  override get debugTypicalAncestorWidgetDescription(): string {
    return 'a Stack';
  }
}

function finite(value: Maybe<number>): number | null {
  return value == null ? null : Number.isFinite(value) ? value : 0;
}

function checkAxis(names: string, start: Maybe<number>, end: Maybe<number>, extent: Maybe<number>): void {
  const areUsable = Number.isFinite((start ?? 0) + (end ?? 0) + (extent ?? 0)) && (extent ?? 0) >= 0;
  if (areUsable && (start == null || end == null || extent == null)) return;
  throw new FrameworkError({
    summary: `The ${names} of a Positioned cannot be ${start ?? 'open'}, ${end ?? 'open'} and ${extent ?? 'open'}.`,
    hint: 'Give at most two of the three, as finite numbers, and no negative extent.',
  });
}

/** A `Positioned` whose `start` and `end` follow the ambient `Directionality`. */
export class PositionedDirectional extends StatelessWidget<PositionedDirectionalProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return Positioned.directional({ ...this.props, key: null, textDirection: Directionality.of(context) });
  }
}
