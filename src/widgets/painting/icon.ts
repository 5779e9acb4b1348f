import type { BuildContext } from '../../framework/build-context.js';
import { StatelessWidget } from '../../framework/component.js';
import { LeafRenderObjectWidget } from '../../framework/render-object-widgets.js';
import type { KeyProp, Widget } from '../../framework/widget.js';
import type { Maybe, TextDirection } from '../../painting/basic-types.js';
import type { ColorLike } from '../../painting/color.js';
import type { IconData } from '../../painting/icon-data.js';
import type { ImageProvider } from '../../painting/image-provider.js';
import type { Shadow } from '../../painting/shadow.js';
import { type IconSettings, RenderIcon } from '../../rendering/painting/icon.js';
import type { SemanticsAnnotation } from '../../rendering/semantics/properties.js';
import type { RenderBox } from '../../rendering/render-box.js';
import { Directionality } from '../ambient/directionality.js';
import { resolveIconStyle } from './icon-theme.js';
import { Image } from './image.js';

/** The props of an `ImageIcon`. */
export interface ImageIconProps {
  /** The side of its square. By default, that of the `IconTheme`. */
  size?: Maybe<number>;
  /** By default, that of the `IconTheme`. */
  color?: Maybe<ColorLike>;
  /** What a screen reader calls it. Without one, it is not mentioned. */
  semanticLabel?: Maybe<string>;
}

/** The props of an `Icon`. */
export interface IconProps extends ImageIconProps {
  /** Drawn behind the icon. By default, those of the `IconTheme`. */
  shadows?: Maybe<readonly Shadow[]>;
  /** Decides whether an icon with `matchTextDirection` is mirrored. By default, the `Directionality`. */
  textDirection?: Maybe<TextDirection>;
}

/** A square that shows a vector icon in one colour. With no icon, it is an empty square. */
export class Icon extends LeafRenderObjectWidget<IconProps & { icon: Maybe<IconData> }> {
  static override readonly constEqual = true;

  constructor(icon: Maybe<IconData>, props?: IconProps & KeyProp) {
    super({ ...props, icon });
  }

  createRenderObject(context: BuildContext): RenderBox {
    return new RenderIcon(this.settingsAt(context));
  }

  /** @internal */
  override updateRenderObject(context: BuildContext, renderObject: RenderIcon): void {
    renderObject.update(this.settingsAt(context));
    renderObject.markNeedsSemanticsUpdate();
  }

  /** @internal */
  describeSemantics(): SemanticsAnnotation | null {
    const label = this.props.semanticLabel;
    return label ? { label } : null;
  }

  private settingsAt(context: BuildContext): IconSettings {
    const { icon, textDirection } = this.props;
    const { size, color, shadows } = resolveIconStyle(context, this.props);
    const isMirrored = !!icon?.matchTextDirection && (textDirection ?? Directionality.of(context)) === 'rtl';
    return { icon: icon ?? null, size, color, shadows, isMirrored };
  }
}

/** An icon made from the outline of an image, sized and coloured as an `Icon` is. */
export class ImageIcon extends StatelessWidget<ImageIconProps & { image: Maybe<ImageProvider> }> {
  static override readonly constEqual = true;

  constructor(image: Maybe<ImageProvider>, props?: ImageIconProps & KeyProp) {
    super({ ...props, image });
  }

  build(context: BuildContext): Widget {
    const { image, semanticLabel } = this.props;
    const { size, color } = resolveIconStyle(context, this.props);
    return image
      ? new Image({ image, width: size, height: size, color, semanticLabel })
      : new Icon(null, { size, semanticLabel });
  }
}
