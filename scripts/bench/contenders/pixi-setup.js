// What hand-written Pixi and @pixi/react share.
import { BitmapFont, CanvasTextMetrics, TextStyle, Texture } from 'pixi.js';
import { colors, FONT, HEIGHT, panel, WIDTH } from '../page/design.js';

// `Intl.Segmenter` is half the cost of changing a text, and these texts are ASCII.
CanvasTextMetrics.graphemeSegmenter = (text) => text.split('');

export const applicationOptions = {
  width: WIDTH,
  height: HEIGHT,
  background: colors.page,
  preference: 'webgl',
  antialias: false,
  roundPixels: true,
  autoStart: false,
};

for (const fontSize of [10, 12]) {
  const style = { fontFamily: FONT, fontSize, fill: '#fff' };
  BitmapFont.install({ name: `text${fontSize}`, style, chars: [[' ', '~']], skipKerning: true });
}
const style = (fontSize, fill) => new TextStyle({ fontFamily: `text${fontSize}`, fontSize, fill });
export const large = style(12, colors.text);
export const small = style(10, colors.text);
export const muted = style(10, colors.muted);

function panelTexture() {
  const size = 2 * panel.radius + 2;
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const context = canvas.getContext('2d');
  context.fillStyle = colors.panel;
  context.roundRect(0, 0, size, size, panel.radius);
  context.fill();
  return Texture.from(canvas);
}

/** The options of a `NineSliceSprite` that is a panel's background. */
export const panelSlices = {
  texture: panelTexture(),
  leftWidth: panel.radius,
  topHeight: panel.radius,
  rightWidth: panel.radius,
  bottomHeight: panel.radius,
};
