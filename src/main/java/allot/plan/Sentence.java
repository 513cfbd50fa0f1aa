package allot.plan;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sentence, cut at its places. <code>{name}</code> stands for a value as the vocabulary words it, and
 * <code>{#name}</code> for a count without its noun.
 *
 * @param end what follows the last place
 */
record Sentence(List<Place> places, String end) {
    private static final Pattern PLACE = Pattern.compile("\\{(#?)([A-Za-z0-9]+)}");
    private static final LoadingCache<String, Sentence> READ =
            Caffeine.newBuilder().maximumSize(4096).executor(Runnable::run).build(Sentence::read);

    /** @param lead the words between the place before and this one */
    record Place(String lead, String name, boolean withNoun) {}

    static Sentence of(String text) {
        return READ.get(text);
    }

    private static Sentence read(String text) {
        List<Place> places = new ArrayList<>();
        Matcher place = PLACE.matcher(text);
        int done = 0;
        while (place.find()) {
            places.add(new Place(
                    text.substring(done, place.start()),
                    place.group(2),
                    place.group(1).isEmpty()));
            done = place.end();
        }
        return new Sentence(List.copyOf(places), text.substring(done));
    }
}
