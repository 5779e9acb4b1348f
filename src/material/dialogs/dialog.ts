import {
  Align,
  Alignment,
  BorderRadius,
  BoxConstraints,
  type BuildContext,
  type ChildProp,
  ConstrainedBox,
  EdgeInsets,
  type KeyProp,
  type Maybe,
  MediaQuery,
  Padding,
  RoundedRectangleBorder,
  Semantics,
  StatelessWidget,
  type Widget,
} from '../../index.js';
import { Material } from '../surfaces/material.js';
import { type DialogSettings, DialogTheme } from '../theme/components/dialog.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';

/** The props of a `Dialog`. */
export interface DialogProps extends DialogSettings, ChildProp {
  /** What a screen reader calls it; by default the first heading in it. */
  semanticLabel?: Maybe<string>;
  /** What kind of dialog a screen reader says that it is. */
  semanticsRole?: Maybe<'dialog' | 'alertDialog'>;
}

/** The surface of a dialog, for content of your own. Show it with `showDialog`. */
export class Dialog extends StatelessWidget<DialogProps> {
  static override readonly constEqual = true;

  /** A dialog that fills the screen. */
  static fullscreen(props: Pick<DialogProps, 'backgroundColor' | 'child' | 'semanticLabel'> & KeyProp = {}): Dialog {
    return new Dialog({
      ...props,
      elevation: 0,
      insetPadding: EdgeInsets.zero,
      shape: new RoundedRectangleBorder(),
      constraints: BoxConstraints.expand(),
    });
  }

  build(context: BuildContext): Widget {
    const { colorScheme } = Theme.of(context);
    const props = overTheme(this.props, DialogTheme.of(context));
    const surface = new Material({
      color: props.backgroundColor ?? colorScheme.surfaceContainerHigh,
      elevation: props.elevation ?? 6,
      shadowColor: props.shadowColor ?? 'transparent',
      surfaceTintColor: props.surfaceTintColor,
      shape: props.shape ?? new RoundedRectangleBorder({ borderRadius: BorderRadius.circular(28) }),
      clipBehavior: props.clipBehavior,
      child: props.child,
    });
    const child = new Align({
      alignment: props.alignment ?? Alignment.center,
      child: new ConstrainedBox({
        constraints: props.constraints ?? new BoxConstraints({ minWidth: 280 }),
        child: new Semantics({ role: props.semanticsRole ?? 'dialog', label: props.semanticLabel, child: surface }),
      }),
    });
    return new Padding({
      padding: MediaQuery.viewInsetsOf(context).add(
        props.insetPadding ?? EdgeInsets.symmetric({ horizontal: 40, vertical: 24 }),
      ),
      child: MediaQuery.removeViewInsets({
        context,
        removeLeft: true,
        removeTop: true,
        removeRight: true,
        removeBottom: true,
        child,
      }),
    });
  }
}
