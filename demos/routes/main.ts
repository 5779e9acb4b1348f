import {
  type Animation,
  AspectRatio,
  BorderRadius,
  BoxConstraints,
  BoxDecoration,
  type BuildContext,
  Center,
  ColoredBox,
  Column,
  ConstrainedBox,
  Container,
  Curves,
  CurveTween,
  EdgeInsets,
  FadeTransition,
  FontWeight,
  HeroController,
  Interval,
  LayoutBuilder,
  Navigator,
  Offset,
  Padding,
  PageRouteBuilder,
  type Route,
  Row,
  runApp,
  ScaleTransition,
  showGeneralDialog,
  SingleChildScrollView,
  SizedBox,
  SlideTransition,
  State,
  StatefulWidget,
  Text,
  TextStyle,
  Tween,
  type Widget,
  WidgetsApp,
  Wrap,
} from 'stillframe';
import { attachDevtools } from 'stillframe/devtools';
import { landscape } from './landscape.js';
import { type Place, places } from './places.js';
import { Pressable } from './pressable.js';

const PAPER = '#f8f7f4';
const INK = '#1c1917';
const MUTED = '#6b645e';

const heading = (text: string, fontSize: number): Widget =>
  new Text(text, { style: new TextStyle({ fontSize, fontWeight: FontWeight.w700 }) });
const note = (text: string): Widget => new Text(text, { style: new TextStyle({ color: MUTED }) });

const button = (label: string, onPressed: () => void, filled = false): Widget =>
  new Pressable({
    onPressed,
    child: new Container({
      padding: EdgeInsets.symmetric({ horizontal: 20, vertical: 10 }),
      decoration: new BoxDecoration({ color: filled ? INK : '#e9e6e0', borderRadius: BorderRadius.circular(16) }),
      child: new Text(label, {
        style: new TextStyle({ color: filled ? '#ffffff' : INK, fontWeight: FontWeight.w500 }),
      }),
    }),
  });

const page = (maxWidth: number, children: Widget[]): Widget =>
  new ColoredBox({
    color: PAPER,
    child: new SingleChildScrollView({
      padding: EdgeInsets.symmetric({ horizontal: 20, vertical: 32 }),
      child: new Center({
        child: new ConstrainedBox({
          constraints: new BoxConstraints({ maxWidth }),
          child: new Column({ crossAxisAlignment: 'stretch', spacing: 20, children }),
        }),
      }),
    }),
  });

/** Fades `child` in and lifts it into place, from `start` of the route's transition on. */
function rising(animation: Animation, start: number, child: Widget): Widget {
  const eased = animation.drive(new CurveTween({ curve: new Interval(start, 1, { curve: Curves.easeOutCubic }) }));
  const position = eased.drive(new Tween({ begin: new Offset(0, 0.5), end: Offset.zero }));
  return new FadeTransition({ opacity: eased, child: new SlideTransition({ position, child }) });
}

function confirm(context: BuildContext, place: Place): Promise<boolean | null> {
  const answer = (label: string, result: boolean): Widget =>
    button(label, () => Navigator.pop(context, result), result);
  return showGeneralDialog<boolean>({
    context,
    barrierDismissible: true,
    barrierLabel: 'Close',
    transitionDuration: 260,
    pageBuilder: () =>
      new Center({
        child: new Container({
          width: 320,
          padding: EdgeInsets.all(24),
          decoration: new BoxDecoration({ color: '#ffffff', borderRadius: BorderRadius.circular(24) }),
          child: new Column({
            mainAxisSize: 'min',
            crossAxisAlignment: 'start',
            spacing: 12,
            children: [
              heading(`Plan ${place.name}?`, 20),
              note('It will be marked in your list of walks.'),
              new Row({ mainAxisAlignment: 'end', children: [answer('Not now', false), answer('Plan it', true)] }),
            ],
          }),
        }),
      }),
    transitionBuilder: (_context, animation, _secondary, child) => {
      const scale = animation
        .drive(new CurveTween({ curve: Curves.easeOutBack }))
        .drive(new Tween({ begin: 0.9, end: 1 }));
      return new FadeTransition({ opacity: animation, child: new ScaleTransition({ scale, child }) });
    },
  });
}

/** The page of one place. It is popped with `true` if the walk is planned. */
const placeRoute = (place: Place): Route<boolean> =>
  new PageRouteBuilder<boolean>({
    transitionDuration: 520,
    reverseTransitionDuration: 380,
    barrierDismissible: true,
    transitionsBuilder: (_context, animation, _secondary, child) =>
      new FadeTransition({ opacity: animation.drive(new CurveTween({ curve: new Interval(0, 0.5) })), child }),
    pageBuilder: (context, animation) => {
      const plan = async (): Promise<void> => {
        if (await confirm(context, place)) Navigator.pop(context, true);
      };
      const facts = note(`${place.region} · ${place.kilometres} km · ${place.ascent} m of ascent`);
      const buttons = [button('Back', () => Navigator.pop(context)), button('Plan this walk', () => void plan(), true)];
      return page(720, [
        new AspectRatio({ aspectRatio: 1.9, child: landscape(place) }),
        rising(animation, 0.3, new Column({ crossAxisAlignment: 'start', children: [heading(place.name, 32), facts] })),
        rising(animation, 0.4, new Text(place.about, { style: new TextStyle({ fontSize: 17 }) })),
        rising(animation, 0.5, new Row({ mainAxisAlignment: 'spaceBetween', children: buttons })),
      ]);
    },
  });

class Walks extends StatefulWidget {
  createState(): State<Walks> {
    return new WalksState();
  }
}

class WalksState extends State<Walks> {
  private readonly planned = new Set<Place>();

  build(): Widget {
    const count =
      this.planned.size === 0 ? 'Choose a walk to see more.' : `${this.planned.size} of ${places.length} planned.`;
    const cards = new LayoutBuilder({
      builder: (_context, { maxWidth }) => {
        const columns = Math.max(1, Math.floor(maxWidth / 250));
        const width = Math.floor((maxWidth - 12 * (columns - 1)) / columns);
        return new Wrap({
          spacing: 12,
          runSpacing: 12,
          children: places.map((place) => new SizedBox({ width, child: this.card(place) })),
        });
      },
    });
    const title = new Column({ crossAxisAlignment: 'start', children: [heading('Six good walks', 32), note(count)] });
    return page(960, [new Padding({ padding: EdgeInsets.only({ left: 4 }), child: title }), cards]);
  }

  private card(place: Place): Widget {
    const status = this.planned.has(place) ? 'Planned' : `${place.kilometres} km`;
    return new Pressable({
      onPressed: () => void this.open(place),
      child: new Column({
        children: [
          new AspectRatio({ aspectRatio: 1.6, child: landscape(place) }),
          new Padding({
            padding: EdgeInsets.fromLTRB(6, 10, 6, 8),
            child: new Row({ mainAxisAlignment: 'spaceBetween', children: [heading(place.name, 16), note(status)] }),
          }),
        ],
      }),
    });
  }

  private async open(place: Place): Promise<void> {
    if (await Navigator.push(this.context, placeRoute(place))) this.setState(() => this.planned.add(place));
  }
}

const app = await runApp(
  new WidgetsApp({
    title: 'Six good walks',
    color: PAPER,
    textStyle: new TextStyle({ fontFamily: 'Roboto', fontSize: 15, height: 1.4, color: INK }),
    navigatorObservers: [new HeroController()],
    home: new Walks(),
  }),
  { host: document.getElementById('app') },
);
attachDevtools(app);
