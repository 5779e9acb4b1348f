import {
  type BuildContext,
  Center,
  type ColorLike,
  Curves,
  DecoratedBox,
  IconTheme,
  type IconThemeData,
  type Maybe,
  Opacity,
  ShapeDecoration,
  SizedBox,
  Stack,
  StadiumBorder,
  StatelessWidget,
  Tween,
  TweenAnimationBuilder,
  type Widget,
} from '../../index.js';
import { InkSurface } from '../ink/ink-surface.js';
import { DISABLED_CONTENT, stateLayer } from '../support/states.js';
import type { ByState } from '../theme/button-style.js';
import type { IndicatorSettings } from '../theme/components/navigation.js';
import { Theme } from '../theme/theme.js';

interface DestinationIconProps extends IndicatorSettings {
  icon: Widget;
  iconTheme: IconThemeData;
  showsPill: boolean;
  width: number;
  duration: number;
  overlayColor?: ByState<ColorLike>;
}

const PILL_HEIGHT = 32;

/** The icon of a destination, over its ink and the pill that grows behind it when it is selected. */
export class DestinationIcon extends StatelessWidget<DestinationIconProps> {
  static override readonly constEqual = true;

  build(context: BuildContext): Widget {
    const { icon, iconTheme, showsPill, width, duration, overlayColor, indicatorColor, indicatorShape } = this.props;
    const { colorScheme } = Theme.of(context);
    const shape = indicatorShape ?? new StadiumBorder();
    const pill = new DecoratedBox({
      decoration: new ShapeDecoration({ shape, color: indicatorColor ?? colorScheme.secondaryContainer }),
    });
    const growingPill = new TweenAnimationBuilder({
      tween: new Tween({ end: Number(showsPill) }),
      duration: showsPill ? duration : 100,
      curve: Curves.easeOutQuart,
      builder: (_, t) =>
        new Opacity({
          opacity: Math.min(1, 2 * t),
          child: new SizedBox({ width: width * (0.4 + 0.6 * t), height: PILL_HEIGHT, child: pill }),
        }),
    });
    const ink = new InkSurface({
      colors: [overlayColor, stateLayer(colorScheme.onSurface)],
      shape,
      child: new Center({ child: IconTheme.merge({ data: iconTheme, child: icon }) }),
    });
    return new SizedBox({
      width,
      height: PILL_HEIGHT,
      child: new Stack({ children: [new Center({ child: growingPill }), ink] }),
    });
  }
}

/** The colour of a destination's icon or label. */
export function destinationColor(
  context: BuildContext,
  enabled: boolean,
  selectedColor: Maybe<ColorLike | false>,
): ColorLike {
  const { onSurfaceVariant } = Theme.of(context).colorScheme;
  return enabled ? selectedColor || onSurfaceVariant : onSurfaceVariant.withOpacity(DISABLED_CONTENT);
}
