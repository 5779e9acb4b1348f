import { Alignment, Container, EdgeInsets, Padding, StatelessWidget, Text, Wrap } from 'stillframe';
import { tile } from '../../page/design.js';
import { large, startApp } from './app.js';

class Tile extends StatelessWidget {
  build() {
    const { label, color } = this.props.data;
    return new Container({
      width: tile.width,
      height: tile.height,
      color,
      alignment: Alignment.center,
      child: new Text(label, { style: large }),
    });
  }
}

class Tiles extends StatelessWidget {
  build() {
    return new Padding({
      padding: EdgeInsets.all(tile.padding),
      child: new Wrap({
        spacing: tile.gap,
        runSpacing: tile.gap,
        children: this.props.data.tiles.map((data) => new Tile({ key: data.id, data })),
      }),
    });
  }
}

export const tiles = (host, { constEqual }) => startApp(host, constEqual, (data) => new Tiles({ data }));
