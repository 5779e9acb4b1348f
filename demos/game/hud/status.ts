// Health, spells and the score.
import { ColorMatrixFilter } from 'pixi.js';
import {
  Alignment,
  type Canvas,
  Center,
  ClipRRect,
  BorderRadius,
  Column,
  Container,
  CustomPaint,
  CustomPainter,
  EdgeInsets,
  ExcludeSemantics,
  Expanded,
  Filtered,
  Padding,
  Paint,
  Positioned,
  RawButton,
  Rect,
  Row,
  Semantics,
  type Size,
  Stack,
  StatelessWidget,
  Text,
  type Widget,
} from 'stillframe';
import { type SpellId, SPELLS } from '../rules.js';
import { Bar, colors, heading, isLit, panel, picture, skin, styles } from './skin.js';

export class Vitals extends StatelessWidget<{
  name: string;
  health: number;
  maxHealth: number;
  wave: number;
  foes: number;
  score: number;
}> {
  build(): Widget {
    const { name, health, maxHealth, wave, foes, score } = this.props;
    const fraction = health / maxHealth;
    const line = (...children: Widget[]): Widget => new Row({ mainAxisAlignment: 'spaceBetween', children });
    const portrait = new Container({
      padding: EdgeInsets.all(5),
      decoration: skin('slot'),
      child: picture('hero', 48),
    });
    const details = new Column({
      mainAxisSize: 'min',
      spacing: 5,
      children: [
        line(
          new Semantics({ headingLevel: 1, child: new Text(name, { style: styles.strong }) }),
          new Text(`${health} / ${maxHealth}`, { style: styles.dim }),
        ),
        new Bar({ fraction, height: 14, color: fraction > 0.3 ? 'green' : 'red' }),
        line(heading(`Wave ${wave}`), new Text(`${foes} left · ${score} pts`, { style: styles.dim })),
      ],
    });
    return panel(new Row({ spacing: 12, children: [portrait, new Expanded({ child: details })] }), 270);
  }
}

/** Shades the part of a turn that is still to wait. */
class Sweep extends CustomPainter {
  constructor(readonly fraction: number) {
    super();
  }

  paint(canvas: Canvas, size: Size): void {
    const angle = 2 * Math.PI * this.fraction;
    const circle = Rect.fromLTWH(0, 0, size.width, size.height).inflate(size.width / 4);
    canvas.drawArc(circle, -Math.PI / 2 - angle, angle, true, new Paint({ color: '#0b0a1299' }));
  }

  shouldRepaint(old: Sweep): boolean {
    return old.fraction !== this.fraction;
  }
}

const GREY = new ColorMatrixFilter();
GREY.desaturate();

/** `wait` is the seconds until the spell is ready. */
export class SpellButton extends StatelessWidget<{ spell: SpellId; wait: number; onCast: (spell: SpellId) => void }> {
  build(): Widget {
    const { spell, wait, onCast } = this.props;
    const { name, key, cooldown } = SPELLS[spell];
    const icon = picture(spell, 38);
    const face = new Stack({
      fit: 'expand',
      children: [
        new Center({ child: wait > 0 ? new Filtered({ filters: [GREY], child: icon }) : icon }),
        wait > 0 &&
          new Padding({
            padding: EdgeInsets.all(2),
            child: new ClipRRect({
              borderRadius: BorderRadius.circular(6),
              child: new CustomPaint({ painter: new Sweep(wait / cooldown) }),
            }),
          }),
        wait > 0 &&
          new Center({ child: new Text(`${Math.ceil(wait)}`, { style: styles.floating.copyWith({ fontSize: 20 }) }) }),
        new Positioned({
          left: 6,
          top: 3,
          child: new Text(key, { style: styles.floating.copyWith({ fontSize: 11, color: colors.gold }) }),
        }),
      ],
    });
    return new Column({
      mainAxisSize: 'min',
      spacing: 4,
      children: [
        new RawButton({
          onPressed: () => onCast(spell),
          semanticLabel: name,
          builder: (_context, states) =>
            new Container({
              width: 56,
              height: 56,
              alignment: Alignment.center,
              decoration: skin(isLit(states) ? 'slotLit' : 'slot'),
              child: new ExcludeSemantics({ child: face }),
            }),
        }),
        new ExcludeSemantics({ child: new Text(name, { style: styles.dim.copyWith({ fontSize: 11 }) }) }),
      ],
    });
  }
}
