import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';

/** Speaks to the user of a screen reader. */
export class SemanticsService {
  /** The service of the app that `context` is in. */
  static of(context: BuildContext): SemanticsService {
    return WidgetsBinding.of(context).service(SemanticsService);
  }

  /** @internal */
  constructor(private readonly binding: WidgetsBinding) {}

  /** Has `message` read out. For text that is also on screen, a `liveRegion` does that by itself. */
  announce(message: string): void {
    this.binding.pipeline.semantics?.onAnnounce?.(message);
  }
}
