import {
  Center,
  Column,
  Expanded,
  GlobalKey,
  Icon,
  ListView,
  ObjectKey,
  SizedBox,
  UniqueKey,
  ValueKey,
} from 'stillframe';
import { Card, FloatingActionButton, Icons, ReorderableListView, Scaffold } from 'stillframe/material';
import { type Lesson, Tally, type TallyState } from './parts.js';

function counter(): Lesson {
  const key = new GlobalKey<TallyState>();
  return {
    title: 'GlobalKey',
    advice: 'The button reaches the counter through its key. With the keys switched off, it finds nothing.',
    build: ({ keyed }) =>
      new Scaffold({
        body: new Tally({ key: keyed(key), name: 'Laps' }),
        floatingActionButton: new FloatingActionButton({
          tooltip: 'Add a lap',
          onPressed: () => key.currentState?.bump(),
          child: new Icon(Icons.add),
        }),
      }),
  };
}

function shuffled(): Lesson {
  const rows = ['Bass', 'Drum', 'Harp'].map((name, i) => ({ name, taps: i + 1 }));
  // Moving the first row to a random later place always changes the order.
  const run = (): void => void rows.splice(1 + Math.floor(Math.random() * (rows.length - 1)), 0, ...rows.splice(0, 1));
  return {
    title: 'ValueKey',
    advice: 'Shuffle, and each count goes with its name. With no keys, the counts stay where they were.',
    action: { label: 'Shuffle', icon: Icons.shuffle, run },
    build: ({ keyed }) =>
      ListView.builder({
        primary: false,
        itemCount: rows.length,
        itemBuilder: (_, i) => new Tally({ ...rows[i], key: keyed(new ValueKey(rows[i].name)) }),
      }),
  };
}

function reset(): Lesson {
  const fresh = () => ['Red', 'Green', 'Blue'].map((name) => ({ name, key: new UniqueKey() }));
  let rows = fresh();
  return {
    title: 'UniqueKey',
    advice: 'Tap some rows, then reset: a new key makes a new state. With no keys, nothing is reset.',
    action: { label: 'Reset', icon: Icons.restart_alt, run: () => (rows = fresh()) },
    build: ({ keyed }) => new Column({ children: rows.map(({ name, key }) => new Tally({ key: keyed(key), name })) }),
  };
}

function renamed(): Lesson {
  const files = ['Plan', 'Notes', 'Budget'].map((name, i) => ({ name, version: 1, taps: i + 1 }));
  const run = (): void => {
    files[0].version++;
    files.push(...files.splice(0, 1));
  };
  return {
    title: 'ObjectKey',
    advice:
      'The first file is changed in place and goes last, yet keeps its count. With no keys, it takes that of another.',
    action: { label: 'Revise the first file', icon: Icons.edit, run },
    build: ({ keyed }) =>
      new Column({
        children: files.map(
          (file) =>
            new Tally({ key: keyed(new ObjectKey(file)), name: `${file.name} v${file.version}`, taps: file.taps }),
        ),
      }),
  };
}

function inserted(): Lesson {
  const posts = [2, 1];
  return {
    title: 'Insert at the top',
    advice: 'Add a post, and the star stays on post 2. With no keys, it stays on the top row.',
    action: { label: 'Add a post', icon: Icons.add, run: () => posts.unshift(posts.length + 1) },
    build: ({ keyed }) =>
      new ListView({
        primary: false,
        children: posts.map(
          (id) => new Tally({ key: keyed(id), name: `Post ${id}`, starred: id === 2 && posts.length === 2 }),
        ),
      }),
  };
}

function reordered(): Lesson {
  const rows = ['Wash', 'Dry', 'Fold'].map((name, i) => ({ name, taps: i + 1 }));
  return {
    title: 'Reorder',
    advice:
      'Drag a card by its handle, or hold it. This list must have keys, so off means keyed by position: the counts stay behind.',
    build: ({ keyed, change }) =>
      new ReorderableListView({
        primary: false,
        onReorder: (from, to) => change(() => rows.splice(to > from ? to - 1 : to, 0, ...rows.splice(from, 1))),
        children: rows.map((row, i) =>
          Card.filled({ key: keyed(row.name) ?? i, clipBehavior: 'antiAlias', child: new Tally(row) }),
        ),
      }),
  };
}

function moved(): Lesson {
  const key = new GlobalKey();
  let shelf = 0;
  return {
    title: 'A new parent',
    advice: 'Tap the row, then move it: a GlobalKey takes its state along. With no key, it starts again.',
    action: { label: 'Move', icon: Icons.swap_vert, run: () => (shelf = 1 - shelf) },
    build: ({ keyed }) =>
      new Column({
        children: [0, 1].map((i) => {
          const child = i === shelf ? new Tally({ key: keyed(key), name: 'Parcel' }) : new SizedBox();
          return new Expanded({ child: Card.filled({ child: new Center({ child }) }) });
        }),
      }),
  };
}

export const lessons = [counter, shuffled, reset, renamed, inserted, reordered, moved];
