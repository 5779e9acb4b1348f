import {
  BorderRadius,
  BoxDecoration,
  Center,
  Column,
  Icon,
  LinearGradient,
  SizedBox,
  Text,
  type Widget,
} from 'stillframe';
import {
  Badge,
  Card,
  CircleAvatar,
  CircularProgressIndicator,
  Colors,
  Divider,
  ExpansionTile,
  GridTile,
  GridTileBar,
  Icons,
  Ink,
  InkWell,
  LinearProgressIndicator,
  ListTile,
  Material,
  Tooltip,
} from 'stillframe/material';
import { example, examples, held } from './examples.js';

const onTap = (): void => {};
const panel = (label: string): Widget =>
  new SizedBox({ width: 120, height: 72, child: new Center({ child: new Text(label) }) });

function inbox(): Widget {
  const tiles = held(
    0,
    (picked, set) =>
      new Column({
        children: [
          new ListTile({
            selected: picked === 0,
            onTap: () => set(0),
            leading: new Icon(Icons.inbox),
            title: new Text('Inbox'),
            trailing: new Text('24'),
          }),
          new Divider({ height: 1 }),
          new ListTile({
            selected: picked === 1,
            onTap: () => set(1),
            leading: new CircleAvatar({ child: new Text('AL') }),
            title: new Text('Ada Lovelace'),
            subtitle: new Text('Notes on the engine'),
            trailing: new Icon(Icons.chevron_right),
          }),
          new ListTile({ enabled: false, leading: new Icon(Icons.archive), title: new Text('Archive') }),
        ],
      }),
  );
  return new SizedBox({ width: 340, child: Card.outlined({ clipBehavior: 'antiAlias', child: tiles }) });
}

function folders(): Widget {
  const folder = (name: string, initiallyExpanded: boolean, ...files: string[]): Widget =>
    new ExpansionTile({
      initiallyExpanded,
      leading: new Icon(Icons.folder),
      title: new Text(name),
      children: files.map((file) => new ListTile({ onTap, title: new Text(file) })),
    });
  const children = [folder('Drafts', true, 'Letter to Babbage'), folder('Sent', false, 'Note G', 'Thanks')];
  return new SizedBox({ width: 300, child: new Column({ children }) });
}

function gridTile(): Widget {
  const gradient = new LinearGradient({ colors: [Colors.deepOrange.shade300, Colors.indigo] });
  return new SizedBox({
    width: 200,
    height: 193,
    child: new Card({
      clipBehavior: 'antiAlias',
      child: new GridTile({
        footer: new GridTileBar({
          backgroundColor: Colors.black54,
          title: new Text('Dusk'),
          subtitle: new Text('Lisbon'),
          trailing: new Icon(Icons.star_border),
        }),
        child: new InkWell({
          onTap,
          child: new Ink({
            decoration: new BoxDecoration({ gradient }),
            child: new Icon(Icons.image, { size: 48, color: 'white', semanticLabel: 'Open the picture' }),
          }),
        }),
      }),
    }),
  });
}

export function surfacesPage(): Widget {
  return examples(
    example(
      'Cards and elevation',
      new Card({ clipBehavior: 'antiAlias', child: new InkWell({ onTap, child: panel('Elevated') }) }),
      Card.filled({ child: panel('Filled') }),
      Card.outlined({ child: panel('Outlined') }),
      ...[3, 6, 12].map(
        (elevation) =>
          new Material({
            elevation,
            surfaceTintColor: Colors.deepPurple.shade200,
            borderRadius: BorderRadius.circular(12),
            child: panel(`${elevation}`),
          }),
      ),
    ),
    example('Tiles', inbox(), gridTile(), folders()),
    example(
      'Badges, avatars and tooltips',
      new Badge({ child: new Icon(Icons.notifications_outlined) }),
      Badge.count({ count: 3, child: new Icon(Icons.mail_outline) }),
      Badge.count({ count: 1200, child: new Icon(Icons.chat_bubble_outline) }),
      new SizedBox({ width: 24 }),
      new Tooltip({ message: 'Grace Hopper', child: new CircleAvatar({ child: new Text('GH') }) }),
      new Tooltip({ message: 'Guest', child: new CircleAvatar({ child: new Icon(Icons.person) }) }),
    ),
    example(
      'Progress',
      new CircularProgressIndicator({ value: 0.7, semanticsLabel: 'Upload' }),
      new CircularProgressIndicator({ semanticsLabel: 'Loading' }),
      new SizedBox({ width: 200, child: new LinearProgressIndicator({ value: 0.7, semanticsLabel: 'Upload' }) }),
      new SizedBox({ width: 200, child: new LinearProgressIndicator({ semanticsLabel: 'Loading' }) }),
    ),
  );
}
