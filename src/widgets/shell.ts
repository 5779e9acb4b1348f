import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import { type BindingOptions, WidgetsBinding } from '../framework/binding.js';
import { AppSlot } from '../framework/root.js';
import { isWidget, type Widget } from '../framework/widget.js';
import { MediaQuery } from './ambient/media-query.js';
import type { MediaQueryData } from './ambient/media-query-data.js';

/** What `runApp` and `WidgetTester` share: a binding, with the widgets that every app has around the user's root. */
export class Shell {
  readonly binding: WidgetsBinding;
  media: MediaQueryData | null = null;
  disposed = false;
  private readonly content: Widget = new AppSlot();

  constructor(options: BindingOptions) {
    this.binding = new WidgetsBinding(options);
  }

  /** Shows `widget` from the next frame on. */
  setWidget(widget: Widget): void {
    if (!isWidget(widget)) {
      throw new FrameworkError({
        summary: `The root of an app must be a widget, and ${describeValue(widget)} is not.`,
        hint: 'Pass an instance: new MyApp(), not MyApp.',
      });
    }
    if (this.disposed) return;
    const { binding } = this;
    binding.appWidget = widget;
    binding.appSlot?.scheduleRebuild();
    binding.scheduler.ensureVisualUpdate();
  }

  /** Takes a new size, pixel ratio or user setting. */
  setMedia(data: MediaQueryData): void {
    const { binding, media: old } = this;
    if (this.disposed || old?.equals(data)) return;
    this.media = data;
    const { size, devicePixelRatio: ratio } = data;
    if (!old || !old.size.equals(size) || old.devicePixelRatio !== ratio) {
      binding.pipeline.view.setSurfaceSize(size);
      binding.scene.setSurface(Math.round(size.width * ratio), Math.round(size.height * ratio), ratio);
    }
    binding.scheduler.disableAnimations = data.disableAnimations;
    binding.root.setChild(new MediaQuery({ data, child: this.content }));
  }

  /** Takes the app down, then calls `done`. During a frame that waits for the frame's end. */
  dispose(done?: () => void): void {
    if (this.disposed) return;
    this.disposed = true;
    const { binding } = this;
    const finish = (): void => {
      binding.dispose();
      done?.();
    };
    if (binding.scheduler.phase === 'idle') finish();
    else binding.scheduler.frameListeners.add(finish);
  }
}
