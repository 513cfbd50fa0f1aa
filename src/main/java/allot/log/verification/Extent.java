package allot.log.verification;

/** How much of the log a check reads. */
public enum Extent {
    WHOLE,
    /** The entries after the {@link LastVerified} head; all of them if there is no such head. */
    SINCE_LAST_VERIFIED
}
