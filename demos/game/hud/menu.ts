// The pause menu, for a mouse, a keyboard or a gamepad. Its controls are unstyled ones in the game's own skins.
import {
  Actions,
  Align,
  Alignment,
  CallbackAction,
  Center,
  Column,
  Container,
  DismissIntent,
  EdgeInsets,
  Expanded,
  FittedBox,
  FocusScope,
  FocusScopeNode,
  GamepadNavigation,
  ModalBarrier,
  Padding,
  RawButton,
  RawSlider,
  RawToggle,
  Row,
  SizedBox,
  Stack,
  State,
  StatefulWidget,
  Text,
  type Widget,
  type WidgetStates,
} from 'stillframe';
import { Bar, buttonSkin, colors, isLit, panel, picture, skin, styles } from './skin.js';

interface MenuProps {
  isOver: boolean;
  summary: string;
  speed: number;
  showsPlates: boolean;
  onSpeed: (speed: number) => void;
  onShowsPlates: (showsPlates: boolean) => void;
  onResume: () => void;
  onRestart: () => void;
}

export class Menu extends StatefulWidget<MenuProps> {
  createState(): State<Menu> {
    return new MenuState();
  }
}

class MenuState extends State<Menu> {
  private readonly scope = new FocusScopeNode({ directionalTraversalEdgeBehavior: 'closedLoop' });
  private readonly dismiss = new CallbackAction({ onInvoke: () => this.widget.props.onResume() });

  override dispose(): void {
    this.scope.dispose();
  }

  build(): Widget {
    const { isOver, summary, speed, showsPlates, onSpeed, onShowsPlates, onResume, onRestart } = this.widget.props;
    const title = styles.strong.copyWith({ fontSize: 24, color: colors.gold, letterSpacing: 1 });
    const children = [
      picture(isOver ? 'brute' : 'flame', 48),
      new Text(isOver ? 'Slimed!' : 'Paused', { style: title, textAlign: 'center' }),
      new Text(summary, { style: styles.dim, textAlign: 'center' }),
      new SizedBox({ height: 2 }),
      !isOver && button('Resume', onResume, true),
      setting('Game speed', `${speed}×`, speedSlider(speed, onSpeed)),
      setting('Name plates', showsPlates ? 'On' : 'Off', toggle('Name plates', showsPlates, onShowsPlates)),
      button(isOver ? 'Try again' : 'Restart', onRestart, isOver),
      new Text('Arrows or D-pad choose · Enter or A selects', { style: styles.dim, textAlign: 'center' }),
    ];
    const sheet = panel(
      new Column({ mainAxisSize: 'min', crossAxisAlignment: 'stretch', spacing: 10, children }),
      330,
      24,
    );
    // Pads drive the focus only while this is open. At other times they are the game's.
    const menu = new GamepadNavigation({
      child: new Actions({
        actions: [[DismissIntent, this.dismiss]],
        child: new FocusScope({ node: this.scope, child: sheet }),
      }),
    });
    const fitted = new Padding({ padding: EdgeInsets.all(8), child: new FittedBox({ fit: 'scaleDown', child: menu }) });
    return new Stack({
      children: [new ModalBarrier({ color: '#0b0a12a8', dismissible: false }), new Center({ child: fitted })],
    });
  }
}

function button(label: string, onPressed: () => void, autofocus: boolean): Widget {
  const child = new Text(label, { style: styles.strong.copyWith({ fontSize: 15 }) });
  return new RawButton({
    key: label,
    onPressed,
    autofocus,
    builder: (_context, states) =>
      new Container({ height: 44, alignment: Alignment.center, decoration: buttonSkin(states), child }),
  });
}

function setting(label: string, value: string, control: Widget): Widget {
  const children = [new Expanded({ child: new Text(label) }), new Text(value, { style: styles.dim }), control];
  return new Row({ spacing: 10, children });
}

/** A knob at `fraction` of the way along a track. */
function track(width: number, states: WidgetStates, fraction: number): Widget {
  const knob = new Container({ width: 28, height: 28, decoration: buttonSkin(states) });
  return new Container({
    width,
    height: 36,
    padding: EdgeInsets.all(4),
    decoration: isLit(states) ? skin('slotLit') : skin('slot'),
    child: new Stack({
      alignment: Alignment.center,
      children: [
        new SizedBox({ width: width - 20, child: new Bar({ fraction, height: 8, color: 'gold' }) }),
        new Align({ alignment: new Alignment(2 * fraction - 1, 0), child: knob }),
      ],
    }),
  });
}

function speedSlider(value: number, onChanged: (speed: number) => void): Widget {
  return new RawSlider({
    value,
    onChanged,
    min: 0.5,
    max: 1.5,
    divisions: 4,
    trackPadding: EdgeInsets.symmetric({ horizontal: 18 }),
    semanticLabel: 'Game speed',
    semanticFormatterCallback: (speed) => `${speed} times`,
    builder: (_context, states, fraction) => track(140, states, fraction),
  });
}

function toggle(semanticLabel: string, value: boolean, onChanged: (value: boolean) => void): Widget {
  const builder = (_context: unknown, states: WidgetStates): Widget => track(64, states, Number(value));
  return new RawToggle({ value, onChanged, semanticLabel, role: 'switch', builder });
}
