import {
  BorderRadius,
  type BuildContext,
  Center,
  ClipRRect,
  Column,
  EdgeInsets,
  Expanded,
  Icon,
  Padding,
  Radius,
  Row,
  ScrollController,
  SingleChildScrollView,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  Text,
  type Widget,
} from 'stillframe';
import { Sparkline } from 'stillframe/charts';
import {
  DataGrid,
  type DataGridColumn,
  FilterChip,
  Icons,
  InputDecoration,
  OutlineInputBorder,
  TextField,
} from 'stillframe/material';
import { Change, compact, figures, GAP, money, Panel, trendColor } from './look.js';
import { type Market, type Sector, SECTORS, type Stock } from './market.js';

interface StockColumn extends DataGridColumn {
  sortBy?: 'symbol' | 'name' | 'sector' | 'price' | 'change' | 'low' | 'high' | 'volume';
  cell(stock: Stock, context: BuildContext): Widget;
}

function trendOf({ trend, trades, change }: Stock, context: BuildContext): Widget {
  return new SizedBox({
    height: 24,
    child: new Sparkline({ y: trend, revision: trades, color: trendColor(context, change) }),
  });
}

const COLUMNS: StockColumn[] = [
  { label: 'Symbol', width: 100, sortBy: 'symbol', cell: (stock) => new Text(stock.symbol, { style: figures }) },
  { label: 'Price', width: 84, numeric: true, sortBy: 'price', cell: (stock) => new Text(money(stock.price)) },
  { label: 'Change', width: 100, numeric: true, sortBy: 'change', cell: ({ change }) => new Change({ change }) },
  { label: 'Trend', width: 104, flex: 1, sortable: false, cell: trendOf },
  { label: 'Company', width: 160, flex: 1, sortBy: 'name', cell: (stock) => new Text(stock.name) },
  { label: 'Sector', width: 92, sortBy: 'sector', cell: (stock) => new Text(stock.sector) },
  { label: 'Low', width: 80, numeric: true, sortBy: 'low', cell: (stock) => new Text(money(stock.low)) },
  { label: 'High', width: 80, numeric: true, sortBy: 'high', cell: (stock) => new Text(money(stock.high)) },
  { label: 'Volume', width: 100, numeric: true, sortBy: 'volume', cell: (stock) => new Text(compact(stock.volume)) },
];

/** Every stock, with filters. Selecting one puts it on the price chart. */
export class StocksPanel extends StatefulWidget<{ market: Market; isNarrow: boolean }> {
  createState(): State<StocksPanel> {
    return new StocksPanelState();
  }
}

class StocksPanelState extends State<StocksPanel> {
  private readonly scroll = new ScrollController();
  private readonly sectors = new Set<Sector>();
  private query = '';
  private sort = { column: COLUMNS.length - 1, ascending: false };
  /** Put in order when the user asks, and not on each tick, so that rows hold still under the pointer. */
  private rows = this.findRows();

  override dispose(): void {
    this.scroll.dispose();
  }

  build(): Widget {
    const { market } = this.widget.props;
    const { rows, sort } = this;
    const grid = new DataGrid({
      semanticLabel: 'Stocks',
      columns: COLUMNS,
      rowCount: rows.length,
      cellBuilder: (context, row, column) => COLUMNS[column].cell(rows[row], context),
      pinnedColumnCount: 1,
      verticalController: this.scroll,
      sortColumnIndex: sort.column,
      sortAscending: sort.ascending,
      onSort: (column, ascending) => this.refine(() => (this.sort = { column, ascending })),
      selectedRows: new Set([rows.indexOf(market.watched)]),
      onSelectionChanged: ([row]) => market.watch(rows[row]),
    });
    const empty = rows.length === 0 && new Center({ child: new Text('No stock matches these filters.') });
    return new Panel({
      padding: 0,
      child: new Column({
        children: [
          new Padding({ padding: EdgeInsets.fromLTRB(GAP, GAP, GAP, 4), child: this.buildFilters() }),
          new Expanded({
            child: new ClipRRect({
              borderRadius: BorderRadius.vertical({ bottom: Radius.circular(11) }),
              child: new Stack({ children: [grid, empty] }),
            }),
          }),
        ],
      }),
    });
  }

  private buildFilters(): Widget {
    const search = new TextField({
      decoration: new InputDecoration({
        hintText: `Search ${this.widget.props.market.stocks.length.toLocaleString('en')} stocks`,
        prefixIcon: new Icon(Icons.search, { size: 20 }),
        isDense: true,
        contentPadding: EdgeInsets.symmetric({ horizontal: GAP, vertical: 8 }),
        border: new OutlineInputBorder({ borderRadius: BorderRadius.circular(8) }),
      }),
      onChanged: (text) => this.refine(() => (this.query = text.trim().toLowerCase())),
    });
    const chips = SECTORS.map(
      (sector) =>
        new FilterChip({
          label: new Text(sector),
          selected: this.sectors.has(sector),
          onSelected: (isOn) => this.refine(() => (isOn ? this.sectors.add(sector) : this.sectors.delete(sector))),
        }),
    );
    const sectors = new SingleChildScrollView({
      scrollDirection: 'horizontal',
      child: new Row({ spacing: 6, children: chips }),
    });
    return this.widget.props.isNarrow
      ? new Column({ crossAxisAlignment: 'stretch', spacing: 4, children: [search, sectors] })
      : new Row({ spacing: GAP, children: [new Expanded({ child: search }), sectors] });
  }

  private refine(change: () => void): void {
    change();
    this.setState(() => (this.rows = this.findRows()));
    this.scroll.jumpTo(0);
  }

  private findRows(): Stock[] {
    const { sectors, query, sort } = this;
    const field = COLUMNS[sort.column].sortBy ?? 'symbol';
    const sign = sort.ascending ? 1 : -1;
    return this.widget.props.market.stocks
      .filter(({ sector }) => sectors.size === 0 || sectors.has(sector))
      .filter(({ symbol, name }) => `${symbol} ${name}`.toLowerCase().includes(query))
      .sort((a, b) => sign * (Number(a[field] > b[field]) - Number(a[field] < b[field])));
  }
}
