import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { ImageConfiguration, ImageProvider } from '../../painting/image-provider.js';
import { ImageStreamListener } from '../../painting/image-stream.js';
import type { Size } from '../../painting/size.js';
import { BrowserImages } from '../../platform/browser/images.js';
import { ImageCache } from '../../scene/images/image-cache.js';
import { Directionality } from '../ambient/directionality.js';

class AppImageCache extends ImageCache {
  constructor(binding: WidgetsBinding) {
    super(binding.platform.images ?? new BrowserImages(), binding.scheduler.errors);
  }
}

/** The image cache of the app that `context` is in. */
export function imageCacheOf(context: BuildContext): ImageCache {
  return WidgetsBinding.of(context).service(AppImageCache);
}

/** What `ImageProvider.resolve` and `BoxPainter.paint` need to know of `context`. */
export function createLocalImageConfiguration(
  context: BuildContext,
  options?: { size?: Maybe<Size> },
): ImageConfiguration {
  return { imageCache: imageCacheOf(context), size: options?.size, textDirection: Directionality.of(context) };
}

/** Loads an image ahead of its use. It resolves even if that fails: the error goes to `onError`, or is reported. */
export function precacheImage(
  provider: ImageProvider,
  context: BuildContext,
  options?: { onError?: Maybe<(error: Error) => void> },
): Promise<void> {
  const stream = imageCacheOf(context).resolve(provider);
  const { errors } = WidgetsBinding.of(context).scheduler;
  return new Promise((resolve) => {
    const finish = (): void => {
      stream.removeListener(listener);
      resolve();
    };
    const listener = new ImageStreamListener(finish, {
      onError(error) {
        finish();
        if (options?.onError) options.onError(error);
        else errors.report(error);
      },
    });
    stream.addListener(listener);
  });
}
