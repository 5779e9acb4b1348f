// Every picture of the game and of its UI, drawn once into a single atlas.
import { CanvasSource, Rectangle, Texture } from 'pixi.js';

/** SVG path data, its fill, and the colour and width of its outline. */
type Shape = readonly [path: string, fill: string | null, stroke?: string, width?: number];

const SIDE = 48;
const SKIN_SIDE = 28;
const INK = '#16141f';
const oval = (x: number, y: number, rx: number, ry = rx): string =>
  `M${x - rx} ${y}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0`;
/** A skin's square with cut corners, set in by `inset`. */
const plate = (inset: number, cut: number): string => {
  const [a, b] = [inset, SKIN_SIDE - inset];
  return `M${a + cut} ${a}H${b - cut}L${b} ${a + cut}V${b - cut}L${b - cut} ${b}H${a + cut}L${a} ${b - cut}V${a + cut}Z`;
};

const slime = (body: string, shade: string): Shape[] => [
  ['M5 36C5 22 13 12 24 12S43 22 43 36C43 42 36 44 24 44S5 42 5 36Z', body, INK],
  ['M6 36C12 40 36 40 42 36C42 41 35 43 24 43S6 41 6 36Z', shade],
  ['M12 24Q14 18 20 16', null, '#fff9', 2.5],
  [oval(19, 29, 2.2, 3.2) + oval(31, 29, 2.2, 3.2), INK],
  ['M22.5 35Q25 37 27.5 35', null, INK, 1.4],
];
const potion = (liquid: string): Shape[] => [
  ['M20 9H28V18A13 13 0 1 1 20 18Z', '#cfe3ee', INK],
  ['M13.5 27H34.5A11 11 0 1 1 13.5 27Z', liquid],
  ['M19 5H29V11H19Z', '#b07a45', INK],
  ['M17 31Q17 36 21 38', null, '#fffb', 2],
];
const staff = (gem: string): Shape[] => [
  ['M9 41L30 18', null, INK, 7],
  ['M9 41L30 18', null, '#b07a45', 3.5],
  ['M41 6L41 18L30 22L26 18L30 7Z', gem, INK],
  ['M38 9L32 10L30 16Z', '#fffa'],
];
const charm = (gem: string): Shape[] => [
  ['M12 7Q13 21 24 24Q35 21 36 7', null, '#e8c06a', 2.5],
  [oval(24, 31, 11), '#e8c06a', INK],
  [oval(24, 31, 6.5), gem, INK, 1.2],
  [oval(22, 29, 1.8), '#fffc'],
];
const button = (face: string, edge: string): Shape[] => [
  [plate(1, 7), face, INK],
  [plate(2.5, 6.2), null, edge, 1],
  ['M10 4.5H18', null, '#fff3', 1],
];
const FLAME = 'M24 4C26 14 38 18 38 30A14 14 0 0 1 10 30C10 24 14 21 16 16C18 19 19 20 20 20C22 15 21 10 24 4Z';

const SHAPES = {
  hero: [
    ['M38 44V17', null, INK, 4.5],
    ['M38 44V17', null, '#b07a45', 2],
    [oval(38, 15, 3.6), '#ffb640', INK, 1.5],
    ['M16 27H30L34 44Q23 47 12 44Z', '#4f63d2', INK],
    ['M15.5 35H31', null, '#e8c06a', 2],
    [oval(23, 23, 8, 7.5), '#ffd9b0', INK],
    [oval(22, 24.5, 1.1, 1.6) + oval(27, 24.5, 1.1, 1.6), INK],
    ['M9 20L16 16Q17 8 14 2Q27 5 30 16L35 20Q22 23 9 20Z', '#6479ee', INK],
    ['M17.5 15.5Q23 17 28.5 15.5', null, '#e8c06a', 2],
  ],
  slime: slime('#7fd4e8', '#52a8cc'),
  brute: [['M12 20L9 6L19 14ZM36 20L39 6L29 14Z', '#f3e6c8', INK], ...slime('#c78af0', '#9a5fd0')],
  tree: [
    ['M21.5 36H26.5V46H21.5Z', '#6b4630', INK, 0.8],
    ['M24 15L41 39Q24 43 7 39Z', '#1f5a47', INK, 0.8],
    ['M24 8L37 28Q24 32 11 28Z', '#287054', INK, 0.8],
    ['M24 1L33 17Q24 20 15 17Z', '#358a60', INK, 0.8],
    ['M24 2.5L16 16.5Q19 17.5 22 17.7Z', '#fff2'],
  ],
  rock: [
    ['M6 42L10 28L21 21L35 25L42 42Q24 46 6 42Z', '#76808f', INK],
    ['M11 28.5L21 22L34 25.5L26 32Z', '#9ca7b5'],
  ],
  grass: [['M14 44Q14 34 9 28M23 44Q22 30 25 21M32 44Q33 35 39 30', null, '#63a35f', 3.5]],
  flower: [
    ['M24 44V26', null, '#63a35f', 3],
    [oval(17, 22, 5) + oval(31, 22, 5) + oval(24, 15, 5) + oval(24, 29, 5), '#b9d3ea'],
    [oval(24, 22, 4), '#ffc857'],
  ],
  logs: [
    ['M9 42L39 33M9 33L39 42', null, INK, 8],
    ['M9 42L39 33M9 33L39 42', null, '#8a5a38', 5],
  ],
  shadow: [[oval(24, 24, 18, 6), '#0004']],
  dot: [[oval(24, 24, 22), '#fff']],
  flame: [
    [FLAME, '#ff7a2f', INK],
    ['M24 23C27 28 31 30 31 35A7 7 0 0 1 17 35C17 30 22 29 24 23Z', '#ffdf6b'],
  ],
  nova: [
    ['M24 3L29 13L39 9L35 19L45 24L35 29L39 39L29 35L24 45L19 35L9 39L13 29L3 24L13 19L9 9L19 13Z', '#ff7a2f', INK],
    [oval(24, 24, 8), '#ffdf6b'],
  ],
  dash: [
    ['M7 11H15L26 24L15 37H7L18 24Z', '#5b9be0', INK],
    ['M22 11H31L42 24L31 37H22L33 24Z', '#bfe6ff', INK],
  ],
  mend: [
    ['M24 42C2 27 4 9 16 9Q21 9 24 15Q27 9 32 9C44 9 46 27 24 42Z', '#5fd08a', INK],
    ['M24 21V31M19 26H29', null, '#fff', 3],
  ],
  pause: [['M13 11H21V37H13ZM27 11H35V37H27Z', '#f3e6c8']],
  tonic: potion('#f0506a'),
  elixir: potion('#ffc23d'),
  ashStaff: staff('#ff8a3d'),
  starStaff: staff('#8fdcff'),
  mossCharm: charm('#4fc47c'),
  galeCharm: charm('#a583ff'),
} satisfies Record<string, Shape[]>;

/** Their corners lie within 13 of the edge, and the rest stretches. */
const SKINS = {
  panel: [
    [plate(1, 8), '#1d1b2b', INK],
    [plate(2.5, 7.2), null, '#8a6d3b', 1],
    ['M2.5 11.5V9.7L9.7 2.5H11.5M16.5 2.5H18.3L25.5 9.7V11.5', null, '#e8c06a', 1.6],
    ['M2.5 16.5V18.3L9.7 25.5H11.5M16.5 25.5H18.3L25.5 18.3V16.5', null, '#e8c06a', 1.6],
  ],
  slot: [[plate(0.5, 5), '#12111c', '#433d5c', 1]],
  slotLit: [[plate(1, 5), '#2b2740', '#e8c06a', 2]],
  button: button('#37325a', '#5d5688'),
  buttonLit: button('#8a5426', '#ffd98a'),
  buttonDown: button('#5f3818', '#e8c06a'),
} satisfies Record<string, Shape[]>;

export type ArtName = keyof typeof SHAPES | keyof typeof SKINS;

const CELL = SIDE + 8;
const COLUMNS = 6;
const RESOLUTION = 4;

function drawAtlas(): Record<ArtName, Texture> {
  const entries = Object.entries<Shape[]>({ ...SHAPES, ...SKINS });
  const canvas = document.createElement('canvas');
  canvas.width = COLUMNS * CELL * RESOLUTION;
  canvas.height = Math.ceil(entries.length / COLUMNS) * CELL * RESOLUTION;
  const source = new CanvasSource({ resource: canvas, resolution: RESOLUTION, autoGenerateMipmaps: true });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.lineJoin = context.lineCap = 'round';
  const frames = entries.map(([name, shapes], index) => {
    const side = name in SKINS ? SKIN_SIDE : SIDE;
    const frame = new Rectangle((index % COLUMNS) * CELL + 4, Math.floor(index / COLUMNS) * CELL + 4, side, side);
    context.setTransform(RESOLUTION, 0, 0, RESOLUTION, frame.x * RESOLUTION, frame.y * RESOLUTION);
    for (const [data, fill, stroke, lineWidth = 2] of shapes) {
      const path = new Path2D(data);
      Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth });
      if (fill) context.fill(path);
      if (stroke) context.stroke(path);
    }
    return [name, new Texture({ source, frame, label: name })];
  });
  return Object.fromEntries(frames) as Record<ArtName, Texture>;
}

/** The frames of the atlas. Sprites and widgets share them. */
export const art = drawAtlas();
