import { SizedBox, State, StatefulWidget, StatelessWidget, Text } from 'stillframe';
import { find } from 'stillframe/testing';

export { createTester } from '../support/tester.js';

/** The messages of the errors reported so far. */
export const messages = (tester) => tester.takeExceptions().map((error) => error.message);

/** All the text on stage, in tree order. */
export const texts = (tester) => tester.widgetList(find.byType(Text)).map((text) => text.props.data);

/** Shows `name=count`. */
export class Tally extends StatefulWidget<{ name }> {
  createState() {
    return new TallyState();
  }
}

export class TallyState extends State<Tally> {
  count = 0;
  add(amount = 1) {
    this.setState(() => (this.count += amount));
  }
  build() {
    return new Text(`${this.widget.props.name}=${this.count}`);
  }
}

/** A stateless class that shows `describe(props, context)`, and counts its builds in `builds`. */
export function viewOf(describe) {
  return class View extends StatelessWidget<Record<string, unknown>> {
    static builds = 0;
    build(context) {
      View.builds++;
      return new Text(String(describe(this.props, context)));
    }
  };
}

/** A stateful class whose hooks write to `log`. */
export function logging(log) {
  class LoggedState extends State {
    note = (hook) => log.push(`${this.widget.props.name}.${hook}`);
    initState = () => void this.note('init');
    didChangeDependencies = () => void this.note('deps');
    didUpdateWidget = () => void this.note('update');
    deactivate = () => void this.note('deactivate');
    activate = () => void this.note('activate');
    dispose = () => void this.note('dispose');
    build(context) {
      this.note('build');
      this.widget.props.read?.(context);
      return this.widget.props.child ?? new SizedBox();
    }
  }
  return class Logged extends StatefulWidget<{ name; child?; read? }> {
    createState() {
      return new LoggedState();
    }
  };
}
