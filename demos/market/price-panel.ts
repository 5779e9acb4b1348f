import { type BuildContext, Column, Expanded, Row, State, StatefulWidget, Text, type Widget, Wrap } from 'stillframe';
import { LineChart } from 'stillframe/charts';
import { ChoiceChip, Theme } from 'stillframe/material';
import { Change, figures, GAP, money, Panel } from './look.js';
import type { Market } from './market.js';

const MINUTES = { '5m': 5, '30m': 30, '2h': 120, '6h': 360 };

/** The price of the watched stock, as it streams in. */
export class PricePanel extends StatefulWidget<{ market: Market }> {
  createState(): State<PricePanel> {
    return new PricePanelState();
  }
}

class PricePanelState extends State<PricePanel> {
  private minutes = MINUTES['30m'];

  build(context: BuildContext): Widget {
    const { watched, history, now } = this.widget.props.market;
    const { x, y, length, revision } = history;
    const { colorScheme, textTheme } = Theme.of(context);
    const quote = new Column({
      crossAxisAlignment: 'start',
      children: [
        new Text(`${watched.symbol} · ${watched.name}`, {
          style: textTheme.titleSmall.copyWith({ color: colorScheme.onSurfaceVariant }),
        }),
        new Row({
          mainAxisSize: 'min',
          crossAxisAlignment: 'baseline',
          textBaseline: 'alphabetic',
          spacing: 8,
          children: [
            new Text(`$${money(watched.price)}`, { style: textTheme.headlineMedium.merge(figures) }),
            new Change({ change: watched.change }),
          ],
        }),
      ],
    });
    const ranges = Object.entries(MINUTES).map(
      ([name, minutes]) =>
        new ChoiceChip({
          label: new Text(name),
          showCheckmark: false,
          selected: minutes === this.minutes,
          onSelected: () => this.setState(() => (this.minutes = minutes)),
        }),
    );
    const chart = new LineChart({
      semanticLabel: `Price of ${watched.name}`,
      series: [{ label: watched.symbol, x, y, length, revision, area: true }],
      xAxis: { type: 'time', min: now - this.minutes * 60_000 },
      yAxis: { format: money },
      showLegend: false,
    });
    return new Panel({
      child: new Column({
        crossAxisAlignment: 'stretch',
        spacing: GAP,
        children: [
          new Wrap({
            alignment: 'spaceBetween',
            runSpacing: 4,
            children: [quote, new Row({ mainAxisSize: 'min', spacing: 6, children: ranges })],
          }),
          new Expanded({ child: chart }),
        ],
      }),
    });
  }
}
