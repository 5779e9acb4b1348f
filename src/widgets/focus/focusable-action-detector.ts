import { callHandler } from '../../foundation/error-reporter.js';
import type { ValueChanged } from '../../foundation/types.js';
import { WidgetsBinding } from '../../framework/binding.js';
import { State } from '../../framework/state.js';
import { StatefulWidget } from '../../framework/stateful.js';
import type { Widget } from '../../framework/widget.js';
import type { MouseCursor } from '../../gestures/mouse-cursor.js';
import type { Maybe } from '../../painting/basic-types.js';
import { MouseRegion } from '../pointer/mouse-region.js';
import { type ActionMap, Actions } from './actions.js';
import { Focus, type FocusProps } from './focus.js';
import { FocusManager } from './focus-manager.js';
import { type ShortcutMap, Shortcuts } from './shortcuts.js';

/** The props of `FocusableActionDetector`. */
export interface FocusableActionDetectorProps extends Pick<
  FocusProps,
  'child' | 'focusNode' | 'autofocus' | 'onFocusChange' | 'descendantsAreFocusable' | 'descendantsAreTraversable'
> {
  /** Whether the control takes the focus, shows highlights and has its shortcuts and actions; true by default. */
  enabled?: Maybe<boolean>;
  /** Shortcuts that apply while it has the focus. */
  shortcuts?: Maybe<ShortcutMap>;
  /** Actions that apply while it has the focus. */
  actions?: Maybe<ActionMap>;
  /** Told whether to draw a focus ring: it has the focus, and the user is not on a touch screen. */
  onShowFocusHighlight?: Maybe<ValueChanged<boolean>>;
  /** Told whether to draw the control as hovered. */
  onShowHoverHighlight?: Maybe<ValueChanged<boolean>>;
  /** The cursor to show over it. */
  mouseCursor?: Maybe<MouseCursor>;
}

/** The makings of a control: focus, hover, shortcuts and actions in one widget. */
export class FocusableActionDetector extends StatefulWidget<FocusableActionDetectorProps> {
  static override readonly constEqual = true;

  createState(): State<FocusableActionDetector> {
    return new FocusableActionDetectorState();
  }
}

class FocusableActionDetectorState extends State<FocusableActionDetector> {
  private manager!: FocusManager;
  private focused = false;
  private hovered = false;
  private showsFocus = false;
  private showsHover = false;

  private get enabled(): boolean {
    return this.widget.props.enabled ?? true;
  }

  override initState(): void {
    this.manager = FocusManager.of(this.context);
    this.manager.addHighlightModeListener(this.updateHighlights);
  }

  override didUpdateWidget(old: FocusableActionDetector): void {
    if (old.props.enabled === this.widget.props.enabled) return;
    // The handlers usually call setState further up, which a build may not.
    WidgetsBinding.of(this.context).addPostFrameCallback(this.updateHighlights);
  }

  override dispose(): void {
    this.manager.removeHighlightModeListener(this.updateHighlights);
  }

  build(): Widget {
    const { props } = this.widget;
    const { enabled } = this;
    // Every layer is always there, so that the child keeps its state whichever props come and go.
    const focus = new Focus({
      focusNode: props.focusNode,
      autofocus: props.autofocus,
      canRequestFocus: enabled,
      descendantsAreFocusable: props.descendantsAreFocusable,
      descendantsAreTraversable: props.descendantsAreTraversable,
      onFocusChange: this.handleFocusChange,
      child: props.child,
    });
    const region = new MouseRegion({ cursor: props.mouseCursor, onEnter: this.enter, onExit: this.exit, child: focus });
    return new Shortcuts({
      shortcuts: (enabled && props.shortcuts) || [],
      child: new Actions({ actions: (enabled && props.actions) || [], child: region }),
    });
  }

  private readonly enter = (): void => this.setHovered(true);
  private readonly exit = (): void => this.setHovered(false);

  private setHovered(hovered: boolean): void {
    this.hovered = hovered;
    this.updateHighlights();
  }

  private readonly handleFocusChange = (focused: boolean): void => {
    this.focused = focused;
    this.updateHighlights();
    this.widget.props.onFocusChange?.(focused);
  };

  private readonly updateHighlights = (): void => {
    if (!this.mounted) return;
    const { onShowFocusHighlight, onShowHoverHighlight } = this.widget.props;
    const allowed = this.enabled && this.manager.highlightMode === 'traditional';
    const { showsFocus, showsHover } = this;
    this.showsFocus = allowed && this.focused;
    this.showsHover = allowed && this.hovered;
    if (this.showsFocus !== showsFocus) callHandler(() => onShowFocusHighlight?.(this.showsFocus));
    if (this.showsHover !== showsHover) callHandler(() => onShowHoverHighlight?.(this.showsHover));
  };
}
