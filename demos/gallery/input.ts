import {
  ActivateIntent,
  Actions,
  Alignment,
  Border,
  BorderRadius,
  BoxDecoration,
  CallbackAction,
  Center,
  ClipRRect,
  Column,
  Container,
  Draggable,
  DragTarget,
  EdgeInsets,
  FocusableActionDetector,
  FocusNode,
  GestureDetector,
  InteractiveViewer,
  MouseRegion,
  Offset,
  Overlay,
  OverlayEntry,
  Positioned,
  Row,
  Shortcuts,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  SystemMouseCursors,
  Text,
  TextStyle,
  ValueListenableBuilder,
  ValueNotifier,
  type Widget,
  WidgetsApp,
} from 'stillframe';
import type { Section } from './section.js';

const BLUE = '#3366cc';
const PALE = '#e8eefb';
const INK = '#1d2b4a';

interface TileOptions {
  width: number;
  height: number;
  filled?: boolean;
  ringed?: boolean;
}

function tile(label: string, { width, height, filled, ringed }: TileOptions): Widget {
  return new Container({
    width,
    height,
    alignment: Alignment.center,
    decoration: new BoxDecoration({
      color: filled ? BLUE : PALE,
      borderRadius: BorderRadius.circular(10),
      border: ringed ? Border.all({ color: INK, width: 2 }) : null,
    }),
    child: new Text(label, {
      style: new TextStyle({ color: filled ? '#fff' : INK, fontFamily: 'Roboto', fontSize: 14 }),
    }),
  });
}

/** Builds from a value that the widgets built can set. */
function withValue<T>(initial: T, build: (value: T, set: (value: T) => void) => Widget): Widget {
  const notifier = new ValueNotifier(initial);
  return new ValueListenableBuilder({
    valueListenable: notifier,
    builder: () => build(notifier.value, (value) => (notifier.value = value)),
  });
}

function taps(): Widget {
  return withValue(
    'Tap, hold or right-click',
    (label, say) =>
      new GestureDetector({
        onTap: () => say('Tap'),
        onDoubleTap: () => say('Double tap'),
        onLongPress: () => say('Long press'),
        onSecondaryTap: () => say('Right click'),
        child: tile(label, { width: 200, height: 80, filled: true }),
      }),
  );
}

function pan(): Widget {
  const within = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
  let position = new Offset(80, 51);
  return withValue(position, ({ dx, dy }, move) => {
    const puck = new GestureDetector({
      onPanUpdate: ({ delta }) => move((position = position.add(delta))),
      onPanEnd: () => move((position = new Offset(within(position.dx, 160), within(position.dy, 102)))),
      child: new MouseRegion({
        cursor: SystemMouseCursors.move,
        child: tile('Drag me', { width: 80, height: 48, filled: true }),
      }),
    });
    const children = [
      tile('', { width: 240, height: 150 }),
      new Positioned({ left: within(dx, 160), top: within(dy, 102), child: puck }),
    ];
    return new Stack({ children });
  });
}

function hover(): Widget {
  const region = (name: 'click' | 'text' | 'grab'): Widget =>
    withValue<boolean>(
      false,
      (filled, set) =>
        new MouseRegion({
          cursor: SystemMouseCursors[name],
          onEnter: () => set(true),
          onExit: () => set(false),
          child: tile(name, { width: 64, height: 64, filled }),
        }),
    );
  return new Row({ mainAxisSize: 'min', spacing: 12, children: [region('click'), region('text'), region('grab')] });
}

/** A control that a click, Enter or Space switches. */
class Toggle extends StatefulWidget<{ label: string }> {
  createState(): State<Toggle> {
    return new ToggleState();
  }
}

class ToggleState extends State<Toggle> {
  private readonly node = new FocusNode();
  private filled = false;
  private ringed = false;

  private readonly toggle = (): void => {
    this.node.requestFocus();
    this.setState(() => (this.filled = !this.filled));
  };

  override dispose(): void {
    this.node.dispose();
  }

  build(): Widget {
    const { filled, ringed } = this;
    return new FocusableActionDetector({
      focusNode: this.node,
      mouseCursor: SystemMouseCursors.click,
      actions: [[ActivateIntent, new CallbackAction({ onInvoke: this.toggle })]],
      onShowFocusHighlight: (shown) => this.setState(() => (this.ringed = shown)),
      child: new GestureDetector({
        onTap: this.toggle,
        child: tile(this.widget.props.label, { width: 64, height: 48, filled, ringed }),
      }),
    });
  }
}

function keypad(): Widget {
  const row = (labels: string): Widget =>
    new Row({ mainAxisSize: 'min', spacing: 12, children: [...labels].map((label) => new Toggle({ label })) });
  const child = new Column({ mainAxisSize: 'min', spacing: 12, children: [row('123'), row('456')] });
  return new Shortcuts({
    shortcuts: WidgetsApp.defaultShortcuts,
    child: new Actions({ actions: WidgetsApp.defaultActions, child }),
  });
}

function dragAndDrop(): Widget {
  const coin = tile('Coin', { width: 64, height: 64, filled: true });
  const board = withValue<number>(
    0,
    (coins, set) =>
      new Row({
        mainAxisSize: 'min',
        spacing: 32,
        children: [
          new Draggable({
            data: 1,
            feedback: coin,
            childWhenDragging: tile('', { width: 64, height: 64 }),
            child: coin,
          }),
          new DragTarget<number>({
            onAcceptWithDetails: ({ data }) => set(coins + data),
            builder: (_, candidates) =>
              tile(coins > 0 ? `${coins} saved` : 'Drop here', {
                width: 104,
                height: 104,
                ringed: candidates.length > 0,
              }),
          }),
        ],
      }),
  );
  const entry = new OverlayEntry({ builder: () => new Center({ child: board }) });
  return new SizedBox({ width: 240, height: 150, child: new Overlay({ initialEntries: [entry] }) });
}

function viewer(): Widget {
  const row = (y: number): Widget =>
    new Row({
      mainAxisSize: 'min',
      spacing: 8,
      children: [...'ABCDEFGH'].map((column, x) =>
        tile(`${column}${y + 1}`, { width: 56, height: 56, filled: (x + y) % 2 === 0 }),
      ),
    });
  const child = new Column({ mainAxisSize: 'min', spacing: 8, children: Array.from({ length: 8 }, (_, y) => row(y)) });
  const view = new InteractiveViewer({ constrained: false, minScale: 0.4, boundaryMargin: EdgeInsets.all(8), child });
  return new SizedBox({
    width: 240,
    height: 150,
    child: new ClipRRect({ borderRadius: BorderRadius.circular(10), child: view }),
  });
}

/** Gestures, hover, focus and dragging. */
export const inputSection: Section = {
  title: 'Input',
  samples: [
    { title: 'GestureDetector: taps', build: taps },
    { title: 'GestureDetector: pan', build: pan },
    { title: 'MouseRegion', build: hover },
    { title: 'Focus: Tab, arrows and Enter', build: keypad },
    { title: 'Draggable, DragTarget', build: dragAndDrop },
    { title: 'InteractiveViewer', build: viewer },
  ],
};
