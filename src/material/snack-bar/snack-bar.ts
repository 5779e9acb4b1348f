import {
  type Animation,
  BorderRadius,
  type BuildContext,
  Center,
  type Clip,
  type ColorLike,
  Column,
  Curves,
  CurveTween,
  DefaultTextStyle,
  Directionality,
  type DragUpdateDetails,
  EdgeInsets,
  EdgeInsetsDirectional,
  type EdgeInsetsGeometry,
  Expanded,
  FadeTransition,
  GestureDetector,
  Icon,
  type KeyProp,
  LayoutBuilder,
  type Maybe,
  Offset,
  Padding,
  RoundedRectangleBorder,
  Row,
  SafeArea,
  Semantics,
  SizedBox,
  SizeTransition,
  State,
  StatefulWidget,
  StatelessWidget,
  Text,
  TextPainter,
  TextSpan,
  Transform,
  type VoidCallback,
  type Widget,
} from '../../index.js';
import { TextButton } from '../buttons/common-buttons.js';
import { IconButton } from '../buttons/icon-button.js';
import { closeGlyph } from '../icons/glyphs.js';
import { requireProps } from '../support/required.js';
import { Material } from '../surfaces/material.js';
import type { SnackBarSettings } from '../theme/components/snack-bar.js';
import { overTheme } from '../theme/style-data.js';
import { Theme } from '../theme/theme.js';
import { ScaffoldMessenger } from './scaffold-messenger.js';

/** The props of a `SnackBarAction`. */
export interface SnackBarActionProps {
  /** The text of the button. */
  label: string;
  /** Called when it is pressed, which can happen once. */
  onPressed: VoidCallback;
  /** The colour of the text. */
  textColor?: Maybe<ColorLike>;
  /** The colour of the text once it has been pressed. */
  disabledTextColor?: Maybe<ColorLike>;
  /** The fill. */
  backgroundColor?: Maybe<ColorLike>;
  /** The fill once it has been pressed. */
  disabledBackgroundColor?: Maybe<ColorLike>;
}

/** The button of a snack bar. Pressing it hides the bar. */
export class SnackBarAction extends StatefulWidget<SnackBarActionProps> {
  static override readonly constEqual = true;

  constructor(props: SnackBarActionProps & KeyProp) {
    super(props);
    requireProps('SnackBarAction', props, 'label', 'onPressed');
  }

  createState(): State<SnackBarAction> {
    return new SnackBarActionState();
  }
}

class SnackBarActionState extends State<SnackBarAction> {
  private wasPressed = false;

  build(context: BuildContext): Widget {
    const { label, textColor, disabledTextColor, backgroundColor, disabledBackgroundColor } = this.widget.props;
    const { colorScheme, snackBarTheme } = Theme.of(context);
    const foregroundColor = textColor ?? snackBarTheme.actionTextColor ?? colorScheme.inversePrimary;
    const disabledForegroundColor = disabledTextColor ?? foregroundColor;
    return new TextButton({
      style: TextButton.styleFrom({
        foregroundColor,
        disabledForegroundColor,
        backgroundColor,
        disabledBackgroundColor,
      }),
      onPressed: this.wasPressed ? null : this.handlePress,
      child: new Text(label),
    });
  }

  private readonly handlePress = (): unknown => {
    if (this.wasPressed) return undefined;
    this.setState(() => (this.wasPressed = true));
    ScaffoldMessenger.maybeOf(this.context)?.hideCurrentSnackBar({ reason: 'action' });
    return this.widget.props.onPressed();
  };
}

/** The props of a `SnackBar`. */
export interface SnackBarProps extends SnackBarSettings {
  /** The message. */
  content: Widget;
  /** A button after the message. */
  action?: Maybe<SnackBarAction>;
  /** How long it stays; 4000 by default. */
  duration?: Maybe<number>;
  /** Whether it stays until it is dismissed; by default, if it has an action. */
  persist?: Maybe<boolean>;
  /** The space round a floating bar. */
  margin?: Maybe<EdgeInsetsGeometry>;
  /** The space round the content. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** Whether the content is cut to the shape; by default it is not. */
  clipBehavior?: Maybe<Clip>;
  /** Called when it has come into view. */
  onVisible?: Maybe<VoidCallback>;
}

const CLOSE_BUTTON_WIDTH = 48;

/** A short message at the bottom of the page. Show it with `ScaffoldMessenger.of(context).showSnackBar`. */
export class SnackBar extends StatelessWidget<SnackBarProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { snackBarTheme, colorScheme, textTheme } = Theme.of(context);
    const props = overTheme(this.props, snackBarTheme);
    const floats = props.behavior === 'floating';
    const content = new DefaultTextStyle({
      style: props.contentTextStyle ?? textTheme.bodyMedium.copyWith({ color: colorScheme.onInverseSurface }),
      child: new LayoutBuilder({ builder: (inner, { maxWidth }) => buildContent(inner, props, maxWidth) }),
    });
    const child = new Material({
      color: props.backgroundColor ?? colorScheme.inverseSurface,
      elevation: props.elevation ?? 6,
      shape: props.shape ?? (floats ? new RoundedRectangleBorder({ borderRadius: BorderRadius.circular(4) }) : null),
      clipBehavior: props.clipBehavior,
      child: floats ? content : new SafeArea({ top: false, child: content }),
    });
    if (!floats) return child;
    const margin = (props.margin ?? props.insetPadding ?? EdgeInsets.fromLTRB(15, 5, 15, 10)).resolve(
      Directionality.of(context),
    );
    const { width } = props;
    const bar =
      width == null
        ? new Padding({ padding: margin, child })
        : new Padding({
            padding: margin.copyWith({ left: 0, right: 0 }),
            child: new Center({ heightFactor: 1, child: new SizedBox({ width, child }) }),
          });
    return new SafeArea({ top: false, bottom: false, child: bar });
  }
}

function buildContent(context: BuildContext, props: SnackBarProps, width: number): Widget {
  const { action, showCloseIcon, padding } = props;
  const { colorScheme, textTheme } = Theme.of(context);
  const side = props.behavior === 'floating' ? 16 : 24;
  const buttons = [
    action && new Padding({ padding: EdgeInsets.symmetric({ horizontal: side / 2 }), child: action }),
    showCloseIcon &&
      new IconButton({
        icon: new Icon(closeGlyph),
        tooltip: 'Close',
        color: props.closeIconColor ?? colorScheme.onInverseSurface,
        onPressed: () => ScaffoldMessenger.maybeOf(context)?.hideCurrentSnackBar({ reason: 'dismiss' }),
      }),
  ];
  let wraps = false;
  if (action) {
    const label = new TextPainter({
      text: new TextSpan({ text: action.props.label, style: textTheme.labelLarge }),
      maxLines: 1,
    });
    label.layout();
    wraps =
      (label.width + side / 2 + (showCloseIcon ? CLOSE_BUTTON_WIDTH : 0)) / width >
      (props.actionOverflowThreshold ?? 0.25);
    label.dispose();
  }
  const message = new Expanded({
    child: new Semantics({
      container: true,
      liveRegion: true,
      child: new Padding({ padding: EdgeInsets.symmetric({ vertical: padding ? 0 : 14 }), child: props.content }),
    }),
  });
  return new Padding({
    padding: padding ?? EdgeInsetsDirectional.only({ start: side, end: action || showCloseIcon ? 0 : side }),
    child: new Column({
      mainAxisSize: 'min',
      children: [
        new Row({ children: wraps ? [message, new SizedBox({ width: side })] : [message, ...buttons] }),
        wraps && new Row({ mainAxisAlignment: 'end', children: buttons }),
      ],
    }),
  });
}

/** Brings a snack bar in and out of a scaffold, and lets it be swiped away. */
export class SnackBarHost extends StatefulWidget<{ snackBar: SnackBar; animation: Animation<number> }> {
  static override readonly constEqual = true;

  createState(): State<SnackBarHost> {
    return new SnackBarHostState();
  }
}

/** The share of its size by which a bar must be swiped. */
const SWIPE_THRESHOLD = 0.4;

class SnackBarHostState extends State<SnackBarHost> {
  private readonly eased = this.widget.props.animation.drive(new CurveTween({ curve: Curves.fastOutSlowIn }));
  private swiped = 0;

  build(context: BuildContext): Widget {
    const { snackBar } = this.widget.props;
    const { behavior, dismissDirection } = overTheme(snackBar.props, Theme.of(context).snackBarTheme);
    const direction = dismissDirection ?? 'down';
    const isVertical = ['vertical', 'up', 'down'].includes(direction);
    const forwards = Directionality.of(context) === 'ltr' ? 1 : -1;
    const sign = { down: 1, up: -1, startToEnd: forwards, endToStart: -forwards, vertical: 0, horizontal: 0, none: 0 }[
      direction
    ];
    const onUpdate = ({ primaryDelta }: DragUpdateDetails): void => {
      const next = this.swiped + (primaryDelta ?? 0);
      this.setState(() => (this.swiped = next * sign < 0 ? 0 : next));
    };
    const onEnd = (): void => {
      const extent = context.size?.[isVertical ? 'height' : 'width'] ?? 0;
      if (Math.abs(this.swiped) > extent * SWIPE_THRESHOLD)
        ScaffoldMessenger.of(context).removeCurrentSnackBar({ reason: 'swipe' });
      else this.setState(() => (this.swiped = 0));
    };
    const gestures = isVertical
      ? { onVerticalDragUpdate: onUpdate, onVerticalDragEnd: onEnd }
      : { onHorizontalDragUpdate: onUpdate, onHorizontalDragEnd: onEnd };
    const child = new GestureDetector({
      ...(direction !== 'none' && gestures),
      excludeFromSemantics: true,
      child: Transform.translate({
        offset: isVertical ? new Offset(0, this.swiped) : new Offset(this.swiped, 0),
        child: snackBar,
      }),
    });
    return behavior === 'floating'
      ? new FadeTransition({ opacity: this.eased, child })
      : new SizeTransition({ sizeFactor: this.eased, axisAlignment: -1, child });
  }
}
