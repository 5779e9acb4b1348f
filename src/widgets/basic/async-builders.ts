import { FrameworkError } from '../../foundation/errors.js';
import { Value } from '../../foundation/value.js';
import type { BuildContext } from '../../framework/build-context.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';

/** Whether there is a source, whether it has answered yet, and whether it has ended. */
export type ConnectionState = 'none' | 'waiting' | 'active' | 'done';

/** The latest word from a promise or a stream. */
export class AsyncSnapshot<T> extends Value {
  /** No source, no data and no error. */
  static nothing<T>(): AsyncSnapshot<T> {
    return new AsyncSnapshot<T>('none', null, null);
  }

  /** A source that has not answered yet. */
  static waiting<T>(): AsyncSnapshot<T> {
    return new AsyncSnapshot<T>('waiting', null, null);
  }

  /** A snapshot that holds `data`. */
  static withData<T>(state: ConnectionState, data: T): AsyncSnapshot<T> {
    return new AsyncSnapshot<T>(state, data ?? null, null);
  }

  /** A snapshot that holds `error`. */
  static withError<T>(state: ConnectionState, error: unknown): AsyncSnapshot<T> {
    return new AsyncSnapshot<T>(state, null, error ?? new Error('The source failed, and gave no reason.'));
  }

  private constructor(
    /** How far the source has got. */
    readonly connectionState: ConnectionState,
    /** The latest value, or `null`. */
    readonly data: T | null,
    /** The latest error, or `null`. */
    readonly error: unknown,
  ) {
    super();
  }

  /** Whether `data` is not `null`. */
  get hasData(): boolean {
    return this.data !== null;
  }

  /** Whether `error` is not `null`. */
  get hasError(): boolean {
    return this.error !== null;
  }

  /** The data. Throws the error if there is one, and an error of its own if there is neither. */
  get requireData(): T {
    if (this.data !== null) return this.data;
    throw this.error ?? new FrameworkError({ summary: 'The snapshot has no data yet.', hint: 'Check hasData first.' });
  }

  /** The same data or error, in another state. */
  inState(state: ConnectionState): AsyncSnapshot<T> {
    return new AsyncSnapshot(state, this.data, this.error);
  }
}

/** Builds from a snapshot. */
export type AsyncWidgetBuilder<T> = (context: BuildContext, snapshot: AsyncSnapshot<T>) => Widget;

/** The props that `FutureBuilder` and `StreamBuilder` share. */
export interface AsyncBuilderProps<T> {
  /** The data to show until the source answers. */
  initialData?: T | null;
  /** Called with each new snapshot. */
  builder: AsyncWidgetBuilder<T>;
}

/** Follows one source at a time. What an earlier one says is ignored. */
abstract class AsyncState<T, Source, W extends Widget<AsyncBuilderProps<T>>> extends State<W> {
  protected snapshot = AsyncSnapshot.withData<T>('none', this.widget.props.initialData as T);
  private followed: Source | null = null;
  private stop: (() => void) | null = null;

  protected abstract get source(): Source | null;

  /** Starts to pass snapshots to `show`. Returns a function that stops the source, if it can be stopped. */
  protected abstract follow(source: Source, show: (snapshot: AsyncSnapshot<T>) => void): (() => void) | null;

  override initState(): void {
    this.didUpdateWidget();
  }

  override didUpdateWidget(): void {
    const { source } = this;
    if (source === this.followed) return;
    this.stop?.();
    this.stop = null;
    this.followed = source;
    this.snapshot = this.snapshot.inState(source === null ? 'none' : 'waiting');
    if (source === null) return;
    let isCurrent = true;
    const stopSource = this.follow(source, (snapshot) => isCurrent && this.setState(() => (this.snapshot = snapshot)));
    this.stop = () => {
      isCurrent = false;
      stopSource?.();
    };
  }

  override dispose(): void {
    this.stop?.();
  }

  build(context: BuildContext): Widget {
    return this.widget.props.builder(context, this.snapshot);
  }
}

/** Builds from the state of a promise. Create the promise before `build`, or each build starts a new one. */
export class FutureBuilder<T> extends StatefulWidget<AsyncBuilderProps<T> & { future?: PromiseLike<T> | null }> {
  static override readonly constEqual = true;

  createState(): State<FutureBuilder<T>> {
    return new FutureBuilderState<T>();
  }
}

class FutureBuilderState<T> extends AsyncState<T, PromiseLike<T>, FutureBuilder<T>> {
  protected get source(): PromiseLike<T> | null {
    return this.widget.props.future ?? null;
  }

  protected follow(future: PromiseLike<T>, show: (snapshot: AsyncSnapshot<T>) => void): null {
    future.then(
      (data) => show(AsyncSnapshot.withData('done', data)),
      (error: unknown) => show(AsyncSnapshot.withError('done', error)),
    );
    return null;
  }
}

/** Builds from the latest value of an `AsyncIterable`. An error ends the stream, and stays in the snapshot. */
export class StreamBuilder<T> extends StatefulWidget<AsyncBuilderProps<T> & { stream?: AsyncIterable<T> | null }> {
  static override readonly constEqual = true;

  createState(): State<StreamBuilder<T>> {
    return new StreamBuilderState<T>();
  }
}

class StreamBuilderState<T> extends AsyncState<T, AsyncIterable<T>, StreamBuilder<T>> {
  protected get source(): AsyncIterable<T> | null {
    return this.widget.props.stream ?? null;
  }

  protected follow(stream: AsyncIterable<T>, show: (snapshot: AsyncSnapshot<T>) => void): () => void {
    const iterator = stream[Symbol.asyncIterator]();
    let isOpen = true;
    const read = async (): Promise<void> => {
      for (let next = await iterator.next(); isOpen && !next.done; next = await iterator.next()) {
        show(AsyncSnapshot.withData('active', next.value));
      }
      show(this.snapshot.inState('done'));
    };
    read().catch((error: unknown) => show(AsyncSnapshot.withError('done', error)));
    return () => {
      isOpen = false;
      // Nobody is left to hear of a failure to close.
      Promise.resolve(iterator.return?.()).catch(() => {});
    };
  }
}
