// The whole HUD is built again from the world on every step. The parts whose numbers are the same are skipped.
import {
  Alignment,
  type BuildContext,
  Center,
  Column,
  Container,
  ExcludeFocus,
  type FocusNode,
  IgnorePointer,
  ListenableBuilder,
  MediaQuery,
  Overlay,
  Positioned,
  RawButton,
  RepaintBoundary,
  Row,
  Stack,
  StatelessWidget,
  Text,
  type Widget,
  WidgetsApp,
} from 'stillframe';
import { SPELL_IDS } from '../rules.js';
import type { World } from '../world.js';
import { Chat } from './chat.js';
import { Inventory } from './inventory.js';
import { Menu } from './menu.js';
import { Minimap } from './minimap.js';
import { Plates } from './plates.js';
import { buttonSkin, colors, panel, picture, styles } from './skin.js';
import { SpellButton, Vitals } from './status.js';

const MARGIN = 16;

export class Hud extends StatelessWidget<{ world: World; chatFocus: FocusNode }> {
  build(): Widget {
    const child = new ListenableBuilder({
      listenable: this.props.world,
      builder: (context) => this.buildScreen(context),
    });
    // `WidgetsApp` brings the keys that move and press, and the overlay is where dragged things are shown.
    return new WidgetsApp({ color: colors.well, textStyle: styles.body, builder: () => Overlay.wrap({ child }) });
  }

  private buildScreen(context: BuildContext): Widget {
    const { world } = this.props;
    return new Stack({
      fit: 'expand',
      children: [
        new Plates({ world }),
        new ExcludeFocus({ excluding: world.isPaused, child: this.buildPanels(context) }),
        world.isPaused &&
          new Menu({
            isOver: world.isOver,
            summary: `Wave ${world.wave} · ${world.score} points`,
            speed: world.speed,
            showsPlates: world.showsPlates,
            onSpeed: world.setSpeed,
            onShowsPlates: world.setShowsPlates,
            onResume: world.resume,
            onRestart: world.restart,
          }),
      ],
    });
  }

  private buildPanels(context: BuildContext): Widget {
    const { world, chatFocus } = this.props;
    const { hero, wave, score } = world;
    const { width, height } = MediaQuery.sizeOf(context);
    // On a narrow screen the corners make way for the spells. On a low one the spells take the chat's corner.
    const isLow = width >= 540 && height < 460;
    const isRoomy = width >= 640 && !isLow;
    const bottom = width >= 900 || isLow ? MARGIN : 128;
    const at = (key: string, place: object, child: Widget): Widget =>
      new Positioned({ key, ...place, child: new RepaintBoundary({ child }) });

    const health = Math.ceil(hero.health);
    const vitals = new Vitals({
      name: hero.name,
      health,
      maxHealth: hero.maxHealth,
      wave,
      score,
      foes: world.foes.length,
    });
    const spells = SPELL_IDS.map(
      (spell) => new SpellButton({ spell, wait: Math.max(0, world.readyAt[spell] - world.time), onCast: world.cast }),
    );
    const spellBar = new Column({
      spacing: 8,
      children: [
        width >= 900 &&
          new IgnorePointer({ child: new Text('WASD to move · click to cast', { style: styles.floating }) }),
        panel(new Row({ mainAxisSize: 'min', spacing: 8, children: spells })),
      ],
    });
    const bag = new Inventory({ slots: world.slots, onUse: world.use, onSwap: world.swap });
    const corner = new Row({
      crossAxisAlignment: 'start',
      spacing: 6,
      children: [new PauseButton({ onPressed: world.pause }), isRoomy && new Minimap({ world })],
    });
    return new Stack({
      children: [
        at('vitals', { left: MARGIN, top: MARGIN }, vitals),
        at('map', { right: MARGIN, top: MARGIN }, corner),
        isRoomy &&
          at(
            'chat',
            { left: MARGIN, bottom },
            new Chat({ messages: world.messages, focusNode: chatFocus, onSend: world.say }),
          ),
        at('spells', { left: MARGIN, right: isLow ? null : MARGIN, bottom: MARGIN }, new Center({ child: spellBar })),
        isRoomy || isLow
          ? at('bag', { right: MARGIN, bottom }, bag)
          : at('bag', { left: 0, right: 0, bottom }, new Center({ child: bag })),
      ],
    });
  }
}

class PauseButton extends StatelessWidget<{ onPressed: () => void }> {
  build(): Widget {
    const child = picture('pause', 24);
    return new RawButton({
      onPressed: this.props.onPressed,
      semanticLabel: 'Pause',
      builder: (_context, states) =>
        new Container({ width: 40, height: 40, alignment: Alignment.center, decoration: buttonSkin(states), child }),
    });
  }
}
