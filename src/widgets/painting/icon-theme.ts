import { listEquals, Value, valuesEqual } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { InheritedWidget } from '../../framework/inherited.js';
import type { ChildProp } from '../../framework/proxy.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { BLACK, Color, type ColorLike, toColor, toColorOrNull } from '../../painting/color.js';
import { clampDouble, lerpDouble } from '../../painting/lerp.js';
import { Shadow } from '../../painting/shadow.js';

/** What an `IconThemeData` is made from. */
export interface IconThemeDataProps {
  /** The side of an icon's square. */
  size?: Maybe<number>;
  /** The colour of icons. */
  color?: Maybe<ColorLike>;
  /** Multiplies the opacity of every icon's colour, its own included. */
  opacity?: Maybe<number>;
  /** Drawn behind each icon. */
  shadows?: Maybe<readonly Shadow[]>;
}

/** The defaults for icons. */
export class IconThemeData extends Value {
  /** What applies where no theme says otherwise: 24 pixels, black and opaque. */
  static fallback(): IconThemeData {
    return FALLBACK;
  }

  /** The theme `t` of the way from `a` to `b`. */
  static lerp(a: Maybe<IconThemeData>, b: Maybe<IconThemeData>, t: number): IconThemeData {
    return new IconThemeData({
      size: lerpDouble(a?.size, b?.size, t),
      color: Color.lerp(a?.color, b?.color, t),
      opacity: lerpDouble(a?.opacity, b?.opacity, t),
      shadows: Shadow.lerpList(a?.shadows, b?.shadows, t),
    });
  }

  /** The side of an icon's square. */
  readonly size: number | null;
  /** The colour of icons. */
  readonly color: Color | null;
  /** Multiplies the opacity of every icon's colour. */
  readonly opacity: number | null;
  /** Drawn behind each icon. */
  readonly shadows: readonly Shadow[] | null;

  constructor({ size, color, opacity, shadows }: IconThemeDataProps = {}) {
    super();
    this.size = size ?? null;
    this.color = toColorOrNull(color);
    this.opacity = opacity == null ? null : clampDouble(opacity, 0, 1);
    this.shadows = shadows ? Object.freeze(shadows.slice()) : null;
  }

  /** Whether the size, colour and opacity are all set. */
  get isConcrete(): boolean {
    return this.size !== null && this.color !== null && this.opacity !== null;
  }

  /** With some fields replaced. */
  copyWith({ size, color, opacity, shadows }: IconThemeDataProps = {}): IconThemeData {
    return new IconThemeData({
      size: size ?? this.size,
      color: color ?? this.color,
      opacity: opacity ?? this.opacity,
      shadows: shadows ?? this.shadows,
    });
  }

  /** With the fields that `other` sets replaced. */
  merge(other: Maybe<IconThemeData>): IconThemeData {
    return other ? this.copyWith(other) : this;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof IconThemeData &&
      other.size === this.size &&
      other.opacity === this.opacity &&
      valuesEqual(other.color, this.color) &&
      listEquals(other.shadows, this.shadows)
    );
  }
}

const SIZE = 24;
const FALLBACK = new IconThemeData({ size: SIZE, color: BLACK, opacity: 1 });

/** The props of an `IconTheme`. */
export interface IconThemeProps {
  /** The defaults for the icons below. */
  data: IconThemeData;
}

/** Sets the default size, colour and opacity of the icons below it. */
export class IconTheme extends InheritedWidget<IconThemeProps> {
  static override readonly constEqual = true;

  /** The theme at `context`, with the fallback for whatever it leaves out. */
  static of(context: BuildContext): IconThemeData {
    const data = nearestTheme(context);
    return data.isConcrete ? data : FALLBACK.merge(data);
  }

  /** A theme that changes only the fields which `data` sets. */
  static merge(props: IconThemeProps & ChildProp & KeyProp): Widget {
    return new MergedIconTheme(props);
  }

  updateShouldNotify(old: IconTheme): boolean {
    return !old.props.data.equals(this.props.data);
  }
}

class MergedIconTheme extends StatelessWidget<IconThemeProps & ChildProp> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return new IconTheme({ data: nearestTheme(context).merge(this.props.data), child: this.props.child });
  }
}

function nearestTheme(context: BuildContext): IconThemeData {
  return context.dependOnInheritedWidgetOfExactType(IconTheme)?.props.data ?? FALLBACK;
}

/** How an icon with these props of its own looks at `context`. */
export function resolveIconStyle(
  context: BuildContext,
  own: Omit<IconThemeDataProps, 'opacity'>,
): { size: number; color: Color; shadows: readonly Shadow[] } {
  const theme = nearestTheme(context);
  const color = toColor(own.color ?? theme.color ?? BLACK);
  const opacity = theme.opacity ?? 1;
  return {
    size: own.size ?? theme.size ?? SIZE,
    color: opacity === 1 ? color : color.withOpacity(color.a * opacity),
    shadows: own.shadows?.slice() ?? theme.shadows ?? [],
  };
}
