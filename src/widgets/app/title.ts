import type { VoidCallback } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import type { BuildContext } from '../../framework/build-context.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import { type ColorLike, toColorOrNull } from '../../painting/color.js';

/** The props of a `Title`. */
export interface TitleProps {
  /** The page's title. An empty one leaves the page's own. */
  title?: Maybe<string>;
  /** The colour that the browser may tint its own interface with, if the app fills the page. */
  color: ColorLike;
  /** The widget below. */
  child: Widget;
}

/** Names the page in the browser's tab, for as long as it is in the tree. */
export class Title extends StatefulWidget<TitleProps> {
  static override readonly constEqual = true;

  createState(): State<Title> {
    return new TitleState();
  }
}

class TitleState extends State<Title> {
  private shown = '';
  private restore: VoidCallback | undefined;

  override deactivate(): void {
    this.restore?.();
    this.restore = undefined;
    this.shown = '';
  }

  build(context: BuildContext): Widget {
    const title = this.widget.props.title ?? '';
    const color = toColorOrNull(this.widget.props.color)?.toCss() ?? '';
    if (this.shown !== `${color} ${title}`) {
      this.restore?.();
      this.restore = WidgetsBinding.of(context).platform.labelPage?.(title, color);
      this.shown = `${color} ${title}`;
    }
    return this.widget.props.child;
  }
}
