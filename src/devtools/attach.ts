import type { WebGLRenderer } from 'pixi.js';
import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { App } from '../host/app.js';
import { enableHotReload } from './hot/hot-reload.js';
import { Dock } from './panel/dock.js';
import { Inspector } from './panel/inspector.js';
import { Overlay } from './panel/overlay.js';
import { type ProfileOptions, type ProfileRecording, startProfile } from './profile.js';
import { Monitor } from './record/monitor.js';
import { bindingOf } from './target.js';

/** The options of `attachDevtools`. */
export interface DevtoolsOptions {
  /** The `KeyboardEvent.key` that shows and hides the overlay, and with Shift the inspector; `'F2'` by default. */
  key?: string | null;
  /** Whether the performance overlay is shown at once. */
  overlay?: boolean | null;
  /** Whether the inspector is shown at once. */
  inspector?: boolean | null;
  /** Where the chart's budget line is, in milliseconds; by default a 60th of a second. */
  budgetMs?: number | null;
}

/** The overlay and the inspector of one app. */
export interface Devtools {
  /** Whether the performance overlay is shown. Set it to show or hide it. */
  overlay: boolean;
  /** Whether the inspector is shown. Set it to show or hide it. */
  inspector: boolean;
  /** Takes the tools away. Disposing the app does so too. */
  dispose(): void;
}

/** What `npm run profile` sends to a page, as the `detail` of a `stillframe:profile` event on its window. */
interface ProfileRequest {
  options: ProfileOptions;
  recordings: ProfileRecording[];
}

/** Puts the performance overlay (F2) and the inspector (Shift+F2) a key press away. While hidden they cost nothing. */
export function attachDevtools(app: App, options?: DevtoolsOptions | null): Devtools {
  const binding = bindingOf(app, 'attachDevtools');
  const budgetMs = options?.budgetMs ?? 1000 / 60;
  if (!app.canvas || binding.scheduler.disposed) {
    throw new FrameworkError({
      summary: 'attachDevtools needs an app that is running in a page.',
      hint: 'With a WidgetTester, use startProfile.',
    });
  }
  if (!Number.isFinite(budgetMs) || budgetMs <= 0) {
    throw new FrameworkError({
      summary: `The \`budgetMs\` of attachDevtools is ${describeValue(budgetMs)}.`,
      hint: 'Pass a positive number of milliseconds, such as 1000 / 120.',
    });
  }

  const dock = new Dock(app.canvas.ownerDocument);
  const toggle = (tool: Overlay | Inspector): void => tool.show(Boolean(tool.panel.hidden));
  const overlay = new Overlay(dock, binding, app.renderer as WebGLRenderer, budgetMs, () => toggle(inspector));
  const inspector = new Inspector(dock, app, binding);
  const lifetime = new AbortController();
  const { signal } = lifetime;

  const key = (options?.key ?? 'F2').toLowerCase();
  const onKey = (event: KeyboardEvent): void => {
    if (event.key?.toLowerCase() !== key || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    toggle(event.shiftKey ? inspector : overlay);
  };
  const onProfileRequest = (event: Event): void => {
    const request = (event as CustomEvent<ProfileRequest>).detail;
    request.recordings.push(startProfile(app, request.options));
  };
  dock.window.addEventListener('keydown', onKey, { signal, capture: true });
  dock.window.addEventListener('stillframe:profile', onProfileRequest, { signal });

  const devtools: Devtools = {
    get overlay() {
      return !overlay.panel.hidden;
    },
    set overlay(isShown) {
      overlay.show(isShown && !signal.aborted);
    },
    get inspector() {
      return !inspector.panel.hidden;
    },
    set inspector(isShown) {
      inspector.show(isShown && !signal.aborted);
    },
    dispose() {
      overlay.show(false);
      inspector.show(false);
      lifetime.abort();
      dock.dispose();
    },
  };
  signal.addEventListener('abort', binding.service(Monitor).onAppDispose(devtools.dispose));
  signal.addEventListener('abort', enableHotReload(app));
  devtools.overlay = options?.overlay ?? false;
  devtools.inspector = options?.inspector ?? false;
  return devtools;
}
