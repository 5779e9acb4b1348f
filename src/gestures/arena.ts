import type { VoidCallback } from '../foundation/types.js';

/** Whether a recogniser claims a pointer or gives it up. */
export type GestureDisposition = 'accepted' | 'rejected';

/** A contender for a pointer. It is told exactly one of the two outcomes. */
export interface GestureArenaMember {
  /** It has won the pointer. */
  acceptGesture(pointer: number): void;
  /** It has lost the pointer. */
  rejectGesture(pointer: number): void;
}

/** A member's place in one arena. */
export interface GestureArenaEntry {
  /** Claims the pointer or gives it up. Once the arena is decided this does nothing. */
  resolve(disposition: GestureDisposition): void;
}

interface Arena {
  members: GestureArenaMember[];
  open: boolean;
  held: boolean;
  sweepWaits: boolean;
  /** The first to claim the pointer while others could still join. */
  earlyClaimant: GestureArenaMember | null;
}

/** Decides which gesture each pointer is: the first member to claim it wins, or else the last one left. */
export class GestureArenaManager {
  private readonly arenas = new Map<number, Arena>();

  /** @internal */
  constructor(private readonly defer: (task: VoidCallback) => void) {}

  /** Enters `member` in the contest for a pointer that has just gone down. */
  add(pointer: number, member: GestureArenaMember): GestureArenaEntry {
    const arena = this.arenas.get(pointer) ?? {
      members: [],
      open: true,
      held: false,
      sweepWaits: false,
      earlyClaimant: null,
    };
    this.arenas.set(pointer, arena);
    arena.members.push(member);
    return { resolve: (disposition) => this.resolve(pointer, arena, member, disposition) };
  }

  /** Admits no more members. Called once the down event has been dispatched. */
  close(pointer: number): void {
    const arena = this.arenas.get(pointer);
    if (!arena) return;
    arena.open = false;
    this.decideIfClear(pointer, arena);
  }

  /** Ends an undecided contest in favour of the first member. Called once the up event has been dispatched. */
  sweep(pointer: number): void {
    const arena = this.arenas.get(pointer);
    if (!arena) return;
    if (arena.held) {
      arena.sweepWaits = true;
      return;
    }
    this.arenas.delete(pointer);
    arena.members.forEach((member, i) => (i === 0 ? member.acceptGesture(pointer) : member.rejectGesture(pointer)));
  }

  /** Puts off the sweep until `release`, as a double tap does between its taps. */
  hold(pointer: number): void {
    const arena = this.arenas.get(pointer);
    if (arena) arena.held = true;
  }

  /** Undoes `hold`, and sweeps if that was due. */
  release(pointer: number): void {
    const arena = this.arenas.get(pointer);
    if (!arena) return;
    arena.held = false;
    if (arena.sweepWaits) this.sweep(pointer);
  }

  /** @internal Ends a contest with no winner. */
  abandon(pointer: number): void {
    const arena = this.arenas.get(pointer);
    if (arena) this.award(pointer, arena, null);
  }

  private resolve(pointer: number, arena: Arena, member: GestureArenaMember, disposition: GestureDisposition): void {
    const index = arena.members.indexOf(member);
    if (this.arenas.get(pointer) !== arena || index < 0) return;
    if (disposition === 'rejected') {
      arena.members.splice(index, 1);
      if (arena.earlyClaimant === member) arena.earlyClaimant = null;
      member.rejectGesture(pointer);
      if (!arena.open) this.decideIfClear(pointer, arena);
    } else if (arena.open) arena.earlyClaimant ??= member;
    else this.award(pointer, arena, member);
  }

  private decideIfClear(pointer: number, arena: Arena): void {
    if (arena.members.length === 0) this.award(pointer, arena, null);
    // The last one left may be about to give up on the same event, so it wins only once that has been dispatched.
    else if (arena.members.length === 1) this.defer(() => this.award(pointer, arena, arena.members[0]));
    else if (arena.earlyClaimant) this.award(pointer, arena, arena.earlyClaimant);
  }

  private award(pointer: number, arena: Arena, winner: GestureArenaMember | null): void {
    if (this.arenas.get(pointer) !== arena) return;
    this.arenas.delete(pointer);
    for (const member of arena.members) if (member !== winner) member.rejectGesture(pointer);
    winner?.acceptGesture(pointer);
  }
}
