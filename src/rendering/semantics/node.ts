import { MatrixUtils } from '../../painting/matrix4.js';
import type { Rect } from '../../painting/rect.js';
import type { RenderObject } from '../render-object.js';
import {
  ACTION_HANDLERS,
  type SemanticsAction,
  type SemanticsAnnotation,
  type SemanticsProperties,
} from './properties.js';

/** One thing that a screen reader can stop at, such as a text or a button with its label. */
export class SemanticsNode {
  /** What it says, together with all that was merged into it. */
  properties: Readonly<SemanticsProperties> = {};
  /** The nodes within it, in reading order. */
  children: readonly SemanticsNode[] = [];
  /** @internal What its source said. */
  annotation: SemanticsAnnotation = {};
  /** @internal */
  isContainer = false;
  /** @internal The nearest node above it, whether or not that took it in. */
  holder: SemanticsNode | null = null;
  /** @internal The nodes that it took in. */
  absorbed: readonly SemanticsNode[] = [];

  /** @internal */
  constructor(
    /** @internal The render object that gives it its place. */
    public object: RenderObject,
  ) {}

  /** Its name; the lines of merged labels are joined by line breaks. */
  get label(): string {
    return this.properties.label ?? '';
  }

  /** What it is set to. */
  get value(): string {
    return this.properties.value ?? '';
  }

  /** What using it does. */
  get hint(): string {
    return this.properties.hint ?? '';
  }

  /** Its tooltip. */
  get tooltip(): string {
    return this.properties.tooltip ?? '';
  }

  /** Its bounds in root coordinates. */
  get globalRect(): Rect {
    return MatrixUtils.transformRect(this.object.getTransformTo(), this.object.paintBounds);
  }

  /** Whether it has a handler for `action`. */
  hasAction(action: SemanticsAction): boolean {
    return this.properties[ACTION_HANDLERS[action]] != null;
  }
}
