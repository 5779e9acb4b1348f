import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import { WidgetsBinding } from '../framework/binding.js';
import type { App } from '../host/app.js';
import type { BrowserApp } from '../host/browser-app.js';

/** What the tools work on: an app from `runApp` or `mountApp`, or a `WidgetTester`. */
export type DevtoolsTarget = App | { readonly binding: WidgetsBinding };

/** The binding of what was given to the function `caller`. */
export function bindingOf(target: DevtoolsTarget, caller: string): WidgetsBinding {
  const given = target as Partial<Pick<BrowserApp, 'shell'> & { binding: unknown }> | null | undefined;
  const binding = given?.binding ?? given?.shell?.binding;
  if (binding instanceof WidgetsBinding) return binding;
  throw new FrameworkError({
    summary: `${caller} takes an app, and was given ${target instanceof Promise ? 'a promise' : describeValue(target, 0)}.`,
    hint: 'Pass the result of `await runApp(…)` or `await mountApp(…)`.',
  });
}
