import { type AxisDirection, flipAxisDirection, type Maybe } from '../../painting/basic-types.js';
import { firstInDirection, nearestInDirection } from './directional-traversal.js';
import { type FocusNode, FocusScopeNode } from './focus-node.js';

/** The way that an arrow key points. */
export type TraversalDirection = AxisDirection;

/** What a traversal policy is made from. */
export interface FocusTraversalPolicyOptions {
  /** Gives a node the focus. By default it is also scrolled into view. */
  requestFocusCallback?: Maybe<(node: FocusNode) => void>;
}

/** Decides where Tab and the arrow keys take the focus. A subclass gives the order for Tab; arrows go by position. */
export abstract class FocusTraversalPolicy {
  /** Gives a node the focus when traversal reaches it. */
  readonly requestFocusCallback: (node: FocusNode) => void;

  constructor({ requestFocusCallback }: FocusTraversalPolicyOptions = {}) {
    this.requestFocusCallback = requestFocusCallback ?? focusAndReveal;
  }

  /** Puts the members of one group in order. A nested group or scope counts as one member. */
  abstract sortDescendants(descendants: FocusNode[], currentNode: FocusNode): Iterable<FocusNode>;

  /** The node to focus on entering the scope of `currentNode`: the one that last had the focus, or else the first. */
  findFirstFocus(currentNode: FocusNode, options: { ignoreCurrentFocus?: boolean } = {}): FocusNode {
    return findEnd(currentNode, 0, options.ignoreCurrentFocus);
  }

  /** The same for entering backwards. */
  findLastFocus(currentNode: FocusNode, options: { ignoreCurrentFocus?: boolean } = {}): FocusNode {
    return findEnd(currentNode, -1, options.ignoreCurrentFocus);
  }

  /** The node at which travel in `direction` sets out, in the scope of `currentNode`. */
  findFirstFocusInDirection(currentNode: FocusNode, direction: TraversalDirection): FocusNode | null {
    const scope = currentNode.nearestScope;
    return scope && firstInDirection(controlsIn(scope), direction);
  }

  /** Focuses the next node. Returns whether the focus stayed in the app. */
  next(currentNode: FocusNode): boolean {
    return this.step(currentNode, true);
  }

  /** Focuses the previous node. Returns whether the focus stayed in the app. */
  previous(currentNode: FocusNode): boolean {
    return this.step(currentNode, false);
  }

  /** Focuses the nearest node in `direction`. Going back retraces the way. Returns whether there was such a node. */
  inDirection(currentNode: FocusNode, direction: TraversalDirection): boolean {
    const scope = currentNode.nearestScope;
    if (!scope) return false;
    const from = scope.focusedChild;
    if (!from) return this.focus(this.findFirstFocusInDirection(currentNode, direction));

    const trail = scope.arrowTrail;
    const last = trail.at(-1);
    if (last?.to === from && last.direction === flipAxisDirection(direction) && controlsIn(scope).includes(last.from)) {
      trail.pop();
      return this.focus(last.from);
    }
    if (last?.to !== from || last.direction !== direction) trail.length = 0;
    const to = searchInDirection(scope, from, direction);
    if (to && trail.push({ from, to, direction }) > TRAIL_LENGTH) trail.shift();
    return this.focus(to);
  }

  private focus(node: Maybe<FocusNode>): boolean {
    if (node) this.requestFocusCallback(node);
    return Boolean(node);
  }

  private step(currentNode: FocusNode, forward: boolean): boolean {
    let scope = currentNode.nearestScope;
    let from = scope?.focusedChild ?? null;
    const focused = from;
    while (scope) {
      const order = membersInOrder(scope, from);
      if (!forward) order.reverse();
      const index = from ? order.indexOf(from) : -1;
      const ahead = firstControl(order.slice(index + 1), forward);
      if (ahead) return this.focus(ahead);
      const edge = scope.traversalEdgeBehavior;
      if (edge === 'closedLoop') return this.focus(firstControl(order, forward));
      if (edge === 'stop') return false;
      from = scope;
      scope = edge === 'parentScope' ? scope.enclosingScope : null;
    }
    focused?.unfocus();
    return false;
  }
}

/** How many arrow-key moves can be retraced. */
const TRAIL_LENGTH = 100;

export function focusAndReveal(node: FocusNode): void {
  node.requestFocus();
  node.context?.findRenderObject()?.showOnScreen();
}

/** The stops in a scope or group: groups are sorted apart and then opened up, and scopes stay closed. */
function membersInOrder(container: FocusNode, current: FocusNode | null): FocusNode[] {
  const members: FocusNode[] = [];
  const collect = (parent: FocusNode, open: boolean): void => {
    const reachable = open && parent.descendantsAreFocusable && parent.descendantsAreTraversable;
    for (const node of parent.childNodes) {
      // The way on from a node that traversal skips still depends on where that node is.
      if (!reachable && !node.contains(current)) continue;
      const isStop = reachable && node.own.canRequestFocus && !node.own.skipTraversal;
      if (isStop || node.groupPolicy || node === current) members.push(node);
      if (!node.groupPolicy && !(node instanceof FocusScopeNode)) collect(node, reachable);
    }
  };
  collect(container, true);
  const sorted = container.traversalPolicy?.sortDescendants(members, current ?? container) ?? members;
  return [...sorted].flatMap((node) => (node.groupPolicy ? membersInOrder(node, current) : node));
}

function firstControl(order: FocusNode[], forward: boolean): FocusNode | undefined {
  for (const node of order) {
    const control = node instanceof FocusScopeNode ? controlsIn(node).at(forward ? 0 : -1) : node;
    if (control?.canRequestFocus && !control.skipTraversal) return control;
  }
  return undefined;
}

/** Every control that traversal can reach in `scope` and the scopes inside it, in Tab order. */
function controlsIn(scope: FocusScopeNode): FocusNode[] {
  return membersInOrder(scope, null).flatMap((node) => (node instanceof FocusScopeNode ? controlsIn(node) : node));
}

function findEnd(currentNode: FocusNode, index: 0 | -1, ignoreCurrentFocus = false): FocusNode {
  const scope = currentNode.nearestScope;
  if (!scope) return currentNode;
  return (ignoreCurrentFocus ? null : scope.focusedChild) ?? controlsIn(scope).at(index) ?? currentNode;
}

function searchInDirection(scope: FocusScopeNode, from: FocusNode, direction: TraversalDirection): FocusNode | null {
  const controls = controlsIn(scope);
  const found = nearestInDirection(from, controls, direction, false);
  if (found) return found;
  const edge = scope.directionalTraversalEdgeBehavior;
  if (edge === 'closedLoop') return nearestInDirection(from, controls, direction, true);
  if (edge === 'leaveFlutterView') from.unfocus();
  return edge === 'parentScope' && scope.enclosingScope
    ? searchInDirection(scope.enclosingScope, from, direction)
    : null;
}
