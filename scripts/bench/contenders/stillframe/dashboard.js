import { Alignment, BorderRadius, BoxDecoration, Column, Container, EdgeInsets, Expanded } from 'stillframe';
import { Row, SizedBox, StatelessWidget, Text } from 'stillframe';
import { colors, fillLength, gridLines, panel, track } from '../../page/design.js';
import { large, muted, small, startApp } from './app.js';

export class Metric extends StatelessWidget {
  build() {
    const { label, value } = this.props.data;
    return new SizedBox({
      height: panel.rowHeight,
      child: new Row({
        children: [
          new Expanded({ child: new Text(label, { style: muted }) }),
          new Text(`${value}`, { style: small }),
          new SizedBox({ width: track.gap }),
          new Container({
            width: track.width,
            height: track.height,
            color: colors.track,
            alignment: Alignment.centerLeft,
            child: new Container({ width: fillLength(value), color: colors.fill }),
          }),
        ],
      }),
    });
  }
}

/** The dashboard's class. The duels vary how a row is made, and how many panels stand side by side. */
export function defineDashboard({ metric = (data) => new Metric({ data }), columns } = {}) {
  class Panel extends StatelessWidget {
    build() {
      const { title, rows } = this.props.data;
      return new Container({
        margin: EdgeInsets.all(panel.margin),
        padding: EdgeInsets.all(panel.padding),
        decoration: new BoxDecoration({ color: colors.panel, borderRadius: BorderRadius.circular(panel.radius) }),
        child: new Column({
          crossAxisAlignment: 'stretch',
          children: [new Text(title, { style: large }), ...rows.map(metric)],
        }),
      });
    }
  }

  return class Dashboard extends StatelessWidget {
    build() {
      const { width, panels } = this.props.data;
      const line = (cells) =>
        new Row({
          crossAxisAlignment: 'stretch',
          children: cells.map((data) => new Expanded({ child: new Panel({ data }) })),
        });
      return new SizedBox({
        width,
        child: new Column({
          children: gridLines(panels, columns).map((cells) => new Expanded({ child: line(cells) })),
        }),
      });
    }
  };
}

export const Dashboard = defineDashboard();

export const dashboard = (host, { constEqual }) => startApp(host, constEqual, (data) => new Dashboard({ data }));
