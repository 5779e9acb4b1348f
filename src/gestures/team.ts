import type { GestureArenaEntry, GestureArenaManager, GestureArenaMember } from './arena.js';

/** Recognisers that enter the arena as one, so that they win at once when nothing else wants the pointer. */
export class GestureArenaTeam {
  /** The member that takes whatever the team wins. Without one, it goes to the member that claimed it, or the first. */
  captain: GestureArenaMember | null = null;
  private readonly squads = new Map<number, Squad>();

  /** @internal */
  add(arena: GestureArenaManager, pointer: number, member: GestureArenaMember): GestureArenaEntry {
    const squad = this.squads.get(pointer) ?? this.enter(arena, pointer);
    squad.members.add(member);
    return {
      resolve: (disposition) => {
        if (this.squads.get(pointer) !== squad) return;
        if (disposition === 'accepted') squad.claimant ??= member;
        else if (squad.members.delete(member)) member.rejectGesture(pointer);
        if (disposition === 'accepted' || squad.members.size === 0) squad.entry.resolve(disposition);
      },
    };
  }

  private enter(arena: GestureArenaManager, pointer: number): Squad {
    const settle = (winner: GestureArenaMember | undefined): void => {
      this.squads.delete(pointer);
      for (const member of squad.members) if (member !== winner) member.rejectGesture(pointer);
      winner?.acceptGesture(pointer);
    };
    const squad: Squad = {
      members: new Set(),
      claimant: null,
      entry: arena.add(pointer, {
        acceptGesture: () => settle(this.captain ?? squad.claimant ?? [...squad.members][0]),
        rejectGesture: () => settle(undefined),
      }),
    };
    this.squads.set(pointer, squad);
    return squad;
  }
}

/** The team's members that contend for one pointer. */
interface Squad {
  members: Set<GestureArenaMember>;
  claimant: GestureArenaMember | null;
  entry: GestureArenaEntry;
}
