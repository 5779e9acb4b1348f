import {
  Alignment,
  BoxConstraints,
  BoxDecoration,
  type BuildContext,
  type ChildProp,
  type ColorLike,
  Container,
  DecorationImage,
  type DecorationImageProps,
  DefaultTextStyle,
  IconTheme,
  type ImageProvider,
  type Maybe,
  MediaQuery,
  StatelessWidget,
  type Widget,
} from '../../index.js';
import { Theme } from '../theme/theme.js';

/** The props of `CircleAvatar`. */
export interface CircleAvatarProps extends ChildProp {
  /** The fill. */
  backgroundColor?: Maybe<ColorLike>;
  /** The colour of text and icons. */
  foregroundColor?: Maybe<ColorLike>;
  /** A picture behind the child. */
  backgroundImage?: Maybe<ImageProvider>;
  /** A picture over the child, which shows until that has loaded. */
  foregroundImage?: Maybe<ImageProvider>;
  /** Told if `backgroundImage` does not load. */
  onBackgroundImageError?: DecorationImageProps['onError'];
  /** Told if `foregroundImage` does not load. */
  onForegroundImageError?: DecorationImageProps['onError'];
  /** The radius; 20 unless a limit is given. */
  radius?: Maybe<number>;
  /** The least radius. */
  minRadius?: Maybe<number>;
  /** The greatest radius. */
  maxRadius?: Maybe<number>;
}

/** A circle with a picture, initials or an icon, which stands for a person. */
export class CircleAvatar extends StatelessWidget<CircleAvatarProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { props } = this;
    const { colorScheme, textTheme, iconTheme } = Theme.of(context);
    const radius = props.radius ?? ((props.minRadius ?? props.maxRadius) == null ? 20 : null);
    const [least, most] = [2 * (radius ?? props.minRadius ?? 0), 2 * (radius ?? props.maxRadius ?? Infinity)];
    const color = props.foregroundColor ?? colorScheme.onPrimaryContainer;
    const cover = (image: Maybe<ImageProvider>, onError: DecorationImageProps['onError']): Maybe<DecorationImage> =>
      image && new DecorationImage({ image, onError, fit: 'cover' });
    const front = cover(props.foregroundImage, props.onForegroundImageError);
    const content =
      props.child &&
      MediaQuery.withNoTextScaling({
        child: new IconTheme({
          data: iconTheme.copyWith({ color }),
          child: new DefaultTextStyle({ style: textTheme.titleMedium.copyWith({ color }), child: props.child }),
        }),
      });
    return new Container({
      constraints: new BoxConstraints({ minWidth: least, maxWidth: most, minHeight: least, maxHeight: most }),
      alignment: Alignment.center,
      decoration: new BoxDecoration({
        shape: 'circle',
        color: props.backgroundColor ?? colorScheme.primaryContainer,
        image: cover(props.backgroundImage, props.onBackgroundImageError),
      }),
      foregroundDecoration: front && new BoxDecoration({ shape: 'circle', image: front }),
      child: content,
    });
  }
}
