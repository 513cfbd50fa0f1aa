package allot.http;

import allot.capacity.Capacity;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;

/** What the current request holds of the {@link Capacity}. It lasts as long as the route works, though the caller may have gone. */
@RequestScoped
class RequestPermit {
    private final Capacity.Permit permit;

    RequestPermit(Capacity capacity) {
        this.permit = capacity.permit();
    }

    Capacity.Permit get() {
        return permit;
    }

    @PreDestroy
    void close() {
        permit.close();
    }
}
