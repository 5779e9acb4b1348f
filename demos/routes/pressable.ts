import {
  ActivateIntent,
  AnimatedScale,
  Border,
  BorderRadius,
  BoxDecoration,
  CallbackAction,
  Container,
  Curves,
  EdgeInsets,
  FocusableActionDetector,
  GestureDetector,
  State,
  StatefulWidget,
  SystemMouseCursors,
  type Widget,
} from 'stillframe';

/** Something to tap, or to reach with Tab and activate with Enter. It grows a little under the mouse and the focus. */
export class Pressable extends StatefulWidget<{ onPressed: () => void; child: Widget }> {
  createState(): State<Pressable> {
    return new PressableState();
  }
}

class PressableState extends State<Pressable> {
  private hovered = false;
  private focused = false;

  build(): Widget {
    const { onPressed, child } = this.widget.props;
    const ring = new BoxDecoration({
      borderRadius: BorderRadius.circular(20),
      border: Border.all({ width: 2, color: this.focused ? '#4f46e5' : '#4f46e500' }),
    });
    return new FocusableActionDetector({
      mouseCursor: SystemMouseCursors.click,
      actions: [[ActivateIntent, new CallbackAction({ onInvoke: onPressed })]],
      onShowHoverHighlight: (hovered) => this.setState(() => (this.hovered = hovered)),
      onShowFocusHighlight: (focused) => this.setState(() => (this.focused = focused)),
      child: new GestureDetector({
        behavior: 'opaque',
        onTap: onPressed,
        child: new AnimatedScale({
          scale: this.hovered || this.focused ? 1.03 : 1,
          duration: 160,
          curve: Curves.easeOut,
          child: new Container({ decoration: ring, padding: EdgeInsets.all(2), child }),
        }),
      }),
    });
  }
}
