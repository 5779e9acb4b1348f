import { FrameworkError, locateError, messageOf } from './errors.js';

const liveReporters = new Set<ErrorReporter>();
let runningReporter: ErrorReporter | null = null;

/** Takes one app's errors to its `onError`, so that the app can carry on. */
export class ErrorReporter {
  constructor(private readonly onError: (error: Error) => void = logError) {
    liveReporters.add(this);
  }

  /** Reports what was thrown, with its place in the tree if that is known. */
  report(thrown: unknown, where?: string): void {
    const error = where ? locateError(thrown, where) : toError(thrown);
    try {
      this.onError(error);
    } catch (handlerError) {
      logError(error);
      logError(handlerError);
    }
  }

  /** Runs `action` on behalf of this app: what it throws, or passes to `reportError`, is reported here. */
  run(action: () => void): void {
    const outer = runningReporter;
    runningReporter = this;
    try {
      action();
    } catch (thrown) {
      this.report(thrown);
    } finally {
      runningReporter = outer;
    }
  }

  dispose(): void {
    liveReporters.delete(this);
  }
}

/** The reporter of the app whose frame, event or timer is running; outside those, of the only app there is. */
function ambientReporter(): ErrorReporter | undefined {
  return runningReporter ?? (liveReporters.size === 1 ? [...liveReporters][0] : undefined);
}

/** Reports an error from code that belongs to no app, such as a notifier. With no app to blame, it is logged. */
export function reportError(thrown: unknown, where?: string): void {
  reportTo(ambientReporter(), thrown, where);
}

/**
 * Calls a user's handler. What it throws, or what an async one rejects with, is reported and goes no further.
 * `where` is asked only on failure.
 */
export function callHandler<T>(handler: () => T, where?: () => string | undefined): T | undefined {
  try {
    const result = handler();
    if (result instanceof Promise) {
      const reporter = ambientReporter();
      result.catch((thrown: unknown) => reportTo(reporter, thrown, where?.()));
    }
    return result;
  } catch (thrown) {
    reportError(thrown, where?.());
    return undefined;
  }
}

function reportTo(reporter: ErrorReporter | undefined, thrown: unknown, where: string | undefined): void {
  if (reporter) reporter.report(thrown, where);
  else logError(thrown);
}

function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new FrameworkError({ summary: messageOf(thrown), cause: thrown });
}

function logError(error: unknown): void {
  console.error(error);
}
