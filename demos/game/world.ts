// The game's state and rules: plain objects, changed in place. It knows nothing of Pixi or of widgets.
import { ChangeNotifier } from 'stillframe';
import { fits, type ItemId, ITEMS, SLOT_COUNT, SPELL_IDS, type SpellId, SPELLS, WORN } from './rules.js';

export interface Point {
  x: number;
  y: number;
}

export interface Unit extends Point {
  readonly id: number;
  readonly kind: 'hero' | 'slime' | 'brute';
  readonly name: string;
  readonly maxHealth: number;
  health: number;
  /** Where it last set off to, in radians. */
  heading: number;
  /** When it was last hurt, in seconds of the world's time. */
  hurtAt: number;
}

/** Something that lasts a moment: a bolt in flight, the ring of a spell, or a number over a unit. */
export interface Spark extends Point {
  readonly id: number;
  readonly kind: 'bolt' | 'nova' | 'mend' | 'puff' | 'number';
  readonly bornAt: number;
  readonly value: number;
}

export interface Message {
  readonly id: number;
  readonly from: string | null;
  readonly text: string;
}

/** The glade is a circle round the origin. */
export const GLADE_RADIUS = 760;
export const NOVA_RADIUS = 190;
export const SPARK_LIFE = 0.7;
const NAMES = ['Gloop', 'Dribble', 'Squelch', 'Puddle', 'Wobble', 'Ooze', 'Plop', 'Smudge'];
const LOOT: readonly ItemId[] = ['tonic', 'galeCharm', 'elixir', 'tonic', 'tonic', 'elixir', 'tonic'];
const REPLIES = [
  'They hate the nova. Let them crowd you.',
  'The horned ones carry the best loot.',
  'Mind my campfire!',
];

const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);
export const bearing = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

function advance(point: Point, heading: number, length: number): void {
  point.x += Math.cos(heading) * length;
  point.y += Math.sin(heading) * length;
}

function walk(unit: Unit, heading: number, length: number): void {
  advance(unit, heading, length);
  const excess = Math.hypot(unit.x, unit.y) - GLADE_RADIUS;
  if (excess > 0) advance(unit, bearing(unit, { x: 0, y: 0 }), excess);
}

/** Notifies after each step and each command. While it is paused and left alone, it is silent. */
export class World extends ChangeNotifier {
  time = 0;
  wave = 0;
  score = 0;
  isPaused = false;
  speed = 1;
  showsPlates = true;
  hero!: Unit;
  foes: Unit[] = [];
  sparks: Spark[] = [];
  drops: (Point & { item: ItemId })[] = [];
  /** Replaced, never changed, so that widgets given the same list are skipped. */
  slots: readonly (ItemId | null)[] = [];
  messages: readonly Message[] = [];
  readyAt!: Record<SpellId | 'bolt', number>;
  private dashUntil = 0;
  private kills = 0;
  private lastId = 0;

  constructor() {
    super();
    this.restart();
  }

  get isOver(): boolean {
    return this.hero.health <= 0;
  }

  readonly restart = (): void => {
    this.wave = this.score = this.kills = 0;
    this.hero = this.createUnit('hero', 'Wren', 100, { x: -70, y: 30 });
    this.readyAt = { bolt: 0, nova: 0, dash: 0, mend: 0 };
    this.sparks = [];
    this.drops = [];
    this.messages = [];
    const kit: (ItemId | null)[] = ['ashStaff', null, 'tonic', 'mossCharm', 'elixir', 'tonic'];
    this.setSlots(Array.from({ length: SLOT_COUNT }, (_, slot) => kit[slot] ?? null));
    this.post('Warden', 'Slimes in the glade again!');
    this.post('Warden', 'Drag that charm on before you go.');
    this.startWave();
    this.resume();
  };

  readonly pause = (): void => this.change({ isPaused: true });
  readonly resume = (): void => this.change({ isPaused: this.isOver });
  readonly setSpeed = (speed: number): void => this.change({ speed });
  readonly setShowsPlates = (showsPlates: boolean): void => this.change({ showsPlates });

  readonly say = (text: string): void => {
    this.post(this.hero.name, text);
    this.post('Warden', REPLIES[Math.floor(this.messages.length / 2) % REPLIES.length]);
    this.notifyListeners();
  };

  readonly cast = (spell: SpellId): void => {
    const { hero, time } = this;
    if (this.isPaused || time < this.readyAt[spell]) return;
    this.readyAt[spell] = time + SPELLS[spell].cooldown;
    if (spell === 'dash') this.dashUntil = time + 0.22;
    else if (spell === 'mend') this.heal(35);
    else {
      this.addSpark('nova', hero);
      for (const foe of this.foes) if (distance(hero, foe) < NOVA_RADIUS) this.hurt(foe, 45, 70);
    }
  };

  /** Drinks a potion, or puts a thing on or takes it off. */
  readonly use = (slot: number): void => {
    const item = this.slots[slot];
    if (!item) return;
    const { kind } = ITEMS[item];
    if (kind !== 'potion') {
      this.swap(slot, slot < WORN.length ? this.slots.indexOf(null, WORN.length) : WORN.indexOf(kind));
      return;
    }
    if (item === 'tonic') this.heal(40);
    else for (const spell of SPELL_IDS) this.readyAt[spell] = 0;
    this.setSlots(this.slots.with(slot, null));
  };

  readonly swap = (from: number, to: number): void => {
    const { slots } = this;
    if (to < 0 || !fits(slots[from], to) || !fits(slots[to], from)) return;
    this.setSlots(slots.with(from, slots[to]).with(to, slots[from]));
  };

  /** Moves time on by `seconds`. The hero walks towards `heading` and shoots towards `aim`, where they are given. */
  step(seconds: number, heading: number | null, aim: number | null): void {
    if (this.isPaused) return;
    const elapsed = seconds * this.speed;
    this.time += elapsed;
    this.moveHero(elapsed, heading);
    if (aim !== null) this.shoot(aim);
    for (const foe of this.foes) this.moveFoe(foe, elapsed);
    this.sparks = this.sparks.filter((spark) => this.time - spark.bornAt < SPARK_LIFE);
    for (const bolt of this.sparks.filter(({ kind }) => kind === 'bolt')) this.moveBolt(bolt, elapsed);
    this.drops = this.drops.filter((drop) => distance(drop, this.hero) > 40 || !this.pickUp(drop.item));
    if (this.foes.length === 0) this.startWave();
    this.change({ isPaused: this.isOver });
  }

  /** The bearing of the nearest foe that a bolt can reach. */
  nearestThreat(): number | null {
    const { hero } = this;
    const foe = this.foes.toSorted((a, b) => distance(hero, a) - distance(hero, b)).at(0);
    return foe && distance(hero, foe) < 400 ? bearing(hero, foe) : null;
  }

  private moveHero(elapsed: number, heading: number | null): void {
    const { hero } = this;
    hero.heading = heading ?? hero.heading;
    const pace = this.slots[1] === 'galeCharm' ? 270 : 200;
    if (this.time < this.dashUntil) walk(hero, hero.heading, 950 * elapsed);
    else if (heading !== null) walk(hero, heading, pace * elapsed);
    if (this.slots[1] === 'mossCharm') hero.health = Math.min(hero.maxHealth, hero.health + 2 * elapsed);
  }

  private shoot(aim: number): void {
    if (this.time < this.readyAt.bolt) return;
    this.readyAt.bolt = this.time + 0.28;
    for (const spread of this.slots[0] === 'starStaff' ? [-0.2, 0, 0.2] : [0]) {
      this.addSpark('bolt', this.hero, aim + spread);
    }
  }

  private moveBolt(bolt: Spark, elapsed: number): void {
    advance(bolt, bolt.value, 680 * elapsed);
    const foe = this.foes.find((unit) => distance(unit, bolt) < (unit.kind === 'brute' ? 44 : 32));
    if (!foe) return;
    this.sparks = this.sparks.filter((spark) => spark !== bolt);
    this.hurt(foe, this.slots[0] === 'ashStaff' ? 18 : 12, 12);
  }

  private moveFoe(foe: Unit, elapsed: number): void {
    const { hero, time } = this;
    // They leave a newcomer in peace until the first blow.
    const isHunting = this.kills > 0 || foe.health < foe.maxHealth || distance(foe, hero) < 130;
    foe.heading = isHunting ? bearing(foe, hero) : foe.heading + elapsed * 0.7;
    if (distance(foe, hero) > 36) walk(foe, foe.heading, (isHunting ? 55 + 8 * this.wave : 22) * elapsed);
    else if (time - hero.hurtAt > 0.6) this.hurt(hero, foe.kind === 'brute' ? 18 : 8, 0);
    for (const other of this.foes) {
      if (other !== foe && distance(foe, other) < 64) walk(foe, bearing(other, foe), 120 * elapsed);
    }
  }

  private hurt(unit: Unit, damage: number, knockBack: number): void {
    unit.health = Math.max(0, unit.health - damage);
    unit.hurtAt = this.time;
    this.addSpark('number', unit, unit === this.hero ? -damage : damage);
    walk(unit, bearing(this.hero, unit), knockBack);
    if (unit.health > 0 || unit === this.hero) return;
    this.foes = this.foes.filter((foe) => foe !== unit);
    this.score += unit.maxHealth;
    this.addSpark('puff', unit);
    if (++this.kills % 2 === 0 || unit.kind === 'brute') {
      this.drops.push({ x: unit.x, y: unit.y, item: this.lootOf(unit) });
    }
  }

  private lootOf({ kind }: Unit): ItemId {
    return kind === 'brute' && this.wave === 1 ? 'starStaff' : LOOT[Math.floor(this.kills / 2) % LOOT.length];
  }

  private heal(amount: number): void {
    this.hero.health = Math.min(this.hero.maxHealth, this.hero.health + amount);
    this.addSpark('mend', this.hero);
  }

  /** Returns whether there was room. */
  private pickUp(item: ItemId): boolean {
    const slot = this.slots.indexOf(null, WORN.length);
    if (slot < 0) return false;
    this.post(null, `Picked up: ${ITEMS[item].name}.`);
    this.setSlots(this.slots.with(slot, item));
    return true;
  }

  private startWave(): void {
    const count = 4 + 2 * ++this.wave;
    this.foes = Array.from({ length: count }, (_, index) => {
      const angle = (2 * Math.PI * index) / count;
      const reach = this.wave === 1 ? 1 : 1.9;
      const place = { x: Math.cos(angle) * 360 * reach - 40, y: Math.sin(angle) * 210 * reach + 30 };
      const name = NAMES[index % NAMES.length];
      return index % 6 === 0
        ? this.createUnit('brute', `Big ${name}`, 120, place)
        : this.createUnit('slime', name, 50, place);
    });
    this.post(null, `Wave ${this.wave} has begun.`);
  }

  private createUnit(kind: Unit['kind'], name: string, health: number, place: Point): Unit {
    const id = ++this.lastId;
    return {
      ...place,
      id,
      kind,
      name,
      health,
      maxHealth: health,
      heading: kind === 'hero' ? 0 : id,
      hurtAt: -Infinity,
    };
  }

  private addSpark(kind: Spark['kind'], { x, y }: Point, value = 0): void {
    this.sparks.push({ id: ++this.lastId, kind, x, y, bornAt: this.time, value });
  }

  private post(from: string | null, text: string): void {
    this.messages = Object.freeze([...this.messages.slice(-49), Object.freeze({ id: ++this.lastId, from, text })]);
  }

  private setSlots(slots: (ItemId | null)[]): void {
    this.change({ slots: Object.freeze(slots) });
  }

  private change(fields: Partial<World>): void {
    Object.assign(this, fields);
    this.notifyListeners();
  }
}
