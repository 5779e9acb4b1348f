import { ExperimentalFeature, loadYoga as loadModule, type Node } from 'yoga-layout/load';
import { FrameworkError, messageOf } from '../foundation/errors.js';
import { FlowSolver } from './flow-solver.js';
import { YogaTree } from './yoga-tree.js';

let loading: Promise<void> | null = null;
let createNode: (() => Node) | null = null;

/** Loads Yoga's WebAssembly module, once for all apps. Nothing can be laid out until this has resolved. */
export function loadYoga(): Promise<void> {
  return (loading ??= loadModule().then(
    (yoga) => {
      const config = yoga.Config.create();
      // Painting snaps to device pixels; rounding here as well would round twice.
      config.setPointScaleFactor(0);
      // Without this, Yoga keeps a percentage basis from before its container was resized.
      config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true);
      createNode = () => yoga.Node.createWithConfig(config);
    },
    (error: unknown) => {
      loading = null;
      throw new FrameworkError({
        summary: `Yoga’s WebAssembly module did not load: ${messageOf(error)}`,
        hint: "A content security policy must allow 'wasm-unsafe-eval' in script-src.",
        cause: error,
      });
    },
  ));
}

/** Owns the Yoga nodes of one app. They are never garbage-collected, so each is made and freed here. */
export class YogaPool {
  /** Solves every `Row`, `Column`, `Flex` and `Wrap` of the app. */
  readonly flow: FlowSolver = new FlowSolver(this);
  /** How many calculations are running, one inside another's measure callback. */
  nesting = 0;
  private readonly trees = new Set<YogaTree>();

  /** How many Yoga nodes are allocated. It is 0 while the app shows no container. */
  get liveNodes(): number {
    let count = 0;
    for (const tree of this.trees) count += 1 + tree.leaves.length;
    return count;
  }

  /** A new container with no leaves, to be handed back to `freeTree`. */
  createTree(): YogaTree {
    if (!createNode) {
      throw new FrameworkError({
        summary: 'A container was laid out before Yoga had loaded.',
        hint: 'Await runApp, mountApp or WidgetTester.create first.',
      });
    }
    const tree = new YogaTree(createNode);
    this.trees.add(tree);
    return tree;
  }

  /** Frees the nodes of `tree`, unless that has been done. */
  freeTree(tree: YogaTree): void {
    if (this.trees.delete(tree)) tree.free();
  }

  /** Frees every node. */
  dispose(): void {
    this.flow.freeNodes();
    for (const tree of this.trees) this.freeTree(tree);
  }
}
