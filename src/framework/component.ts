import { describeValue } from '../foundation/diagnostics.js';
import { FrameworkError } from '../foundation/errors.js';
import type { RenderObject } from '../rendering/render-object.js';
import type { BuildContext } from './build-context.js';
import { current } from './current-build.js';
import { Element } from './element.js';
import type { ElementVisitor } from './tree-node.js';
import { updateChild } from './update-child.js';
import { isWidget, Widget, type WidgetChild } from './widget.js';

/** An element that has no render object of its own, and at most one child. */
export abstract class ComponentElement<W extends Widget = Widget> extends Element<W> {
  private child: Element | null = null;

  get renderObject(): RenderObject | null {
    return this.child !== null && this.child.parent === this ? this.child.renderObject : null;
  }

  /** @internal */
  override mount(parent: Element, slot: unknown): void {
    super.mount(parent, slot);
    this.didMount();
    this.rebuild();
  }

  /** @internal Called once it has its place, before the first build. */
  protected didMount(): void {}

  /** @internal The widget below it. */
  protected abstract build(): WidgetChild;

  /** @internal */
  protected performRebuild(): void {
    const outer = current.building;
    let built: WidgetChild;
    current.building = this;
    try {
      built = this.build();
    } catch (thrown) {
      this.reportFailure(thrown);
      built = this.owner.failureWidget(thrown);
    }
    current.building = outer;
    this.dirty = false;
    this.child = updateChild(this, this.child, built);
  }

  /** @internal */
  override showFailure(thrown: unknown): void {
    this.markVolatile();
    this.child = updateChild(this, this.child, this.owner.failureWidget(thrown));
  }

  /** @internal Counts a build of the user's, and makes sure that it gave a widget. */
  protected checkBuilt(built: unknown): Widget {
    this.owner.scheduler.stats.built++;
    if (!isWidget(built)) throw builtNoWidget(this.widget, built);
    this.forgetProblem();
    return built;
  }

  /** @internal */
  override visitSlots(visitor: ElementVisitor): void {
    if (this.child !== null) visitor(this.child);
  }

  override visitChildren(visitor: ElementVisitor): void {
    if (this.child !== null && this.child.parent === this) visitor(this.child);
  }

  /** @internal */
  attachRenderObject(): void {
    if (this.child?.parent === this) this.child.attachRenderObject();
  }

  /** @internal */
  detachRenderObject(): void {
    if (this.child?.parent === this) this.child.detachRenderObject();
  }
}

/** The error for a `build` or a builder that returned something other than a widget. */
export function builtNoWidget(widget: Widget, built: unknown): FrameworkError {
  return new FrameworkError({
    summary: `The build of ${widget.constructor.name} returned ${built instanceof Promise ? 'a promise' : describeValue(built)}, not a widget.`,
    hint:
      built instanceof Promise
        ? 'A build cannot be async. Start the work in initState, and show its result with a FutureBuilder.'
        : 'Return a widget on every path. To show nothing, return SizedBox.shrink().',
  });
}

/** A widget that is described by its props and its context alone. */
export abstract class StatelessWidget<P extends object = object> extends Widget<P> {
  /** Describes this part of the interface. It may be skipped, so it must read nothing but the props and `context`. */
  abstract build(context: BuildContext): Widget;

  createElement(): Element {
    return new StatelessElement(this);
  }
}

/** The element of a `StatelessWidget`. */
export class StatelessElement<W extends StatelessWidget = StatelessWidget> extends ComponentElement<W> {
  /** @internal */
  protected build(): Widget {
    return this.checkBuilt(this.widget.build(this));
  }
}
