import { DEV } from '../foundation/dev.js';
import { messageOf } from '../foundation/errors.js';
import { RenderErrorBox } from '../rendering/error-box.js';
import type { RenderObject } from '../rendering/render-object.js';
import type { BuildContext } from './build-context.js';
import { ComponentElement } from './component.js';
import type { Element } from './element.js';
import { LeafRenderObjectWidget } from './render-object-widgets.js';
import { isWidget, type KeyProp, Widget } from './widget.js';

/** What `ErrorWidget.builder` is told of a failure. */
export interface FlutterErrorDetails {
  /** What was thrown. */
  readonly exception: unknown;
  /** Its stack trace, if it has one. */
  readonly stack: string | null;
  /** Its message. */
  exceptionAsString(): string;
}

/** Makes the widget that stands in for one whose build failed. */
export type ErrorWidgetBuilder = (details: FlutterErrorDetails) => Widget;

/** Stands in for a widget whose build failed: a red box with the message in development, a grey one in production. */
export class ErrorWidget extends LeafRenderObjectWidget<{ message: string }> {
  static override readonly constEqual = true;

  /** Replace it to show something else. It is shared by all apps. If it throws, the default is shown. */
  static builder: ErrorWidgetBuilder = (details) => new ErrorWidget(details.exception);

  /** An error widget that shows `message`. */
  static withDetails({ message, key }: { message?: string | null } & KeyProp = {}): ErrorWidget {
    return new ErrorWidget(message ?? '', { key });
  }

  constructor(exception: unknown, props?: KeyProp) {
    super({ ...props, message: messageOf(exception) });
  }

  createRenderObject(context: BuildContext): RenderObject {
    const box = new RenderErrorBox();
    this.updateRenderObject(context, box);
    return box;
  }

  override updateRenderObject(_context: BuildContext, box: RenderObject): void {
    (box as RenderErrorBox).message = DEV ? this.props.message : '';
  }
}

/** Holds the error widget for a failure. It is volatile, so that whatever failed is tried again with its parent. */
export class Failure extends Widget<{ thrown: unknown; message: string }> {
  static override readonly constEqual = false;

  createElement(): Element {
    return new FailureElement(this);
  }
}

class FailureElement extends ComponentElement<Failure> {
  override deactivate(): void {
    super.deactivate();
    this.owner.retiredFailures.add(this.widget.props.message);
  }

  protected build(): Widget {
    const { thrown, message } = this.widget.props;
    // An error widget of the user's that fails in turn must not lead to another.
    let enclosing = this.parent;
    while (enclosing !== null && !(enclosing instanceof FailureElement)) enclosing = enclosing.parent;
    if (enclosing !== null) return new ErrorWidget(thrown);
    try {
      const stack = thrown instanceof Error ? (thrown.stack ?? null) : null;
      const built = ErrorWidget.builder({ exception: thrown, stack, exceptionAsString: () => message });
      if (isWidget(built)) return built;
    } catch (builderError) {
      this.report(builderError);
    }
    return new ErrorWidget(thrown);
  }
}
