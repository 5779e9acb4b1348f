/** A tall page with an app between two buttons. The app is five strips of 100 × 200: tap, drag, two controls, a list. */
import {
  CallbackShortcuts,
  Container,
  Focus,
  FocusNode,
  GestureDetector,
  Listener,
  ListView,
  LogicalKeyboardKey,
  MouseRegion,
  PointerScrollEvent,
  Row,
  runApp,
  ScrollController,
  SingleActivator,
  SizedBox,
  SystemMouseCursors,
} from 'stillframe';

export const log: string[] = [];
export const nodes = [new FocusNode({ debugLabel: '0' }), new FocusNode({ debugLabel: '1' })];
export const scroll = new ScrollController();
export const focused = (): string => nodes.find((node) => node.hasFocus)?.debugLabel ?? '';

const strip = () => new Container({ width: 100, height: 200, color: '#36c' });

export async function start(): Promise<void> {
  document.body.innerHTML = `
    <button id="before" style="display:block;height:50px">Before</button>
    <div id="host" style="width:500px;height:200px"></div>
    <button id="after">After</button>
    <div style="height:3000px"></div>`;
  addEventListener('contextmenu', (event) => {
    if (!event.defaultPrevented) log.push('page menu');
    event.preventDefault();
  });
  addEventListener('keydown', ({ key, defaultPrevented }) => {
    if (key.length === 1 && !defaultPrevented) log.push(`page ${key}`);
  });

  const button = new MouseRegion({
    cursor: SystemMouseCursors.click,
    onEnter: () => log.push('enter'),
    onExit: () => log.push('exit'),
    child: new GestureDetector({
      onTapUp: ({ localPosition: { dx, dy } }) => log.push(`tap ${dx},${dy}`),
      onSecondaryTap: () => log.push('secondary'),
      child: strip(),
    }),
  });
  let dragged = 0;
  const dial = new Listener({
    onPointerSignal: (event) => {
      if (event instanceof PointerScrollEvent) event.claim(() => log.push(`wheel ${event.scrollDelta.dy}`));
    },
    child: new GestureDetector({
      onVerticalDragUpdate: ({ delta }) => (dragged += delta.dy),
      onVerticalDragEnd: () => log.push(`dragged ${dragged}`),
      child: strip(),
    }),
  });
  const controls = nodes.map((focusNode) => new Focus({ focusNode, child: strip() }));
  const list = new SizedBox({
    width: 100,
    child: ListView.builder({ controller: scroll, itemCount: 50, itemBuilder: strip }),
  });
  const app = new CallbackShortcuts({
    bindings: [[new SingleActivator(LogicalKeyboardKey.keyS, { control: true }), () => log.push('save')]],
    child: new Row({ children: [button, dial, ...controls, list] }),
  });
  await runApp(app, { host: document.getElementById('host') });
}
