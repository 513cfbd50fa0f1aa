package allot.api.drafts;

import allot.authoring.edit.Versions;
import allot.base.Bilingual;
import allot.base.Language;
import allot.files.report.Download;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tags of a draft's parts, and what a request says by them of the version that it started from. */
final class EntityTags {
    private EntityTags() {}

    /** Of one representation of a version. A bare version is the tag of the stored form. */
    static EntityTag of(String version, String mediaType, Language language) {
        return switch (mediaType) {
            case MediaType.APPLICATION_JSON -> new EntityTag(version + "-json-" + language.tag());
            // Two downloads of one workbook say the same, but are not the same bytes.
            case Download.WORKBOOK -> new EntityTag(version + "-xlsx-" + language.tag(), true);
            default -> new EntityTag(version);
        };
    }

    /** The version that an edit started from, or null where the request names none. */
    static @Nullable String started(HttpHeaders headers, @Nullable String startedFrom, String present, Bilingual part) {
        String vouched = vouched(headers, present, part);
        return startedFrom == null ? vouched : versionIn(startedFrom);
    }

    /**
     * The present version where a precondition vouches for it, and null where there is none. Refuses a false one.
     *
     * @param present empty for a part that is not there
     */
    static @Nullable String vouched(HttpHeaders headers, String present, Bilingual part) {
        String wanted = headers.getHeaderString(HttpHeaders.IF_MATCH);
        String unwanted = headers.getHeaderString(HttpHeaders.IF_NONE_MATCH);
        if ((wanted != null && !names(wanted, present))
                || (unwanted != null && !present.isEmpty() && names(unwanted, present))) {
            throw Versions.stale(part);
        }
        return wanted == null && unwanted == null ? null : present;
    }

    private static boolean names(String tags, String present) {
        return Stream.of(tags.split(",", -1))
                .map(EntityTags::versionIn)
                .anyMatch(tag -> tag.equals("*") || tag.equals(present));
    }

    /** The tag of any representation stands for its version. */
    private static String versionIn(String tag) {
        return tag.strip().replaceFirst("^W/", "").replace("\"", "").replaceFirst("-(json|xlsx)-(en|pl)$", "");
    }
}
