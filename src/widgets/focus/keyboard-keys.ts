import { Value } from '../../foundation/value.js';

type Characters<Text extends string> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
type Digit = Characters<'0123456789'>;
type SerialName =
  | `key${Characters<'ABCDEFGHIJKLMNOPQRSTUVWXYZ'>}`
  | `${'digit' | 'numpad'}${Digit}`
  | `f${Exclude<Digit, '0'> | '10' | '11' | '12'}`;

/** Keys whose DOM `key` and `code` are both their name with a capital. */
const NAMED = [
  'enter', 'tab', 'escape', 'backspace', 'delete', 'insert', 'home', 'end', 'pageUp', 'pageDown', 'arrowLeft', 'arrowUp',
  'arrowRight', 'arrowDown', 'capsLock', 'numLock', 'scrollLock', 'pause', 'printScreen', 'contextMenu', 'select', 'copy', 'cut', 'paste',
] as const; // prettier-ignore

/** The DOM `key` of the other keys of a US keyboard, whose `code` is their name with a capital. */
const LABELS = {
  space: ' ', minus: '-', equal: '=', bracketLeft: '[', bracketRight: ']', backslash: '\\', semicolon: ';', quote: "'",
  backquote: '`', comma: ',', period: '.', slash: '/',
  shiftLeft: 'Shift', shiftRight: 'Shift', controlLeft: 'Control', controlRight: 'Control',
  altLeft: 'Alt', altRight: 'Alt', metaLeft: 'Meta', metaRight: 'Meta',
  numpadEnter: 'Enter', numpadAdd: '+', numpadSubtract: '-', numpadMultiply: '*', numpadDivide: '/', numpadDecimal: '.',
} as const; // prettier-ignore

/** Meanings that have no key to themselves. The four modifiers stand for the key on either side. */
const MEANINGS = {
  shift: 'Shift', control: 'Control', alt: 'Alt', meta: 'Meta',
  add: '+', asterisk: '*', question: '?', exclamation: '!', at: '@', numberSign: '#', dollar: '$', percent: '%',
  caret: '^', ampersand: '&', parenthesisLeft: '(', parenthesisRight: ')', underscore: '_', colon: ':', less: '<',
  greater: '>', braceLeft: '{', braceRight: '}', bar: '|', tilde: '~',
  gameButtonA: 'GameButtonA', gameButtonB: 'GameButtonB',
} as const; // prettier-ignore

type PhysicalName = SerialName | (typeof NAMED)[number] | keyof typeof LABELS;
type LogicalName = PhysicalName | keyof typeof MEANINGS;

const capitalise = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** Each key's name and DOM `key`. Of two with the same `key`, the first is the usual one. */
const KEYBOARD: [name: string, key: string][] = [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter): [string, string] => [`key${letter}`, letter]),
  ...['digit', 'numpad'].flatMap((kind) => [...'0123456789'].map((digit): [string, string] => [kind + digit, digit])),
  ...Array.from({ length: 12 }, (_, i): [string, string] => [`f${i + 1}`, `F${i + 1}`]),
  ...NAMED.map((name): [string, string] => [name, capitalise(name)]),
  ...Object.entries(LABELS),
];

/** What a key means in the user's layout. Named keys can be compared with `===`, and any two with `equals`. */
export class LogicalKey extends Value {
  constructor(
    /** The key's name in `LogicalKeyboardKey`; for a key that has none, its label. */
    readonly debugName: string,
    /** What the DOM calls the key, with letters as capitals. */
    readonly keyLabel: string,
  ) {
    super();
  }

  override toString(): string {
    return `LogicalKeyboardKey.${this.debugName}`;
  }
}

/** Where a key is on the keyboard, whatever the layout. */
export class PhysicalKey extends Value {
  constructor(
    /** The DOM's `code` for the key. */
    readonly code: string,
  ) {
    super();
  }
}

/** What a key means in the user's layout. */
export type LogicalKeyboardKey = LogicalKey;
/** The keys by meaning: `keyA`, `digit1`, `enter`, `arrowLeft`, `shiftLeft`, `f5` and so on. */
export const LogicalKeyboardKey = Object.fromEntries(
  [...KEYBOARD, ...Object.entries(MEANINGS)].map(([name, key]) => [name, new LogicalKey(name, key)]),
) as Readonly<Record<LogicalName, LogicalKeyboardKey>>;

/** Where a key is on the keyboard, whatever the layout. */
export type PhysicalKeyboardKey = PhysicalKey;
/** The keys by place, named as on a US keyboard. Use these for controls such as W, A, S and D. */
export const PhysicalKeyboardKey = Object.fromEntries(
  KEYBOARD.map(([name]) => [name, new PhysicalKey(capitalise(name))]),
) as Readonly<Record<PhysicalName, PhysicalKeyboardKey>>;

const logicalKeys: Partial<Record<string, LogicalKey>> = LogicalKeyboardKey;
const physicalKeys: Partial<Record<string, PhysicalKey>> = PhysicalKeyboardKey;
const nameOfCode = (code: string): string => code.charAt(0).toLowerCase() + code.slice(1);

/** The logical key for a DOM event's `key` and `code`. */
export function logicalKeyOf(key: string, code = ''): LogicalKeyboardKey {
  const label = key.length === 1 ? key.toUpperCase() : key;
  const inPlace = logicalKeys[nameOfCode(code)];
  // Shortcuts such as Control+C and Control+1 have to work on Cyrillic and French keyboards, and with Shift or Option.
  const keepsMeaning = /^Digit/.test(code) || (/^Key/.test(code) && !/^[ -~]$/.test(key));
  if (inPlace && (inPlace.keyLabel === label || keepsMeaning)) return inPlace;
  const labelled = Object.values(LogicalKeyboardKey).filter(({ keyLabel }) => keyLabel === label);
  return labelled.find(({ debugName }) => !debugName.startsWith('numpad')) ?? new LogicalKey(label, label);
}

/** The physical key for a DOM event's `code`; without one, the place of `logicalKey` on a US keyboard. */
export function physicalKeyOf(code: string, logicalKey: LogicalKeyboardKey): PhysicalKeyboardKey {
  const name = code ? nameOfCode(code) : logicalKey.debugName;
  return physicalKeys[name] ?? new PhysicalKey(code || name);
}

/** Whether pressing `pressed` counts as pressing `wanted`: it is that key, or that modifier on either side. */
export function keyMatches(wanted: LogicalKeyboardKey, pressed: LogicalKeyboardKey): boolean {
  return wanted.equals(pressed) || (wanted.debugName in MODIFIERS && wanted.keyLabel === pressed.keyLabel);
}

/** The DOM event's flag for each modifier. */
export const MODIFIERS = { shift: 'shiftKey', control: 'ctrlKey', alt: 'altKey', meta: 'metaKey' } as const;

/** One of the four modifiers. */
export type Modifier = keyof typeof MODIFIERS;
