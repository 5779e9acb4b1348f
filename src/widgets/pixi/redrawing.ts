import type { Listenable } from '../../foundation/listenable.js';
import type { BuildContext } from '../../framework/build-context.js';
import type { Element } from '../../framework/element.js';
import { State } from '../../framework/state.js';
import type { Widget } from '../../framework/widget.js';
import type { RenderObject } from '../../rendering/render-object.js';

/** When Pixi content, whose changes the library cannot see, is drawn again. */
export interface RedrawProps {
  /** Draws it again each time this fires. With none, it is drawn again for each new widget that is given it. */
  repaint?: Listenable | null;
  /** Draws it again on every frame, which keeps the app from ever being idle. */
  live?: boolean | null;
}

/**
 * Pixi's containers and filters pass for `Listenable`s, but announce no change. Kept in a field, this makes a widget that
 * has no other way to hear of one never const-equal.
 */
export function changeableUnlessFollowed({ repaint, live }: RedrawProps): object | null {
  return repaint || live ? null : {};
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
    const { props } = this.widget;
    // It may have been changed in place, and with no `repaint` nothing else would say so.
    if (!props.repaint || props.repaint !== this.listened) this.redraw();
    this.follow(props);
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
