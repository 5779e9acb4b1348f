// A seeded random interface, with random edits of every kind that const-equality has to see through.
import * as sf from 'stillframe';
import { color, containers, label, leaves, pick, wrappers } from './catalogue.js';

const { freeze } = Object;
const SLOTS = 4;

class Accent extends sf.InheritedWidget<{ n }> {
  updateShouldNotify(old) {
    return old.props.n !== this.props.n;
  }
}

/** Hands a mutable model down, and never says that it changed. */
class Store extends sf.InheritedWidget<{ model }> {
  updateShouldNotify() {
    return false;
  }
}

/** Builds a frozen part of the description. Whatever else it shows comes through its props or its context. */
class Part extends sf.StatelessWidget<{ spec; site }> {
  build() {
    const { spec, site } = this.props;
    return site.target.build(spec.children[0]);
  }
}

/** Compares by identity. It gives a `Part` the builder without counting as an input. */
class SiteRef extends sf.Value {
  constructor(readonly target) {
    super();
  }
  equals(other) {
    return other.target === this.target;
  }
}

class Shows extends sf.StatelessWidget<{ model?; list? }> {
  build() {
    return label(this.props.model?.n ?? this.props.list.join(''));
  }
}

class Clock extends sf.StatelessWidget<{ site }> {
  static constEqual = false;
  build() {
    return label(this.props.site.target.world.time);
  }
}

class Dependent extends sf.StatelessWidget<{ child }> {
  build(context) {
    const { n } = context.dependOnInheritedWidgetOfExactType(Accent).props;
    return new sf.ColoredBox({ color: color(n), child: this.props.child });
  }
}

class Peeking extends sf.StatelessWidget {
  build(context) {
    return label(context.getInheritedWidgetOfExactType(Accent).props.n);
  }
}

class Reader extends sf.StatelessWidget<{ slot; viaList }> {
  build(context) {
    const { models, lists } = context.dependOnInheritedWidgetOfExactType(Store).props.model;
    const { slot, viaList } = this.props;
    return new sf.Center({ child: new Shows(viaList ? { list: lists[slot] } : { model: models[slot] }) });
  }
}

/** Its count lives in the world, so that a fresh mount starts from the same one. */
class Counter extends sf.StatefulWidget<{ slot; site; child }> {
  createState() {
    return new CounterState();
  }
}
class CounterState extends sf.State<Counter> {
  world = this.widget.props.site.target.world;
  initState() {
    this.world.counters.add(this);
  }
  dispose() {
    this.world.counters.delete(this);
  }
  build() {
    const count = this.world.counts[this.widget.props.slot];
    return new sf.Padding({
      padding: sf.EdgeInsets.only({ left: count % 7 }),
      child: count % 5 === 4 ? label(count) : this.widget.props.child,
    });
  }
}

const ownLeaves = {
  clock: (key, _, site) => new Clock({ key, site: site.ref }),
  peeking: (key) => new Peeking({ key }),
  reader: (key, [a, b]) => new Reader({ key, slot: a % SLOTS, viaList: b % 2 === 0 }),
};
const ownWrappers = {
  dependent: (key, _, child) => new Dependent({ key, child }),
  accent: (key, [a], child) => new Accent({ key, n: a, child }),
  counter: (key, [a], child, site) => new Counter({ key, slot: a % SLOTS, site: site.ref, child }),
};
const LEAF_KINDS = [...Object.keys(leaves), ...Object.keys(ownLeaves), 'text', 'text', 'box', 'box'];
const WRAPPER_KINDS = [
  ...Object.keys(wrappers),
  ...Object.keys(ownWrappers),
  ...Array(6).fill('part'),
  'boundary',
  'decorated',
];
const CONTAINER_KINDS = [...Object.keys(containers), 'row', 'column', 'wrap'];

/** Makes the widgets of a world for one app. Each app has global keys of its own. */
export class Site {
  ref = new SiteRef(this);
  globalKeys = new Map();

  constructor(readonly world) {}

  root() {
    const { spec, accent, models, lists } = this.world;
    const child = new sf.Stack({
      fit: 'expand',
      children: [this.build(spec), new sf.Align({ child: new Shows({ list: lists[0] }) })],
    });
    return new Store({ model: { models, lists }, child: new Accent({ n: accent, child }) });
  }

  build(spec) {
    const { kind, id, numbers } = spec;
    if (id % 5 === 0 && !this.globalKeys.has(id)) this.globalKeys.set(id, new sf.GlobalKey());
    const key = this.globalKeys.get(id) ?? new sf.ValueKey(id);
    if (kind === 'part') return new Part({ key, spec, site: this.ref });
    const leaf = leaves[kind] ?? ownLeaves[kind];
    if (leaf) return leaf(key, numbers, this);
    const wrapper = wrappers[kind] ?? ownWrappers[kind];
    const children = spec.children.map((child) => this.build(child));
    return wrapper ? wrapper(key, numbers, children[0], this) : containers[kind](key, numbers, children);
  }
}

export class World {
  accent = 0;
  time = 0;
  models = Array.from({ length: SLOTS }, () => ({ n: 0 }));
  lists = Array.from({ length: SLOTS }, () => [1]);
  counts = Array(SLOTS).fill(0);
  counters = new Set<CounterState>();
  size = [320, 240];
  spec;
  private nextId = 1;

  constructor(private seed) {
    this.spec = this.node('row', [this.tree(5), this.tree(5), this.tree(4)]);
  }

  /** A whole number below `limit`. */
  random(limit) {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
    return Math.floor(((this.seed >>> 8) / 2 ** 24) * limit);
  }

  /** Makes one random edit. Returns whether the root has to be built again for it to show. */
  edit() {
    const slot = this.random(SLOTS);
    switch (this.random(16)) {
      case 0:
        this.models[slot].n++;
        return true;
      case 1:
        this.lists[slot].splice(0, this.random(3), this.random(10));
        return true;
      case 2:
        this.time++;
        return true;
      case 3:
        this.accent++;
        return true;
      case 4:
        this.size = [240 + this.random(120), 180 + this.random(90)];
        return false;
      case 5:
      case 6:
        this.counts[slot]++;
        for (const state of this.counters) if (state.widget.props.slot === slot) state.setState();
        return false;
      default:
        this.editTree();
        return true;
    }
  }

  private editTree() {
    const all = this.flatten(this.spec);
    const lists = all.filter(({ kind }) => kind in containers);
    const target = all[1 + this.random(all.length - 1)] ?? this.spec;
    const list = pick(lists, this.random(1000));
    const withChildren = (node, children) => freeze({ ...node, children: freeze(children) });
    const insert = (child) =>
      this.replace(list.id, (node) =>
        withChildren(node, node.children.toSpliced(this.random(node.children.length + 1), 0, child)),
      );
    switch (target === this.spec ? 0 : this.random(10)) {
      case 0:
        return insert(this.tree(3));
      case 1:
        return this.replace(list.id, (node) =>
          withChildren(node, node.children.toSpliced(this.random(node.children.length), 1)),
        );
      case 2:
        return this.replace(list.id, (node) =>
          withChildren(
            node,
            node.children.toSorted(() => this.random(3) - 1),
          ),
        );
      case 3:
        if (this.flatten(target).includes(list)) return;
        this.replace(target.id, () => this.tree(0));
        return insert(target);
      case 4:
        return this.replace(target.id, (node) => this.node(pick(WRAPPER_KINDS, this.random(1000)), [node]));
      case 5:
        return this.replace(target.id, (node) => node.children[0] ?? this.tree(2));
      default:
        return this.replace(target.id, (node) =>
          freeze({ ...node, numbers: freeze(node.numbers.with(this.random(3), this.random(1000))) }),
        );
    }
  }

  /** Replaces one node, and shares all that is not above it. */
  private replace(id, change) {
    const visit = (node) => {
      if (node.id === id) return change(node);
      const children = node.children.map(visit);
      return children.every((child, i) => child === node.children[i])
        ? node
        : freeze({ ...node, children: freeze(children) });
    };
    this.spec = visit(this.spec);
  }

  private flatten(node) {
    return [node, ...node.children.flatMap((child) => this.flatten(child))];
  }

  private tree(depth) {
    const roll = depth === 0 ? 0 : 1 + this.random(10);
    if (roll <= 1) return this.node(pick(LEAF_KINDS, this.random(1000)), []);
    if (roll <= 7) return this.node(pick(WRAPPER_KINDS, this.random(1000)), [this.tree(depth - 1)]);
    const children = Array.from({ length: 2 + this.random(3) }, () => this.tree(depth - 1));
    return this.node(pick(CONTAINER_KINDS, this.random(1000)), children);
  }

  private node(kind, children) {
    const numbers = freeze([this.random(1000), this.random(1000), this.random(1000)]);
    return freeze({ kind, id: this.nextId++, numbers, children: freeze(children) });
  }
}

/** Whether an error is one that random layouts are bound to raise. */
export const isOverflow = (error) => /overflow/i.test(error.message.split('\n')[0]);
