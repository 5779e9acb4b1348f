import { Column, Container, EdgeInsets, ListView, Padding, Row, ScrollController } from 'stillframe';
import { SizedBox, StatelessWidget, Text } from 'stillframe';
import { item } from '../../page/design.js';
import { large, muted, startApp } from './app.js';

export class Item extends StatelessWidget {
  build() {
    const { name, detail, color } = this.props.data;
    return new Padding({
      padding: EdgeInsets.all(item.inset),
      child: new Row({
        children: [
          new Container({ width: item.box, height: item.box, color }),
          new SizedBox({ width: item.textLeft - item.inset - item.box }),
          new Column({
            crossAxisAlignment: 'start',
            children: [new Text(name, { style: large }), new Text(detail, { style: muted })],
          }),
        ],
      }),
    });
  }
}

export async function list(host, { constEqual }) {
  let controller;
  const { app, show, redraw } = await startApp(host, constEqual, ({ items }) =>
    ListView.builder({
      controller,
      itemExtent: item.height,
      itemCount: items.length,
      itemBuilder: (_, index) => new Item({ data: items[index] }),
    }),
  );
  return {
    redraw,
    show(data) {
      if (!controller) {
        controller = new ScrollController({ initialScrollOffset: data.offset });
        return show(data);
      }
      controller.jumpTo(data.offset);
      return app.renderFrame();
    },
  };
}
