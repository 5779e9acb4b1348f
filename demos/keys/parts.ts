import {
  type BuildContext,
  Column,
  EdgeInsets,
  Expanded,
  Icon,
  type IconData,
  type KeyLike,
  Padding,
  Row,
  Semantics,
  SizedBox,
  State,
  StatefulWidget,
  Text,
  type Widget,
} from 'stillframe';
import { Card, IconButton, Icons, ListTile, Switch, Theme } from 'stillframe/material';

/** A row that counts the taps on it, and can be starred. Both live in its state, so they go where its key takes them. */
export class Tally extends StatefulWidget<{ name: string; taps?: number; starred?: boolean }> {
  createState(): TallyState {
    return new TallyState();
  }
}

export class TallyState extends State<Tally> {
  private taps = this.widget.props.taps ?? 0;
  private starred = this.widget.props.starred ?? false;

  readonly bump = (): void => this.setState(() => this.taps++);

  build(): Widget {
    const { name } = this.widget.props;
    return new ListTile({
      onTap: this.bump,
      contentPadding: EdgeInsets.only({ left: 4, right: 16 }),
      horizontalTitleGap: 4,
      minTileHeight: 48,
      minVerticalPadding: 0,
      title: new Text(`${name}: ${this.taps}`),
      leading: new IconButton({
        tooltip: `Star ${name}`,
        isSelected: this.starred,
        icon: new Icon(this.starred ? Icons.star : Icons.star_border),
        onPressed: () => this.setState(() => (this.starred = !this.starred)),
      }),
    });
  }
}

/** One demo's data and widgets. */
export interface Lesson {
  title: string;
  /** What to try, and what goes wrong with no keys. */
  advice: string;
  action?: { label: string; icon: IconData; run: () => void };
  /** `keyed` passes a key through, or drops it. `change` runs a change of the data, and builds again. */
  build(tools: { keyed: (key: KeyLike) => KeyLike | null; change: (run: () => void) => void }): Widget;
}

/** Shows a lesson, with the switch that takes its keys away. */
export class LessonCard extends StatefulWidget<{ create: () => Lesson }> {
  createState(): State<LessonCard> {
    return new LessonCardState();
  }
}

class LessonCardState extends State<LessonCard> {
  private lesson = this.widget.props.create();
  private hasKeys = true;

  build(context: BuildContext): Widget {
    const { lesson, hasKeys } = this;
    const { title, advice, action } = lesson;
    const { textTheme, colorScheme } = Theme.of(context);
    const change = (run: () => void): void => this.setState(run);
    const setKeys = (value: boolean): void =>
      change(() => {
        this.hasKeys = value;
        this.lesson = this.widget.props.create();
      });
    const heading = new Row({
      children: [
        new Expanded({
          child: new Semantics({ header: true, child: new Text(title, { style: textTheme.titleMedium }) }),
        }),
        action &&
          IconButton.filledTonal({
            tooltip: action.label,
            icon: new Icon(action.icon),
            onPressed: () => change(action.run),
          }),
        new Switch({ value: hasKeys, onChanged: setKeys, semanticLabel: `Keys for ${title}` }),
      ],
    });
    const child = new Column({
      crossAxisAlignment: 'stretch',
      spacing: 4,
      children: [
        heading,
        new SizedBox({
          height: 52,
          child: new Text(advice, { style: textTheme.bodySmall.copyWith({ color: colorScheme.onSurfaceVariant }) }),
        }),
        new SizedBox({
          key: String(hasKeys),
          height: 172,
          child: lesson.build({ keyed: (key) => (hasKeys ? key : null), change }),
        }),
      ],
    });
    return new SizedBox({
      width: 308,
      child: Card.outlined({ semanticContainer: false, child: new Padding({ padding: EdgeInsets.all(12), child }) }),
    });
  }
}
