// The dashboard against variations of itself.
import { GestureDetector, State, StatefulWidget, StatelessWidget } from 'stillframe';
import { startApp } from '../contenders/stillframe/app.js';
import { dashboard as startPlain, defineDashboard, Metric } from '../contenders/stillframe/dashboard.js';
import { grid, HEIGHT, WIDTH } from '../page/design.js';
import { dashboard, scenes } from '../page/scenes.js';

function startDashboard(host, options) {
  const Dashboard = defineDashboard(options);
  return startApp(host, true, (data) => new Dashboard({ data }));
}

class TappableMetric extends StatelessWidget {
  build() {
    const { data, onTap } = this.props;
    return new GestureDetector({ onTap, child: new Metric({ data }) });
  }
}

class LiveMetric extends StatefulWidget {
  createState() {
    return new LiveMetricState();
  }
}

class LiveMetricState extends State {
  initState() {
    this.data = this.widget.props.data;
    this.widget.props.onReady(this);
  }

  build() {
    return new Metric({ data: this.data });
  }
}

/** Mounts a dashboard once, and from then on sets the state of the first row. */
async function startLive(host, columns) {
  let leaf, mounted;
  const onReady = (state) => (leaf ??= state);
  const { app, show, redraw } = await startDashboard(host, {
    columns,
    metric: (data) => new LiveMetric({ data, onReady }),
  });
  return {
    redraw: () => redraw(mounted),
    show({ value, board }) {
      if (!mounted) show((mounted = board));
      leaf.setState(() => (leaf.data = Object.freeze({ label: 'live', value })));
      return app.renderFrame();
    },
  };
}

/** Ten times the panels get ten times the canvas, so that none is spared for being off screen. */
function twoSizes(first, start) {
  const side = (shape) => ({
    size: [(WIDTH * shape.columns) / grid.columns, (HEIGHT * shape.rows) / grid.rows],
    first: (random) => first(random, shape),
    start: (host) => start(host, shape.columns),
  });
  return { small: side(grid), large: side({ columns: 20, rows: 24 }) };
}

function startAwake(host) {
  const Dashboard = defineDashboard({});
  return startApp(host, true, (data) => new Dashboard({ data }), { semantics: true });
}

/** Holds the timer by which the mirror puts off its writing, and runs it on the clock after every frame. */
async function startWriting(host) {
  const view = await startAwake(host);
  return {
    ...view,
    show(data) {
      const { setTimeout } = window;
      const held = [];
      window.setTimeout = (callback) => -held.push(callback);
      const stats = view.show(data);
      window.setTimeout = setTimeout;
      for (const callback of held) callback();
      host.getBoundingClientRect();
      return stats;
    },
  };
}

const tappable = (data) => new TappableMetric({ data, onTap: () => console.log(data.label) });

export const duels = {
  handlers: {
    ...scenes['dashboard-1pct'],
    alike: true,
    sides: {
      plain: { start: (host) => startPlain(host, { constEqual: true }) },
      handlers: { start: (host) => startDashboard(host, { metric: tappable }) },
    },
  },

  mirror: {
    ...scenes['dashboard-1pct'],
    alike: true,
    sides: {
      asleep: { start: (host) => startPlain(host, { constEqual: true }) },
      awake: { start: startAwake },
      written: { start: startWriting },
    },
  },

  'growth-leaf': {
    next: ({ board, value }) => ({ board, value: (value + 1237) % 10_000 }),
    sides: twoSizes((random, shape) => ({ board: dashboard(random, shape), value: 0 }), startLive),
  },

  'growth-mount': {
    ...scenes.mount,
    still: true,
    sides: twoSizes(dashboard, (host, columns) => startDashboard(host, { columns })),
  },
};
