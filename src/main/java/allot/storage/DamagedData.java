package allot.storage;

import allot.base.Refusal;
import java.util.function.Supplier;

/** Stored rows that are not as they were written. The {@link Database} answers it with its refusal. */
public abstract class DamagedData extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected DamagedData(String message) {
        super(message, null, false, false);
    }

    public abstract Refusal refusal();

    /** For checking what was read once the connection has been given back: damage is then refused as it is within a read. */
    public static <T> T refusing(Supplier<T> checking) {
        try {
            return checking.get();
        } catch (DamagedData damage) {
            throw damage.refusal();
        }
    }
}
