import { callHandler } from '../../foundation/error-reporter.js';
import type { VoidCallback } from '../../foundation/types.js';
import { Value } from '../../foundation/value.js';
import { StatelessWidget } from '../../framework/component.js';
import type { Widget } from '../../framework/widget.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Intent } from './action.js';
import { invokeForKey } from './actions.js';
import { Focus, NO_STOP } from './focus.js';
import type { FocusNode } from './focus-node.js';
import type { HardwareKeyboard } from './hardware-keyboard.js';
import { KeyDownEvent, type KeyEvent, type KeyEventResult, KeyRepeatEvent } from './key-events.js';
import { keyMatches, LogicalKeyboardKey, type Modifier } from './keyboard-keys.js';

/** A way to press keys that sets off a shortcut. */
export abstract class ShortcutActivator extends Value {
  /** Whether `event` sets off the shortcut, given the keys that are held. */
  abstract accepts(event: KeyEvent, state: HardwareKeyboard): boolean;
}

/** The modifiers that must be held; the others must not be. */
export interface ActivatorOptions {
  /** Either Control key. */
  control?: Maybe<boolean>;
  /** Either Shift key. */
  shift?: Maybe<boolean>;
  /** Either Alt or Option key. */
  alt?: Maybe<boolean>;
  /** Either Command or Windows key. */
  meta?: Maybe<boolean>;
  /** Whether holding the key repeats the shortcut; true by default. */
  includeRepeats?: Maybe<boolean>;
}

/** A shortcut of one key and some modifiers. */
export abstract class ModifiedActivator extends ShortcutActivator {
  /** Whether Control must be held. */
  readonly control: boolean;
  /** Whether Alt must be held. */
  readonly alt: boolean;
  /** Whether Command or the Windows key must be held. */
  readonly meta: boolean;
  /** Whether holding the key repeats the shortcut. */
  readonly includeRepeats: boolean;

  constructor({ control, alt, meta, includeRepeats }: ActivatorOptions) {
    super();
    this.control = control ?? false;
    this.alt = alt ?? false;
    this.meta = meta ?? false;
    this.includeRepeats = includeRepeats ?? true;
  }

  accepts(event: KeyEvent, state: HardwareKeyboard): boolean {
    const held = (modifier: Modifier): boolean => state.isLogicalKeyPressed(LogicalKeyboardKey[modifier]);
    const isPress = event instanceof KeyDownEvent || (this.includeRepeats && event instanceof KeyRepeatEvent);
    return isPress && this.control === held('control') && this.alt === held('alt') && this.meta === held('meta');
  }
}

/** A key pressed with exactly the given modifiers: `new SingleActivator(LogicalKeyboardKey.keyS, { control: true })`. */
export class SingleActivator extends ModifiedActivator {
  /** Whether Shift must be held. */
  readonly shift: boolean;

  constructor(
    /** The key that is pressed last. */
    readonly trigger: LogicalKeyboardKey,
    options: ActivatorOptions = {},
  ) {
    super(options);
    this.shift = options.shift ?? false;
  }

  override accepts(event: KeyEvent, state: HardwareKeyboard): boolean {
    return this.trigger.equals(event.logicalKey) && this.shift === state.isShiftPressed && super.accepts(event, state);
  }
}

/** Whichever keys type `character` in the user's layout: `new CharacterActivator('?')`. */
export class CharacterActivator extends ModifiedActivator {
  constructor(
    /** The text typed; case counts. */
    readonly character: string,
    options: Omit<ActivatorOptions, 'shift'> = {},
  ) {
    super(options);
  }

  override accepts(event: KeyEvent, state: HardwareKeyboard): boolean {
    return event.character === this.character && super.accepts(event, state);
  }
}

/** Exactly these keys held together, pressed in any order. */
export class LogicalKeySet extends ShortcutActivator {
  /** The keys. */
  readonly keys: readonly LogicalKeyboardKey[];

  constructor(...keys: LogicalKeyboardKey[]) {
    super();
    this.keys = Object.freeze(keys);
  }

  accepts(event: KeyEvent, state: HardwareKeyboard): boolean {
    const held = [...state.logicalKeysPressed];
    return (
      (event instanceof KeyDownEvent || event instanceof KeyRepeatEvent) &&
      this.keys.every((key) => state.isLogicalKeyPressed(key)) &&
      held.every((pressed) => this.keys.some((key) => keyMatches(key, pressed)))
    );
  }
}

/** Pairs of keys and what they mean. Of two that match, the later counts, so defaults can be spread in first. */
export type ShortcutMap = readonly (readonly [ShortcutActivator, Intent])[];

function accepts(activator: ShortcutActivator, { manager }: FocusNode, event: KeyEvent): boolean {
  return manager !== null && activator.accepts(event, manager.keyboard);
}

/** The props of `Shortcuts`. */
export interface ShortcutsProps {
  /** The intent for each way to press keys. */
  shortcuts: ShortcutMap;
  /** A name to show in descriptions. */
  debugLabel?: Maybe<string>;
  /** Where the shortcuts apply. */
  child: Widget;
}

/** Turns keys into intents while the focus is below it. The `Actions` nearest to the focus carries them out. */
export class Shortcuts extends StatelessWidget<ShortcutsProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { shortcuts, debugLabel, child } = this.props;
    const onKeyEvent = (node: FocusNode, event: KeyEvent): KeyEventResult => {
      const intent = shortcuts.findLast(([activator]) => accepts(activator, node, event))?.[1];
      const context = node.manager?.primaryFocus?.context;
      return intent && context ? invokeForKey(context, intent) : 'ignored';
    };
    return new Focus({ ...NO_STOP, debugLabel, onKeyEvent, child });
  }
}

/** The props of `CallbackShortcuts`. */
export interface CallbackShortcutsProps {
  /** The function for each way to press keys. All that match are called. */
  bindings: readonly (readonly [ShortcutActivator, VoidCallback])[];
  /** Where the shortcuts apply. */
  child: Widget;
}

/** Calls functions for keys pressed while the focus is below it, with no intents or actions between. */
export class CallbackShortcuts extends StatelessWidget<CallbackShortcutsProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { bindings, child } = this.props;
    const onKeyEvent = (node: FocusNode, event: KeyEvent): KeyEventResult => {
      const matches = bindings.filter(([activator]) => accepts(activator, node, event));
      for (const [, callback] of matches) callHandler(callback);
      return matches.length > 0 ? 'handled' : 'ignored';
    };
    return new Focus({ ...NO_STOP, onKeyEvent, child });
  }
}
