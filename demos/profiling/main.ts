import {
  Align,
  Alignment,
  Border,
  BorderRadius,
  BoxDecoration,
  ColoredBox,
  Column,
  Container,
  EdgeInsets,
  RawButton,
  runApp,
  Semantics,
  SingleChildScrollView,
  SizedBox,
  Text,
  type Widget,
  Wrap,
} from 'stillframe';
import { attachDevtools } from 'stillframe/devtools';
import { colors, styles } from '../dashboard/look.js';
import { type Cures, Shop } from './shop.js';

const FAULTS = { handler: 'An inline handler', model: 'A mutable model', state: 'A setState too high' };
const cures: Cures = { handler: false, model: false, state: false };

function cureButton(fault: keyof Cures): Widget {
  const color = cures[fault] ? colors.good : colors.warning;
  const label = `${FAULTS[fault]}: ${cures[fault] ? 'cured' : 'tap to cure'}`;
  return new RawButton({
    onPressed: () => {
      cures[fault] = !cures[fault];
      app.update(page());
    },
    builder: (_context, states) =>
      new Container({
        padding: EdgeInsets.symmetric({ horizontal: 12, vertical: 7 }),
        decoration: new BoxDecoration({
          color: states.has('hovered') || states.has('focused') ? colors.line : colors.page,
          border: Border.all({ color }),
          borderRadius: BorderRadius.circular(16),
        }),
        child: new Text(label, { style: styles.title.copyWith({ color }) }),
      }),
  });
}

function page(): Widget {
  const children = [
    new Semantics({ headingLevel: 1, child: new Text('A tea shop with three faults', { style: styles.figure }) }),
    new Text('Press Record in the inspector, then Stop, to have them named. Cure them, and watch the overlay.', {
      style: styles.label,
    }),
    new Wrap({ spacing: 8, runSpacing: 8, children: (['handler', 'model', 'state'] as const).map(cureButton) }),
    new Shop(cures),
  ];
  const column = new SizedBox({
    width: 860,
    child: new Column({ crossAxisAlignment: 'start', spacing: 14, children }),
  });
  const child = new Align({ alignment: Alignment.topLeft, child: column });
  const content = new SingleChildScrollView({ padding: EdgeInsets.all(24), child });
  return new ColoredBox({ color: colors.page, child: content });
}

const app = await runApp(page(), { host: document.getElementById('app') });
const hasRoom = innerWidth >= 900;
attachDevtools(app, { overlay: hasRoom, inspector: hasRoom });
