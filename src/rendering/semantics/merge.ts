import type { SemanticsNode } from './node.js';
import type { SemanticsAnnotation, SemanticsProperties } from './properties.js';

type Fields = Record<string, unknown>;

/** These say how to combine, and are no part of the result. */
const STRUCTURAL = /* @__PURE__ */ new Set([
  'container',
  'explicitChildNodes',
  'excludeSemantics',
  'blockUserActions',
  'mergesDescendants',
  'blocksEarlier',
]);
/** Two nodes that both have one of these cannot be one node. */
const EXCLUSIVE = ['onTap', 'onLongPress', 'onIncrease', 'onDecrease', 'onDismiss', 'value'] as const;

/** The properties that an annotation sets. */
export function propertiesOf(annotation: SemanticsAnnotation): SemanticsProperties {
  const properties: Fields = {};
  for (const [name, value] of Object.entries(annotation)) {
    const isUnset = value == null || value === '' || (name === 'role' && value === 'none');
    if (!isUnset && !STRUCTURAL.has(name)) properties[name] = value;
  }
  return properties;
}

/** Whether an annotation makes a node, rather than only hiding or blocking others. */
export function formsNode(annotation: SemanticsAnnotation): boolean {
  return !!(annotation.container || annotation.explicitChildNodes) || Object.keys(propertiesOf(annotation)).length > 0;
}

export function sameProperties(a: SemanticsProperties, b: SemanticsProperties): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => (a as Fields)[name] === (b as Fields)[name]);
}

/** Whether it is a control of a known kind. */
export function isControl(p: SemanticsProperties): boolean {
  return !!(p.button || p.link || p.slider || p.textField) || p.checked != null || p.toggled != null;
}

/** What a node becomes once it has taken in those of `below` that it can. */
export interface Merged {
  properties: SemanticsProperties;
  isContainer: boolean;
  children: SemanticsNode[];
  absorbed: SemanticsNode[];
}

export function merge(annotation: SemanticsAnnotation, below: readonly SemanticsNode[]): Merged {
  const properties = propertiesOf(annotation);
  const merged: Merged = { properties, isContainer: !!annotation.container, children: [], absorbed: [] };
  const takes = chooser(annotation, properties, below);
  const add = (node: SemanticsNode): void => {
    if (!takes(node)) {
      merged.children.push(node);
      return;
    }
    absorb(properties, node.properties);
    merged.absorbed.push(node);
    merged.isContainer ||= node.isContainer;
    if (annotation.mergesDescendants) node.children.forEach(add);
    else for (const child of node.children) merged.children.push(child);
  };
  below.forEach(add);
  if (merged.children.some((child) => child.properties.sortKey)) {
    const order = (node: SemanticsNode): number => node.properties.sortKey?.order ?? Number.MAX_VALUE;
    merged.children.sort((a, b) => order(a) - order(b));
  }
  return merged;
}

/** Tells which of the nodes below an annotation become part of its own. */
function chooser(
  annotation: SemanticsAnnotation,
  own: SemanticsProperties,
  below: readonly SemanticsNode[],
): (node: SemanticsNode) => boolean {
  if (annotation.mergesDescendants) return () => true;
  if (annotation.explicitChildNodes || holdsItems(own)) return () => false;
  const conflicts = (other: SemanticsProperties): boolean =>
    EXCLUSIVE.some((name) => own[name] != null && other[name] != null) ||
    (own.role != null && other.role != null) ||
    (own.focusable === true && other.focusable === true);

  if (below.length === 1) {
    // A tooltip, a label or a role around one control describes that control, even if it is a container.
    const [{ properties, isContainer }] = below;
    const isOpen = !isContainer || (!own.focusable && (isControl(properties) || properties.onTap != null));
    const takes = isOpen && !conflicts(properties) && !holdsItems(properties);
    return () => takes;
  }
  const isTappable = isControl(own) || own.onTap != null;
  const chosen = new Set(
    below.filter(
      ({ properties: other, isContainer }) =>
        !isContainer && !standsAlone(other) && (isTappable || !other.image) && !conflicts(other),
    ),
  );
  return (node) => chosen.has(node);
}

/** Whether its meaning would be lost if it were merged with its siblings. */
function standsAlone(p: SemanticsProperties): boolean {
  const isActive = p.focusable || p.links || EXCLUSIVE.some((name) => p[name] != null);
  return isControl(p) || !!(isActive || p.role || p.header || p.headingLevel || p.liveRegion || p.sortKey);
}

const ITEM_HOLDERS = /* @__PURE__ */ new Set<unknown>([
  ...['tabBar', 'tabPanel', 'dialog', 'alertDialog', 'table', 'row', 'menuBar', 'menu', 'list', 'form'],
  ...['radioGroup', 'complementary', 'contentInfo', 'main', 'navigation', 'region'],
]);

/** Whether it is of a kind that holds separate things. */
function holdsItems(p: SemanticsAnnotation): boolean {
  return ITEM_HOLDERS.has(p.role) || !!(p.scopesRoute || p.onScrollBy);
}

function absorb(into: SemanticsProperties, from: SemanticsProperties): void {
  const target = into as Fields;
  for (const [name, value] of Object.entries(from)) {
    const held = target[name];
    if (held === undefined) target[name] = value;
    else if (name === 'label' || name === 'hint') target[name] = `${held as string}\n${value as string}`;
    else if (held === false && name !== 'enabled') target[name] = value;
  }
}
