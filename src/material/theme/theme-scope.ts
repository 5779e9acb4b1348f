import { InheritedWidget } from '../../index.js';
import type { ThemeData } from './theme-data.js';

/** Holds the data of a `Theme`. It is apart so that component themes, which `ThemeData` imports, can look it up. */
export class ThemeScope extends InheritedWidget<{ data: ThemeData }> {
  static override readonly constEqual = true;

  updateShouldNotify(old: ThemeScope): boolean {
    return !this.props.data.equals(old.props.data);
  }
}
