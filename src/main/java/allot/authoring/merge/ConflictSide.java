package allot.authoring.merge;

/** Which side stands where both changed the same thing. */
public enum ConflictSide {
    /** What is being saved; in an update, the draft. */
    DRAFT,
    /** What is there already; in an update, what was published. */
    CURRENT
}
