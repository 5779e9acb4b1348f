/** The parts of a `FrameworkError`. */
export interface FrameworkErrorParts {
  /** What happened, in one sentence. */
  summary: string;
  /** Why that cannot work. */
  description?: string;
  /** What to try. */
  hint?: string;
  /** The place in the tree, innermost first: `Column < Inventory < Hud`. */
  where?: string;
  /** The error that led to this one. */
  cause?: unknown;
}

/** A misuse of the library. The message says what happened, why that cannot work, what to try, and where. */
export class FrameworkError extends Error {
  override name = 'FrameworkError';
  /** What happened, in one sentence. */
  readonly summary: string;
  /** What to try. */
  readonly hint: string | null;
  /** The place in the tree, innermost first. An error that is thrown without one gets it when it is reported. */
  where: string | null = null;

  constructor({ summary, description, hint, where, cause }: FrameworkErrorParts) {
    super([summary, description, hint].filter(Boolean).join('\n'), cause === undefined ? undefined : { cause });
    this.summary = summary;
    this.hint = hint ?? null;
    if (where) locateError(this, where);
  }
}

/** The message of anything that can be thrown. */
export function messageOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  try {
    return String(thrown);
  } catch {
    return 'An object that is not an Error was thrown.';
  }
}

/** The message without the place that `locateError` adds, to tell a repeated problem from a new one. */
export function unlocatedMessage(thrown: unknown): string {
  return messageOf(thrown).split('\nIn: ')[0];
}

/**
 * Adds a place in the tree to what was thrown, as `where` and as the last line of its message. The error keeps its
 * identity, class and stack, so that handlers can still recognise it; one that cannot be written to is wrapped.
 */
export function locateError(thrown: unknown, where: string): Error {
  if (thrown instanceof Error) {
    const earlier: unknown = Reflect.get(thrown, 'where');
    if (typeof earlier === 'string') return thrown;
    const { message, stack } = thrown;
    const located = `${message}\nIn: ${where}`;
    if (Reflect.set(thrown, 'message', located) && Reflect.set(thrown, 'where', where)) {
      // Consoles print the stack, which holds a copy of the message.
      const updated = message && stack?.replace(message, () => located);
      if (updated) Reflect.set(thrown, 'stack', updated);
      return thrown;
    }
  }
  return new FrameworkError({ summary: messageOf(thrown), where, cause: thrown });
}
