import { callHandler } from '../../foundation/error-reporter.js';
import { PointerDownEvent, type PointerEvent } from '../../gestures/events.js';
import { SystemMouseCursors, type MouseCursor } from '../../gestures/mouse-cursor.js';
import type { MouseTrackerAnnotation } from '../../gestures/mouse-tracker.js';
import type { TextSpan } from '../../painting/text/inline-span.js';
import type { RenderObject } from '../render-object.js';

/** Takes the pointer events of one span. It outlives the span, so that a rebuild under the mouse is no exit and entry. */
export class SpanTarget implements MouseTrackerAnnotation {
  /** Whether pointers mean anything to `span`. */
  static isNeededBy({ recognizer, mouseCursor, onEnter, onExit }: TextSpan): boolean {
    return (recognizer ?? mouseCursor ?? onEnter ?? onExit) !== null;
  }

  constructor(
    private readonly paragraph: RenderObject,
    public span: TextSpan,
  ) {}

  get validForMouseTracker(): boolean {
    return this.paragraph.attached;
  }

  get cursor(): MouseCursor | null {
    const { mouseCursor, recognizer } = this.span;
    return (mouseCursor as MouseCursor | null) ?? (recognizer && SystemMouseCursors.click);
  }

  get onEnter(): TextSpan['onEnter'] {
    return this.span.onEnter;
  }

  get onExit(): TextSpan['onExit'] {
    return this.span.onExit;
  }

  handleEvent(event: PointerEvent): void {
    if (!(event instanceof PointerDownEvent)) return;
    callHandler(
      () => this.span.recognizer?.addPointer(event as never),
      () => this.describeLocation(),
    );
  }

  describeLocation(): string {
    return this.paragraph.describeLocation();
  }
}
