package app.plumbline.model;

import org.jspecify.annotations.Nullable;

/**
 * What one citation adds to a claim's support.
 *
 * @param source the cited source's id, or the citation's label where that source is missing
 * @param p0 support with its evidence removed
 * @param p1 support with its evidence
 * @param betterSource for a decorative citation, the id of a source that does support the claim
 */
public record Scrub(
        String label,
        String source,
        double p0,
        double p1,
        Finding finding,
        @Nullable String betterSource) {
    public enum Finding {
        SUPPORTS,
        DECORATIVE,
        CONTRADICTS,
        UNAVAILABLE
    }

    public double delta() {
        return p1 - p0;
    }

    public boolean decorative() {
        return finding == Finding.DECORATIVE;
    }
}
