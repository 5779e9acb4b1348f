import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { Widget } from '../../framework/widget.js';
import type { Orientation } from '../ambient/media-query-data.js';
import { LayoutBuilder } from '../basic/layout-builder.js';

/** Builds a widget for an orientation. */
export type OrientationWidgetBuilder = (context: BuildContext, orientation: Orientation) => Widget;

/** Builds by whether the room that its parent gives it is wider than it is high. */
export class OrientationBuilder extends StatelessWidget<{ builder: OrientationWidgetBuilder }> {
  static override readonly constEqual = true;

  build(): Widget {
    return new LayoutBuilder({
      builder: (context, { maxWidth, maxHeight }) =>
        this.props.builder(context, maxWidth > maxHeight ? 'landscape' : 'portrait'),
    });
  }
}
