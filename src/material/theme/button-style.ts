import type {
  AlignmentGeometry,
  BorderSide,
  ColorLike,
  EdgeInsetsGeometry,
  Maybe,
  MouseCursor,
  OutlinedBorder,
  Size,
  TextStyle,
  WidgetStateProperty,
} from '../../index.js';
import { styleClass } from './style-data.js';
import type { MaterialTapTargetSize, VisualDensity } from './visual-density.js';

/** An optional setting that depends on states. Where it resolves to nothing, the theme's or the default applies. */
export type ByState<T> = Maybe<WidgetStateProperty<Maybe<T>>>;

/** On which side of its label a button has its icon. */
export type IconAlignment = 'start' | 'end';

/** The settings of a `ButtonStyle` that are the same in all states. */
export interface ButtonLayoutProps {
  /** How compact the button is. */
  visualDensity?: Maybe<VisualDensity>;
  /** Whether it is padded to 48 by 48. */
  tapTargetSize?: Maybe<MaterialTapTargetSize>;
  /** How long a change of elevation takes. */
  animationDuration?: Maybe<number>;
  /** Where the child goes when the button is larger. */
  alignment?: Maybe<AlignmentGeometry>;
  /** The side of the icon. */
  iconAlignment?: Maybe<IconAlignment>;
}

/** The settings of a `ButtonStyle` that can depend on states, as plain values. */
export interface ButtonLook {
  /** The style of the label, but for its colour. */
  textStyle: TextStyle;
  /** The fill. */
  backgroundColor: ColorLike;
  /** The colour of the label and icon. */
  foregroundColor: ColorLike;
  /** The colour laid over the fill when the button is hovered, focused or pressed. */
  overlayColor: ColorLike;
  /** The colour of the shadow. */
  shadowColor: ColorLike;
  /** A tint that grows with the elevation. */
  surfaceTintColor: ColorLike;
  /** The height above the surface. */
  elevation: number;
  /** The space round the child. */
  padding: EdgeInsetsGeometry;
  /** The least size. */
  minimumSize: Size;
  /** The size. An infinite side is left free. */
  fixedSize: Size;
  /** The greatest size. */
  maximumSize: Size;
  /** The colour of icons, if not the foreground's. */
  iconColor: ColorLike;
  /** The size of icons. */
  iconSize: number;
  /** The outline. */
  side: BorderSide;
  /** The shape. */
  shape: OutlinedBorder;
  /** The cursor over it. */
  mouseCursor: MouseCursor;
}

/** The settings of a `ButtonStyle`. */
export type ButtonStyleProps = ButtonLayoutProps & { [K in keyof ButtonLook]?: ByState<ButtonLook[K]> };

/** The look of a button, state by state. `styleFrom`, on each button class, makes one from plain values. */
export class ButtonStyle extends /* @__PURE__ */ styleClass<ButtonStyleProps>() {}
