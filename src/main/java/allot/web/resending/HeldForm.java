package allot.web.resending;

import allot.access.BrowserSession;
import allot.web.Links;
import java.util.List;

/**
 * A form whose session had ended, carried in the page until it can be sent again. The server keeps nothing of it.
 *
 * @param address where it was sent
 * @param type how it was encoded
 * @param files those that came with it: a page cannot carry one, so each is asked for again
 * @param failed whether an attempt to sign in has just failed
 * @param company the address of the company's sign-in, or empty
 */
record HeldForm(
        String address,
        String type,
        List<HeldForm.Value> values,
        List<HeldForm.Value> files,
        boolean signedIn,
        boolean failed,
        String company) {

    /** For a file, the {@code value} is its name. */
    record Value(String name, String value) {}

    public String resumeAddress() {
        return Links.with(BrowserSession.RESUME, "to", address);
    }
}
