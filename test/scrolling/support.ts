import {
  GestureDetector,
  ListView,
  Offset,
  type Rect,
  SizedBox,
  State,
  StatefulWidget,
  Text,
  ValueKey,
  type Widget,
} from 'stillframe';
import { find, type WidgetTester } from 'stillframe/testing';

export { createTester as start } from '../support/tester.js';

export const at = (x: number, y: number): Offset => new Offset(x, y);
export const range = (length: number, from = 0): number[] => Array.from({ length }, (_, i) => from + i);
export const keyed = (value: string | number): ReturnType<typeof find.byKey> => find.byKey(new ValueKey(value));
export const rectOf = (tester: WidgetTester, key: string | number): Rect => tester.getRect(keyed(key));
export const cell = (key: string | number, height?: number): Widget =>
  new SizedBox({ key, height, child: new Text(`cell ${key}`) });

/** From 30 to 90, in no order. */
export const mixedHeight = (index: number): number => 30 + ((index * 7919) % 61);

/** A list of rows 50 high, unless the props say otherwise. */
export function list(props: Partial<Parameters<typeof ListView.builder>[0]> = {}): ListView {
  return ListView.builder({ itemCount: 100, itemBuilder: (_, i) => cell(i, 50), ...props });
}

/** A row 50 high that counts the taps on it. */
export class Tally extends StatefulWidget<{ name: string | number; keep?: boolean }> {
  createState(): State<Tally> {
    return new TallyState();
  }
}

class TallyState extends State<Tally> {
  taps = 0;

  override get wantKeepAlive(): boolean {
    return this.widget.props.keep ?? false;
  }

  build(): Widget {
    return new GestureDetector({
      behavior: 'opaque',
      onTap: () => this.setState(() => this.taps++),
      child: new SizedBox({ height: 50, child: new Text(`${this.widget.props.name}: ${this.taps}`) }),
    });
  }
}
