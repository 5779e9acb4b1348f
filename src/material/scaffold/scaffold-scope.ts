import { InheritedWidget, type ValueListenable, type VoidCallback } from '../../index.js';

interface ScaffoldFacts {
  onOpenDrawer: VoidCallback | null;
  onOpenEndDrawer: VoidCallback | null;
  /** Whether the body has been scrolled away from its top. */
  scrolledUnder: ValueListenable<boolean>;
}

/** What a scaffold tells its app bar, and the scaffolds inside it. */
export class ScaffoldScope extends InheritedWidget<ScaffoldFacts> {
  static override readonly constEqual = true;

  updateShouldNotify({ props: old }: ScaffoldScope): boolean {
    return old.onOpenDrawer !== this.props.onOpenDrawer || old.onOpenEndDrawer !== this.props.onOpenEndDrawer;
  }
}
