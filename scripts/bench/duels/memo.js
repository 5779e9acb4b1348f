// Does automatic skipping match a `Memo` placed by hand?
import { Column, Expanded, ListView, Memo, Row, SizedBox, StatelessWidget, Text } from 'stillframe';
import { large, small, startApp } from '../contenders/stillframe/app.js';
import { Item } from '../contenders/stillframe/list.js';
import { item } from '../page/design.js';
import { order, times } from '../page/scenes.js';

/** `content` makes a frame's widget from its data and a function that makes a row. */
function threeWays(RowWidget, content) {
  const plain = (data) => new RowWidget({ data });
  const memoised = (data) => new Memo({ deps: [data], builder: () => plain(data) });
  const side = (constEqual, row) => ({ start: (host) => startApp(host, constEqual, (data) => content(data, row)) });
  return { identity: side(false, plain), memo: side(false, memoised), automatic: side(true, plain) };
}

const STOCKS = 60;

class Stock extends StatelessWidget {
  build() {
    const { symbol, open, price, volume } = this.props.data;
    const amounts = [price, price - open, price - 2, price + 2, open].map((cents) => (cents / 100).toFixed(2));
    const cells = [symbol, ...amounts, `${volume}`].map(
      (text) => new Expanded({ child: new Text(text, { style: small }) }),
    );
    return new SizedBox({ height: 12, child: new Row({ children: cells }) });
  }
}

export const duels = {
  append: {
    alike: true,
    first: (random) => ({ items: times(1000, (index) => order(index, random)) }),
    next: ({ items }, random) => ({ items: [...items, order(items.length, random)] }),
    sides: threeWays(Item, ({ items }, row) => {
      const list = ListView.builder({
        itemExtent: item.height,
        itemCount: items.length,
        itemBuilder: (_, index) => row(items[index]),
      });
      return new Column({
        children: [new Text(`${items.length} orders`, { style: large }), new Expanded({ child: list })],
      });
    }),
  },

  'stock-table': {
    alike: true,
    first: (random) => ({
      stocks: times(STOCKS, (index) => ({
        symbol: `STK${index}`,
        open: 5000 + random(50_000),
        price: 30_000,
        volume: 0,
      })),
    }),
    next({ stocks }, random) {
      const index = random(STOCKS);
      const { price, volume, ...rest } = stocks[index];
      return {
        stocks: stocks.with(index, { ...rest, price: price + random(201) - 100, volume: volume + 1 + random(900) }),
      };
    },
    sides: threeWays(Stock, ({ stocks }, row) => new Column({ children: stocks.map(row) })),
  },
};
