import type { Listenable } from '../../foundation/listenable.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { State } from '../../framework/state.js';
import type { Widget } from '../../framework/widget.js';
import type { RenderObject } from '../../rendering/render-object.js';

/** When Pixi content, whose changes the library cannot see, is drawn again. */
export interface RedrawProps {
  /** Draws it again each time this fires. */
  repaint?: Listenable | null;
  /** Draws it again on every frame, which keeps the app from ever being idle. */
  live?: boolean | null;
}

/** The state of a widget that builds a render object with a `redraw` method, and calls that as its props say. */
export abstract class RedrawingState<W extends Widget<RedrawProps>> extends State<W> {
  private readonly redraw = (): void =>
    ((this.context as Element).renderObject as (RenderObject & { redraw?(): void }) | null)?.redraw?.();
  private readonly ticker = this.createTicker(this.redraw);
  private listened: Listenable | null = null;

  abstract override build(context: BuildContext): Widget;

  override initState(): void {
    this.follow(this.widget.props);
  }

  override didUpdateWidget(): void {
    this.follow(this.widget.props);
  }

  override dispose(): void {
    this.follow({});
    this.ticker.dispose();
  }

  private follow({ repaint = null, live }: RedrawProps): void {
    this.listened?.removeListener(this.redraw);
    this.listened = repaint;
    repaint?.addListener(this.redraw);
    if (live && !this.ticker.isActive) void this.ticker.start();
    else if (!live) this.ticker.stop();
  }
}
