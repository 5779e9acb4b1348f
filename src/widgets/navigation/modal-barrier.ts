import type { Animation } from '../../animation/animation.js';
import type { Listenable } from '../../foundation/listenable.js';
import type { VoidCallback } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import type { Widget } from '../../framework/widget.js';
import { SystemMouseCursors } from '../../gestures/mouse-cursor.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { Color, ColorLike } from '../../painting/color.js';
import { AnimatedWidget } from '../animation/animated-builder.js';
import { SizedBox } from '../layout/sized-box.js';
import { ColoredBox } from '../painting/colored-box.js';
import { GestureDetector } from '../pointer/gesture-detector.js';
import { MouseRegion } from '../pointer/mouse-region.js';
import { BlockSemantics, ExcludeSemantics, Semantics } from '../semantics/semantics.js';
import { Navigator } from './navigator.js';

/** The props of a `ModalBarrier`. */
export interface ModalBarrierProps {
  /** What to fill it with; nothing by default. */
  color?: Maybe<ColorLike>;
  /** Whether a tap dismisses; true by default. */
  dismissible?: Maybe<boolean>;
  /** Called to dismiss. By default, the top route is popped. */
  onDismiss?: Maybe<VoidCallback>;
  /** What a screen reader calls it. */
  semanticsLabel?: Maybe<string>;
}

/** Fills the space that it is given, and keeps pointers from whatever is behind it. */
export class ModalBarrier extends StatelessWidget<ModalBarrierProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { color, dismissible, onDismiss, semanticsLabel: label } = this.props;
    const dismiss = (): unknown => {
      if (dismissible === false) return undefined;
      return onDismiss ? onDismiss() : Navigator.maybeOf(context)?.maybePop();
    };
    const surface = new GestureDetector({
      behavior: 'opaque',
      onTap: dismiss,
      onSecondaryTap: dismiss,
      child: new MouseRegion({
        cursor: SystemMouseCursors.basic,
        child: SizedBox.expand({ child: color == null ? null : new ColoredBox({ color }) }),
      }),
    });
    const offered = dismissible !== false && label ? { button: true, label, onTap: dismiss } : null;
    return new BlockSemantics({
      child: new Semantics({ ...offered, child: new ExcludeSemantics({ child: surface }) }),
    });
  }
}

/** The props of an `AnimatedModalBarrier`. */
export interface AnimatedModalBarrierProps extends Omit<ModalBarrierProps, 'color'> {
  /** What to fill it with. */
  color: Animation<Color | null>;
}

/** A `ModalBarrier` whose colour follows an animation. */
export class AnimatedModalBarrier extends AnimatedWidget<AnimatedModalBarrierProps> {
  static override readonly constEqual = true;

  override get listenable(): Listenable {
    return this.props.color;
  }

  build(): Widget {
    const { color, dismissible, onDismiss, semanticsLabel } = this.props;
    return new ModalBarrier({ color: color.value, dismissible, onDismiss, semanticsLabel });
  }
}
