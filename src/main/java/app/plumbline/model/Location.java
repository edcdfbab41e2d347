package app.plumbline.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a block stands in its file.
 *
 * @param page counted from 1, in paged formats
 * @param headings the headings above it, outermost first
 * @param place anything finer, in words: "Sheet1, row 4", "step 3", "00:12:40"
 */
public record Location(
        @Nullable Integer page,
        List<String> headings,
        @Nullable String place) {
    public static final Location NONE = new Location(null, List.of(), null);

    public Location {
        headings = List.copyOf(headings);
    }

    /** Such as "p. 12, Results, row 4"; empty where nothing is known. */
    public String describe() {
        List<String> parts = new ArrayList<>();
        if (page != null) {
            parts.add("p. " + page);
        }
        if (!headings.isEmpty()) {
            parts.add(headings.get(headings.size() - 1));
        }
        if (place != null) {
            parts.add(place);
        }
        return String.join(", ", parts);
    }
}
