import { Color, type ColorLike, toColor } from '../../index.js';

type Shade = 50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900;
type AccentShade = 100 | 200 | 400 | 700;
type Shades<S extends number> = { readonly [N in S | `shade${S}`]: Color };

class Swatch extends Color {
  constructor(primary: number, shades: Record<number, ColorLike>) {
    super(primary);
    for (const [shade, like] of Object.entries(shades)) {
      const color = toColor(like);
      Object.assign(this, { [shade]: color, [`shade${shade}`]: color });
    }
  }
}

type SwatchClass<S extends number> = new (primary: number, shades: Record<S, ColorLike>) => Color & Shades<S>;

/** A colour with ten shades, from `shade50`, the lightest, to `shade900`. `color[300]` is `color.shade300`. */
export class MaterialColor extends (Swatch as unknown as SwatchClass<Shade>) {}

/** A bright colour with the shades 100, 200, 400 and 700. */
export class MaterialAccentColor extends (Swatch as unknown as SwatchClass<AccentShade>) {}

function shadesOf<S extends number>(names: readonly S[], hex: string): Record<S, Color> {
  return Object.fromEntries(hex.split(' ').map((rgb, i) => [names[i], toColor(`#${rgb}`)])) as Record<S, Color>;
}

function swatch(hex: string): MaterialColor {
  const shades = shadesOf([50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 350, 850], hex);
  return new MaterialColor(shades[500].value, shades);
}

function accent(hex: string): MaterialAccentColor {
  const shades = shadesOf([100, 200, 400, 700], hex);
  return new MaterialAccentColor(shades[200].value, shades);
}

function palette() {
  const primaries = {
    red: swatch('ffebee ffcdd2 ef9a9a e57373 ef5350 f44336 e53935 d32f2f c62828 b71c1c'),
    pink: swatch('fce4ec f8bbd0 f48fb1 f06292 ec407a e91e63 d81b60 c2185b ad1457 880e4f'),
    purple: swatch('f3e5f5 e1bee7 ce93d8 ba68c8 ab47bc 9c27b0 8e24aa 7b1fa2 6a1b9a 4a148c'),
    deepPurple: swatch('ede7f6 d1c4e9 b39ddb 9575cd 7e57c2 673ab7 5e35b1 512da8 4527a0 311b92'),
    indigo: swatch('e8eaf6 c5cae9 9fa8da 7986cb 5c6bc0 3f51b5 3949ab 303f9f 283593 1a237e'),
    blue: swatch('e3f2fd bbdefb 90caf9 64b5f6 42a5f5 2196f3 1e88e5 1976d2 1565c0 0d47a1'),
    lightBlue: swatch('e1f5fe b3e5fc 81d4fa 4fc3f7 29b6f6 03a9f4 039be5 0288d1 0277bd 01579b'),
    cyan: swatch('e0f7fa b2ebf2 80deea 4dd0e1 26c6da 00bcd4 00acc1 0097a7 00838f 006064'),
    teal: swatch('e0f2f1 b2dfdb 80cbc4 4db6ac 26a69a 009688 00897b 00796b 00695c 004d40'),
    green: swatch('e8f5e9 c8e6c9 a5d6a7 81c784 66bb6a 4caf50 43a047 388e3c 2e7d32 1b5e20'),
    lightGreen: swatch('f1f8e9 dcedc8 c5e1a5 aed581 9ccc65 8bc34a 7cb342 689f38 558b2f 33691e'),
    lime: swatch('f9fbe7 f0f4c3 e6ee9c dce775 d4e157 cddc39 c0ca33 afb42b 9e9d24 827717'),
    yellow: swatch('fffde7 fff9c4 fff59d fff176 ffee58 ffeb3b fdd835 fbc02d f9a825 f57f17'),
    amber: swatch('fff8e1 ffecb3 ffe082 ffd54f ffca28 ffc107 ffb300 ffa000 ff8f00 ff6f00'),
    orange: swatch('fff3e0 ffe0b2 ffcc80 ffb74d ffa726 ff9800 fb8c00 f57c00 ef6c00 e65100'),
    deepOrange: swatch('fbe9e7 ffccbc ffab91 ff8a65 ff7043 ff5722 f4511e e64a19 d84315 bf360c'),
    brown: swatch('efebe9 d7ccc8 bcaaa4 a1887f 8d6e63 795548 6d4c41 5d4037 4e342e 3e2723'),
    blueGrey: swatch('eceff1 cfd8dc b0bec5 90a4ae 78909c 607d8b 546e7a 455a64 37474f 263238'),
  };
  const accents = {
    redAccent: accent('ff8a80 ff5252 ff1744 d50000'),
    pinkAccent: accent('ff80ab ff4081 f50057 c51162'),
    purpleAccent: accent('ea80fc e040fb d500f9 aa00ff'),
    deepPurpleAccent: accent('b388ff 7c4dff 651fff 6200ea'),
    indigoAccent: accent('8c9eff 536dfe 3d5afe 304ffe'),
    blueAccent: accent('82b1ff 448aff 2979ff 2962ff'),
    lightBlueAccent: accent('80d8ff 40c4ff 00b0ff 0091ea'),
    cyanAccent: accent('84ffff 18ffff 00e5ff 00b8d4'),
    tealAccent: accent('a7ffeb 64ffda 1de9b6 00bfa5'),
    greenAccent: accent('b9f6ca 69f0ae 00e676 00c853'),
    lightGreenAccent: accent('ccff90 b2ff59 76ff03 64dd17'),
    limeAccent: accent('f4ff81 eeff41 c6ff00 aeea00'),
    yellowAccent: accent('ffff8d ffff00 ffea00 ffd600'),
    amberAccent: accent('ffe57f ffd740 ffc400 ffab00'),
    orangeAccent: accent('ffd180 ffab40 ff9100 ff6d00'),
    deepOrangeAccent: accent('ff9e80 ff6e40 ff3d00 dd2c00'),
  };
  const grey = swatch('fafafa f5f5f5 eeeeee e0e0e0 bdbdbd 9e9e9e 757575 616161 424242 212121 d6d6d6 303030');
  return Object.freeze({
    ...primaries,
    ...accents,
    primaries: Object.freeze(Object.values(primaries)),
    accents: Object.freeze(Object.values(accents)),
    grey: grey as MaterialColor & Shades<350 | 850>,
    transparent: new Color(0x00000000),
    black: new Color(0xff000000),
    black87: new Color(0xdd000000),
    black54: new Color(0x8a000000),
    black45: new Color(0x73000000),
    black38: new Color(0x61000000),
    black26: new Color(0x42000000),
    black12: new Color(0x1f000000),
    white: new Color(0xffffffff),
    white70: new Color(0xb3ffffff),
    white60: new Color(0x99ffffff),
    white54: new Color(0x8affffff),
    white38: new Color(0x62ffffff),
    white30: new Color(0x4dffffff),
    white24: new Color(0x3dffffff),
    white12: new Color(0x1fffffff),
    white10: new Color(0x1affffff),
  });
}

/** Material's palette: `Colors.teal`, `Colors.teal.shade100`, `Colors.black54` (black at 54% opacity). */
export const Colors = /* @__PURE__ */ palette();
