// What an app inside a game needs of Pixi's advanced and internal members. See test/browser/game.test.ts.
import type { Container, EventSystem, FederatedEvent, RenderOptions, WebGLRenderer } from 'pixi.js';
import { QuadMesh } from './quad-mesh.js';

/** What a renderer tells those who watch it. */
export interface RendererWatcher {
  /** A render is about to start. Another may still be made from here. */
  prerender(options: RenderOptions): void;
  /** The renderer is about to be destroyed, and still works. */
  destroy(): void;
}

/** Returns a function that stops. */
export function watchRenderer({ runners }: WebGLRenderer, watcher: RendererWatcher): () => void {
  const watched = [runners.prerender, runners.destroy];
  for (const runner of watched) runner.add(watcher);
  return () => {
    // A runner cannot bear its list getting shorter while it goes through it.
    for (const runner of watched) runner.items &&= runner.items.filter((item) => item !== watcher);
  };
}

/** A game can be built without Pixi's events. */
function eventsOf(renderer: WebGLRenderer): EventSystem | undefined {
  return (renderer as { events?: EventSystem }).events;
}

/**
 * Keeps the DOM events that `isWithheld` picks from a game's containers. Stopping them in the page is not enough: Pixi
 * is the first to hear of a release, and makes moves of its own. Returns a function that stops.
 */
export function withholdEvents(renderer: WebGLRenderer, isWithheld: (event: Event) => boolean): () => void {
  const boundary = eventsOf(renderer)?.rootBoundary;
  if (!boundary) return () => {};
  const own = Object.getOwnPropertyDescriptor(boundary, 'mapEvent');
  const map = boundary.mapEvent.bind(boundary);
  const filter = (event: FederatedEvent): void => {
    if (!isWithheld(event.nativeEvent as Event)) map(event);
  };
  boundary.mapEvent = filter;
  return () => {
    if (boundary.mapEvent !== filter) return;
    if (own) Object.defineProperty(boundary, 'mapEvent', own);
    else Reflect.deleteProperty(boundary, 'mapEvent');
  };
}

/** Tells the game's containers that the pointer of `event` is no longer over them. */
export function endHover(renderer: WebGLRenderer, event: PointerEvent): void {
  const events = eventsOf(renderer) as { domElement: unknown; _onPointerOverOut(event: Event): void } | undefined;
  if (events?.domElement) events._onPointerOverOut(new PointerEvent('pointerleave', event));
}

/** The draw calls that a scene's container adds to each render: one for a mesh, and one for a fade. */
export function countDrawCalls(container: Container): number {
  if (!container.visible) return 0;
  if (container instanceof QuadMesh) return 1;
  let count = container.filters?.length ?? 0;
  for (const child of container.children) count += countDrawCalls(child);
  return count;
}
