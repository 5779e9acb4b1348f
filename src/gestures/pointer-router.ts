import { callHandler } from '../foundation/error-reporter.js';
import type { Matrix4 } from '../painting/matrix4.js';
import type { PointerEvent } from './events.js';

/** A function that is given a pointer's events. */
export type PointerRoute = (event: PointerEvent) => void;

type Routes = Map<PointerRoute, Matrix4 | null>;

/** Sends a pointer's events to whoever asked for them, wherever the pointer goes. */
export class PointerRouter {
  private readonly byPointer = new Map<number, Routes>();
  private readonly global: Routes = new Map();

  /** Calls `route` with each event of one pointer, as seen through `transform`. */
  addRoute(pointer: number, route: PointerRoute, transform: Matrix4 | null = null): void {
    const routes: Routes = this.byPointer.get(pointer) ?? new Map<PointerRoute, Matrix4 | null>();
    this.byPointer.set(pointer, routes.set(route, transform));
  }

  /** Undoes `addRoute`. */
  removeRoute(pointer: number, route: PointerRoute): void {
    const routes = this.byPointer.get(pointer);
    if (routes?.delete(route) && routes.size === 0) this.byPointer.delete(pointer);
  }

  /** Calls `route` with each event of every pointer. */
  addGlobalRoute(route: PointerRoute, transform: Matrix4 | null = null): void {
    this.global.set(route, transform);
  }

  /** Undoes `addGlobalRoute`. */
  removeGlobalRoute(route: PointerRoute): void {
    this.global.delete(route);
  }

  /** Calls the routes of the event's pointer, then the global ones. */
  route(event: PointerEvent): void {
    dispatch(event, this.byPointer.get(event.pointer));
    dispatch(event, this.global);
  }
}

function dispatch(event: PointerEvent, routes: Routes | undefined): void {
  if (!routes?.size) return;
  for (const [route, transform] of [...routes]) {
    if (routes.has(route)) callHandler(() => route(event.transformed(transform)));
  }
}
