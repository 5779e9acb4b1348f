export { DoubleProperty, EnumProperty, FlagProperty, IntProperty, StringProperty } from './diagnostic-properties.js';
export {
  DiagnosticableTree,
  DiagnosticPropertiesBuilder,
  DiagnosticsNode,
  DiagnosticsProperty,
  type DiagnosticsPropertyOptions,
  type LinePrefixes,
} from './diagnostics.js';
export { callHandler } from './error-reporter.js';
export { FrameworkError, type FrameworkErrorParts } from './errors.js';
export { Key, type KeyLike, LocalKey, ObjectKey, UniqueKey, ValueKey } from './key.js';
export { ChangeNotifier, Listenable, type ValueListenable, ValueNotifier } from './listenable.js';
export type { ClassOf, ValueChanged, VoidCallback } from './types.js';
export { listEquals, Value, valuesEqual } from './value.js';
