import {
  type App,
  Builder,
  Column,
  EdgeInsets,
  FilteringTextInputFormatter,
  GestureDetector,
  ListView,
  runApp,
  Semantics,
  showGeneralDialog,
  SingleChildScrollView,
  SizedBox,
  State,
  StatefulWidget,
  TapGestureRecognizer,
  Text,
  TextEditingController,
  TextSpan,
  type Widget,
} from 'stillframe';
import {
  AppBar,
  CheckboxListTile,
  FilledButton,
  InputDecoration,
  MaterialApp,
  Scaffold,
  Slider,
  TextField,
  ThemeData,
} from 'stillframe/material';
import { textFieldsPage } from '../../demos/material/pages/text-fields.js';

export const name = new TextEditingController();
export const code = new TextEditingController();
export const notes = new TextEditingController();
export const log: string[] = [];
export let app: App;

/** Rebuilds on every edit, as a parent that mirrors its field does. */
class Booking extends StatefulWidget {
  createState(): State<Booking> {
    return new BookingState();
  }
}

class BookingState extends State<Booking> {
  private isInsured = false;
  private isBooked = false;

  build(): Widget {
    const field = (labelText: string, props: TextField['props']): Widget =>
      new TextField({ ...props, decoration: new InputDecoration({ labelText, filled: true }) });
    const terms = new TapGestureRecognizer();
    terms.onTap = () => log.push('terms');
    return new Column({
      children: [
        field('Name', { controller: name, onChanged: (text) => this.setState(() => log.push(text)) }),
        field('Code', { controller: code, inputFormatters: [FilteringTextInputFormatter.digitsOnly] }),
        field('Notes', { controller: notes, maxLines: 3 }),
        new CheckboxListTile({
          title: new Text('Insurance'),
          value: this.isInsured,
          onChanged: (value) => this.setState(() => (this.isInsured = value === true)),
        }),
        new FilledButton({ onPressed: () => this.setState(() => (this.isBooked = true)), child: new Text('Book') }),
        new Text('<img src=x onerror=alert(1)>'),
        Text.rich(new TextSpan({ text: 'See the ', children: [new TextSpan({ text: 'terms', recognizer: terms })] })),
        this.isBooked && new Semantics({ liveRegion: true, child: new Text('Booked') }),
      ],
    });
  }
}

const BODIES = {
  form: () => new Booking(),
  fields: () => new SingleChildScrollView({ padding: EdgeInsets.all(24), child: textFieldsPage() }),
  dialog: () =>
    new Builder({
      builder: (context) => {
        const title = new Semantics({ header: true, child: new Text('Sure?') });
        const child = new Column({
          children: [title, new TextField({ decoration: new InputDecoration({ labelText: 'Why' }) })],
        });
        const pageBuilder = (): Widget => new Semantics({ role: 'dialog', child });
        const open = (): unknown =>
          showGeneralDialog({ context, pageBuilder, barrierDismissible: true, barrierLabel: 'Close' });
        return new FilledButton({ onPressed: open, child: new Text('Cancel the trip') });
      },
    }),
  list: () =>
    new Column({
      children: [
        new Semantics({ label: 'Volume', child: new Slider({ value: 0.5, onChanged: (to) => log.push(`${to}`) }) }),
        new SizedBox({
          height: 200,
          child: ListView.builder({
            itemCount: 100,
            itemExtent: 50,
            itemBuilder: (_, i) =>
              new GestureDetector({ onTap: () => log.push(`row ${i}`), child: new Text(`Row ${i}`) }),
          }),
        }),
      ],
    }),
};

/** Starts an app of 800 by 600 between two links of the page. */
export async function start(body: keyof typeof BODIES, semantics = false): Promise<void> {
  document.body.innerHTML =
    '<main><a href="#" id="before">Before</a><div style="height:600px"></div><a href="#" id="after">After</a></main>';
  const home = new Scaffold({ appBar: new AppBar({ title: new Text('Trip') }), body: BODIES[body]() });
  app = await runApp(new MaterialApp({ theme: new ThemeData({ fontFamily: 'Roboto' }), home }), {
    host: document.querySelector('div'),
    semantics,
    onError: (error) => reportError(error),
  });
}

/** The name of what has the page's focus. */
export function focused(): string {
  const element = document.activeElement as HTMLElement;
  return element.getAttribute('aria-label') ?? element.textContent;
}
