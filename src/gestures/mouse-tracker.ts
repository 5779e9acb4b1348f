import { callHandler } from '../foundation/error-reporter.js';
import { ChangeNotifier, ValueNotifier } from '../foundation/listenable.js';
import type { Matrix4 } from '../painting/matrix4.js';
import type { Offset } from '../painting/offset.js';
import {
  PointerEnterEvent,
  type PointerEvent,
  PointerExitEvent,
  PointerRemovedEvent,
  PointerSignalEvent,
} from './events.js';
import type { HitTestResult, HitTestTarget } from './hit-test.js';
import { MouseCursor } from './mouse-cursor.js';

/** A hit-test target that is told when a mouse enters and leaves it. It is known by having `validForMouseTracker`. */
export interface MouseTrackerAnnotation extends HitTestTarget {
  /** False once the target has left the tree, after which it is told nothing. */
  readonly validForMouseTracker: boolean;
  /** The cursor to show over it. */
  readonly cursor?: MouseCursor | null;
  /** Called when a mouse has come over it. */
  readonly onEnter?: ((event: PointerEnterEvent) => void) | null;
  /** Called when a mouse is no longer over it. */
  readonly onExit?: ((event: PointerExitEvent) => void) | null;
}

type Regions = Map<MouseTrackerAnnotation, Matrix4 | null>;

/** Follows which regions each mouse or pen is over. Notifies when `mouseIsConnected` changes. */
export class MouseTracker extends ChangeNotifier {
  /** @internal The cursor that the regions under the mouse ask for, or `null` if none does. */
  readonly cursor = new ValueNotifier<MouseCursor | null>(null);
  /** @internal Set while the mouse is someone else's, such as a game's. It is then over no region. */
  isBlind = false;
  private readonly devices = new Map<number, { event: PointerEvent; regions: Regions }>();

  /** @internal */
  constructor(private readonly hitTest: (position: Offset) => HitTestResult) {
    super();
  }

  /** Whether a mouse or pen is over the app. */
  get mouseIsConnected(): boolean {
    return this.devices.size > 0;
  }

  /** @internal `result` is a hit test at the event's position, if one has been made. */
  updateWithEvent(event: PointerEvent, result: HitTestResult | null): void {
    if (event.kind === 'touch' || event.kind === 'unknown' || event instanceof PointerSignalEvent) return;
    const wasConnected = this.mouseIsConnected;
    this.update(event, event instanceof PointerRemovedEvent ? null : (result ?? this.hitTest(event.position)));
    if (wasConnected !== this.mouseIsConnected) this.notifyListeners();
  }

  /** @internal Looks again under each device, as content may have moved. */
  updateAllDevices(): void {
    for (const { event } of this.devices.values()) this.update(event, this.hitTest(event.position));
  }

  /** @internal */
  forgetDevices(): void {
    this.devices.clear();
  }

  private update(event: PointerEvent, result: HitTestResult | null): void {
    const before = this.devices.get(event.device)?.regions;
    const regions: Regions = new Map();
    for (const { target, transform } of result && !this.isBlind ? result.path : []) {
      if ('validForMouseTracker' in target) regions.set(target as MouseTrackerAnnotation, transform);
    }
    if (result) this.devices.set(event.device, { event, regions });
    else this.devices.delete(event.device);

    for (const [region, transform] of before ?? []) {
      if (!regions.has(region)) tell(region, region.onExit, new PointerExitEvent(event).transformed(transform));
    }
    for (const [region, transform] of [...regions].reverse()) {
      if (!before?.has(region)) tell(region, region.onEnter, new PointerEnterEvent(event).transformed(transform));
    }
    const cursor = [...regions.keys()].find((it) => it.cursor && !it.cursor.equals(MouseCursor.defer))?.cursor ?? null;
    if (!MouseCursor.uncontrolled.equals(cursor)) this.cursor.value = cursor;
  }
}

function tell<E extends PointerEvent>(
  region: MouseTrackerAnnotation,
  handler: ((event: E) => void) | null | undefined,
  event: E,
): void {
  if (!handler || !region.validForMouseTracker) return;
  callHandler(
    () => handler.call(region, event),
    () => region.describeLocation?.(),
  );
}
