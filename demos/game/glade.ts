// The game as it is seen: plain Pixi, with no widgets.
import { Container, Graphics, Sprite } from 'pixi.js';
import { art, type ArtName } from './art.js';
import { GLADE_RADIUS, NOVA_RADIUS, type Point, type Spark, SPARK_LIFE, type Unit, type World } from './world.js';

const SPARK_LOOKS = {
  nova: { tint: '#ff9a3d', radius: NOVA_RADIUS * 1.1 },
  mend: { tint: '#7dffb0', radius: 60 },
  puff: { tint: '#d8f4ff', radius: 46 },
};

/** How far above its place a unit's head is. */
export const heightOf = ({ kind }: Unit): number => (kind === 'slime' ? 28 : 56);

export class Glade extends Container {
  private readonly lawn = this.addChild(new Graphics());
  private readonly ground = this.addChild(new Container());
  /** What stands up, nearer things in front. */
  private readonly things = this.addChild(new Container({ sortableChildren: true }));
  private readonly sprites = new Map<object, Sprite>();
  private readonly shadows = new Map<object, Sprite>();
  private readonly fire: Sprite;

  constructor(private readonly world: World) {
    super();
    let seed = 7;
    const random = (): number => (seed = (seed * 16807) % 2147483647) / 2147483647;
    const within = (near: number, far: number): Point => {
      const [angle, reach] = [random() * 2 * Math.PI, Math.sqrt(near ** 2 + random() * (far ** 2 - near ** 2))];
      return { x: Math.cos(angle) * reach, y: Math.sin(angle) * reach };
    };
    this.paint({ x: 0, y: 0 }, GLADE_RADIUS + 50, 1, '#3f7d4e');
    for (let i = 0; i < 70; i++) {
      this.paint(within(120, GLADE_RADIUS - 60), 40 + random() * 60, 0.55, i % 2 ? '#448453' : '#3b764b');
    }
    this.paint({ x: 0, y: 10 }, 150, 0.61, '#6f7f4c');
    this.paint({ x: 0, y: 10 }, 126, 0.59, '#9a8558');
    for (let i = 0; i < 420; i++) place(this.ground, i % 5 ? 'grass' : 'flower', within(170, GLADE_RADIUS + 20), 0.42);
    for (let i = 0; i < 22; i++) this.plant('rock', within(200, GLADE_RADIUS), 0.5 + random() * 0.5);
    for (let i = 0; i < 16; i++) this.plant('tree', within(400, GLADE_RADIUS), 2 + random() * 0.6);
    for (let i = 0; i < 260; i++) this.plant('tree', within(GLADE_RADIUS + 50, 1300), 2.4 + random());
    place(this.things, 'logs', { x: 20, y: 0 }, 1.1);
    this.fire = place(this.things, 'flame', { x: 20, y: 1 }, 0.9);
    this.fire.y = -6;
  }

  /** Shows the world as it is now, with the hero in the middle of the screen. */
  show(screen: { width: number; height: number }): void {
    const { hero, foes, drops, sparks, time } = this.world;
    this.position.set(Math.round(screen.width / 2 - hero.x), Math.round(screen.height / 2 - hero.y));
    this.fire.scale.y = 0.9 + 0.07 * Math.sin(time * 11);
    const present = new Set<object>([hero, ...foes, ...drops, ...sparks]);
    for (const sprites of [this.sprites, this.shadows]) {
      for (const [thing, sprite] of sprites) if (!present.has(thing) && sprites.delete(thing)) sprite.destroy();
    }
    for (const unit of [hero, ...foes]) this.showUnit(unit, time);
    for (const drop of drops) this.spriteOf(drop, drop.item, 0.75, 0.6).y += 3 * Math.sin(time * 4) - 10;
    for (const spark of sparks) this.showSpark(spark, (time - spark.bornAt) / SPARK_LIFE);
  }

  private showUnit(unit: Unit, time: number): void {
    const scale = { hero: 1.4, slime: 1.1, brute: 1.6 }[unit.kind];
    const sprite = this.spriteOf(unit, unit.kind, scale, scale);
    const squash = (unit.kind === 'hero' ? 0.015 : 0.07) * Math.sin(time * 7 + unit.id);
    sprite.scale.set(scale * (1 + squash) * (Math.cos(unit.heading) < -0.01 ? -1 : 1), scale * (1 - squash));
    sprite.tint = time - unit.hurtAt < 0.12 ? '#ff7070' : '#fff';
  }

  private showSpark(spark: Spark, age: number): void {
    if (spark.kind === 'number') return;
    const sprite = this.spriteOf(spark, spark.kind === 'bolt' ? 'flame' : 'dot', 0.55);
    sprite.anchor.set(0.5);
    sprite.y = spark.y;
    if (spark.kind === 'bolt') {
      sprite.rotation = spark.value - Math.PI / 2;
      return;
    }
    const { tint, radius } = SPARK_LOOKS[spark.kind];
    Object.assign(sprite, { tint, alpha: 0.7 * (1 - age) ** 2, scale: (radius / 24) * (1 - (1 - age) ** 5) });
  }

  private spriteOf(thing: Point, name: ArtName, scale: number, shadowScale = 0): Sprite {
    const sprite = this.sprites.get(thing) ?? place(this.things, name, thing, scale);
    this.sprites.set(thing, sprite);
    sprite.position.set(thing.x, thing.y + 18);
    sprite.zIndex = sprite.y;
    if (shadowScale > 0) {
      const shadow = this.shadows.get(thing) ?? place(this.ground, 'shadow', thing, shadowScale * 1.15);
      this.shadows.set(thing, shadow);
      shadow.position.copyFrom(sprite.position);
    }
    return sprite;
  }

  private paint({ x, y }: Point, radius: number, flatness: number, color: string): void {
    this.lawn.ellipse(x, y, radius, radius * flatness).fill(color);
  }

  private plant(name: ArtName, point: Point, scale: number): void {
    place(this.ground, 'shadow', point, name === 'tree' ? scale * 0.8 : scale * 1.2);
    place(this.things, name, point, scale);
  }
}

function place(parent: Container, name: ArtName, { x, y }: Point, scale: number): Sprite {
  const anchor = { x: 0.5, y: name === 'shadow' ? 0.5 : 0.92 };
  return parent.addChild(new Sprite({ texture: art[name], anchor, x, y, scale, zIndex: y }));
}
