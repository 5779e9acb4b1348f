// Pixi content of the game's own, inside a widget.
import { Container, Sprite } from 'pixi.js';
import { PixiView, Semantics, SizedBox, State, StatefulWidget, type Widget } from 'stillframe';
import { art } from '../art.js';
import { GLADE_RADIUS, type Point, type World } from '../world.js';
import { colors, panel } from './skin.js';

const SIDE = 124;
const SCALE = (SIDE / 2 - 3) / GLADE_RADIUS;
const CAMP = { x: 0, y: 0 };

export class Minimap extends StatefulWidget<{ world: World }> {
  // It listens to the world, so the same world is no reason to build it again.
  static override readonly constEqual = true;

  createState(): State<Minimap> {
    return new MinimapState();
  }
}

class MinimapState extends State<Minimap> {
  private readonly dots = new Container<Sprite>({ x: SIDE / 2, y: SIDE / 2 });

  override initState(): void {
    this.follow();
  }

  override didUpdateWidget(old: Minimap): void {
    old.props.world.removeListener(this.plot);
    this.follow();
  }

  override dispose(): void {
    this.widget.props.world.removeListener(this.plot);
    this.dots.destroy({ children: true });
  }

  build(): Widget {
    const child = new PixiView({ content: this.dots, repaint: this.widget.props.world });
    return new Semantics({
      image: true,
      label: 'Map of the glade',
      child: panel(SizedBox.square({ dimension: SIDE, child }), undefined, 12),
    });
  }

  private follow(): void {
    this.widget.props.world.addListener(this.plot);
    this.plot();
  }

  private readonly plot = (): void => {
    const { hero, foes, drops } = this.widget.props.world;
    const { children } = this.dots;
    let count = 0;
    const dot = ({ x, y }: Point, diameter: number, tint: string): void => {
      const sprite = children[count++] ?? this.dots.addChild(new Sprite({ texture: art.dot, anchor: 0.5 }));
      Object.assign(sprite, { x: x * SCALE, y: y * SCALE, scale: diameter / 44, tint, visible: true });
    };
    dot(CAMP, SIDE, '#4c8a5c');
    dot(CAMP, SIDE - 3, '#27503a');
    dot(CAMP, 18, '#6b6a44');
    for (const drop of drops) dot(drop, 5, colors.gold);
    for (const foe of foes) dot(foe, foe.kind === 'brute' ? 8 : 5, '#ff6b6b');
    dot(hero, 10, colors.well);
    dot(hero, 7, '#fff');
    for (const spare of children.slice(count)) spare.visible = false;
  };
}
