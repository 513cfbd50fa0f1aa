package allot.http;

import allot.capacity.Capacity;
import allot.capacity.Transfers;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.List;

/** What the current request holds of the {@link Capacity}. It lasts as long as the route works, though the caller may have gone. */
@RequestScoped
class RequestPermit {
    private final Capacity.Permit permit;
    private final List<Transfers.Transfer> transfers = new ArrayList<>();

    RequestPermit(Capacity capacity) {
        this.permit = capacity.permit();
    }

    Capacity.Permit get() {
        return permit;
    }

    /** Closes the transfer when the request ends. */
    Transfers.Transfer closing(Transfers.Transfer transfer) {
        transfers.add(transfer);
        return transfer;
    }

    @PreDestroy
    void close() {
        permit.close();
        transfers.forEach(Transfers.Transfer::close);
    }
}
