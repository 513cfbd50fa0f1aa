package allot.storage;

/** A setting, key or database that the service cannot start with. Its message is all that an operator needs. */
public final class CannotOpen extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CannotOpen(String message) {
        super(message, null, false, false);
    }
}
