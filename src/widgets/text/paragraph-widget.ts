import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { RenderObjectWidget } from '../../framework/render-object-element.js';
import { MultiChildRenderObjectElement } from '../../framework/render-object-widgets.js';
import type { Widget } from '../../framework/widget.js';
import type { InlineSpan } from '../../painting/text/inline-span.js';
import type { TextOverflow } from '../../painting/text/text-types.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import { RenderParagraph, type ParagraphConfiguration } from '../../rendering/text/render-paragraph.js';
import type { ParagraphProps } from '../../text/paragraph-options.js';
import { linksIn } from '../semantics/gesture-semantics.js';
import { WidgetSpan } from './widget-span.js';

/** The props that `Text` and `RichText` share. */
export interface ParagraphWidgetProps extends ParagraphProps {
  /** Whether lines break where they run out of room. True by default. */
  softWrap?: boolean | null;
  /** What becomes of text that does not fit. `clip` by default. */
  overflow?: TextOverflow | null;
}

/** A widget that is shown by a `RenderParagraph`, with one element and no `build`. */
export abstract class ParagraphWidget<P extends object = object> extends RenderObjectWidget<P> {
  /** @internal Its spans, unless it has only a string. */
  abstract get span(): InlineSpan | null;

  /** @internal */
  abstract configurationAt(context: BuildContext): ParagraphConfiguration;

  /** @internal */
  describeSemantics(): SemanticsAnnotation {
    const { data, semanticsLabel } = this.props as { data?: string | null; semanticsLabel?: string | null };
    const { span } = this;
    if (semanticsLabel != null) return { label: semanticsLabel, excludeSemantics: true };
    return span ? { label: span.toPlainText({ includePlaceholders: false }), links: linksIn(span) } : { label: data };
  }

  createElement(): Element {
    return new ParagraphElement(this);
  }

  createRenderObject(context: BuildContext): RenderParagraph {
    return new RenderParagraph(this.configurationAt(context));
  }

  override updateRenderObject(context: BuildContext, paragraph: RenderParagraph): void {
    const element = context as ParagraphElement;
    const props = this.props as Props;
    const { appliedProps } = element;
    element.appliedProps = null;
    // A text that ticks changes nothing but its string, and need not look its ambient settings up again.
    if (appliedProps !== null && differInStringAlone(appliedProps, props)) paragraph.updateString(props.data as string);
    else paragraph.update(this.configurationAt(context));
    element.appliedProps = props;
    paragraph.markNeedsSemanticsUpdate();
  }
}

type Props = Readonly<Record<string, unknown>>;

function differInStringAlone(old: Props, next: Props): boolean {
  let surplus = 0;
  for (const name in next) {
    const value = next[name];
    if (value === undefined) continue;
    if (name !== 'data' && value !== old[name]) return false;
    surplus++;
  }
  for (const name in old) if (old[name] !== undefined) surplus--;
  return surplus === 0 && typeof old.data === 'string' && typeof next.data === 'string';
}

const NO_WIDGETS: readonly Widget[] = [];

class ParagraphElement extends MultiChildRenderObjectElement<ParagraphWidget, RenderParagraph> {
  /** The props that its render object was last updated from, while its ambient settings have not changed since. */
  appliedProps: Props | null = null;

  override didChangeDependencies(): void {
    this.appliedProps = null;
    super.didChangeDependencies();
  }

  override reassemble(): void {
    this.appliedProps = null;
    super.reassemble();
  }

  protected override updateChildElements(): void {
    if (this.children.length > 0 || this.widget.span !== null) super.updateChildElements();
  }

  protected override childWidgets(): readonly Widget[] {
    const { span } = this.widget;
    if (span === null) return NO_WIDGETS;
    const widgets: Widget[] = [];
    span.visitChildren((each) => {
      if (each instanceof WidgetSpan) widgets.push(each.child);
      return true;
    });
    return widgets;
  }
}
