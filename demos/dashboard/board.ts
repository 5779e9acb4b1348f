// The board is written naively: every tick builds it from the top, with no Memo and no RepaintBoundary.
import {
  Alignment,
  Border,
  BorderRadius,
  BoxDecoration,
  ColoredBox,
  Column,
  Container,
  EdgeInsets,
  Expanded,
  MediaQuery,
  Row,
  SingleChildScrollView,
  SizedBox,
  StatelessWidget,
  Text,
  Wrap,
  type BuildContext,
  type Widget,
} from 'stillframe';
import type { Metric, Service } from './data.js';
import { colors, styles } from './look.js';

const GAP = 10;
const MARGIN = 16;
const MIN_PANEL_WIDTH = 196;
const BAR_WIDTH = 44;

const loadOf = ({ value, limit }: Metric): number => value / limit;
const alertColor = (load: number): string | null =>
  load > 0.9 ? colors.critical : load > 0.75 ? colors.warning : null;
const pill = (color: string): BoxDecoration => new BoxDecoration({ color, borderRadius: BorderRadius.circular(4) });

class MetricRow extends StatelessWidget<{ metric: Metric }> {
  build(): Widget {
    const { metric } = this.props;
    const load = loadOf(metric);
    return new Row({
      spacing: 8,
      children: [
        new Expanded({ child: new Text(metric.label, { style: styles.label }) }),
        new Text(`${metric.value}${metric.unit}`, { style: styles.value }),
        new Container({
          width: BAR_WIDTH,
          height: 4,
          alignment: Alignment.centerLeft,
          decoration: pill(colors.line),
          child: new Container({
            width: Math.max(4, Math.round(BAR_WIDTH * load)),
            decoration: pill(alertColor(load) ?? colors.calm),
          }),
        }),
      ],
    });
  }
}

class ServicePanel extends StatelessWidget<{ service: Service; width: number }> {
  build(): Widget {
    const { service, width } = this.props;
    const status = alertColor(Math.max(...service.metrics.map(loadOf))) ?? colors.good;
    return new Container({
      width,
      padding: EdgeInsets.symmetric({ horizontal: 11, vertical: 9 }),
      decoration: new BoxDecoration({
        color: colors.panel,
        borderRadius: BorderRadius.circular(8),
        border: Border.all({ color: colors.line }),
      }),
      child: new Column({
        spacing: 1,
        children: [
          new Row({
            children: [
              new Expanded({ child: new Text(service.name, { style: styles.title }) }),
              new Container({ width: 8, height: 8, decoration: pill(status) }),
            ],
          }),
          new SizedBox({ height: 3 }),
          ...service.metrics.map((metric) => new MetricRow({ metric })),
        ],
      }),
    });
  }
}

export class Board extends StatelessWidget<{ services: readonly Service[] }> {
  build(context: BuildContext): Widget {
    const room = MediaQuery.sizeOf(context).width - 2 * MARGIN + GAP;
    const columns = Math.max(1, Math.floor(room / (MIN_PANEL_WIDTH + GAP)));
    const width = Math.max(MIN_PANEL_WIDTH, room / columns - GAP);
    return new ColoredBox({
      color: colors.page,
      child: new SingleChildScrollView({
        padding: EdgeInsets.fromLTRB(MARGIN, 0, MARGIN, MARGIN),
        child: new Wrap({
          spacing: GAP,
          runSpacing: GAP,
          children: this.props.services.map((service) => new ServicePanel({ key: service.name, service, width })),
        }),
      }),
    });
  }
}
