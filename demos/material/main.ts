import {
  Align,
  Alignment,
  BoxConstraints,
  type BuildContext,
  Builder,
  ConstrainedBox,
  EdgeInsets,
  Expanded,
  Icon,
  type IconData,
  ListView,
  MediaQuery,
  Navigator,
  Row,
  runApp,
  SingleChildScrollView,
  Text,
  type Widget,
} from 'stillframe';
import { attachDevtools } from 'stillframe/devtools';
import {
  AppBar,
  Drawer,
  IconButton,
  Icons,
  ListTile,
  MaterialApp,
  NavigationRail,
  NavigationRailDestination,
  Scaffold,
  ThemeData,
} from 'stillframe/material';
import { buttonsPage } from './pages/buttons.js';
import { dataPage } from './pages/data.js';
import { dialogsPage } from './pages/dialogs.js';
import { navigationPage } from './pages/navigation.js';
import { selectionPage } from './pages/selection.js';
import { surfacesPage } from './pages/surfaces.js';
import { textFieldsPage } from './pages/text-fields.js';

const pages: { name: string; title: string; icon: IconData; build: () => Widget }[] = [
  { name: 'buttons', title: 'Buttons', icon: Icons.touch_app, build: buttonsPage },
  { name: 'selection', title: 'Selection', icon: Icons.check_box, build: selectionPage },
  { name: 'surfaces', title: 'Surfaces', icon: Icons.layers, build: surfacesPage },
  { name: 'text-fields', title: 'Text fields', icon: Icons.text_fields, build: textFieldsPage },
  { name: 'navigation', title: 'Navigation', icon: Icons.explore, build: navigationPage },
  { name: 'dialogs', title: 'Dialogs', icon: Icons.chat_bubble, build: dialogsPage },
  { name: 'data', title: 'Data', icon: Icons.table_chart, build: dataPage },
];

/** The hash holds the page and the mode, as in `#dialogs,dark`. */
function show(index: number, isDark: boolean): void {
  location.hash = pages[index].name + (isDark ? ',dark' : '');
}

function drawer(context: BuildContext, selected: number, isDark: boolean): Widget {
  const children = pages.map(({ title, icon }, index) => {
    const onTap = (): void => {
      Navigator.pop(context);
      show(index, isDark);
    };
    return new ListTile({ leading: new Icon(icon), title: new Text(title), selected: index === selected, onTap });
  });
  return new Drawer({ child: new ListView({ padding: EdgeInsets.symmetric({ vertical: 16 }), children }) });
}

function home(context: BuildContext, selectedIndex: number, isDark: boolean): Widget {
  const page = pages[selectedIndex];
  const isWide = MediaQuery.sizeOf(context).width >= 640;
  const toggle = new IconButton({
    icon: new Icon(isDark ? Icons.light_mode : Icons.dark_mode),
    tooltip: isDark ? 'Use the light theme' : 'Use the dark theme',
    onPressed: () => show(selectedIndex, !isDark),
  });
  const rail = new NavigationRail({
    selectedIndex,
    labelType: 'all',
    scrollable: true,
    onDestinationSelected: (index) => show(index, isDark),
    destinations: pages.map(
      ({ title, icon }) => new NavigationRailDestination({ icon: new Icon(icon), label: new Text(title) }),
    ),
  });
  const content = new SingleChildScrollView({
    key: page.name,
    padding: EdgeInsets.fromLTRB(24, 8, 24, 24),
    child: new Align({
      alignment: Alignment.topLeft,
      child: new ConstrainedBox({ constraints: new BoxConstraints({ maxWidth: 1120 }), child: page.build() }),
    }),
  });
  return new Scaffold({
    appBar: new AppBar({
      title: new Text('Material 3'),
      actions: [toggle],
      actionsPadding: EdgeInsets.only({ right: 8 }),
    }),
    drawer: !isWide && drawer(context, selectedIndex, isDark),
    body: new Row({
      crossAxisAlignment: 'stretch',
      children: [isWide && rail, new Expanded({ key: 'content', child: content })],
    }),
  });
}

function gallery(): Widget {
  const words = location.hash.split(/[^\w-]+/);
  const index = Math.max(
    0,
    pages.findIndex(({ name }) => words.includes(name)),
  );
  const isDark = words.includes('dark');
  return new MaterialApp({
    title: 'Material 3',
    darkTheme: ThemeData.dark(),
    themeMode: isDark ? 'dark' : 'light',
    home: new Builder({ builder: (context) => home(context, index, isDark) }),
  });
}

const app = await runApp(gallery(), { host: document.getElementById('app') });
attachDevtools(app);
addEventListener('hashchange', () => app.update(gallery()));
