// A shop with three faults, each of which can be cured by a switch. docs/profiling.md finds them one by one.
import {
  BorderRadius,
  BoxDecoration,
  type BuildContext,
  Column,
  Container,
  EdgeInsets,
  Expanded,
  GestureDetector,
  Row,
  State,
  StatefulWidget,
  StatelessWidget,
  Text,
  WidgetsBinding,
  type Widget,
  Wrap,
} from 'stillframe';
import { colors, styles } from '../dashboard/look.js';

/** Which of the faults are cured. */
export interface Cures {
  handler: boolean;
  model: boolean;
  state: boolean;
}

interface Stock {
  name: string;
  left: number;
}

const TICK_MS = 100;
const TEAS = ['Assam', 'Sencha', 'Oolong', 'Rooibos', 'Jasmine', 'Ceylon', 'Matcha', 'Mint', 'Keemun', 'Chai'];
const PRODUCTS = ['50 g', '100 g', '250 g', '500 g'].flatMap((size) => TEAS.map((tea) => `${tea} ${size}`));
const createStock = (): Stock[] => TEAS.map((name, i) => ({ name, left: 12 + ((i * 37) % 80) }));
const MUTABLE_STOCK = createStock();
const FROZEN_STOCK = createStock().map((stock) => Object.freeze(stock));

const card = new BoxDecoration({ color: colors.panel, borderRadius: BorderRadius.circular(8) });

function tile(title: string, detail: string): Widget {
  const children = [new Text(title, { style: styles.title }), new Text(detail, { style: styles.label })];
  const child = new Column({ mainAxisSize: 'min', crossAxisAlignment: 'start', spacing: 2, children });
  return new Container({ width: 116, padding: EdgeInsets.all(10), decoration: card, child });
}

class ProductTile extends StatelessWidget<{ name: string; inBasket: number; onAdd: (name: string) => void }> {
  build(): Widget {
    const { name, inBasket, onAdd } = this.props;
    const child = tile(name, inBasket === 0 ? 'Tap to add' : `${inBasket} in the basket`);
    return new GestureDetector({ onTap: () => onAdd(name), child });
  }
}

class StockTile extends StatelessWidget<{ stock: Stock }> {
  build(): Widget {
    return tile(this.props.stock.name, `${this.props.stock.left} kg left`);
  }
}

class OpenFor extends StatelessWidget<{ ticks: number }> {
  build(): Widget {
    return new Text(`Open for ${((this.props.ticks * TICK_MS) / 1000).toFixed(1)} s`, { style: styles.value });
  }
}

/** A state that can count the time. */
abstract class TickingState<W extends Widget> extends State<W> {
  protected ticks = 0;
  private stop: (() => void) | null = null;

  protected setTicking(context: BuildContext, isTicking: boolean): void {
    this.stop?.();
    if (!isTicking) return;
    this.stop = WidgetsBinding.of(context).startTimer(TICK_MS, () => {
      this.setState(() => this.ticks++);
      this.setTicking(context, true);
    });
  }

  override dispose(): void {
    this.stop?.();
  }
}

/** The cure for the third fault: the time is kept by the one widget that shows it. */
class Stopwatch extends StatefulWidget {
  createState(): State<Stopwatch> {
    return new StopwatchState();
  }
}

class StopwatchState extends TickingState<Stopwatch> {
  override initState(): void {
    this.setTicking(this.context, true);
  }

  build(): Widget {
    return new OpenFor({ ticks: this.ticks });
  }
}

export class Shop extends StatefulWidget<Cures> {
  createState(): State<Shop> {
    return new ShopState();
  }
}

class ShopState extends TickingState<Shop> {
  private readonly basket = new Map<string, number>();
  private readonly add = (name: string): void =>
    this.setState(() => this.basket.set(name, (this.basket.get(name) ?? 0) + 1));

  override initState(): void {
    this.didUpdateWidget();
  }

  override didUpdateWidget(): void {
    // Fault 3: the whole shop is built again for each tick of one small clock.
    this.setTicking(this.context, !this.widget.props.state);
  }

  build(): Widget {
    const cures = this.widget.props;
    const products = PRODUCTS.map((name) => {
      // Fault 1: a new function each time.
      const onAdd = cures.handler ? this.add : () => this.add(name);
      return new ProductTile({ name, inBasket: this.basket.get(name) ?? 0, onAdd });
    });
    // Fault 2: objects that might have been changed in place.
    const stock = (cures.model ? FROZEN_STOCK : MUTABLE_STOCK).map((each) => new StockTile({ stock: each }));
    const clock = cures.state ? new Stopwatch() : new OpenFor({ ticks: this.ticks });
    return new Column({
      crossAxisAlignment: 'start',
      spacing: 12,
      children: [
        new Row({ children: [new Expanded({ child: new Text('Teas', { style: styles.heading }) }), clock] }),
        new Wrap({ spacing: 8, runSpacing: 8, children: products }),
        new Text('In the storeroom', { style: styles.heading }),
        new Wrap({ spacing: 8, runSpacing: 8, children: stock }),
      ],
    });
  }
}
