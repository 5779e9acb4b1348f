import {
  Align,
  Alignment,
  AnimatedOpacity,
  AnimatedScale,
  type App,
  BorderRadius,
  BoxDecoration,
  ClipOval,
  ClipPath,
  ClipRect,
  ClipRRect,
  ColoredBox,
  Container,
  CustomClipper,
  EdgeInsets,
  type FrameStats,
  GlobalKey,
  Hero,
  HeroController,
  type NavigatorState,
  Opacity,
  Padding,
  Path,
  Positioned,
  RepaintBoundary,
  Row,
  runApp,
  SizedBox,
  Stack,
  Text,
  TextStyle,
  Transform,
  type Widget,
  WidgetsApp,
  Wrap,
} from 'stillframe';

let app: App | undefined;

export async function show(child: Widget): Promise<FrameStats> {
  app ??= await runApp(new SizedBox(), {
    onError: (error) =>
      queueMicrotask(() => {
        throw error;
      }),
  });
  app.update(new Align({ alignment: Alignment.topLeft, child }));
  return app.renderFrame();
}

/** Resolves once a few animation frames have passed with no frame of the app. */
export async function rest(): Promise<void> {
  let quiet = 0;
  const stop = app?.onFrame(() => (quiet = 0));
  while (quiet++ < 4) await new Promise(requestAnimationFrame);
  stop?.();
}

const fill = (color: string, width: number, height = width): Widget => new Container({ color, width, height });

export const faded = (opacity: number, child: Widget): Widget => new Opacity({ opacity, child });

export const overlapping = (): Widget =>
  new Stack({ children: [fill('#f00', 100), new Positioned({ left: 50, child: fill('#00f', 50) })] });

class Wedge extends CustomClipper<Path> {
  getClip(): Path {
    return new Path().moveTo(10, 0).lineTo(80, 30).lineTo(0, 80).close();
  }

  shouldReclip(): boolean {
    return false;
  }
}

export function clips(): Widget {
  const child = fill('#000', 80);
  const shapes = [
    new ClipRRect({ borderRadius: BorderRadius.circular(24), child }),
    new ClipOval({ child }),
    new ClipPath({ clipper: new Wedge(), child }),
    Transform.rotate({ angle: 0.2, child: new ClipRect({ child: Transform.scale({ scale: 2, child }) }) }),
  ];
  return new Row({ children: shapes.map((shape) => new Padding({ padding: EdgeInsets.all(10), child: shape })) });
}

/** Covers the page with what `clips` should look like. */
export function showClipsInCanvas(): void {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: 400 * devicePixelRatio,
    height: 300 * devicePixelRatio,
  });
  canvas.style.cssText = 'position: fixed; inset: 0; width: 400px; background: #fff; z-index: 9';
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.roundRect(10, 10, 80, 80, 24);
  context.fill();
  context.fill(new Path2D('M110 50a40 40 0 0 0 80 0a40 40 0 0 0 -80 0M220 10l70 30l-80 50z'));
  context.translate(350, 50);
  context.rotate(0.2);
  context.fillRect(-40, -40, 80, 80);
  document.body.append(canvas);
}

const label = (text: string): Widget =>
  new Text(text, { style: new TextStyle({ fontFamily: 'Roboto', color: '#fff' }) });

export function panel(opacity: number, scale: number): Widget {
  const card = new Container({
    width: 100,
    height: 60,
    padding: EdgeInsets.all(8),
    decoration: new BoxDecoration({ color: '#0050a0', borderRadius: BorderRadius.circular(10) }),
    child: label('Sharp again'),
  });
  const child = new AnimatedScale({
    duration: 200,
    scale,
    alignment: Alignment.topLeft,
    child: new RepaintBoundary({ child: card }),
  });
  return new AnimatedOpacity({ duration: 200, opacity, child });
}

export function cards(count: number): Widget {
  const card = (_: unknown, i: number): Widget =>
    new ClipRRect({
      borderRadius: BorderRadius.circular(6),
      child: new Container({ color: '#345', width: 20, height: 28, child: label(`${i % 10}`) }),
    });
  return new Wrap({ key: count, children: Array.from({ length: count }, card) });
}

const navigatorKey = new GlobalKey<NavigatorState>();

const heroPage = (color: string, left: number, side: number): Widget =>
  new Stack({
    children: [
      Positioned.fill({ child: new ColoredBox({ color }) }),
      new Positioned({
        left,
        top: left / 2,
        child: new Hero({ tag: 1, child: new ClipOval({ child: fill('#008000', side) }) }),
      }),
    ],
  });

export const heroApp = (): Widget =>
  new WidgetsApp({
    title: 'Heroes',
    color: '#fff',
    navigatorKey,
    navigatorObservers: [new HeroController()],
    home: heroPage('#eee', 10, 40),
    routes: { '/big': () => heroPage('#fdd', 220, 160) },
  });

export function pushHeroPage(): Promise<void> {
  void navigatorKey.currentState?.pushNamed('/big');
  return rest();
}

export function popHeroPage(): Promise<void> {
  navigatorKey.currentState?.pop();
  return rest();
}
