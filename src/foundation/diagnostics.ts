const hashes = new WeakMap<object, number>();
let nextHash = 0;

/** Five hex digits that tell an object from others of its class. */
export function shortHash(object: object): string {
  if (!hashes.has(object)) hashes.set(object, nextHash++);
  return ((hashes.get(object) as number) % 0x100000).toString(16).padStart(5, '0');
}

/** An object's class and `shortHash`, such as `RenderFlex#0002a`. */
export function describeIdentity(value: unknown): string {
  if (typeof value !== 'object' || value === null) return describeValue(value);
  return `${value.constructor?.name ?? 'Object'}#${shortHash(value)}`;
}

const LONGEST_STRING = 80;
const LONGEST_LIST = 6;

/** A short description of any value, for errors and tree dumps. It never throws. */
export function describeValue(value: unknown, levels = 2): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_STRING ? `${value.slice(0, LONGEST_STRING)}…` : value);
  }
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    return describeObject(value, levels);
  } catch {
    return describeIdentity(value);
  }
}

function describeObject(value: object, levels: number): string {
  const isList = Array.isArray(value);
  if (!isList && value.toString !== undefined && value.toString !== Object.prototype.toString) return value.toString();
  if (levels === 0) return isList ? `[${value.length} items]` : describeIdentity(value);
  const members = Object.entries(value).filter(([, member]) => isList || member != null);
  const shown = members
    .slice(0, LONGEST_LIST)
    .map(([name, member]) => (isList ? '' : `${name}: `) + describeValue(member, levels - 1));
  if (members.length > LONGEST_LIST) shown.push('…');
  if (isList) return `[${shown.join(', ')}]`;
  const name = value.constructor?.name ?? 'Object';
  return name === 'Object' ? `{${shown.join(', ')}}` : `${name}(${shown.join(', ')})`;
}

/** One line of a description, which may have properties and children of its own. */
export abstract class DiagnosticsNode {
  /** A line of plain text. */
  static message(message: string): DiagnosticsNode {
    return new DiagnosticsProperty(null, message, { description: message });
  }

  constructor(
    /** The label before the colon, if there is one. */
    readonly name: string | null,
  ) {}

  /** What is described. */
  abstract readonly value: unknown;

  /** The text after the label. */
  abstract toDescription(): string;

  /** @internal Whether descriptions leave this node out, as they do a property at its default. */
  get isHidden(): boolean {
    return false;
  }

  /** The properties of what is described. */
  getProperties(): DiagnosticsNode[] {
    return [];
  }

  /** The children of what is described. */
  getChildren(): DiagnosticsNode[] {
    return [];
  }

  /** The label and the description. */
  toString(): string {
    return this.name ? `${this.name}: ${this.toDescription()}` : this.toDescription();
  }

  /** This node and all below it, a line each. */
  toStringDeep({ prefixLineOne = '', prefixOtherLines = prefixLineOne }: LinePrefixes = {}): string {
    const lines: string[] = [];
    const pending: [DiagnosticsNode, string, string][] = [[this, prefixLineOne, prefixOtherLines]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, lead, indent] = next;
      lines.push(lead + withProperties(node.toString(), node.getProperties()));
      [...node.getChildren()].reverse().forEach((child, fromEnd) => {
        pending.push(fromEnd === 0 ? [child, `${indent}└`, `${indent} `] : [child, `${indent}├`, `${indent}│`]);
      });
    }
    return `${lines.join('\n')}\n`;
  }
}

/** What `toStringDeep` puts before its lines. */
export interface LinePrefixes {
  /** Goes before the first line. */
  prefixLineOne?: string;
  /** Goes before the rest; by default the same. */
  prefixOtherLines?: string;
}

/** Options of a `DiagnosticsProperty`. */
export interface DiagnosticsPropertyOptions {
  /** The property is hidden while it has this value. */
  defaultValue?: unknown;
  /** Text to show in place of the value. */
  description?: string;
  /** Text to show when there is no value. */
  ifNull?: string;
  /** `false` shows the value without its label. */
  showName?: boolean;
}

/** A named value in a description. Add one in `debugFillProperties`. */
export class DiagnosticsProperty<T = unknown> extends DiagnosticsNode {
  constructor(
    name: string | null,
    readonly value: T,
    private readonly options: DiagnosticsPropertyOptions = {},
  ) {
    super(name);
  }

  /** @internal */
  override get isHidden(): boolean {
    return 'defaultValue' in this.options && Object.is(this.value ?? null, this.options.defaultValue ?? null);
  }

  toDescription(): string {
    const { description, ifNull } = this.options;
    return description ?? (this.value == null ? (ifNull ?? 'null') : describeValue(this.value));
  }

  override toString(): string {
    return this.options.showName === false ? this.toDescription() : super.toString();
  }
}

/** Collects the properties that `debugFillProperties` describes. */
export class DiagnosticPropertiesBuilder {
  /** What has been added so far. */
  readonly properties: DiagnosticsNode[] = [];

  /** Adds a property. */
  add(property: DiagnosticsNode): void {
    this.properties.push(property);
  }
}

/** An object that can describe itself and the tree below it. */
export abstract class DiagnosticableTree {
  /** A few words that identify this object. */
  toStringShort(): string {
    return describeIdentity(this);
  }

  /** This object and its properties, on one line, without its children. */
  toStringShallow({ joiner = ', ' }: { joiner?: string } = {}): string {
    return [this.toStringShort(), ...this.toDiagnosticsNode().getProperties()].join(joiner);
  }

  /** This object and all below it, a line each. */
  toStringDeep(prefixes?: LinePrefixes): string {
    return this.toDiagnosticsNode().toStringDeep(prefixes);
  }

  /** This object, with its properties in brackets. */
  toString(): string {
    return withProperties(this.toStringShort(), this.toDiagnosticsNode().getProperties());
  }

  /** This object as a node of a description, for `debugDescribeChildren`. */
  toDiagnosticsNode({ name }: { name?: string } = {}): DiagnosticsNode {
    return new TreeNode(name ?? null, this);
  }

  /** Override to add properties to descriptions, after calling `super`. */
  debugFillProperties(_properties: DiagnosticPropertiesBuilder): void {}

  /** Override to list the children that `toStringDeep` shows. */
  debugDescribeChildren(): DiagnosticsNode[] {
    return [];
  }
}

class TreeNode extends DiagnosticsNode {
  constructor(
    name: string | null,
    readonly value: DiagnosticableTree,
  ) {
    super(name);
  }

  toDescription(): string {
    return this.value.toStringShort();
  }

  override getProperties(): DiagnosticsNode[] {
    const builder = new DiagnosticPropertiesBuilder();
    this.value.debugFillProperties(builder);
    return builder.properties.filter((property) => !property.isHidden);
  }

  override getChildren(): DiagnosticsNode[] {
    return this.value.debugDescribeChildren();
  }
}

function withProperties(title: string, properties: DiagnosticsNode[]): string {
  return properties.length > 0 ? `${title}(${properties.join(', ')})` : title;
}
