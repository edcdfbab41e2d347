package app.plumbline.history;

import app.plumbline.model.Scrub;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the project's answers cite. An answer counts once for each address that it cites.
 *
 * @param undated the answers that are in no month
 * @param months in order; a model and month with no answer is left out
 * @param domains the most cited first
 * @param missedPrompts those whose answers cite other domains and never the user's, the most answered first
 */
public record CitationHistory(
        long answers,
        long undated,
        List<String> ownDomains,
        Fates citations,
        long ownCitations,
        List<ModelMonth> months,
        List<ModelTotal> models,
        List<Domain> domains,
        List<MissedPrompt> missedPrompts,
        List<Publication> publications) {
    /**
     * How citations fared.
     *
     * @param unchecked those whose answer has not been checked, or whose source's text was not at hand
     */
    public record Fates(long supports, long decorative, long contradicts, long unchecked) {
        static final Fates NONE = new Fates(0, 0, 0, 0);

        public long checked() {
            return supports + decorative + contradicts;
        }

        public long total() {
            return checked() + unchecked;
        }

        /** Such as "3 of 4 hold up". */
        public String describe() {
            return checked() == 0
                    ? "not checked"
                    : String.format(Locale.ROOT, "%,d of %,d hold up", supports, checked());
        }

        Fates plus(Scrub.@Nullable Finding finding) {
            return switch (Objects.requireNonNullElse(finding, Scrub.Finding.UNAVAILABLE)) {
                case SUPPORTS -> new Fates(supports + 1, decorative, contradicts, unchecked);
                case DECORATIVE -> new Fates(supports, decorative + 1, contradicts, unchecked);
                case CONTRADICTS -> new Fates(supports, decorative, contradicts + 1, unchecked);
                case UNAVAILABLE -> new Fates(supports, decorative, contradicts, unchecked + 1);
            };
        }
    }

    /** One model's answers and citations in one month, by UTC. */
    public record ModelMonth(YearMonth month, String model, long answers, long citations, long ownCitations) {}

    /** One model over all time. */
    public record ModelTotal(String model, long answers, Fates citations, long ownCitations) {}

    /** One cited domain. */
    public record Domain(String domain, boolean own, Fates citations) {}

    /**
     * A prompt that others win.
     *
     * @param domains those cited for it, the most often first
     */
    public record MissedPrompt(String prompt, long answers, List<String> domains) {}
}
