// What follows units about: name plates and damage numbers.
import {
  type BuildContext,
  Column,
  ExcludeSemantics,
  IgnorePointer,
  MediaQuery,
  Opacity,
  Positioned,
  RepaintBoundary,
  SizedBox,
  Stack,
  StatelessWidget,
  Text,
  type Widget,
} from 'stillframe';
import { heightOf } from '../glade.js';
import { type Point, SPARK_LIFE, type World } from '../world.js';
import { Bar, styles } from './skin.js';

const WIDTH = 120;

export class Plates extends StatelessWidget<{ world: World }> {
  build(context: BuildContext): Widget {
    const { hero, foes, sparks, time, showsPlates } = this.props.world;
    const { width, height } = MediaQuery.sizeOf(context);
    // A plate that has only moved is skipped, and its layer is shown in a new place.
    const over = (key: number, { x, y }: Point, lift: number, child: Widget): Widget =>
      new Positioned({
        key,
        left: Math.round(x + (width - WIDTH) / 2 - hero.x),
        top: Math.round(y - lift + height / 2 - hero.y),
        width: WIDTH,
        child: new RepaintBoundary({ child }),
      });
    const plates = (showsPlates ? foes : []).map((foe) =>
      over(foe.id, foe, heightOf(foe) + 24, new Plate({ name: foe.name, fraction: foe.health / foe.maxHealth })),
    );
    const numbers = sparks
      .filter(({ kind }) => kind === 'number')
      .map((spark) => {
        const age = (time - spark.bornAt) / SPARK_LIFE;
        const style = styles.floating.copyWith({ fontSize: 20, color: spark.value < 0 ? '#ff8a80' : '#ffdf6b' });
        const child = new Text(`${Math.abs(spark.value)}`, { style, textAlign: 'center' });
        return over(spark.id, spark, 70 + 40 * age, new Opacity({ opacity: 1 - age ** 3, child }));
      });
    // Without this, a shot aimed through a name would be the UI's.
    return new IgnorePointer({
      child: new ExcludeSemantics({ child: new Stack({ children: [...plates, ...numbers] }) }),
    });
  }
}

class Plate extends StatelessWidget<{ name: string; fraction: number }> {
  build(): Widget {
    const { name, fraction } = this.props;
    return new Column({
      mainAxisSize: 'min',
      spacing: 1,
      children: [
        new Text(name, { style: styles.floating }),
        new SizedBox({ width: 48, child: new Bar({ fraction, height: 6, color: 'red' }) }),
      ],
    });
  }
}
