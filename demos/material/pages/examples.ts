import { Builder, Column, StatefulWidget, State, Text, type Widget, type WidgetChild, Wrap } from 'stillframe';
import { Theme } from 'stillframe/material';

/** A page of examples. */
export function examples(...children: Widget[]): Widget {
  return new Column({ mainAxisSize: 'min', crossAxisAlignment: 'stretch', spacing: 24, children });
}

/** Some widgets side by side, under a heading. */
export function example(title: string, ...children: WidgetChild[]): Widget {
  return new Column({
    crossAxisAlignment: 'start',
    spacing: 8,
    children: [
      new Builder({ builder: (context) => new Text(title, { style: Theme.of(context).textTheme.titleMedium }) }),
      new Wrap({ spacing: 12, runSpacing: 8, crossAxisAlignment: 'center', children }),
    ],
  });
}

interface HeldProps<T> {
  initial: T;
  builder: (value: T, set: (value: T) => void) => Widget;
}

class Held<T> extends StatefulWidget<HeldProps<T>> {
  createState(): State<Held<T>> {
    return new HeldState<T>();
  }
}

class HeldState<T> extends State<Held<T>> {
  private value = this.widget.props.initial;
  private readonly set = (value: T): void => this.setState(() => void (this.value = value));

  build(): Widget {
    return this.widget.props.builder(this.value, this.set);
  }
}

/** Keeps one value for an example. */
export function held<T>(initial: T, builder: HeldProps<T>['builder']): Widget {
  return new Held({ initial, builder });
}
