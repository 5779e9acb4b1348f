import {
  type BuildContext,
  Column,
  EdgeInsets,
  Expanded,
  GlobalKey,
  Icon,
  ListenableBuilder,
  MediaQuery,
  Row,
  Semantics,
  SingleChildScrollView,
  SizedBox,
  State,
  StatefulWidget,
  Text,
  type Widget,
} from 'stillframe';
import { IconButton, Icons, Scaffold, Theme } from 'stillframe/material';
import { figures, GAP, sideBySide } from './look.js';
import type { Market } from './market.js';
import { PricePanel } from './price-panel.js';
import { BreadthPanel, IndexCard, MoodPanel, TurnoverPanel } from './sector-panels.js';
import { StocksPanel } from './stocks-panel.js';

const tall = (height: number, child: Widget): Widget => new SizedBox({ height, child });

/** The whole page. All of it is built again on each tick, and only what differs is laid out and painted. */
export class Board extends StatefulWidget<{ market: Market; onThemeChanged: (mode: 'light' | 'dark') => void }> {
  createState(): State<Board> {
    return new BoardState();
  }
}

class BoardState extends State<Board> {
  // These panels keep their state as they move from one layout to another.
  private readonly priceKey = new GlobalKey();
  private readonly stocksKey = new GlobalKey();

  build(): Widget {
    return new Scaffold({
      body: new ListenableBuilder({
        listenable: this.widget.props.market,
        builder: (context) => this.buildPage(context),
      }),
    });
  }

  private buildPage(context: BuildContext): Widget {
    const { market } = this.widget.props;
    const { sectors } = market;
    const { width, height } = MediaQuery.sizeOf(context);
    const price = new PricePanel({ key: this.priceKey, market });
    const stocks = new StocksPanel({ key: this.stocksKey, market, isNarrow: width < 760 });
    const [mood, turnover, breadth] = [MoodPanel, TurnoverPanel, BreadthPanel].map((Panel) => new Panel({ sectors }));
    const cards = sectors.map((summary) => new IndexCard({ summary }));

    let panels: Widget[];
    if (width >= 1160) {
      const room = Math.max(660, height - 208);
      panels = [
        tall(92, sideBySide(cards)),
        tall(Math.round(room * 0.45), sideBySide([price, sideBySide([mood, turnover])], [3, 2])),
        tall(Math.round(room * 0.55), sideBySide([stocks, breadth], [5, 2])),
      ];
    } else if (width >= 760) {
      panels = [
        tall(92, sideBySide(cards.slice(0, 3))),
        tall(92, sideBySide(cards.slice(3))),
        tall(320, price),
        tall(440, stocks),
        tall(280, sideBySide([mood, turnover, breadth], [3, 3, 5])),
      ];
    } else {
      const strip = new Row({ spacing: GAP, children: cards.map((child) => new SizedBox({ width: 208, child })) });
      const indices = new SingleChildScrollView({ scrollDirection: 'horizontal', child: strip });
      panels = [
        tall(92, indices),
        tall(340, price),
        tall(460, stocks),
        tall(280, breadth),
        tall(280, turnover),
        tall(220, mood),
      ];
    }

    return new SingleChildScrollView({
      padding: EdgeInsets.symmetric({ horizontal: width < 760 ? GAP : 20, vertical: GAP }),
      child: new Column({
        crossAxisAlignment: 'stretch',
        spacing: GAP,
        children: [this.buildHeader(context), ...panels],
      }),
    });
  }

  private buildHeader(context: BuildContext): Widget {
    const { market, onThemeChanged } = this.widget.props;
    const { brightness, colorScheme, textTheme } = Theme.of(context);
    const isDark = brightness === 'dark';
    const status = `Simulated prices · ${market.isLive ? new Date(market.now).toLocaleTimeString('en-GB') : 'paused'}`;
    const title = new Column({
      crossAxisAlignment: 'start',
      children: [
        new Semantics({
          headingLevel: 1,
          child: new Text('Market board', { style: textTheme.titleLarge.merge(figures) }),
        }),
        new Text(status, { style: textTheme.bodySmall.copyWith({ color: colorScheme.onSurfaceVariant }) }),
      ],
    });
    return new Row({
      children: [
        new Expanded({ child: title }),
        new IconButton({
          tooltip: market.isLive ? 'Pause' : 'Resume',
          icon: new Icon(market.isLive ? Icons.pause : Icons.play_arrow),
          onPressed: () => (market.isLive = !market.isLive),
        }),
        new IconButton({
          tooltip: isDark ? 'Light theme' : 'Dark theme',
          icon: new Icon(isDark ? Icons.light_mode : Icons.dark_mode),
          onPressed: () => onThemeChanged(isDark ? 'light' : 'dark'),
        }),
      ],
    });
  }
}
