import { configured } from '../props/configured.js';
import type { Filter } from 'pixi.js';
import { FrameworkError } from '../../foundation/errors.js';
import { listEquals } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { ChildProp } from '../../framework/proxy.js';
import { SingleChildRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import { RenderFiltered } from '../../rendering/pixi/render-filtered.js';
import { changeableUnlessFollowed, RedrawingState, type RedrawProps } from './redrawing.js';

/** The props of `Filtered`. */
export interface FilteredProps extends RedrawProps, ChildProp {
  /** The Pixi filters, applied in order. They stay yours: they are never destroyed. */
  filters: readonly Filter[];
}

/**
 * Shows its child through Pixi filters. They run again when the child changes; for a change to a filter itself, build
 * it anew or give `repaint` or `live`. What the child paints beyond its box and the filters' `padding` is cut off.
 */
export class Filtered extends StatefulWidget<FilteredProps> {
  static override readonly constEqual = true;
  /** @internal */
  readonly contentWithoutRepaint = changeableUnlessFollowed(this.props);

  createState(): State<Filtered> {
    return new FilteredState();
  }
}

class FilteredState extends RedrawingState<Filtered> {
  build(): Widget {
    const { filters, child } = this.widget.props;
    const isFilter = (filter: Filter | null): boolean => typeof filter?.padding === 'number';
    if (filters instanceof Array && filters.every(isFilter)) return new RawFiltered({ filters: [...filters], child });
    throw new FrameworkError({
      summary: 'The filters of a Filtered are not an array of Pixi filters.',
      hint: 'Pass an array even for one, such as [new BlurFilter()]. It may be empty.',
    });
  }
}

class RawFiltered extends SingleChildRenderObjectWidget<{ filters: readonly Filter[] }> {
  static override readonly constEqual = true;

  createRenderObject(context: BuildContext): RenderFiltered {
    return configured(this, context, new RenderFiltered());
  }

  override updateRenderObject(_context: BuildContext, box: RenderFiltered): void {
    if (listEquals(box.filters, this.props.filters)) return;
    box.filters = this.props.filters;
    box.redraw();
  }
}
