import { type BuildContext, Column, Expanded, Row, StatelessWidget, Text, type Widget } from 'stillframe';
import { BarChart, ChartTheme, Gauge, PieChart, Sparkline } from 'stillframe/charts';
import { Theme } from 'stillframe/material';
import { Change, compact, figures, GAP, money, Panel, trendColor } from './look.js';
import { SECTORS, type SectorSummary } from './market.js';

type Sectors = { sectors: readonly SectorSummary[] };

const total = ({ sectors }: Sectors, name: 'rising' | 'falling' | 'turnover'): number =>
  sectors.reduce((sum, sector) => sum + sector[name], 0);

export class IndexCard extends StatelessWidget<{ summary: SectorSummary }> {
  build(context: BuildContext): Widget {
    const { sector, change, trend } = this.props.summary;
    const { colorScheme, textTheme } = Theme.of(context);
    const name = new Text(sector, { style: textTheme.titleSmall.copyWith({ color: colorScheme.onSurfaceVariant }) });
    const level = new Text(money(1000 * (1 + change)), { style: textTheme.titleLarge.merge(figures) });
    const color = ChartTheme.paletteOf(context)[SECTORS.indexOf(sector)];
    const line = new Sparkline({ y: trend, color, area: true, semanticLabel: `${sector} index` });
    return new Panel({
      padding: 14,
      child: new Column({
        spacing: 4,
        children: [
          new Row({ mainAxisAlignment: 'spaceBetween', children: [name, new Change({ change })] }),
          new Expanded({ child: new Row({ spacing: GAP, children: [level, new Expanded({ child: line })] }) }),
        ],
      }),
    });
  }
}

export class MoodPanel extends StatelessWidget<Sectors> {
  build(): Widget {
    const rising = total(this.props, 'rising');
    const value = (100 * rising) / (rising + total(this.props, 'falling'));
    const gauge = new Gauge({ value, label: 'of stocks are up', format: (share) => `${Number(share.toFixed(1))}%` });
    return new Panel({ title: 'Market mood', child: gauge });
  }
}

export class TurnoverPanel extends StatelessWidget<Sectors> {
  build(context: BuildContext): Widget {
    const style = Theme.of(context).textTheme.titleLarge.merge(figures);
    return new Panel({
      title: 'Turnover',
      child: new PieChart({
        semanticLabel: 'Turnover by sector',
        slices: this.props.sectors.map(({ sector, turnover }) => ({ label: sector, value: turnover })),
        innerRadius: 0.68,
        format: (value) => `$${compact(value)}`,
        center: new Text(`$${compact(total(this.props, 'turnover'))}`, { style }),
      }),
    });
  }
}

export class BreadthPanel extends StatelessWidget<Sectors> {
  build(context: BuildContext): Widget {
    const { sectors } = this.props;
    return new Panel({
      title: 'Risers and fallers',
      child: new BarChart({
        semanticLabel: 'Rising and falling stocks by sector',
        categories: SECTORS,
        stacked: true,
        series: [
          { label: 'Rising', y: sectors.map(({ rising }) => rising), color: trendColor(context, 1) },
          { label: 'Falling', y: sectors.map(({ falling }) => -falling), color: trendColor(context, -1) },
        ],
        yAxis: { format: (count) => Math.abs(count).toLocaleString('en') },
      }),
    });
  }
}
