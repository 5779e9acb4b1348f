import { FrameworkError } from '../foundation/errors.js';
import type { RenderObject } from '../rendering/render-object.js';
import type { BuildContext } from './build-context.js';
import { current } from './current-build.js';
import { Element } from './element.js';
import { ParentDataElement } from './proxy.js';
import { Widget } from './widget.js';

/** Layout and hit testing recurse, and about 1,300 nested columns fill V8's stack before their code is compiled. */
const MAX_RENDER_DEPTH = 1200;

/** A widget that makes a render object, and keeps it in step with its props. Extend one of its three subclasses. */
export abstract class RenderObjectWidget<P extends object = object> extends Widget<P> {
  /** Makes the render object, set up from the props. */
  abstract createRenderObject(context: BuildContext): RenderObject;

  /** Copies the props to the render object. Its setters should ignore equal values. */
  updateRenderObject(_context: BuildContext, _renderObject: RenderObject): void {}

  /** Called when the render object has left the tree for good. */
  didUnmountRenderObject(_renderObject: RenderObject): void {}
}

/** The element of a `RenderObjectWidget`. */
export abstract class RenderObjectElement<
  W extends RenderObjectWidget = RenderObjectWidget,
  R extends RenderObject = RenderObject,
> extends Element<W> {
  private object: R = null as never;
  /** The element whose render object holds this one's. */
  private host: RenderObjectElement | null = null;
  /** The child of `host` at or above this element. */
  private branch: Element = this;
  /** Its render object was made from the current widget, and needs no update. */
  private isFresh = true;

  get renderObject(): R {
    return this.object;
  }

  /** @internal */
  override get ownRenderObject(): R {
    return this.object;
  }

  /** @internal */
  override mount(parent: Element, slot: unknown): void {
    super.mount(parent, slot);
    this.createRenderObject();
    this.attachRenderObject();
    this.rebuild();
  }

  /** @internal */
  protected createRenderObject(): void {
    const outer = current.building;
    current.building = this;
    try {
      this.object = this.widget.createRenderObject(this) as R;
      this.object.creator = this;
    } finally {
      current.building = outer;
    }
  }

  /** @internal */
  protected override isVolatileByNature(): boolean {
    // What `createRenderObject` looked up counts for the first build.
    return (this.isFresh && this.volatileCount > 0) || super.isVolatileByNature();
  }

  /** @internal */
  override update(widget: W): void {
    this.isFresh = false;
    super.update(widget);
  }

  /** @internal */
  protected performRebuild(): void {
    if (this.isFresh) {
      this.isFresh = false;
    } else {
      const outer = current.building;
      current.building = this;
      try {
        this.widget.updateRenderObject(this, this.object);
      } catch (thrown) {
        this.reportFailure(thrown);
      }
      current.building = outer;
    }
    this.dirty = false;
    this.updateChildElements();
  }

  /** @internal Brings the children in line with the widget, with `updateChild` or `updateChildren`. */
  protected updateChildElements(): void {}

  /** @internal Adds the render object that stands for the child in `slot`. */
  insertRenderObjectChild(_child: RenderObject, _slot: unknown): void {}

  /** @internal Called when a child keeps its render object and gets another slot. */
  moveRenderObjectChild(_child: RenderObject, _oldSlot: unknown, _newSlot: unknown): void {}

  /** @internal */
  removeRenderObjectChild(_child: RenderObject, _slot: unknown): void {}

  /** @internal */
  override didMoveChild(child: Element, oldSlot: unknown): void {
    const { renderObject } = child;
    if (renderObject?.parent === this.object) this.moveRenderObjectChild(renderObject, oldSlot, child.slot);
  }

  /** @internal */
  attachRenderObject(): void {
    let branch: Element = this;
    while ((branch.parent as Element).ownRenderObject === null) branch = branch.parent as Element;
    const host = branch.parent as RenderObjectElement;
    if (this.object.protocol !== host.object.childProtocol) throw wrongProtocol(this, host);
    if (host.object.depth >= MAX_RENDER_DEPTH && !this.owner.isFailure(host.widget, this.widget)) throw tooDeep(this);
    this.host = host;
    this.branch = branch;
    host.insertRenderObjectChild(this.object, branch.slot);
    if (branch !== this) this.applyParentData(this.parent as Element);
  }

  /** @internal */
  detachRenderObject(): void {
    this.host?.removeRenderObjectChild(this.object, this.branch.slot);
    this.host = null;
    this.branch = this;
  }

  /** @internal */
  override unmount(): void {
    super.unmount();
    if (this.object == null) return;
    try {
      this.widget.didUnmountRenderObject(this.object);
      this.object.dispose();
    } catch (thrown) {
      this.report(thrown);
    }
  }

  /** Applies the parent data of the widgets up to the host, so that the innermost has the last word. */
  private applyParentData(from: Element): void {
    let found: ParentDataElement[] | null = null;
    for (let element = from; element !== this.host; element = element.parent as Element) {
      if (!(element instanceof ParentDataElement)) continue;
      element.isOverruled = false;
      (found ??= []).push(element);
    }
    if (found === null) return;
    for (let i = found.length - 1; i > 0; i--) found[i].yieldTo(found.slice(0, i));
    for (let i = found.length - 1; i >= 0; i--) found[i].applyTo(this.object);
  }
}

function wrongProtocol(child: RenderObjectElement, host: RenderObjectElement): FrameworkError {
  const wanted = host.renderObject.childProtocol;
  return new FrameworkError({
    summary: `${host.widget.constructor.name} takes a ${wanted} as a child, and ${child.widget.constructor.name} is a ${child.renderObject.protocol}.`,
    hint:
      wanted === 'box'
        ? 'Slivers belong in the `slivers` of a CustomScrollView.'
        : 'Wrap an ordinary widget in a SliverToBoxAdapter.',
  });
}

function tooDeep({ widget }: Element): FrameworkError {
  return new FrameworkError({
    summary: `The layout is more than ${MAX_RENDER_DEPTH} widgets deep, at a ${widget.constructor.name}.`,
    hint: 'Look for a widget that builds itself with no end.',
  });
}
