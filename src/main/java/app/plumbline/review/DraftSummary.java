package app.plumbline.review;

import app.plumbline.model.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What a list of drafts shows of each, without loading its text or results.
 *
 * @param name the document's own id, such as a log record's
 * @param file the file it came from, if any
 * @param record whether it is one record of a log
 * @param outcome the machine's, from the last complete check
 * @param checked whether the outcome and the figures are up to date
 */
public record DraftSummary(
        long id,
        String name,
        String title,
        @Nullable String file,
        boolean record,
        @Nullable Outcome outcome,
        boolean checked,
        Figures figures,
        SignState signState,
        @Nullable String error) {}
