// What there is to carry and to cast.

export type SlotKind = 'staff' | 'charm';

export interface Item {
  readonly name: string;
  readonly kind: SlotKind | 'potion';
  readonly rarity: 'Common' | 'Rare' | 'Epic';
  readonly effect: string;
  readonly lore: string;
}

export const ITEMS = {
  tonic: {
    name: 'Berry tonic',
    kind: 'potion',
    rarity: 'Common',
    effect: 'Restores 40 health',
    lore: 'Mostly jam.',
  },
  elixir: {
    name: 'Sun elixir',
    kind: 'potion',
    rarity: 'Rare',
    effect: 'Readies every spell',
    lore: 'Bottled at noon, and still warm.',
  },
  ashStaff: {
    name: 'Ash staff',
    kind: 'staff',
    rarity: 'Common',
    effect: '+6 bolt damage',
    lore: 'Has already been on fire once.',
  },
  starStaff: {
    name: 'Starfall staff',
    kind: 'staff',
    rarity: 'Epic',
    effect: 'Casts three bolts at once',
    lore: 'Found in a very deep hole.',
  },
  mossCharm: {
    name: 'Moss charm',
    kind: 'charm',
    rarity: 'Rare',
    effect: 'Restores 2 health a second',
    lore: 'Water it on Sundays.',
  },
  galeCharm: {
    name: 'Gale charm',
    kind: 'charm',
    rarity: 'Epic',
    effect: '+35% speed',
    lore: 'Hold on to your hat.',
  },
} as const satisfies Record<string, Item>;

export type ItemId = keyof typeof ITEMS;

/** Cooldowns are in seconds. */
export const SPELLS = {
  nova: { name: 'Fire nova', key: '1', cooldown: 6 },
  dash: { name: 'Dash', key: '2', cooldown: 2.5 },
  mend: { name: 'Mend', key: '3', cooldown: 12 },
} as const;

export type SpellId = keyof typeof SPELLS;
export const SPELL_IDS = Object.keys(SPELLS) as SpellId[];

/** The first slots of the inventory are what the hero wears. The rest are the bag. */
export const WORN: readonly SlotKind[] = ['staff', 'charm'];
export const SLOT_COUNT = WORN.length + 8;

/** Whether `item` may lie in this slot. */
export function fits(item: ItemId | null, slot: number): boolean {
  return item === null || slot >= WORN.length || ITEMS[item].kind === WORN[slot];
}
