export { find, type Finder, type FinderOptions, type RelativeOptions, type TextFinderOptions } from './finders.js';
export { WidgetTester, type WidgetTesterOptions } from './widget-tester.js';
export type { TestKey, TestKeyModifiers } from './input-driver.js';
export type { TestDragOptions, TestFlingOptions, TestTimedDragOptions } from './pointer-driver.js';
export type { TestEventTime, TestGesture, TestPointerOptions } from './test-gesture.js';
export type { TestImages, TestImageSize } from './test-images.js';
export type { TestTextInput } from './test-text-input.js';
export type { TestGamepad, TestGamepadButton } from './test-gamepad.js';
