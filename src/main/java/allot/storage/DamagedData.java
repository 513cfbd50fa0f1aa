package allot.storage;

import allot.base.Refusal;

/** Stored rows that are not as they were written. The {@link Database} answers it with its refusal. */
public abstract class DamagedData extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected DamagedData(String message) {
        super(message, null, false, false);
    }

    public abstract Refusal refusal();
}
