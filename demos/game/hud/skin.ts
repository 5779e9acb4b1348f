// The look of the HUD: nine-slices from the game's atlas, and a few text styles.
import {
  Alignment,
  BorderRadius,
  BoxDecoration,
  Container,
  DecoratedBox,
  DecorationImage,
  EdgeInsets,
  FractionallySizedBox,
  Image,
  LinearGradient,
  Rect,
  Shadow,
  Offset,
  StatelessWidget,
  Text,
  TextStyle,
  TextureImage,
  type Widget,
  type WidgetStates,
} from 'stillframe';
import { art, type ArtName } from '../art.js';

export const colors = {
  text: '#f3e6c8',
  dim: '#a9a2c0',
  gold: '#e8c06a',
  well: '#12111c',
  Common: '#f3e6c8',
  Rare: '#7cc4ff',
  Epic: '#d49bff',
};

const body = new TextStyle({ fontFamily: 'Roboto', fontSize: 13, height: 1.3, color: colors.text });
const strong = body.copyWith({ fontWeight: 700 });
export const styles = {
  body,
  strong,
  dim: body.copyWith({ color: colors.dim, fontSize: 12 }),
  heading: strong.copyWith({ color: colors.gold, fontSize: 11, letterSpacing: 1.4 }),
  /** For text that lies straight on the game. */
  floating: strong.copyWith({
    fontSize: 12,
    shadows: [new Shadow({ color: '#000d', offset: new Offset(0, 1), blurRadius: 2 })],
  }),
};

const STRETCHY_MIDDLE = Rect.fromLTWH(13, 13, 2, 2);

/** A frame of the atlas as a background of any size. */
export function skin(name: ArtName): BoxDecoration {
  const image = new DecorationImage({ image: new TextureImage(art[name]), centerSlice: STRETCHY_MIDDLE });
  return new BoxDecoration({ image });
}

export function picture(name: ArtName, size: number): Widget {
  return Image.texture(art[name], { width: size, height: size, fit: 'contain' });
}

export function panel(child: Widget, width?: number, padding = 14): Widget {
  return new Container({ width, padding: EdgeInsets.all(padding), decoration: skin('panel'), child });
}

export function heading(text: string): Widget {
  return new Text(text.toUpperCase(), { style: styles.heading });
}

export const isLit = (states: WidgetStates): boolean => states.has('hovered') || states.has('focused');

export function buttonSkin(states: WidgetStates): BoxDecoration {
  return skin(states.has('pressed') ? 'buttonDown' : isLit(states) ? 'buttonLit' : 'button');
}

const BAR_COLORS = { green: ['#86e39b', '#35a862'], red: ['#ff8a80', '#d63a52'], gold: ['#ffdf8f', '#d09a34'] };

/** A bar that is filled from the left. */
export class Bar extends StatelessWidget<{ fraction: number; height: number; color: keyof typeof BAR_COLORS }> {
  build(): Widget {
    const { fraction, height, color } = this.props;
    const gradient = new LinearGradient({
      colors: BAR_COLORS[color],
      begin: Alignment.topCenter,
      end: Alignment.bottomCenter,
    });
    return new Container({
      height,
      width: Infinity,
      padding: EdgeInsets.all(height > 8 ? 2 : 1),
      decoration: new BoxDecoration({ color: '#0b0a12', borderRadius: BorderRadius.circular(4) }),
      child: new FractionallySizedBox({
        alignment: Alignment.centerLeft,
        widthFactor: fraction,
        child: new DecoratedBox({
          decoration: new BoxDecoration({ gradient, borderRadius: BorderRadius.circular(2) }),
        }),
      }),
    });
  }
}
