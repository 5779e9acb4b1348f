import { type Animation, InheritedWidget, type ValueListenable, type VoidCallback } from '../../index.js';

interface ScaffoldFacts {
  onOpenDrawer: VoidCallback | null;
  onOpenEndDrawer: VoidCallback | null;
  /** Whether the body has been scrolled away from its top. */
  scrolledUnder: ValueListenable<boolean>;
  /** Stands for the messenger whose snack bars are shown already, by this scaffold or one above. */
  snackBars: Animation<number> | null;
}

/** What a scaffold tells its app bar, and the scaffolds inside it. */
export class ScaffoldScope extends InheritedWidget<ScaffoldFacts> {
  static override readonly constEqual = true;

  updateShouldNotify({ props: old }: ScaffoldScope): boolean {
    const { onOpenDrawer, onOpenEndDrawer, snackBars } = this.props;
    return old.onOpenDrawer !== onOpenDrawer || old.onOpenEndDrawer !== onOpenEndDrawer || old.snackBars !== snackBars;
  }
}
