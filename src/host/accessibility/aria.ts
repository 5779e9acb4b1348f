import type { Attributes } from '../../platform/browser/attributes.js';
import { isControl } from '../../rendering/semantics/merge.js';
import type { SemanticsNode } from '../../rendering/semantics/node.js';
import type { SemanticsProperties, SemanticsRole } from '../../rendering/semantics/properties.js';

/** How a node is written into the page. */
export interface Aria {
  attributes: Attributes;
  text: string;
}

/** The roles whose ARIA name is more than the same word in lower case. */
const RENAMED_ROLES: Partial<Record<SemanticsRole, string>> = {
  tabBar: 'tablist',
  loadingSpinner: 'progressbar',
};
const NAMED_BY_TEXT = ['button', 'link', 'heading', 'tab', 'menuitem', 'cell', 'columnheader', 'listitem', 'tooltip'];
const HOLDS_TEXT = [undefined, 'status', 'alert', ...NAMED_BY_TEXT];
const CHECKABLE = ['checkbox', 'radio', 'switch', 'menuitemcheckbox', 'menuitemradio'];
const RANGES = ['slider', 'progressbar', 'spinbutton'];
const SELECTABLE = ['tab', 'row', 'columnheader'];
const EXPANDABLE = ['button', 'link', 'combobox', 'menuitem', 'tab'];

export function ariaOf(node: SemanticsNode): Aria {
  const p = node.properties;
  const value = p.obscured ? '\u2022'.repeat(node.value.length) : node.value;
  const role = roleOf(node);
  const is = (roles: readonly (string | undefined)[]): boolean => roles.includes(role);
  const name = node.label || node.tooltip || (isRoute(p) ? routeName(node) : '');
  const showsValue = is([...RANGES, 'textbox', 'combobox']);
  const namedByText = is(HOLDS_TEXT);
  const notes = [!showsValue && !namedByText && value, p.hint, p.tooltip !== name && p.tooltip];
  const description = notes.filter(Boolean).join('\n');
  const checked = p.mixed && role !== 'switch' ? 'mixed' : String(p.toggled ?? p.checked ?? p.selected ?? false);
  const attributes: Attributes = {
    role,
    tabindex: p.focusable || isRoute(p) ? '-1' : undefined,
    dir: p.textDirection ?? undefined,
    'data-semantics-id': p.identifier ?? undefined,
    'aria-label': (!namedByText && name) || (role === 'progressbar' ? 'Progress' : undefined),
    'aria-description': description || undefined,
    'aria-level': role === 'heading' ? String(p.headingLevel ?? (p.namesRoute ? 1 : 2)) : undefined,
    'aria-disabled': flag(role !== undefined && p.enabled === false),
    'aria-checked': is(CHECKABLE) ? checked : undefined,
    'aria-expanded': is(EXPANDABLE) ? state(p.expanded ?? (role === 'combobox' ? false : null)) : undefined,
    'aria-selected': is(SELECTABLE) ? state(p.selected) : undefined,
    'aria-current': flag(!is([...SELECTABLE, ...CHECKABLE]) && p.selected),
    'aria-modal': flag(is(['dialog', 'alertdialog'])),
    'aria-required': flag(is(['textbox', 'combobox', 'checkbox', 'radiogroup']) && p.isRequired),
    'aria-invalid': flag(p.validationResult === 'invalid'),
    'aria-readonly': flag(role === 'textbox' && p.readOnly),
    'aria-multiline': flag(role === 'textbox' && p.multiline),
    ...(is(RANGES) && rangeOf(p, role === 'slider')),
  };
  const texts = namedByText ? [name, value] : [is(['textbox', 'combobox']) && value];
  return { attributes, text: texts.filter(Boolean).join('\n') };
}

/** Whether it is a whole page or a dialog. */
export function isRoute({ scopesRoute, role }: SemanticsProperties): boolean {
  return !!scopesRoute || role === 'dialog' || role === 'alertDialog';
}

/** All that a node and those within it say. */
export function textOf(node: SemanticsNode): string {
  return [node.label, !node.properties.obscured && node.value, ...node.children.map(textOf)].filter(Boolean).join('\n');
}

function roleOf(node: SemanticsNode): string | undefined {
  const p = node.properties;
  if (p.role) return RENAMED_ROLES[p.role] ?? p.role.toLowerCase();
  if (p.textField) return 'textbox';
  const isNamed = !!(p.label ?? p.tooltip);
  const control = controlRoleOf(p, isNamed);
  // What lies within a control is not exposed, so one that holds other controls becomes a group.
  if (control) return node.children.some(holdsControl) ? 'group' : control;
  if (p.scopesRoute) return 'group';
  if (!isNamed) return undefined;
  if (p.header || p.headingLevel) return 'heading';
  if (p.image && node.children.length === 0) return 'img';
  return p.focusable ? 'group' : undefined;
}

function controlRoleOf(p: SemanticsProperties, isNamed: boolean): string | undefined {
  if (p.slider || p.onIncrease || p.onDecrease) return 'slider';
  if (p.toggled != null) return 'switch';
  if (p.checked != null || p.mixed) return p.inMutuallyExclusiveGroup ? 'radio' : 'checkbox';
  if (p.link) return 'link';
  return p.button || (isNamed && (p.onTap || p.onDismiss)) ? 'button' : undefined;
}

function holdsControl({ properties, children }: SemanticsNode): boolean {
  return isControl(properties) || !!(properties.onTap ?? properties.focusable) || children.some(holdsControl);
}

function routeName({ children }: SemanticsNode): string {
  for (const child of children) {
    const { namesRoute, header, onScrollBy } = child.properties;
    const name = namesRoute || header ? child.label : onScrollBy ? '' : routeName(child);
    if (name) return name;
  }
  return '';
}

function rangeOf({ value, minValue, maxValue }: SemanticsProperties, needsNumber: boolean): Attributes {
  const numberIn = (text: string | null | undefined): string | undefined => /-?\d+(\.\d+)?/.exec(text ?? '')?.[0];
  return {
    'aria-valuetext': value ?? undefined,
    'aria-valuenow': numberIn(value) ?? (needsNumber ? '0' : undefined),
    'aria-valuemin': numberIn(minValue),
    'aria-valuemax': numberIn(maxValue),
  };
}

function flag(isSet: boolean | null | undefined): string | undefined {
  return isSet ? 'true' : undefined;
}

function state(value: boolean | null | undefined): string | undefined {
  return value == null ? undefined : String(value);
}
