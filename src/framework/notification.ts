import { callHandler } from '../foundation/error-reporter.js';
import type { ClassOf } from '../foundation/types.js';
import type { BuildContext } from './build-context.js';
import type { Element } from './element.js';
import { ProxyElement, ProxyWidget } from './proxy.js';

/** A message that rises through the tree to the `NotificationListener`s above. Extend it with what it carries. */
export abstract class Notification {
  /** Sends it up from `target`. Nothing happens if that is missing. */
  dispatch(target: BuildContext | null | undefined): void {
    target?.dispatchNotification(this);
  }
}

/** The props of `NotificationListener`. */
export interface NotificationListenerProps<T extends Notification> {
  /** The class of notifications to hear; by default all. */
  type?: ClassOf<T> | null;
  /** Called with each. Return `true` to keep it from rising further. */
  onNotification?: ((notification: T) => boolean | void) | null;
}

/** Hears the notifications that rise from below it. */
export class NotificationListener<T extends Notification = Notification> extends ProxyWidget<
  NotificationListenerProps<T>
> {
  static override readonly constEqual = true;

  override createElement(): Element {
    return new NotificationElement<T>(this);
  }
}

class NotificationElement<T extends Notification> extends ProxyElement<NotificationListener<T>> {
  override takeNotification(notification: Notification): boolean {
    const { type, onNotification } = this.widget.props;
    if (!onNotification || (type && !(notification instanceof type))) return false;
    return (
      callHandler(
        () => onNotification(notification as T),
        () => this.describeLocation(),
      ) === true
    );
  }
}
