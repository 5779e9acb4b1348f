export {
  Action,
  ActionDispatcher,
  ActivateAction,
  ActivateIntent,
  ButtonActivateIntent,
  CallbackAction,
  ContextAction,
  DirectionalFocusIntent,
  DismissAction,
  DismissIntent,
  DoNothingAction,
  DoNothingAndStopPropagationIntent,
  DoNothingIntent,
  Intent,
  NextFocusIntent,
  type OverridableActionOptions,
  PreviousFocusIntent,
  PrioritizedIntents,
  SelectIntent,
  VoidCallbackAction,
  VoidCallbackIntent,
} from './action.js';
export { type ActionMap, Actions, type ActionsProps } from './actions.js';
export {
  DirectionalFocusAction,
  NextFocusAction,
  PreviousFocusAction,
  RequestFocusAction,
  RequestFocusIntent,
} from './defaults.js';
export {
  ExcludeFocus,
  ExcludeFocusTraversal,
  Focus,
  type FocusLookupOptions,
  type FocusProps,
  FocusScope,
  type FocusScopeProps,
} from './focus.js';
export { FocusTraversalGroup, type FocusTraversalGroupProps } from './traversal-group.js';
export { KeyboardListener, type KeyboardListenerProps } from './keyboard-listener.js';
export { type FocusHighlightMode, type FocusHighlightStrategy, FocusManager } from './focus-manager.js';
export {
  FocusNode,
  type FocusNodeOptions,
  type FocusOnKeyEventCallback,
  FocusScopeNode,
  type FocusScopeNodeOptions,
  type TraversalEdgeBehavior,
  type UnfocusDisposition,
} from './focus-node.js';
export { FocusableActionDetector, type FocusableActionDetectorProps } from './focusable-action-detector.js';
export { HardwareKeyboard, type KeyEventCallback } from './hardware-keyboard.js';
export {
  KeyDownEvent,
  KeyEvent,
  type KeyEventOptions,
  type KeyEventResult,
  KeyRepeatEvent,
  KeyUpEvent,
} from './key-events.js';
export { LogicalKeyboardKey, PhysicalKeyboardKey } from './keyboard-keys.js';
export {
  type ActivatorOptions,
  CallbackShortcuts,
  type CallbackShortcutsProps,
  CharacterActivator,
  LogicalKeySet,
  ShortcutActivator,
  type ShortcutMap,
  Shortcuts,
  type ShortcutsProps,
  SingleActivator,
} from './shortcuts.js';
export {
  FocusOrder,
  FocusTraversalOrder,
  LexicalFocusOrder,
  NumericFocusOrder,
  OrderedTraversalPolicy,
  ReadingOrderTraversalPolicy,
  WidgetOrderTraversalPolicy,
} from './traversal-orders.js';
export { FocusTraversalPolicy, type FocusTraversalPolicyOptions, type TraversalDirection } from './traversal-policy.js';
