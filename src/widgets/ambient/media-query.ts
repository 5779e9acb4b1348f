import { valuesEqual } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { InheritedModel } from '../../framework/inherited.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { EdgeInsets } from '../../painting/edge-insets.js';
import { Size } from '../../painting/size.js';
import { type TextScaleLimits, TextScaler } from '../../painting/text/text-scaler.js';
import {
  type Brightness,
  MediaQueryData,
  type MediaQueryFields,
  type Orientation,
  type RemovedSides,
} from './media-query-data.js';

type Field = keyof MediaQueryFields | 'orientation';
type Aspect = Field | 'width' | 'height';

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

  /** The edges at which the system takes drags for itself. */
  static systemGestureInsetsOf(context: BuildContext): EdgeInsets {
    return read(context, 'systemGestureInsets');
  }

  /** Whether times are to be written with 24 hours. */
  static alwaysUse24HourFormatOf(context: BuildContext): boolean {
    return read(context, 'alwaysUse24HourFormat');
  }

  /** Whether the user moves about with a screen reader or a switch. */
  static accessibleNavigationOf(context: BuildContext): boolean {
    return read(context, 'accessibleNavigation');
  }

  /** Whether the screen shows its colours inverted. */
  static invertColorsOf(context: BuildContext): boolean {
    return read(context, 'invertColors');
  }

  /** The width of the surface. */
  static widthOf(context: BuildContext): number {
    return (dataFor(context, 'width')?.size ?? Size.zero).width;
  }

  /** The height of the surface. */
  static heightOf(context: BuildContext): number {
    return (dataFor(context, 'height')?.size ?? Size.zero).height;
  }

  /** `sizeOf`, or `null` with no `MediaQuery` above. */
  static maybeSizeOf(context: BuildContext): Size | null {
    return dataFor(context, 'size')?.size ?? null;
  }

  /** `orientationOf`, or `null` with no `MediaQuery` above. */
  static maybeOrientationOf(context: BuildContext): Orientation | null {
    return dataFor(context, 'orientation')?.orientation ?? null;
  }

  /** `devicePixelRatioOf`, or `null` with no `MediaQuery` above. */
  static maybeDevicePixelRatioOf(context: BuildContext): number | null {
    return dataFor(context, 'devicePixelRatio')?.devicePixelRatio ?? null;
  }

  /** `textScalerOf`, or `null` with no `MediaQuery` above. */
  static maybeTextScalerOf(context: BuildContext): TextScaler | null {
    return dataFor(context, 'textScaler')?.textScaler ?? null;
  }

  /** `platformBrightnessOf`, or `null` with no `MediaQuery` above. */
  static maybePlatformBrightnessOf(context: BuildContext): Brightness | null {
    return dataFor(context, 'platformBrightness')?.platformBrightness ?? null;
  }

  /** `paddingOf`, or `null` with no `MediaQuery` above. */
  static maybePaddingOf(context: BuildContext): EdgeInsets | null {
    return dataFor(context, 'padding')?.padding ?? null;
  }

  /** `viewInsetsOf`, or `null` with no `MediaQuery` above. */
  static maybeViewInsetsOf(context: BuildContext): EdgeInsets | null {
    return dataFor(context, 'viewInsets')?.viewInsets ?? null;
  }

  /** `viewPaddingOf`, or `null` with no `MediaQuery` above. */
  static maybeViewPaddingOf(context: BuildContext): EdgeInsets | null {
    return dataFor(context, 'viewPadding')?.viewPadding ?? null;
  }

  /** `highContrastOf`, or `null` with no `MediaQuery` above. */
  static maybeHighContrastOf(context: BuildContext): boolean | null {
    return dataFor(context, 'highContrast')?.highContrast ?? null;
  }

  /** `disableAnimationsOf`, or `null` with no `MediaQuery` above. */
  static maybeDisableAnimationsOf(context: BuildContext): boolean | null {
    return dataFor(context, 'disableAnimations')?.disableAnimations ?? null;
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
    return new RescaledText({ key, child, limits: null });
  }

  /** Keeps the user's text size within limits. */
  static withClampedTextScaling({ key, child, ...limits }: TextScaleLimits & ChildProp & KeyProp): Widget {
    return new RescaledText({ key, child, limits: Object.freeze(limits) });
  }

  updateShouldNotify(old: MediaQuery): boolean {
    return !old.props.data.equals(this.props.data);
  }

  updateShouldNotifyDependent(old: MediaQuery, aspects: ReadonlySet<Aspect>): boolean {
    for (const aspect of aspects)
      if (!valuesEqual(partOf(old.props.data, aspect), partOf(this.props.data, aspect))) return true;
    return false;
  }
}

class RescaledText extends StatelessWidget<{ limits: TextScaleLimits | null } & ChildProp> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { limits, child } = this.props;
    const data = MediaQuery.of(context);
    const textScaler = limits ? data.textScaler.clamp(limits) : TextScaler.noScaling;
    return new MediaQuery({ data: data.copyWith({ textScaler }), child });
  }
}

function partOf(data: MediaQueryData, aspect: Aspect): unknown {
  return aspect === 'width' || aspect === 'height' ? data.size[aspect] : data[aspect];
}

function dataFor(context: BuildContext, aspect: Aspect): MediaQueryData | undefined {
  return context.dependOnInheritedWidgetOfExactType(MediaQuery, { aspect })?.props.data;
}

function read<F extends Field>(context: BuildContext, field: F): MediaQueryData[F] {
  return (dataFor(context, field) ?? new MediaQueryData())[field];
}
