// stillframe's side is naive on purpose: each frame makes a new root from the data, with no Memo or RepaintBoundary.
import { Align, Alignment, ColoredBox, runApp, SizedBox, StatelessWidget, TextStyle } from 'stillframe';
import { colors, FONT } from '../../page/design.js';

const style = (fontSize, line, color) => new TextStyle({ fontFamily: FONT, fontSize, height: line / fontSize, color });
export const large = style(12, 16, colors.text);
export const small = style(10, 12, colors.text);
export const muted = style(10, 12, colors.muted);

/** Runs an app that shows, on the dark page, the widget that `content` makes from a frame's data. */
export async function startApp(host, constEqual, content, options = {}) {
  class Root extends StatelessWidget {
    build() {
      const { data, color = colors.page } = this.props;
      return new ColoredBox({ color, child: new Align({ alignment: Alignment.topLeft, child: content(data) }) });
    }
  }
  const app = await runApp(new SizedBox(), { ...options, host, constEqual, onError: (error) => reportError(error) });
  function show(data) {
    app.update(new Root({ data }));
    return app.renderFrame();
  }
  return {
    app,
    show,
    clear() {
      app.update(new SizedBox());
      app.renderFrame();
    },
    // A page of another colour damages every pixel and keeps the tree.
    redraw(data) {
      app.update(new Root({ data, color: colors.panel }));
      app.renderFrame();
      show(data);
    },
  };
}
