import {
  type BuildContext,
  type ColorLike,
  Icon,
  type IconData,
  type Maybe,
  Navigator,
  StatelessWidget,
  type VoidCallback,
  type Widget,
} from '../../index.js';
import { IconButton } from '../buttons/icon-button.js';
import { backGlyph, closeGlyph, menuGlyph } from '../icons/glyphs.js';
import { ScaffoldScope } from '../scaffold/scaffold-scope.js';
import type { ButtonStyle } from '../theme/button-style.js';

/** The props of `BackButton`, `CloseButton` and the drawer buttons. */
export interface ActionButtonProps {
  /** The colour of the icon. */
  color?: Maybe<ColorLike>;
  /** The style of the button. */
  style?: Maybe<ButtonStyle>;
  /** Called in place of what the button usually does. */
  onPressed?: Maybe<VoidCallback>;
}

/** An icon button with a fixed icon, name and job. */
export abstract class ActionButton extends StatelessWidget<ActionButtonProps> {
  /** @internal */
  protected button(icon: IconData, tooltip: string, usualAction: Maybe<VoidCallback>): Widget {
    const { color, style, onPressed } = this.props;
    return new IconButton({ icon: new Icon(icon), tooltip, color, style, onPressed: onPressed ?? usualAction });
  }
}

/** An arrow that goes back a page. */
export class BackButton extends ActionButton {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return this.button(backGlyph, 'Back', () => void Navigator.maybePop(context));
  }
}

/** A cross that closes the page. */
export class CloseButton extends ActionButton {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return this.button(closeGlyph, 'Close', () => void Navigator.maybePop(context));
  }
}

const OPEN_DRAWER = 'Open navigation menu';

/** Opens the `drawer` of the scaffold. */
export class DrawerButton extends ActionButton {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return this.button(
      menuGlyph,
      OPEN_DRAWER,
      context.dependOnInheritedWidgetOfExactType(ScaffoldScope)?.props.onOpenDrawer,
    );
  }
}

/** Opens the `endDrawer` of the scaffold. */
export class EndDrawerButton extends ActionButton {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    return this.button(
      menuGlyph,
      OPEN_DRAWER,
      context.dependOnInheritedWidgetOfExactType(ScaffoldScope)?.props.onOpenEndDrawer,
    );
  }
}
