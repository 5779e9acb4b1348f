import {
  BoxDecoration,
  type ChildProp,
  type ColorLike,
  Container,
  type Decoration,
  DecorationImage,
  type DecorationImageProps,
  type EdgeInsetsGeometry,
  type KeyProp,
  type Maybe,
  type PipelineOwner,
  RenderProxyBox,
  SingleChildRenderObjectWidget,
  StatelessWidget,
  type Widget,
} from '../../index.js';
import { RenderSheet } from '../surfaces/material.js';
import { RenderInk } from './ink-surface.js';

/** The props of `Ink`. */
export interface InkProps extends ChildProp {
  /** A plain fill, in place of a `decoration`. */
  color?: Maybe<ColorLike>;
  /** What is painted behind the child. */
  decoration?: Maybe<Decoration>;
  /** The space round the child. */
  padding?: Maybe<EdgeInsetsGeometry>;
  /** The width. */
  width?: Maybe<number>;
  /** The height. */
  height?: Maybe<number>;
}

/** A decoration that does not hide the ink of an `InkWell` round it, as an opaque `Container` would. */
export class Ink extends StatelessWidget<InkProps> {
  static override readonly constEqual = true;

  /** An image that ink shows on. */
  static image(props: DecorationImageProps & Omit<InkProps, 'color' | 'decoration'> & KeyProp): Ink {
    const { key, padding, width, height, child, ...image } = props;
    const decoration = new BoxDecoration({ image: new DecorationImage(image) });
    return new Ink({ key, padding, width, height, child, decoration });
  }

  build(): Widget {
    const { color, decoration, padding, width, height, child } = this.props;
    return new InkCover({ child: new Container({ color, decoration, padding, width, height, child }) });
  }
}

class InkCover extends SingleChildRenderObjectWidget {
  static override readonly constEqual = true;

  createRenderObject(): RenderProxyBox {
    return new RenderInkCover();
  }
}

class RenderInkCover extends RenderProxyBox {
  private covered: RenderInk | null = null;

  override attach(owner: PipelineOwner): void {
    super.attach(owner);
    let above = this.parent;
    while (above && !(above instanceof RenderInk || above instanceof RenderSheet)) above = above.parent;
    this.covered = above instanceof RenderInk ? above : null;
    this.covered?.countCover(1);
  }

  override detach(): void {
    this.covered?.countCover(-1);
    this.covered = null;
    super.detach();
  }
}
