/** What one frame cost. */
export interface FrameStats {
  /** Milliseconds spent building widgets, those that a lazy list or a `LayoutBuilder` builds included. */
  buildMs: number;
  /** Milliseconds spent in layout. */
  layoutMs: number;
  /** Milliseconds spent painting and updating layers. */
  paintMs: number;
  /** Milliseconds spent in Pixi's `render`. */
  renderMs: number;
  /** Milliseconds from the start of the frame to its end, animation and post-frame callbacks included. */
  totalMs: number;
  /** Calls of `build`. */
  built: number;
  /** Widget pairs that the const-equal comparison looked at. */
  compared: number;
  /** Subtrees skipped because their widget was the same object. */
  skippedIdentical: number;
  /** Subtrees skipped because their widget was const-equal. */
  skippedEqual: number;
  /** Render objects whose layout was recomputed. */
  laidOut: number;
  /** Render objects whose display objects were written to. */
  painted: number;
  /** Layers left as they were, or only moved. */
  layersReused: number;
  /** Layers drawn again. */
  layersRepainted: number;
  /** WebGL draw calls; 0 in `WidgetTester`. */
  drawCalls: number;
}

/** The stats of a frame that has done nothing yet. */
export function emptyFrameStats(): FrameStats {
  return {
    buildMs: 0,
    layoutMs: 0,
    paintMs: 0,
    renderMs: 0,
    totalMs: 0,
    built: 0,
    compared: 0,
    skippedIdentical: 0,
    skippedEqual: 0,
    laidOut: 0,
    painted: 0,
    layersReused: 0,
    layersRepainted: 0,
    drawCalls: 0,
  };
}
