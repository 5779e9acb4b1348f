import type { Listenable } from '../foundation/listenable.js';
import type { ClassOf } from '../foundation/types.js';
import type { BuildContext } from './build-context.js';
import { holdsChangeableData } from './const-equality/seal.js';
import type { Element } from './element.js';
import { ProxyElement, ProxyWidget } from './proxy.js';
import type { WidgetChild } from './widget.js';

/** A widget that offers its props to all below it. Those that depend on it are built again when it changes. */
export abstract class InheritedWidget<P extends object = object> extends ProxyWidget<P> {
  /** Whether those that depend on it have to be built again, now that it replaces `oldWidget`. */
  abstract updateShouldNotify(oldWidget: InheritedWidget<P>): boolean;

  override createElement(): Element {
    return new InheritedElement<InheritedWidget>(this);
  }
}

/** The element of an `InheritedWidget`. */
export class InheritedElement<W extends InheritedWidget = InheritedWidget> extends ProxyElement<W> {
  /** @internal */
  readonly widgetClass: unknown = this.widget.constructor;
  /** @internal Whether its data can change with no notification, which makes those that depend on it volatile. */
  isChangeable = false;
  /** @internal With each, the aspects that it asked for; `null` for all. */
  protected readonly dependents = new Map<Element, Set<unknown> | null>();
  private notifiedOf: W = this.widget;

  /** @internal */
  override get inheritedForChildren(): InheritedElement {
    return this;
  }

  /** @internal */
  addDependent(dependent: Element, _aspect: unknown): void {
    this.dependents.set(dependent, null);
    if (this.isChangeable) dependent.markVolatile();
  }

  /** @internal */
  removeDependent(dependent: Element): void {
    this.dependents.delete(dependent);
  }

  /** @internal */
  protected override build(): WidgetChild {
    const { widget, notifiedOf: old } = this;
    const wasChangeable = this.isChangeable;
    this.notifiedOf = widget;
    this.isChangeable =
      this.owner.constEqual && holdsChangeableData(widget, widget instanceof InheritedNotifier ? 'notifier' : null);
    if (this.isChangeable && !wasChangeable) for (const dependent of this.dependents.keys()) dependent.markVolatile();
    try {
      if (old !== widget && widget.updateShouldNotify(old)) this.notifyDependents(old);
    } catch (thrown) {
      this.report(thrown);
      this.notifyAll();
    }
    return super.build();
  }

  /** @internal */
  protected notifyDependents(_old: W): void {
    this.notifyAll();
  }

  /** @internal */
  protected notifyAll(): void {
    for (const dependent of this.dependents.keys()) dependent.didChangeDependencies();
  }
}

/** An inherited widget whose dependents can ask for one aspect of it, and are built again only when that changes. */
export abstract class InheritedModel<P extends object = object, Aspect = unknown> extends InheritedWidget<P> {
  /** The nearest model of this class that supports `aspect`. `context` is built again when that aspect changes. */
  static inheritFrom<M extends InheritedModel>(
    context: BuildContext,
    type: ClassOf<M>,
    options?: { aspect?: unknown },
  ): M | null {
    let model = context.dependOnInheritedWidgetOfExactType(type, options);
    if (model === null || options?.aspect == null) return model;
    let element = (context as Element).findInherited(type);
    while (element !== null && !model.isSupportedAspect(options.aspect)) {
      element = element.findInherited(type);
      if (element !== null) model = context.dependOnInheritedElement(element, options) as M;
    }
    return model;
  }

  /** Whether a dependent that asked for these aspects has to be built again. Asked only if `updateShouldNotify`. */
  abstract updateShouldNotifyDependent(
    oldWidget: InheritedModel<P, Aspect>,
    dependencies: ReadonlySet<Aspect>,
  ): boolean;

  /** Override with `false` to leave an aspect to a model further up. */
  isSupportedAspect(_aspect: unknown): boolean {
    return true;
  }

  override createElement(): Element {
    return new InheritedModelElement(this);
  }
}

class InheritedModelElement extends InheritedElement<InheritedModel> {
  /** Most dependents ask for a single aspect, and those share one set for it. */
  private readonly singles = new Map<unknown, Set<unknown>>();

  override addDependent(dependent: Element, aspect: unknown): void {
    const known = this.dependents.get(dependent);
    if (this.isChangeable) dependent.markVolatile();
    if (known === null || known?.has(aspect)) return;
    if (aspect == null) this.dependents.set(dependent, null);
    else if (known === undefined) this.dependents.set(dependent, this.setOf(aspect));
    else this.dependents.set(dependent, this.isShared(known) ? new Set([...known, aspect]) : known.add(aspect));
  }

  protected override notifyDependents(old: InheritedModel): void {
    for (const [dependent, aspects] of this.dependents) {
      if (aspects === null || this.widget.updateShouldNotifyDependent(old, aspects)) dependent.didChangeDependencies();
    }
  }

  private isShared(aspects: Set<unknown>): boolean {
    return aspects.size === 1;
  }

  private setOf(aspect: unknown): Set<unknown> {
    const aspects = this.singles.get(aspect) ?? new Set([aspect]);
    // Aspects can be ids, of which there is no end.
    if (this.singles.size < 32) this.singles.set(aspect, aspects);
    return aspects;
  }
}

/** An inherited widget whose dependents are built again whenever its `notifier` fires. */
export abstract class InheritedNotifier<
  T extends Listenable = Listenable,
  P extends object = object,
> extends InheritedWidget<P & { notifier?: T | null }> {
  updateShouldNotify(oldWidget: InheritedNotifier<T, P>): boolean {
    return oldWidget.props.notifier !== this.props.notifier;
  }

  override createElement(): Element {
    return new InheritedNotifierElement(this);
  }
}

class InheritedNotifierElement extends InheritedElement<InheritedNotifier> {
  private notifier: Listenable | null = null;
  private fired = false;

  protected override build(): WidgetChild {
    this.listenTo(this.widget.props.notifier ?? null);
    if (this.fired) this.notifyAll();
    this.fired = false;
    return super.build();
  }

  override activate(): void {
    super.activate();
    if (this.fired) this.scheduleRebuild();
  }

  override unmount(): void {
    this.listenTo(null);
    super.unmount();
  }

  private listenTo(notifier: Listenable | null): void {
    if (notifier === this.notifier) return;
    this.notifier?.removeListener(this.onChange);
    this.notifier = notifier;
    notifier?.addListener(this.onChange);
  }

  private readonly onChange = (): void => {
    this.fired = true;
    this.markNeedsBuild();
  };
}
