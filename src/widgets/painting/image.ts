import type { Texture } from 'pixi.js';
import { describeValue } from '../../foundation/diagnostics.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { ImageProvider, MemoryImage, NetworkImage, TextureImage } from '../../painting/image-provider.js';
import { type ImageChunkEvent, type ImageInfo, ImageStreamListener } from '../../painting/image-stream.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import { markSemanticsChanged } from '../semantics/sources.js';
import { imageCacheOf } from './image-cache.js';
import { type ImageStyleProps, RawImage } from './raw-image.js';

/** Wraps the image. `frame` is `null` until it has loaded, and then 0. */
export type ImageFrameBuilder = (
  context: BuildContext,
  child: Widget,
  frame: number | null,
  wasSynchronouslyLoaded: boolean,
) => Widget;

/** Shows progress. `loadingProgress` is `null` before the first bytes arrive, and once the image has loaded. */
export type ImageLoadingBuilder = (
  context: BuildContext,
  child: Widget,
  loadingProgress: ImageChunkEvent | null,
) => Widget;

/** Builds what stands in for an image that cannot be loaded. */
export type ImageErrorWidgetBuilder = (context: BuildContext, error: Error, stackTrace: string | null) => Widget;

/** The props that every kind of `Image` takes. */
export interface ImageOptions extends ImageStyleProps {
  /** Wraps the image, as to fade it in. */
  frameBuilder?: Maybe<ImageFrameBuilder>;
  /** Shows progress while the image loads. */
  loadingBuilder?: Maybe<ImageLoadingBuilder>;
  /** Stands in for an image that cannot be loaded. Without it, the error is reported and the box stays empty. */
  errorBuilder?: Maybe<ImageErrorWidgetBuilder>;
  /** Whether the old image stays on show while a new one loads. */
  gaplessPlayback?: Maybe<boolean>;
  /** What a screen reader calls it. Without one, it is not mentioned. */
  semanticLabel?: Maybe<string>;
  /** Whether to hide it from screen readers even if it has a label. */
  excludeFromSemantics?: Maybe<boolean>;
}

/** The props of an `Image`. */
export interface ImageProps extends ImageOptions {
  /** The image to show. */
  image: ImageProvider;
}

type SourceOptions = ImageOptions & KeyProp & { scale?: Maybe<number> };

/** Shows an image from a URL, the bytes of a file, or a Pixi texture. */
export class Image extends StatefulWidget<ImageProps> {
  static override readonly constEqual = true;

  /** An image fetched from a URL. */
  static network(
    src: string,
    { scale, headers, ...props }: SourceOptions & { headers?: Maybe<Readonly<Record<string, string>>> } = {},
  ): Image {
    return new Image({ ...props, image: new NetworkImage(src, { scale, headers }) });
  }

  /** A file that is served with the app. There is no bundle: `name` is a URL, relative to the page. */
  static asset(name: string, options?: SourceOptions): Image {
    return Image.network(name, options);
  }

  /** An image decoded from the bytes of a file. */
  static memory(bytes: Uint8Array, { scale, ...props }: SourceOptions = {}): Image {
    return new Image({ ...props, image: new MemoryImage(bytes, { scale }) });
  }

  /** A Pixi texture or atlas frame. It follows the texture's updates, and never destroys it. */
  static texture(texture: Texture, { scale, ...props }: SourceOptions = {}): Image {
    return new Image({ ...props, image: new TextureImage(texture, { scale }) });
  }

  createState(): State<Image> {
    return new ImageState();
  }
}

class ImageState extends State<Image> {
  private provider: ImageProvider | null = null;
  private info: ImageInfo | null = null;
  private progress: ImageChunkEvent | null = null;
  private error: Error | null = null;
  private frame: number | null = null;
  private wasSynchronouslyLoaded = false;
  private isResolving = false;
  private stopListening: (() => void) | null = null;
  /** Lets go of the previous image, which is held while it stands in for the one that is loading. */
  private releaseStandIn: (() => void) | null = null;

  override dispose(): void {
    this.stopListening?.();
    this.releaseStandIn?.();
    super.dispose();
  }

  describeSemantics(): SemanticsAnnotation | null {
    const { semanticLabel: label, excludeFromSemantics } = this.widget.props;
    return label && !excludeFromSemantics ? { container: true, image: true, label } : null;
  }

  build(context: BuildContext): Widget {
    markSemanticsChanged(context);
    const { image, frameBuilder, loadingBuilder, errorBuilder, gaplessPlayback, ...style } = this.widget.props;
    if (!this.provider?.equals(image)) this.resolve(image, gaplessPlayback ?? false);
    if (this.error && errorBuilder) return errorBuilder(context, this.error, this.error.stack ?? null);
    let result: Widget = new RawImage({ ...style, key: null, image: this.info?.image, scale: this.info?.scale });
    if (frameBuilder) result = frameBuilder(context, result, this.frame, this.wasSynchronouslyLoaded);
    return loadingBuilder ? loadingBuilder(context, result, this.progress) : result;
  }

  private resolve(provider: ImageProvider, isGapless: boolean): void {
    if (!(provider instanceof ImageProvider)) {
      throw new FrameworkError({
        summary: `The image of an Image must be an ImageProvider, but is ${describeValue(provider)}.`,
        hint: 'Write Image.network(url) or Image.texture(texture).',
      });
    }
    const stream = imageCacheOf(this.context).resolve(provider);
    if (this.frame === null) this.stopListening?.();
    else this.releaseStandIn = this.stopListening;
    if (!isGapless) this.show(null);
    this.provider = provider;
    this.progress = this.error = this.frame = null;
    this.wasSynchronouslyLoaded = false;

    const listener: ImageStreamListener = new ImageStreamListener(
      (info, synchronousCall) => {
        // Later calls tell of changed pixels, which the render object follows by itself.
        if (this.provider !== provider || this.frame !== null) return;
        this.show(info);
        this.frame = 0;
        this.wasSynchronouslyLoaded = synchronousCall;
        this.changed();
      },
      {
        onChunk: (event) => {
          this.progress = event;
          if (this.widget.props.loadingBuilder) this.changed();
        },
        onError: (error) => {
          this.show(null);
          this.error = error;
          if (!this.widget.props.errorBuilder) (this.context as Element).report(error);
          this.changed();
        },
      },
    );
    this.stopListening = () => stream.removeListener(listener);
    this.isResolving = true;
    stream.addListener(listener);
    this.isResolving = false;
  }

  private show(info: ImageInfo | null): void {
    this.info = info;
    this.progress = null;
    this.releaseStandIn?.();
    this.releaseStandIn = null;
  }

  private changed(): void {
    if (!this.isResolving) this.setState(() => {});
  }
}
