import {
  Builder,
  Center,
  Column,
  EdgeInsets,
  FutureBuilder,
  GlobalKey,
  GlobalObjectKey,
  InheritedModel,
  InheritedNotifier,
  InheritedWidget,
  Key,
  LabeledGlobalKey,
  LayoutBuilder,
  ListenableBuilder,
  Notification,
  NotificationListener,
  ObjectKey,
  Padding,
  Row,
  SizedBox,
  StatefulBuilder,
  StreamBuilder,
  Text,
  ValueKey,
  ValueNotifier,
  WidgetsBinding,
} from 'stillframe';
import { find } from 'stillframe/testing';
import { describe, expect, test } from 'vitest';
import { createTester, logging, Tally, texts, viewOf } from './support.js';

class Shared extends InheritedWidget<{ value }> {
  static of = (context) => context.dependOnInheritedWidgetOfExactType(Shared)?.props.value;
  updateShouldNotify(old) {
    return old.props.value !== this.props.value;
  }
}

describe('state', () => {
  test('hooks run parent first, and dispose child first', async () => {
    const log = [];
    const Logged = logging(log);
    const tester = await createTester();
    await tester.pumpWidget(new Logged({ name: 'a', child: new Logged({ name: 'b' }) }));
    await tester.pumpWidget(new Logged({ name: 'A', child: new Logged({ name: 'b' }) }));
    await tester.pumpWidget(new SizedBox());
    expect(log.join(' ')).toBe(
      'a.init a.deps a.build b.init b.deps b.build A.update A.build A.deactivate b.deactivate b.dispose A.dispose',
    );
  });

  test('an element that is dirty, updated and notified is built once', async () => {
    const log = [];
    const Logged = logging(log);
    const tester = await createTester();
    const tree = (value) => new Shared({ value, child: new Logged({ key: 'x', name: 'x', read: Shared.of }) });
    await tester.pumpWidget(tree(1));
    log.length = 0;
    tester.state(find.byKey('x')).setState();
    await tester.pumpWidget(tree(2));
    expect(log).toEqual(['x.update', 'x.deps', 'x.build']);
  });

  test('elements that become dirty during the build are still built shallowest first', async () => {
    const log = [];
    const Logged = logging(log);
    const tester = await createTester();
    const child = new Logged({ name: 'middle', read: Shared.of, child: new Logged({ key: 'deep', name: 'deep' }) });
    await tester.pumpWidget(new Shared({ value: 1, child }));
    log.length = 0;
    tester.state(find.byKey('deep')).setState();
    await tester.pumpWidget(new Shared({ value: 2, child }));
    expect(log).toEqual(['middle.deps', 'middle.build', 'deep.build']);
  });

  test('no frame is asked for while nothing is dirty', async () => {
    const tester = await createTester();
    await tester.pumpWidget(new Tally({ name: 'n' }));
    expect(tester.hasScheduledFrame).toBe(false);
    tester.state(find.byType(Tally)).add();
    expect(tester.hasScheduledFrame).toBe(true);
  });

  test('a post-frame callback sees the layout, and its setState gets a frame', async () => {
    const tester = await createTester();
    let width = null;
    const builder = (context, setState) => {
      if (width === null)
        WidgetsBinding.of(context).addPostFrameCallback(() => setState(() => (width = context.size.width)));
      return new Text(`${width}`);
    };
    await tester.pumpWidget(new StatefulBuilder({ builder }));
    await tester.pump();
    expect(texts(tester)).toEqual(['800']);
  });
});

describe('keys', () => {
  test('keys are equal by class and value', () => {
    class Mine extends ValueKey {}
    const thing = {};
    expect(new Key('a').equals(new ValueKey('a'))).toBe(true);
    expect(new Mine('a').equals(new ValueKey('a'))).toBe(false);
    expect(new GlobalObjectKey(thing).equals(new GlobalObjectKey(thing))).toBe(true);
    expect(new GlobalObjectKey(thing).equals(new ObjectKey(thing))).toBe(false);
    expect(new LabeledGlobalKey('a').equals(new LabeledGlobalKey('a'))).toBe(false);
    expect(String(new GlobalKey({ debugLabel: 'form' }))).toMatch(/^\[GlobalKey#\w{5} form\]$/);
  });

  test('a reversed list keeps every state, and builds nothing', async () => {
    const tester = await createTester();
    const list = (names) => new Column({ children: names.map((name) => name && new Tally({ key: name, name })) });
    await tester.pumpWidget(list(['a', 'b', false, 'c']));
    tester.state(find.byKey('a')).add(5);
    await tester.pump();
    await tester.pumpWidget(list(['c', null, 'b', 'a']));
    expect(texts(tester)).toEqual(['c=0', 'b=0', 'a=5']);
    expect(tester.getTopLeft(find.text('a=5')).dy).toBe(28);
    expect(tester.lastFrame).toMatchObject({ built: 0, laidOut: 1, painted: 1 });
  });

  test('matching a shuffled list asks each key a bounded number of times', async () => {
    let asked = 0;
    class Counted extends ValueKey {
      equals(other) {
        asked++;
        return super.equals(other);
      }
    }
    const tester = await createTester();
    const ids = Array.from({ length: 2000 }, (_, i) => i);
    const list = (order) => new Column({ children: order.map((id) => new SizedBox({ key: new Counted(id) })) });
    await tester.pumpWidget(list(ids));
    asked = 0;
    await tester.pumpWidget(list(ids.map((i) => (i * 7) % 2000)));
    expect(asked).toBeLessThan(5 * 2000);
  });

  test('a global key moves state and render object, and reads inherited widgets anew', async () => {
    const tester = await createTester();
    const key = new GlobalKey();
    const View = viewOf((_, context) => Shared.of(context));
    const moved = new Column({ key, mainAxisSize: 'min', children: [new Tally({ name: 'n' }), new View()] });
    const tree = (side) =>
      new Row({
        children: ['left', 'right'].map(
          (value) => new Shared({ value, child: new SizedBox({ width: 200, child: value === side && moved }) }),
        ),
      });
    await tester.pumpWidget(tree('right'));
    const box = key.currentContext.findRenderObject();
    tester.state(find.byType(Tally)).add();
    for (const side of ['left', 'right']) {
      await tester.pumpWidget(tree(side));
      expect(texts(tester)).toEqual(['n=1', side]);
      expect(key.currentContext.findRenderObject()).toBe(box);
      expect(tester.getTopLeft(find.byKey(key)).dx).toBe(side === 'left' ? 0 : 200);
    }
  });

  test('a global key can be wrapped and unwrapped among its own siblings', async () => {
    const tester = await createTester();
    const key = new GlobalKey();
    const tally = () => new Tally({ key, name: 'n' });
    await tester.pumpWidget(new Column({ children: [tally()] }));
    key.currentState.add();
    await tester.pumpWidget(new Column({ children: [new Padding({ padding: EdgeInsets.all(3), child: tally() })] }));
    await tester.pumpWidget(new Column({ children: [new SizedBox({ height: 9 }), tally()] }));
    expect(texts(tester)).toEqual(['n=1']);
    expect(tester.getTopLeft(find.byKey(key)).dy).toBe(9);
  });

  test('two testers can each hold an equal global key', async () => {
    const [first, second] = [await createTester(), await createTester()];
    const thing = {};
    await first.pumpWidget(new Tally({ key: new GlobalObjectKey(thing), name: 'first' }));
    await second.pumpWidget(new Tally({ key: new GlobalObjectKey(thing), name: 'second' }));
    expect([...texts(first), ...texts(second)]).toEqual(['first=0', 'second=0']);
  });
});

describe('inherited widgets', () => {
  test('a model builds the dependents of a changed aspect, and leaves an unsupported one to the model above', async () => {
    class Pair extends InheritedModel<{ x?; y? }> {
      updateShouldNotify = () => true;
      updateShouldNotifyDependent = (old, aspects) => [...aspects].some((name) => old.props[name] !== this.props[name]);
      isSupportedAspect = (name) => name in this.props;
    }
    const View = viewOf(({ aspect }, context) => InheritedModel.inheritFrom(context, Pair, { aspect }).props[aspect]);
    const child = new Column({ children: [new View({ aspect: 'x' }), new View({ aspect: 'y' })] });
    const tester = await createTester();
    await tester.pumpWidget(new Pair({ x: 0, y: 1, child: new Pair({ x: 2, child }) }));
    await tester.pumpWidget(new Pair({ x: 9, y: 3, child: new Pair({ x: 2, child }) }));
    expect(texts(tester)).toEqual(['2', '3']);
    expect(View.builds).toBe(3);
  });

  test('an InheritedNotifier follows a new notifier and lets go of the old', async () => {
    class Scope extends InheritedNotifier {}
    const View = viewOf((_, context) => context.dependOnInheritedWidgetOfExactType(Scope).props.notifier.value);
    const [first, second] = [new ValueNotifier('a'), new ValueNotifier('b')];
    const tester = await createTester();
    await tester.pumpWidget(new Scope({ notifier: first, child: new View() }));
    await tester.pumpWidget(new Scope({ notifier: second, child: new View() }));
    second.value = 'c';
    await tester.pump();
    expect(texts(tester)).toEqual(['c']);
    expect(first.hasListeners).toBe(false);
  });
});

test('a notification skips listeners of other types, and stops where one returns true', async () => {
  class Ping extends Notification {}
  class Pong extends Notification {}
  const heard = [];
  const listen = (name, type, stops, child) =>
    new NotificationListener({ type, child, onNotification: () => heard.push(name) > 0 && stops });
  const tester = await createTester();
  await tester.pumpWidget(
    listen('far', Ping, false, listen('ping', Ping, true, listen('pong', Pong, true, new SizedBox()))),
  );
  new Ping().dispatch(tester.element(find.byType(SizedBox)));
  expect(heard).toEqual(['ping']);
});

describe('builders', () => {
  test('LayoutBuilder builds for new constraints, and not for a change below it', async () => {
    let builds = 0;
    const builder = (_, { maxWidth }) => (builds++, new Center({ child: new Tally({ name: maxWidth }) }));
    const tester = await createTester();
    await tester.pumpWidget(new LayoutBuilder({ builder }));
    tester.state(find.byType(Tally)).add(10);
    await tester.pump();
    expect(builds).toBe(1);
    tester.resize(300, 200);
    await tester.pump();
    expect(texts(tester)).toEqual(['300=10']);
  });

  test('a dirty widget that a LayoutBuilder is about to remove is not built', async () => {
    const log = [];
    const Logged = logging(log);
    const tester = await createTester();
    await tester.pumpWidget(new LayoutBuilder({ builder: () => new Logged({ name: 'x' }) }));
    log.length = 0;
    tester.state(find.byType(Logged)).setState();
    await tester.pumpWidget(new LayoutBuilder({ builder: () => new SizedBox() }));
    expect(log).toEqual(['x.deactivate', 'x.dispose']);
  });

  test('ListenableBuilder leaves its child unbuilt', async () => {
    const listenable = new ValueNotifier(0);
    const child = new Builder({ builder: () => new Text('still') });
    const builder = (_, still) => new Column({ children: [new Text(`${listenable.value}`), still] });
    const tester = await createTester();
    await tester.pumpWidget(new ListenableBuilder({ listenable, builder, child }));
    listenable.value = 1;
    await tester.pump();
    expect(texts(tester)).toEqual(['1', 'still']);
    expect(tester.lastFrame.skippedIdentical).toBe(1);
  });

  const showSnapshot = (_, { connectionState, data, error }) => new Text(`${connectionState} ${data} ${error}`);

  test('FutureBuilder ignores a promise that has been replaced', async () => {
    const settle = [];
    const promise = () => new Promise((resolve, reject) => settle.push({ resolve, reject }));
    const tester = await createTester();
    await tester.pumpWidget(new FutureBuilder({ future: promise(), initialData: 'old', builder: showSnapshot }));
    await tester.pumpWidget(new FutureBuilder({ future: promise(), builder: showSnapshot }));
    settle[0].resolve('late');
    await tester.pump();
    expect(texts(tester)).toEqual(['waiting old null']);
    settle[1].reject('broken');
    await tester.pump();
    expect(texts(tester)).toEqual(['done null broken']);
  });

  test('StreamBuilder shows each value, and closes the stream when it goes', async () => {
    let send;
    let closed = false;
    const next = () => new Promise((resolve) => (send = resolve));
    const stream = { [Symbol.asyncIterator]: () => ({ next, return: async () => ((closed = true), { done: true }) }) };
    const tester = await createTester();
    await tester.pumpWidget(new StreamBuilder({ stream, builder: showSnapshot }));
    for (const [result, shown] of [
      [{ value: 1 }, 'active 1 null'],
      [{ value: 2 }, 'active 2 null'],
      [{ done: true }, 'done 2 null'],
    ]) {
      send(result);
      await tester.pump();
      expect(texts(tester)).toEqual([shown]);
    }
    await tester.pumpWidget(new SizedBox());
    expect(closed).toBe(true);
  });
});

test('both trees describe themselves', async () => {
  const tester = await createTester();
  await tester.pumpWidget(new Center({ child: new SizedBox({ key: 'box', width: 30, height: 20 }) }));
  const element = tester.element(find.byType(Center));
  expect(element.toStringShort()).toBe('Center');
  expect(element.toStringShallow()).not.toContain('SizedBox');
  expect(element.toStringDeep()).toMatch(
    /^Center.*\n└SizedBox-\[<'box'>\]\(width: 30, height: 20, renderObject: Render/,
  );
  expect(element.findRenderObject().toStringDeep()).toMatch(
    /\n└child: .*offset=Offset\(385\.0, 290\.0\).*size: Size\(30\.0, 20\.0\)/,
  );
});
