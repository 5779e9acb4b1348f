// A made-up stock market. It is a plain mutable model, and tells its listeners when it has ticked.
import { ChangeNotifier } from 'stillframe';

export const SECTORS = ['Tech', 'Health', 'Finance', 'Energy', 'Retail'] as const;
export type Sector = (typeof SECTORS)[number];

const TICK_MS = 200;
const STOCK_COUNT = 5000;
const TREND_LENGTH = 32;
/** Six hours of ticks. */
const HISTORY_LENGTH = 108_000;

const STEMS =
  'Alder Boreal Cobalt Delta Ember Fjord Garnet Harbor Indigo Juniper Kestrel Lumen Meridian Nimbus Onyx Pioneer Quarry Rowan Summit Tundra Umber Vertex Willow Xenon Yarrow Zephyr'.split(
    ' ',
  );
const TRADES: Record<Sector, string[]> = {
  Tech: ['Systems', 'Robotics', 'Networks'],
  Health: ['Pharma', 'Clinics', 'Biotech'],
  Finance: ['Capital', 'Bank', 'Insurance'],
  Energy: ['Power', 'Solar', 'Grid'],
  Retail: ['Stores', 'Foods', 'Outfitters'],
};

let seed = 11;
const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
const noise = (): number => random() + random() + random() - 1.5;
const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];

/** A random walk that ends at `last`. */
function walkTo(last: number, length: number, step: number): Float64Array {
  const values = new Float64Array(length).fill(last);
  for (let i = length - 2; i >= 0; i--) values[i] = values[i + 1] * (1 + step * noise());
  return values;
}

export class Stock {
  readonly sector = pick(SECTORS);
  readonly symbol: string;
  readonly name: string;
  readonly open = 24 + (480 - 80 * SECTORS.indexOf(this.sector)) * random() ** 2;
  price = this.open * (1 + 0.03 * noise() + 0.004 * (1.5 - SECTORS.indexOf(this.sector)));
  low = Math.min(this.open, this.price) * (1 - 0.01 * random());
  high = Math.max(this.open, this.price) * (1 + 0.01 * random());
  volume = Math.round(2e5 / random() ** 0.6);
  /** The last few prices, changed in place. */
  readonly trend = walkTo(this.price, TREND_LENGTH, 0.0002);
  /** Counts the trades, so it serves as the revision of `trend`. */
  trades = 0;

  constructor(index: number) {
    // The multiplier shares no factor with 26, so no two stocks get the same letters.
    const code = (index * 104_729 + 4321) % 26 ** 4;
    const letters = [3, 2, 1, 0].map((place) => Math.floor(code / 26 ** place) % 26);
    this.symbol = String.fromCharCode(...letters.map((letter) => 65 + letter));
    this.name = `${STEMS[letters[0]]} ${pick(TRADES[this.sector])}`;
  }

  /** The change since the open, as a fraction. */
  get change(): number {
    return this.price / this.open - 1;
  }

  trade(mood: number): void {
    this.price *= 1 + 0.0002 * (noise() + mood);
    this.low = Math.min(this.low, this.price);
    this.high = Math.max(this.high, this.price);
    this.volume += Math.round(900 * random());
    this.trend.copyWithin(0, 1)[TREND_LENGTH - 1] = this.price;
    this.trades++;
  }
}

/** Prices over time, in arrays with room to spare. A chart that is given them reads only what was appended. */
export class History {
  readonly x = new Float64Array(2 * HISTORY_LENGTH);
  readonly y = new Float64Array(2 * HISTORY_LENGTH);
  length = HISTORY_LENGTH;
  revision = 0;

  constructor({ open, price }: Stock, now: number) {
    const walk = walkTo(price, HISTORY_LENGTH, 0.0001);
    for (let i = 0; i < HISTORY_LENGTH; i++) {
      const ticksAgo = HISTORY_LENGTH - 1 - i;
      this.x[i] = now - ticksAgo * TICK_MS;
      this.y[i] = walk[i] + ((open - walk[0]) * ticksAgo) / HISTORY_LENGTH;
    }
  }

  append(time: number, price: number): void {
    if (this.length === this.x.length) {
      for (const values of [this.x, this.y]) values.copyWithin(0, HISTORY_LENGTH);
      this.length = HISTORY_LENGTH;
      this.revision++;
    }
    this.x[this.length] = time;
    this.y[this.length++] = price;
  }
}

export interface SectorSummary {
  readonly sector: Sector;
  readonly rising: number;
  readonly falling: number;
  readonly turnover: number;
  /** The mean change of its stocks. */
  readonly change: number;
  /** Its index, which opened at 1,000, over the last minutes. */
  readonly trend: readonly number[];
}

export class Market extends ChangeNotifier {
  readonly stocks = Array.from({ length: STOCK_COUNT }, (_, i) => new Stock(i)).sort((a, b) => b.volume - a.volume);
  /** Replaced once a second. */
  sectors = this.summarise([]);
  now = Date.now();
  watched = this.stocks[0];
  history = new History(this.watched, this.now);
  private ticks = 0;
  private timer: number | null = null;

  get isLive(): boolean {
    return this.timer !== null;
  }

  set isLive(value: boolean) {
    if (this.timer !== null) clearInterval(this.timer);
    this.timer = value ? setInterval(() => this.tick(), TICK_MS) : null;
    this.notifyListeners();
  }

  watch(stock: Stock): void {
    this.watched = stock;
    this.history = new History(stock, this.now);
    this.notifyListeners();
  }

  private tick(): void {
    this.now += TICK_MS;
    const mood = 0.3 * Math.sin(++this.ticks / 40);
    for (const stock of this.stocks) if (stock !== this.watched && random() < 0.15) stock.trade(mood);
    this.watched.trade(mood / 8);
    this.history.append(this.now, this.watched.price);
    if (this.ticks % 5 === 0) this.sectors = this.summarise(this.sectors);
    this.notifyListeners();
  }

  private summarise(previous: readonly SectorSummary[]): readonly SectorSummary[] {
    return SECTORS.map((sector, i) => {
      const stocks = this.stocks.filter((stock) => stock.sector === sector);
      const rising = stocks.filter((stock) => stock.change >= 0).length;
      const turnover = stocks.reduce((sum, stock) => sum + stock.volume * stock.price, 0);
      const change = stocks.reduce((sum, stock) => sum + stock.change, 0) / stocks.length;
      const index = 1000 * (1 + change);
      const trend = [...(previous[i]?.trend ?? walkTo(index, 48, 0.00006))].slice(1).concat(index);
      // Frozen data can be compared, so a widget that is given the same summary again is skipped.
      return Object.freeze({
        sector,
        rising,
        falling: stocks.length - rising,
        turnover,
        change,
        trend: Object.freeze(trend),
      });
    });
  }
}
