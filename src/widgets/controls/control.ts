import { callHandler } from '../../foundation/error-reporter.js';
import type { ValueChanged } from '../../foundation/types.js';
import type { BuildContext } from '../../framework/build-context.js';
import { State } from '../../framework/state.js';
import type { Widget, WidgetChild } from '../../framework/widget.js';
import { type MouseCursor, SystemMouseCursors } from '../../gestures/mouse-cursor.js';
import type { Maybe } from '../../painting/basic-types.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import { ValueListenableBuilder } from '../basic/builders.js';
import { type ActionMap, Actions } from '../focus/actions.js';
import { FocusManager } from '../focus/focus-manager.js';
import type { FocusNode, FocusOnKeyEventCallback } from '../focus/focus-node.js';
import { Focus } from '../focus/focus.js';
import { GestureDetector, type GestureDetectorProps } from '../pointer/gesture-detector.js';
import { MouseRegion } from '../pointer/mouse-region.js';
import { Semantics } from '../semantics/semantics.js';
import { StatesScope, WidgetStatesController } from './states-controller.js';
import { type PerState, WidgetStateProperty, type WidgetStates } from './widget-state.js';

/** Draws a control that is in `states`. */
export type WidgetStatesBuilder = (context: BuildContext, states: WidgetStates) => Widget;

/** How a control takes part in focus and hover. */
export interface ControlFocusProps {
  /** The node to use; by default the control keeps its own. */
  focusNode?: Maybe<FocusNode>;
  /** Whether it takes the focus when it appears, if nothing else has it. */
  autofocus?: Maybe<boolean>;
  /** Told when it gains or loses the focus. */
  onFocusChange?: Maybe<ValueChanged<boolean>>;
}

/** The props of all unstyled controls. */
export interface ControlProps extends ControlFocusProps {
  /** What it looks like, if that needs no build when its states change. `builder` goes before it. */
  child?: WidgetChild;
  /** Whether it can take the focus while enabled; true by default. */
  canRequestFocus?: Maybe<boolean>;
  /** Told when a mouse enters or leaves it while it is enabled. */
  onHover?: Maybe<ValueChanged<boolean>>;
  /** The cursor over it; by default a hand while it is enabled. */
  mouseCursor?: Maybe<PerState<MouseCursor>>;
  /** Where it keeps its states; by default in a controller of its own. */
  statesController?: Maybe<WidgetStatesController>;
  /** What a screen reader calls it, before any text that it shows. */
  semanticLabel?: Maybe<string>;
}

/** What sets one kind of control apart. */
export interface ControlParts {
  gestures: GestureDetectorProps;
  actions: ActionMap;
  onKeyEvent?: FocusOnKeyEventCallback;
  semantics: SemanticsAnnotation;
  builder: Maybe<WidgetStatesBuilder>;
}

/** The states that only a gesture knows of, and that go along to another controller. */
const HELD_STATES = ['pressed', 'dragged'] as const;

/** Keeps the states `hovered`, `focused` and `disabled` of a control. Only its `builder` is run when they change. */
export abstract class ControlState<W extends Widget<ControlProps>> extends State<W> {
  protected states!: WidgetStatesController;
  private ownStates: WidgetStatesController | null = null;
  /** Set only while it has the focus, so that idle controls listen to nothing. */
  private focusManager: FocusManager | null = null;
  private isUnderMouse = false;
  /** The cursor of the last build. */
  private cursor: MouseCursor | null = null;

  /** Whether it answers input. */
  protected abstract get enabled(): boolean;

  protected abstract parts(): ControlParts;

  override initState(): void {
    this.followWidget();
  }

  override didUpdateWidget(_old: W): void {
    this.followWidget();
  }

  override dispose(): void {
    this.focusManager?.removeHighlightModeListener(this.showFocus);
    this.states?.removeListener(this.followCursor);
    this.ownStates?.dispose();
  }

  build(): Widget {
    const { props } = this.widget;
    const { enabled, states } = this;
    const { gestures, actions, onKeyEvent, semantics, builder } = this.parts();
    const skin = builder ? new ValueListenableBuilder({ valueListenable: states, builder }) : props.child;
    const detector = new GestureDetector({
      ...(enabled && gestures),
      behavior: 'opaque',
      excludeFromSemantics: true,
      child: new StatesScope({ controller: states, child: skin }),
    });
    const cursor = (this.cursor = this.resolveCursor());
    const focus = new Focus({
      focusNode: props.focusNode,
      autofocus: props.autofocus,
      canRequestFocus: enabled && props.canRequestFocus !== false,
      onFocusChange: this.handleFocusChange,
      onKeyEvent,
      child: new MouseRegion({ cursor, onEnter: this.handleEnter, onExit: this.handleExit, child: detector }),
    });
    return new Semantics({
      label: props.semanticLabel,
      ...semantics,
      child: new Actions({ actions: enabled ? actions : [], child: focus }),
    });
  }

  /** Brings the states that follow from the props up to date. */
  protected followWidget(): void {
    const { statesController, mouseCursor } = this.widget.props;
    const old = this.states as WidgetStatesController | undefined;
    old?.removeListener(this.followCursor);
    this.states = statesController ?? (this.ownStates ??= new WidgetStatesController());
    if (old && old !== this.states) for (const state of HELD_STATES) this.states.update(state, old.value.has(state));
    this.states.update('disabled', !this.enabled);
    this.states.update('hovered', this.enabled && this.isUnderMouse);
    this.showFocus();
    if (mouseCursor instanceof WidgetStateProperty) this.states.addListener(this.followCursor);
  }

  private resolveCursor(): MouseCursor {
    const usual = this.enabled ? SystemMouseCursors.click : SystemMouseCursors.basic;
    return WidgetStateProperty.resolveAs(this.widget.props.mouseCursor, this.states.value) ?? usual;
  }

  private readonly followCursor = (): void => {
    if (!this.resolveCursor().equals(this.cursor)) this.setState();
  };

  private readonly handleEnter = (): void => this.setHovered(true);
  private readonly handleExit = (): void => this.setHovered(false);

  private setHovered(isHovered: boolean): void {
    this.isUnderMouse = isHovered;
    if (!this.enabled) return;
    this.states.update('hovered', isHovered);
    callHandler(() => this.widget.props.onHover?.(isHovered));
  }

  private readonly handleFocusChange = (hasFocus: boolean): void => {
    this.focusManager?.removeHighlightModeListener(this.showFocus);
    this.focusManager = hasFocus ? FocusManager.of(this.context) : null;
    this.focusManager?.addHighlightModeListener(this.showFocus);
    this.showFocus();
    callHandler(() => this.widget.props.onFocusChange?.(hasFocus));
  };

  private readonly showFocus = (): void => {
    this.states.update('focused', this.enabled && this.focusManager?.highlightMode === 'traditional');
  };
}
