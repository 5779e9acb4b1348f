import { Container, Offset, Positioned, type Widget } from 'stillframe';

export { mount } from '../support/tester.js';

export const at = (x: number, y: number): Offset => new Offset(x, y);
export const xy = ({ dx, dy }: Offset): number[] => [dx, dy].map((it) => Math.round(it) + 0);
export const slab = (props: ConstructorParameters<typeof Container>[0] = {}): Widget =>
  new Container({ color: '#36c', ...props });
export const place = (left: number, top: number, child: Widget, width = 100, height = 100): Widget =>
  new Positioned({ left, top, width, height, child });

/** Handlers with these names, each of which adds its name to `log`. */
export function logging<Name extends string>(log: unknown[], ...names: Name[]): Record<Name, () => void> {
  return Object.fromEntries(names.map((name) => [name, () => void log.push(name)])) as Record<Name, () => void>;
}
