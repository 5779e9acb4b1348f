import {
  type BuildContext,
  type ChildProp,
  Column,
  DefaultTextStyle,
  Directionality,
  EdgeInsets,
  type EdgeInsetsGeometry,
  Flexible,
  IconTheme,
  IconThemeData,
  IntrinsicWidth,
  type KeyProp,
  type MainAxisAlignment,
  type Maybe,
  Padding,
  Semantics,
  SingleChildScrollView,
  StatelessWidget,
  type TextAlign,
  type VerticalDirection,
  type VoidCallback,
  type Widget,
  type WidgetChild,
} from '../../index.js';
import { InkWell } from '../ink/ink-well.js';
import { OverflowBar } from '../surfaces/overflow-bar.js';
import { type AlertDialogSettings, DialogTheme, type TitledDialogSettings } from '../theme/components/dialog.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { Dialog } from './dialog.js';

/** What `AlertDialog` and `SimpleDialog` share. */
export interface TitledDialogProps extends TitledDialogSettings {
  /** The heading. */
  title?: WidgetChild;
  /** The space round the title. */
  titlePadding?: Maybe<EdgeInsetsGeometry>;
  /** The space round the content. */
  contentPadding?: Maybe<EdgeInsetsGeometry>;
  /** What a screen reader calls it; by default its title. */
  semanticLabel?: Maybe<string>;
}

/** The props of an `AlertDialog`. */
export interface AlertDialogProps extends TitledDialogProps, AlertDialogSettings {
  /** An icon above the title, which is then centred. */
  icon?: WidgetChild;
  /** The space round the icon. */
  iconPadding?: Maybe<EdgeInsetsGeometry>;
  /** The message. It is asked for its intrinsic width, which a lazy list does not have: give one a width. */
  content?: WidgetChild;
  /** The buttons. They are stacked if they do not fit in a row. */
  actions?: Maybe<readonly WidgetChild[]>;
  /** Where the buttons go in their row; at the end by default. */
  actionsAlignment?: Maybe<MainAxisAlignment>;
  /** Where stacked buttons go; at the end by default. */
  actionsOverflowAlignment?: Maybe<'start' | 'center' | 'end'>;
  /** The order of stacked buttons. */
  actionsOverflowDirection?: Maybe<VerticalDirection>;
  /** The space between stacked buttons. */
  actionsOverflowButtonSpacing?: Maybe<number>;
  /** Half of its width is the space between the buttons, which is 8 by default. */
  buttonPadding?: Maybe<EdgeInsetsGeometry>;
  /** Whether the title and content scroll if they do not fit. */
  scrollable?: Maybe<boolean>;
}

function buildTitle(
  context: BuildContext,
  props: TitledDialogProps,
  usualPadding: EdgeInsets,
  textAlign: TextAlign = 'start',
): WidgetChild {
  const style = props.titleTextStyle ?? Theme.of(context).textTheme.headlineSmall;
  return (
    props.title &&
    new Padding({
      padding: props.titlePadding ?? usualPadding,
      child: new DefaultTextStyle({
        style,
        textAlign,
        child: new Semantics({ container: true, header: true, child: props.title }),
      }),
    })
  );
}

const stacked = (children: readonly WidgetChild[]): Widget =>
  new Column({ mainAxisSize: 'min', crossAxisAlignment: 'stretch', children });

/** A dialog with a title, a message and buttons. Show it with `showDialog`. */
export class AlertDialog extends StatelessWidget<AlertDialogProps> {
  static override readonly constEqual = true;

  /** The same as the constructor: there is one look on every platform. */
  static adaptive(props: AlertDialogProps & KeyProp = {}): AlertDialog {
    return new AlertDialog(props);
  }

  build(context: BuildContext): Widget {
    const { colorScheme, textTheme } = Theme.of(context);
    const props = overTheme(this.props, DialogTheme.of(context));
    const { icon, title, content, actions } = props;
    const head = [
      icon &&
        new Padding({
          padding: props.iconPadding ?? EdgeInsets.fromLTRB(24, 24, 24, title ? 16 : content ? 0 : 24),
          child: new IconTheme({
            data: new IconThemeData({ color: props.iconColor ?? colorScheme.secondary }),
            child: icon,
          }),
        }),
      buildTitle(
        context,
        props,
        EdgeInsets.fromLTRB(24, icon ? 0 : 24, 24, content ? 0 : 20),
        icon ? 'center' : 'start',
      ),
    ];
    const message =
      content &&
      new Padding({
        padding: props.contentPadding ?? EdgeInsets.fromLTRB(24, 16, 24, 24),
        child: new DefaultTextStyle({
          style: props.contentTextStyle ?? textTheme.bodyMedium.copyWith({ color: colorScheme.onSurfaceVariant }),
          child: content,
        }),
      });
    const buttons =
      actions &&
      new Padding({
        padding: props.actionsPadding ?? EdgeInsets.fromLTRB(24, 0, 24, 24),
        child: new OverflowBar({
          alignment: props.actionsAlignment ?? 'end',
          spacing: (props.buttonPadding?.resolve(Directionality.of(context)).horizontal ?? 16) / 2,
          overflowAlignment: props.actionsOverflowAlignment ?? 'end',
          overflowDirection: props.actionsOverflowDirection,
          overflowSpacing: props.actionsOverflowButtonSpacing,
          children: actions,
        }),
      });
    const body = props.scrollable
      ? [new Flexible({ child: new SingleChildScrollView({ child: stacked([...head, message]) }) })]
      : [...head, message && new Flexible({ child: message })];
    return new Dialog({
      ...props,
      key: null,
      semanticsRole: 'alertDialog',
      semanticLabel: props.semanticLabel ?? (title ? null : 'Alert'),
      child: new IntrinsicWidth({ child: stacked([...body, buttons]) }),
    });
  }
}

/** The props of a `SimpleDialog`. */
export interface SimpleDialogProps extends TitledDialogProps {
  /** The choices, usually `SimpleDialogOption`s. */
  children?: Maybe<readonly WidgetChild[]>;
}

/** A dialog that offers a list of choices. Show it with `showDialog`. */
export class SimpleDialog extends StatelessWidget<SimpleDialogProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const props = overTheme(this.props, DialogTheme.of(context));
    const choices =
      props.children &&
      new Flexible({
        child: new SingleChildScrollView({
          padding: props.contentPadding ?? EdgeInsets.fromLTRB(0, 12, 0, 16),
          child: DefaultTextStyle.merge({ style: props.contentTextStyle, child: stacked(props.children) }),
        }),
      });
    const title = buildTitle(context, props, EdgeInsets.fromLTRB(24, 24, 24, 0));
    return new Dialog({
      ...props,
      key: null,
      child: new IntrinsicWidth({ stepWidth: 56, child: stacked([title, choices]) }),
    });
  }
}

/** The props of a `SimpleDialogOption`. */
export interface SimpleDialogOptionProps extends ChildProp {
  /** Called when it is chosen. It usually pops the dialog with a value. */
  onPressed?: Maybe<VoidCallback>;
  /** The space round the child; by default 24 at the sides, and 8 above and below. */
  padding?: Maybe<EdgeInsetsGeometry>;
}

/** One choice of a `SimpleDialog`. */
export class SimpleDialogOption extends StatelessWidget<SimpleDialogOptionProps> {
  static override readonly constEqual = true;

  build(): Widget {
    const { onPressed, padding, child } = this.props;
    return new InkWell({
      onTap: onPressed,
      child: new Padding({ padding: padding ?? EdgeInsets.symmetric({ horizontal: 24, vertical: 8 }), child }),
    });
  }
}
