import { Center, RichText, SingleChildScrollView, StatelessWidget } from 'stillframe';
import { MaterialApp, Scaffold, ThemeData } from 'stillframe/material';
import { find } from 'stillframe/testing';
import { expect, test } from 'vitest';
import { buttonsPage } from '../../demos/material/pages/buttons.js';
import { dataPage } from '../../demos/material/pages/data.js';
import { dialogsPage } from '../../demos/material/pages/dialogs.js';
import { navigationPage } from '../../demos/material/pages/navigation.js';
import { selectionPage } from '../../demos/material/pages/selection.js';
import { surfacesPage } from '../../demos/material/pages/surfaces.js';
import { textFieldsPage } from '../../demos/material/pages/text-fields.js';
import { mount } from '../material/support.js';

const pages = { buttonsPage, dataPage, dialogsPage, navigationPage, selectionPage, surfacesPage, textFieldsPage };

test.each(Object.entries(pages))(
  'a const-equal parent of %s is skipped whole, yet follows the theme',
  async (_, page) => {
    let builds = 0;
    class Panel extends StatelessWidget {
      build() {
        builds++;
        return new Scaffold({ body: new SingleChildScrollView({ child: page() }) });
      }
    }
    const app = (theme = ThemeData.light()) => new MaterialApp({ theme, themeAnimationDuration: 0, home: new Panel() });
    const colors = () => tester.widgetList(find.byType(RichText)).map(({ props }) => props.text.style?.color?.value);
    const tester = await mount(app());
    await tester.pump();
    await tester.pumpWidget(app());
    expect(builds).toBe(1);

    await tester.pumpWidget(app(ThemeData.dark()));
    await tester.pump(1000);
    const changed = colors();
    await tester.pumpWidget(new Center());
    await tester.pumpWidget(app(ThemeData.dark()));
    expect(changed).toEqual(colors());
    // The square test font is wider than the one that the pages were laid out for.
    tester.takeExceptions();
  },
);
