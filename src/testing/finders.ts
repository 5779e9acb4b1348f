import { describeValue } from '../foundation/diagnostics.js';
import { type KeyLike, toKey } from '../foundation/key.js';
import type { ClassOf } from '../foundation/types.js';
import { valuesEqual } from '../foundation/value.js';
import type { Element } from '../framework/element.js';
import type { Widget } from '../framework/widget.js';
import { SemanticsSnapshot } from './semantics.js';

/** The option that every finder takes. */
export interface FinderOptions {
  /** `false` also finds widgets that are offstage, covered by a route, or scrolled out of view. */
  skipOffstage?: boolean;
}

/** The options of `find.text` and `find.textContaining`. */
export interface TextFinderOptions extends FinderOptions {
  /** `true` also finds `RichText` widgets. */
  findRichText?: boolean;
}

/** The options of `find.descendant` and `find.ancestor`. */
export interface RelativeOptions<W extends Widget> extends FinderOptions {
  /** Where to start. */
  of: Finder;
  /** What to find from there. */
  matching: Finder<W>;
  /** Whether what `of` finds can be a match itself. */
  matchRoot?: boolean;
}

/** A way of finding widgets, which a `WidgetTester` applies to its tree. */
export class Finder<W extends Widget = Widget> {
  /** Never set. It carries the class of the widgets found. */
  declare readonly widgetType?: W;

  /** @internal */
  constructor(
    private readonly description: string,
    /** @internal The matches in the tree of `root`, in tree order. */
    readonly evaluate: (root: Element) => Element[],
  ) {}

  /** Finds only the first match, in tree order. */
  get first(): Finder<W> {
    return this.at(0);
  }

  /** Finds only the last match. */
  get last(): Finder<W> {
    return new Finder(`the last of ${this.description}`, (root) => this.evaluate(root).slice(-1));
  }

  /** Finds only the match with this index. */
  at(index: number): Finder<W> {
    return new Finder(`match ${index} of ${this.description}`, (root) => this.evaluate(root).slice(index, index + 1));
  }

  /** What it looks for. */
  toString(): string {
    return this.description;
  }
}

/** All that lies below `root`, in tree order. */
function descendantsOf(root: Element, skipOffstage: boolean): Element[] {
  const found: Element[] = [];
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    if (element !== root) found.push(element);
    const children: Element[] = [];
    if (skipOffstage) element.debugVisitOnstageChildren((child) => children.push(child));
    else element.visitChildren((child) => children.push(child));
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
  return found;
}

function matching<W extends Widget>(
  description: string,
  test: (element: Element) => boolean,
  options?: FinderOptions,
): Finder<W> {
  return new Finder(description, (root) => descendantsOf(root, options?.skipOffstage ?? true).filter(test));
}

/** A widget that shows text tells it through a `findableText` getter; a state can too. */
function textOf({ widget, ownState }: Element, options?: TextFinderOptions): string | undefined {
  if (options?.findRichText && 'findableRichText' in widget) return widget.findableRichText as string;
  return (
    (widget as { findableText?: string }).findableText ?? (ownState as { findableText?: string } | null)?.findableText
  );
}

/** Makes finders. */
export const find = {
  /** Text widgets that show exactly `text`. */
  text(text: string, options?: TextFinderOptions): Finder {
    return matching(`the text ${describeValue(text)}`, (element) => textOf(element, options) === text, options);
  },

  /** Text widgets whose text holds `pattern`. */
  textContaining(pattern: string | RegExp, options?: TextFinderOptions): Finder {
    const holds = (text?: string): boolean =>
      text !== undefined && (typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) >= 0);
    return matching(`text containing ${describeValue(pattern)}`, (element) => holds(textOf(element, options)), options);
  },

  /** Widgets with this key. */
  byKey(key: KeyLike, options?: FinderOptions): Finder {
    const wanted = toKey(key);
    return matching(`the key ${String(wanted)}`, ({ widget }) => widget.key?.equals(wanted) === true, options);
  },

  /** Widgets of exactly this class. */
  byType<W extends Widget>(type: ClassOf<W>, options?: FinderOptions): Finder<W> {
    return matching(`the type ${type.name}`, ({ widget }) => widget.constructor === type, options);
  },

  /** Widgets of this class or of one that extends it. */
  bySubtype<W extends Widget>(type: ClassOf<W>, options?: FinderOptions): Finder<W> {
    return matching(`a subtype of ${type.name}`, ({ widget }) => widget instanceof type, options);
  },

  /** `Icon`s that show this icon. */
  byIcon(icon: object, options?: FinderOptions): Finder {
    const shows = ({ widget }: Element): boolean => valuesEqual((widget.props as { icon?: unknown }).icon, icon);
    return matching(`the icon ${describeValue(icon)}`, shows, options);
  },

  /** Widgets that give screen readers a node with this label. A merged node's label holds all its parts, one to a line. */
  bySemanticsLabel(label: string | RegExp, options?: FinderOptions): Finder {
    const fits = (text: string): boolean => (typeof label === 'string' ? text === label : text.search(label) >= 0);
    return new Finder(`the semantics label ${describeValue(label)}`, (root) => {
      const semantics = new SemanticsSnapshot(root.owner.binding);
      return descendantsOf(root, options?.skipOffstage ?? true).filter((element) =>
        semantics.exposedBy(element).some((node) => fits(node.label)),
      );
    });
  },

  /** The places where this very widget stands. */
  byWidget<W extends Widget>(widget: W, options?: FinderOptions): Finder<W> {
    return matching(
      widget.toStringShort(),
      (element) => element.widget === widget || element.offered === widget,
      options,
    );
  },

  /** Widgets that pass `predicate`. */
  byWidgetPredicate(predicate: (widget: Widget) => boolean, options?: FinderOptions): Finder {
    return matching('a widget that passes the predicate', ({ widget }) => predicate(widget), options);
  },

  /** Widgets of exactly this class that have `text` somewhere below them. */
  widgetWithText<W extends Widget>(type: ClassOf<W>, text: string, options?: FinderOptions): Finder<W> {
    return find.ancestor({ of: find.text(text, options), matching: find.byType(type, options) });
  },

  /** What `matching` finds below what `of` finds. */
  descendant<W extends Widget>({ of, matching, matchRoot, skipOffstage = true }: RelativeOptions<W>): Finder<W> {
    return new Finder(`${String(matching)} below ${String(of)}`, (root) => {
      const below = of
        .evaluate(root)
        .flatMap((start) => [...(matchRoot ? [start] : []), ...descendantsOf(start, skipOffstage)]);
      const allowed = new Set(below);
      return matching.evaluate(root).filter((element) => allowed.has(element));
    });
  },

  /** What `matching` finds above what `of` finds, the nearest first. */
  ancestor<W extends Widget>({ of, matching, matchRoot }: RelativeOptions<W>): Finder<W> {
    return new Finder(`${String(matching)} above ${String(of)}`, (root) => {
      const above = new Set<Element>();
      for (const start of of.evaluate(root)) {
        for (let element = matchRoot ? start : start.parent; element !== null; element = element.parent)
          above.add(element);
      }
      const matches = new Set(matching.evaluate(root));
      return [...above].filter((element) => matches.has(element));
    });
  },
};
