package allot.authoring.merge;

/** Which side stands where a draft and a revision published after it changed the same thing. */
public enum ConflictSide {
    DRAFT,
    CURRENT
}
