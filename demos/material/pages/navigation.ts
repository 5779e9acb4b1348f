import { Center, Column, Expanded, Icon, ListView, SizedBox, Text, type Widget } from 'stillframe';
import {
  AppBar,
  Card,
  DefaultTabController,
  Drawer,
  DrawerHeader,
  FloatingActionButton,
  IconButton,
  Icons,
  ListTile,
  NavigationBar,
  NavigationDestination,
  Scaffold,
  Tab,
  TabBar,
  TabBarView,
} from 'stillframe/material';
import { example, examples, held } from './examples.js';

const framed = (height: number, child: Widget): Widget =>
  Card.outlined({
    clipBehavior: 'antiAlias',
    semanticContainer: false,
    child: new SizedBox({ width: 340, height, child }),
  });

const places = [
  { label: 'Inbox', icon: Icons.inbox_outlined, selected: Icons.inbox },
  { label: 'Starred', icon: Icons.star_outlined, selected: Icons.star },
  { label: 'People', icon: Icons.people_outlined, selected: Icons.people },
];

function mailApp(index: number, select: (index: number) => void): Widget {
  const tiles = places.map(
    ({ label, icon }, i) =>
      new ListTile({ leading: new Icon(icon), title: new Text(label), selected: i === index, onTap: () => select(i) }),
  );
  return new Scaffold({
    appBar: new AppBar({
      title: new Text(places[index].label),
      excludeHeaderSemantics: true,
      actions: [new IconButton({ icon: new Icon(Icons.search), tooltip: 'Search', onPressed: () => {} })],
    }),
    drawer: new Drawer({
      width: 260,
      child: new ListView({ primary: false, children: [new DrawerHeader({ child: new Text('Mail') }), ...tiles] }),
    }),
    body: new Center({ child: new Text('Nothing new') }),
    floatingActionButton: new FloatingActionButton({
      tooltip: 'Write',
      onPressed: () => {},
      child: new Icon(Icons.edit),
    }),
    bottomNavigationBar: new NavigationBar({
      selectedIndex: index,
      onDestinationSelected: select,
      destinations: places.map(
        ({ label, icon, selected }) =>
          new NavigationDestination({ label, icon: new Icon(icon), selectedIcon: new Icon(selected) }),
      ),
    }),
  });
}

function tabbed(names: string[], bar: Widget): Widget {
  const view = new TabBarView({ children: names.map((name) => new Center({ child: new Text(name) })) });
  return framed(
    170,
    new DefaultTabController({
      length: names.length,
      child: new Column({ children: [bar, new Expanded({ child: view })] }),
    }),
  );
}

/** Scaffolds, bars, drawers and tabs. */
export function navigationPage(): Widget {
  const trips = ['Flights', 'Trains', 'Hotels'];
  const icons = [Icons.flight, Icons.train, Icons.hotel];
  const months = ['January', 'February', 'March', 'April', 'May', 'June'];
  const tabs = (names: string[]): Widget[] => names.map((text) => new Tab({ text }));
  return examples(
    example(
      'Tabs',
      tabbed(trips, new TabBar({ tabs: trips.map((text, i) => new Tab({ text, icon: new Icon(icons[i]) })) })),
      tabbed(trips, TabBar.secondary({ tabs: tabs(trips) })),
      tabbed(months, new TabBar({ isScrollable: true, tabs: tabs(months) })),
    ),
    example('Scaffold', framed(360, held(0, mailApp))),
  );
}
