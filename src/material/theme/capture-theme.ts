import type { BuildContext, Widget } from '../../index.js';
import { ComponentTheme } from './component-theme.js';
import { Theme } from './theme.js';

/**
 * Wraps a route's content in the themes that lie between `context` and the navigator. Those above the navigator are left
 * out, so that the content follows a change of the app's theme.
 */
export function captureTheme(context: BuildContext, navigator: BuildContext | undefined): (child: Widget) => Widget {
  type AnyTheme = new (props: { data: unknown; child: Widget }) => Widget;
  const nearest = new Map<AnyTheme, unknown>();
  if (context === navigator) return (content) => content;
  context.visitAncestorElements((element) => {
    if (element === navigator) return false;
    const { widget } = element;
    const type = widget.constructor as AnyTheme;
    const isTheme = widget instanceof Theme || widget instanceof ComponentTheme;
    if (isTheme && !nearest.has(type)) nearest.set(type, widget.props.data);
    return true;
  });
  return (content) => [...nearest].reduce((child, [Type, data]) => new Type({ data, child }), content);
}
