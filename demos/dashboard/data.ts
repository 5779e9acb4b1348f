/** One reading of a service. */
export interface Metric {
  readonly label: string;
  readonly unit: string;
  readonly value: number;
  /** The value at which its bar is full. */
  readonly limit: number;
}

/** One service and its readings. */
export interface Service {
  readonly name: string;
  readonly metrics: readonly Metric[];
}

const NAMES = ['gateway', 'auth', 'search', 'billing', 'catalog', 'media', 'mailer', 'ledger', 'queue', 'cache'];
const ZONES = ['eu', 'us', 'ap'];
const KINDS = [
  { label: 'CPU', unit: '%', limit: 100 },
  { label: 'Memory', unit: ' MB', limit: 4096 },
  { label: 'Requests', unit: '/s', limit: 9000 },
  { label: 'Latency', unit: ' ms', limit: 400 },
  { label: 'Queue', unit: '', limit: 250 },
];

// Frozen data is what lets the library skip a panel whose service has not changed.
const { freeze } = Object;

export function createServices(): readonly Service[] {
  const reading = (kind: (typeof KINDS)[number]): Metric =>
    freeze({ ...kind, value: Math.round(kind.limit * (0.08 + 0.7 * Math.random())) });
  return freeze(
    ZONES.flatMap((zone) =>
      NAMES.map((name) => freeze({ name: `${name}-${zone}`, metrics: freeze(KINDS.map(reading)) })),
    ),
  );
}

/** The services after one reading has drifted. All that did not change is shared with `services`. */
export function drift(services: readonly Service[]): readonly Service[] {
  const serviceIndex = Math.floor(Math.random() * services.length);
  const service = services[serviceIndex];
  const metricIndex = Math.floor(Math.random() * service.metrics.length);
  const metric = service.metrics[metricIndex];
  const pull = (0.42 * metric.limit - metric.value) * 0.04;
  const step = pull + (Math.random() - 0.5) * 0.22 * metric.limit;
  const value = Math.round(Math.min(metric.limit, Math.max(0, metric.value + step)));
  const metrics = freeze(service.metrics.with(metricIndex, freeze({ ...metric, value })));
  return freeze(services.with(serviceIndex, freeze({ ...service, metrics })));
}
