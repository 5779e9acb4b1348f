import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { SizedBox, StatelessWidget } from 'stillframe';
import { expect, test } from 'vitest';
import { createTester } from '../support/tester.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

class Inner extends StatelessWidget<{ data: unknown }> {
  build() {
    return new SizedBox();
  }
}

class Outer extends StatelessWidget<{ data: unknown }> {
  build() {
    return new Inner({ data: this.props.data });
  }
}

const shapes = {
  'a frozen list': (list) => Object.freeze(list),
  'a frozen list in a record': (list) => Object.freeze({ list: Object.freeze(list) }),
  'a frozen list behind a value that changes': (list) => Object.freeze({ tick: list[0], list: Object.freeze(list) }),
  'a frozen list behind a mutable object': (list) => Object.freeze({ model: new Map(), list: Object.freeze(list) }),
  'a plain list': (list) => list,
};

test.each(Object.keys(shapes))('the data of past frames is let go: %s', async (shape) => {
  const tester = await createTester();
  const past = [];
  let list = Array.from({ length: 100 }, (_, id) => Object.freeze({ id }));
  for (let frame = 0; frame < 30; frame++) {
    list = list.with(0, Object.freeze({ id: -frame }));
    past.push(new WeakRef(list));
    await tester.pumpWidget(new Outer({ data: shapes[shape](list) }));
  }
  // A WeakRef holds its target until the task ends.
  await new Promise((done) => setTimeout(done));
  collectGarbage();
  expect(past.slice(0, -2).filter((each) => each.deref()).length).toBe(0);
});
