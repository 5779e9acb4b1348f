import { type AccessibilityOptions, attachAccessibility } from './accessibility/accessibility.js';
import { BrowserTextInput } from './text-input.js';

/** Gives an app the elements that it needs beside its canvas: the native text field, and the mirror for screen readers. */
export function attachAssistance(options: Omit<AccessibilityOptions, 'textInput'>): void {
  const { binding, canvas, frame, signal } = options;
  const textInput = new BrowserTextInput(canvas, frame, binding.scheduler, signal);
  binding.platform.textInput = textInput;
  attachAccessibility({ ...options, textInput });
}
