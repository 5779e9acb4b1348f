import {
  type BuildContext,
  type ChildProp,
  type ClassOf,
  InheritedWidget,
  type KeyProp,
  type Value,
} from '../../index.js';
import { requireProps } from '../support/required.js';
import type { COMPONENT_THEMES } from './components/registry.js';
import type { ThemeData } from './theme-data.js';
import { ThemeScope } from './theme-scope.js';

/** The base of the widgets that replace one component theme for a subtree. */
export abstract class ComponentTheme<D extends Value> extends InheritedWidget<{ data: D }> {
  constructor(props: { data: D } & ChildProp & KeyProp) {
    super(props);
    requireProps(new.target.name, props, 'data');
  }

  updateShouldNotify(old: ComponentTheme<D>): boolean {
    return !this.props.data.equals(old.props.data);
  }
}

/** The data of the nearest component theme of this class, or else the `field` of the nearest `Theme`, if there is one. */
export function nearestData<K extends keyof typeof COMPONENT_THEMES>(
  context: BuildContext,
  type: ClassOf<ComponentTheme<ThemeData[K]>>,
  field: K,
): ThemeData[K] | undefined {
  const local = context.dependOnInheritedWidgetOfExactType(type);
  return local ? local.props.data : context.dependOnInheritedWidgetOfExactType(ThemeScope)?.props.data[field];
}
