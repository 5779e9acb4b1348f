import { callHandler } from '../../foundation/error-reporter.js';
import { FrameworkError } from '../../foundation/errors.js';
import type { ValueChanged } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { InheritedNotifier } from '../../framework/inherited.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import { isWithin } from '../ancestry.js';
import { markSemanticsChanged } from '../semantics/sources.js';
import { FocusManager } from './focus-manager.js';
import { FocusNode, type FocusNodeOptions, FocusScopeNode } from './focus-node.js';
import { focusAndReveal } from './traversal-policy.js';

/** What `Focus` and `FocusScope` share. A setting that is given is copied to the node whenever it changes. */
export interface FocusHostProps extends FocusNodeOptions {
  /** What takes the focus. */
  child: Widget;
  /** The node's parent, in place of the nearest `Focus` above. */
  parentNode?: Maybe<FocusNode>;
  /** Whether to take the focus on arrival, if nothing in the scope has it. */
  autofocus?: Maybe<boolean>;
  /** Told when this widget or one below it gains or loses the focus. */
  onFocusChange?: Maybe<ValueChanged<boolean>>;
  /** Whether screen readers are told that it can have the focus; true by default. */
  includeSemantics?: Maybe<boolean>;
}

/** The props of `Focus`. */
export interface FocusProps extends FocusHostProps {
  /** The node to use; by default the widget keeps its own. */
  focusNode?: Maybe<FocusNode>;
}

/** The props of `FocusScope`. */
export interface FocusScopeProps extends FocusHostProps {
  /** The node to use; by default the widget keeps its own. */
  node?: Maybe<FocusScopeNode>;
}

class FocusMarker extends InheritedNotifier<FocusNode> {
  static override readonly constEqual = true;
}

/** Whether a look-up makes `context` rebuild when the node's focus changes; by default it does. */
export interface FocusLookupOptions {
  /** False to subscribe to nothing. */
  createDependency?: boolean;
}

/** The node of the nearest `Focus` or `FocusScope` above `context`. */
export function nearestNode(context: BuildContext, createDependency: boolean): FocusNode | null {
  const marker = createDependency
    ? context.dependOnInheritedWidgetOfExactType(FocusMarker)
    : context.getInheritedWidgetOfExactType(FocusMarker);
  return marker?.props.notifier ?? null;
}

/** Makes its child something that can have the keyboard's focus, and that hears the keys pressed in it. */
export class Focus extends StatefulWidget<FocusProps> {
  static override readonly constEqual = true;

  /** The node of the nearest `Focus` above `context`; `null` if there is none, or if a scope is nearer and not `scopeOk`. */
  static maybeOf(context: BuildContext, options: FocusLookupOptions & { scopeOk?: boolean } = {}): FocusNode | null {
    const node = nearestNode(context, options.createDependency ?? true);
    return node instanceof FocusScopeNode && !options.scopeOk ? null : node;
  }

  /** As `maybeOf`, but throws if there is none. */
  static of(context: BuildContext, options?: FocusLookupOptions & { scopeOk?: boolean }): FocusNode {
    const node = Focus.maybeOf(context, options);
    if (node) return node;
    throw new FrameworkError({
      summary: 'Focus.of() found no Focus between its context and the nearest FocusScope.',
      hint: 'Use a context from below the Focus, such as that of a Builder, or call Focus.maybeOf().',
    });
  }

  /** Whether the nearest `Focus` above `context` has the focus. */
  static isAt(context: BuildContext): boolean {
    return Focus.maybeOf(context)?.hasFocus ?? false;
  }

  createState(): State<Focus> {
    return new FocusState<Focus>(
      ({ props }) => props.focusNode,
      () => new FocusNode(),
    );
  }
}

/** Keeps Tab among its descendants, wrapping round, and remembers which of them had the focus. */
export class FocusScope extends StatefulWidget<FocusScopeProps> {
  static override readonly constEqual = true;

  /** The nearest scope above `context`, or else the app's root scope. */
  static of(context: BuildContext, { createDependency = true }: FocusLookupOptions = {}): FocusScopeNode {
    return nearestNode(context, createDependency)?.nearestScope ?? FocusManager.of(context).rootScope;
  }

  /** A scope whose settings all come from `focusScopeNode`. */
  static withExternalFocusNode({
    focusScopeNode,
    ...props
  }: Omit<ConstructorParameters<typeof FocusScope>[0], keyof FocusNodeOptions | 'node'> & {
    focusScopeNode: FocusScopeNode;
  }): FocusScope {
    return new FocusScope({ ...props, node: focusScopeNode });
  }

  createState(): State<FocusScope> {
    return new FocusState<FocusScope>(
      ({ props }) => props.node,
      () => new FocusScopeNode(),
    );
  }
}

const DEFAULTS = {
  debugLabel: null,
  onKeyEvent: null,
  skipTraversal: false,
  canRequestFocus: true,
  descendantsAreFocusable: true,
  descendantsAreTraversable: true,
} satisfies Required<FocusNodeOptions>;
const SETTINGS = Object.keys(DEFAULTS) as (keyof FocusNodeOptions)[];

class FocusState<W extends Focus | FocusScope> extends State<W> {
  private node!: FocusNode;
  private ownNode: FocusNode | null = null;
  private hadFocus = false;

  constructor(
    private readonly givenNode: (widget: W) => Maybe<FocusNode>,
    private readonly createNode: () => FocusNode,
  ) {
    super();
  }

  override initState(): void {
    this.takeNode();
    this.autofocus();
  }

  override didUpdateWidget(old: W): void {
    const { node } = this;
    if (this.givenNode(old) === this.givenNode(this.widget)) {
      this.copySettings(old.props);
      if (old.props.parentNode !== this.widget.props.parentNode) this.reparent();
    } else {
      const children = node.children.filter((child) => !child.hasExplicitParent && child.context);
      node.removeListener(this.handleChange);
      this.takeNode();
      // The widgets below may be skipped, so their nodes are brought along here.
      for (const child of children) if (isWithin(child.context, this.context)) this.node.adopt(child);
      // A sibling may take the old node over in this frame, as when unkeyed rows shift, and then it keeps the focus.
      const { context } = this;
      WidgetsBinding.of(context).addPostFrameCallback(() => {
        if (node !== this.node && node.context === context) node.detach();
      });
      FocusManager.of(this.context).markChanged(this.node);
    }
    if (!old.props.autofocus) this.autofocus();
  }

  override activate(): void {
    this.reparent();
  }

  override dispose(): void {
    this.node.removeListener(this.handleChange);
    // Another widget may have taken the node over in this frame.
    if (this.node.context === this.context) this.node.detach();
    this.ownNode?.dispose();
  }

  build(): Widget {
    markSemanticsChanged(this.context);
    return new FocusMarker({ notifier: this.node, child: this.widget.props.child });
  }

  describeSemantics(): SemanticsAnnotation | null {
    const { node } = this;
    const isStop = node.own.canRequestFocus && (!node.own.skipTraversal || node.hasPrimaryFocus);
    if (!isStop || node instanceof FocusScopeNode || this.widget.props.includeSemantics === false) return null;
    return { focusable: true, focused: node.hasPrimaryFocus, onFocus: () => focusAndReveal(node) };
  }

  private takeNode(): void {
    this.node = this.givenNode(this.widget) ?? (this.ownNode ??= this.createNode());
    this.node.addListener(this.handleChange);
    this.node.context = this.context;
    this.copySettings({});
    this.reparent();
  }

  private copySettings(old: FocusNodeOptions): void {
    const { props } = this.widget;
    for (const name of SETTINGS) {
      if ((props[name] ?? null) !== (old[name] ?? null)) Reflect.set(this.node, name, props[name] ?? DEFAULTS[name]);
    }
  }

  private reparent(): void {
    const { parentNode } = this.widget.props;
    const parent = parentNode ?? nearestNode(this.context, false) ?? FocusManager.of(this.context).rootScope;
    if (this.node.contains(parent)) {
      throw new FrameworkError({
        summary: `${this.node.toString()} was given to two widgets, one inside the other.`,
        hint: 'Give each Focus, FocusScope and control a node of its own.',
      });
    }
    this.node.hasExplicitParent = Boolean(parentNode);
    parent.adopt(this.node);
  }

  private autofocus(): void {
    if (this.widget.props.autofocus) this.node.enclosingScope?.autofocus(this.node);
  }

  private readonly handleChange = (): void => {
    markSemanticsChanged(this.context);
    const { hasFocus } = this.node;
    if (hasFocus === this.hadFocus) return;
    this.hadFocus = hasFocus;
    callHandler(() => this.widget.props.onFocusChange?.(hasFocus));
  };
}

/** Keeps everything below it from having the focus, while `excluding` (the default). */
export class ExcludeFocus extends StatelessWidget<{ excluding?: Maybe<boolean>; child: Widget }> {
  static override readonly constEqual = true;

  build(): Widget {
    const { excluding, child } = this.props;
    return new Focus({ ...NO_STOP, descendantsAreFocusable: excluding === false, child });
  }
}

/** Makes Tab and the arrow keys pass by everything below it, while `excluding` (the default). */
export class ExcludeFocusTraversal extends StatelessWidget<{ excluding?: Maybe<boolean>; child: Widget }> {
  static override readonly constEqual = true;

  build(): Widget {
    const { excluding, child } = this.props;
    return new Focus({ ...NO_STOP, descendantsAreTraversable: excluding === false, child });
  }
}

/** The settings of a `Focus` that is only there for its descendants. */
export const NO_STOP = { canRequestFocus: false, skipTraversal: true } as const;
