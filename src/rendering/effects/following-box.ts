import type { Listenable } from '../../foundation/listenable.js';
import type { VoidCallback } from '../../foundation/types.js';
import type { PipelineOwner } from '../pipeline-owner.js';
import { RenderProxyBox } from '../single-child-box.js';

/** A box that can follow a listenable by itself, with no widget being built. It listens only while it is attached. */
export class RenderFollowingBox extends RenderProxyBox {
  private source: Listenable | null = null;
  private onChange: VoidCallback | null = null;

  /** Calls `onChange` now, and whenever `source` fires. It takes the place of what was followed before. */
  follow(source: Listenable | null, onChange: VoidCallback): void {
    if (this.attached) this.unlisten();
    this.source = source;
    this.onChange = onChange;
    if (this.attached) this.listen();
    else onChange();
  }

  override attach(owner: PipelineOwner): void {
    super.attach(owner);
    this.listen();
  }

  override detach(): void {
    this.unlisten();
    super.detach();
  }

  private listen(): void {
    if (!this.onChange) return;
    this.source?.addListener(this.onChange);
    this.onChange();
  }

  private unlisten(): void {
    if (this.onChange) this.source?.removeListener(this.onChange);
  }
}
