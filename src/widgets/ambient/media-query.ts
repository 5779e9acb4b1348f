import { valuesEqual } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import { InheritedModel } from '../../framework/inherited.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { EdgeInsets } from '../../painting/edge-insets.js';
import type { Size } from '../../painting/size.js';
import { TextScaler } from '../../painting/text/text-scaler.js';
import { Builder } from '../basic/builders.js';
import {
  type Brightness,
  MediaQueryData,
  type MediaQueryFields,
  type Orientation,
  type RemovedSides,
} from './media-query-data.js';

type Aspect = keyof MediaQueryFields | 'orientation';

/** The props of `MediaQuery.removePadding` and its like. */
export interface MediaQueryRemovalProps extends RemovedSides, ChildProp, KeyProp {
  /** Where to take the data from. */
  context: BuildContext;
}

/**
 * Offers `MediaQueryData` to all below it. Every app has one at its root. Prefer `sizeOf` and its like to `of`: they
 * build again only when that one field changes.
 */
export class MediaQuery extends InheritedModel<{ data: MediaQueryData }, Aspect> {
  static override readonly constEqual = true;

  /** All the data at `context`. */
  static of(context: BuildContext): MediaQueryData {
    return MediaQuery.maybeOf(context) ?? new MediaQueryData();
  }

  /** The data of the nearest `MediaQuery`, if there is one. */
  static maybeOf(context: BuildContext): MediaQueryData | null {
    return context.dependOnInheritedWidgetOfExactType(MediaQuery)?.props.data ?? null;
  }

  /** The size of the surface. */
  static sizeOf(context: BuildContext): Size {
    return read(context, 'size');
  }

  /** Whether the surface is wider than it is high. */
  static orientationOf(context: BuildContext): Orientation {
    return read(context, 'orientation');
  }

  /** Device pixels to a logical one. */
  static devicePixelRatioOf(context: BuildContext): number {
    return read(context, 'devicePixelRatio');
  }

  /** The user's text size. */
  static textScalerOf(context: BuildContext): TextScaler {
    return read(context, 'textScaler');
  }

  /** Whether the user prefers light or dark. */
  static platformBrightnessOf(context: BuildContext): Brightness {
    return read(context, 'platformBrightness');
  }

  /** What notches and system bars cover, less what a keyboard does. */
  static paddingOf(context: BuildContext): EdgeInsets {
    return read(context, 'padding');
  }

  /** What is wholly hidden, as by a keyboard. */
  static viewInsetsOf(context: BuildContext): EdgeInsets {
    return read(context, 'viewInsets');
  }

  /** What notches and system bars cover. */
  static viewPaddingOf(context: BuildContext): EdgeInsets {
    return read(context, 'viewPadding');
  }

  /** Whether the user has asked for more contrast. */
  static highContrastOf(context: BuildContext): boolean {
    return read(context, 'highContrast');
  }

  /** Whether the user has asked for reduced motion. */
  static disableAnimationsOf(context: BuildContext): boolean {
    return read(context, 'disableAnimations');
  }

  /** Passes the data on with no `padding` on some sides. */
  static removePadding({ key, context, child, ...sides }: MediaQueryRemovalProps): MediaQuery {
    return new MediaQuery({ key, data: MediaQuery.of(context).removePadding(sides), child });
  }

  /** Passes the data on with no `viewInsets` on some sides. */
  static removeViewInsets({ key, context, child, ...sides }: MediaQueryRemovalProps): MediaQuery {
    return new MediaQuery({ key, data: MediaQuery.of(context).removeViewInsets(sides), child });
  }

  /** Passes the data on with no `viewPadding` on some sides. */
  static removeViewPadding({ key, context, child, ...sides }: MediaQueryRemovalProps): MediaQuery {
    return new MediaQuery({ key, data: MediaQuery.of(context).removeViewPadding(sides), child });
  }

  /** Shows text at its own size, whatever the user's setting. */
  static withNoTextScaling({ key, child }: ChildProp & KeyProp): Widget {
    const builder = (context: BuildContext): Widget =>
      new MediaQuery({ data: MediaQuery.of(context).copyWith({ textScaler: TextScaler.noScaling }), child });
    return new Builder({ key, builder });
  }

  updateShouldNotify(old: MediaQuery): boolean {
    return !old.props.data.equals(this.props.data);
  }

  updateShouldNotifyDependent(old: MediaQuery, aspects: ReadonlySet<Aspect>): boolean {
    for (const aspect of aspects) if (!valuesEqual(old.props.data[aspect], this.props.data[aspect])) return true;
    return false;
  }
}

function read<A extends Aspect>(context: BuildContext, aspect: A): MediaQueryData[A] {
  return (context.dependOnInheritedWidgetOfExactType(MediaQuery, { aspect })?.props.data ?? new MediaQueryData())[
    aspect
  ];
}
