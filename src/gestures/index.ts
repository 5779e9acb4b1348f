export {
  type GestureArenaEntry,
  GestureArenaManager,
  type GestureArenaMember,
  type GestureDisposition,
} from './arena.js';
export { GestureBinding } from './binding.js';
export {
  computeHitSlop,
  computePanSlop,
  kBackMouseButton,
  kDoubleTapMinTime,
  kDoubleTapSlop,
  kDoubleTapTimeout,
  kForwardMouseButton,
  kLongPressTimeout,
  kMaxFlingVelocity,
  kMiddleMouseButton,
  kMinFlingVelocity,
  kPanSlop,
  kPressTimeout,
  kPrimaryButton,
  kPrimaryMouseButton,
  kScaleSlop,
  kSecondaryButton,
  kSecondaryMouseButton,
  kTertiaryButton,
  kTouchSlop,
} from './constants.js';
export {
  DragDownDetails,
  DragEndDetails,
  DragStartDetails,
  DragUpdateDetails,
  LongPressDownDetails,
  LongPressEndDetails,
  LongPressMoveUpdateDetails,
  LongPressStartDetails,
  type PositionedGestureDetails,
  ScaleEndDetails,
  ScaleStartDetails,
  ScaleUpdateDetails,
  TapDownDetails,
  TapUpDetails,
} from './details.js';
export { DoubleTapGestureRecognizer } from './double-tap.js';
export {
  type Drag,
  DragGestureRecognizer,
  HorizontalDragGestureRecognizer,
  type MultitouchDragStrategy,
  PanGestureRecognizer,
  VerticalDragGestureRecognizer,
} from './drag.js';
export {
  PointerAddedEvent,
  PointerCancelEvent,
  type PointerDeviceKind,
  PointerDownEvent,
  PointerEnterEvent,
  PointerEvent,
  type PointerEventOptions,
  PointerExitEvent,
  PointerHoverEvent,
  PointerMoveEvent,
  PointerRemovedEvent,
  PointerScaleEvent,
  PointerScrollEvent,
  PointerSignalEvent,
  PointerUpEvent,
} from './events.js';
export { type HitTestBehavior, HitTestEntry, HitTestResult, type HitTestTarget } from './hit-test.js';
export { LongPressGestureRecognizer } from './long-press.js';
export { MouseCursor, SystemMouseCursors } from './mouse-cursor.js';
export type { MouseTracker, MouseTrackerAnnotation } from './mouse-tracker.js';
export {
  DelayedMultiDragGestureRecognizer,
  HorizontalMultiDragGestureRecognizer,
  ImmediateMultiDragGestureRecognizer,
  MultiDragGestureRecognizer,
  VerticalMultiDragGestureRecognizer,
} from './multi-drag.js';
export type { PointerRoute, PointerRouter } from './pointer-router.js';
export type { PointerSignalResolver } from './pointer-signal-resolver.js';
export {
  type DragStartBehavior,
  EagerGestureRecognizer,
  GestureRecognizer,
  type GestureRecognizerOptions,
  type GestureRecognizerState,
  OneSequenceGestureRecognizer,
  type PointerDeviceKinds,
  PrimaryPointerGestureRecognizer,
  type PrimaryPointerOptions,
} from './recognizer.js';
export { ScaleGestureRecognizer } from './scale.js';
export { TapGestureRecognizer } from './tap.js';
export { GestureArenaTeam } from './team.js';
export { Velocity, type VelocityEstimate, VelocityTracker } from './velocity-tracker.js';
