package app.plumbline.pipeline;

import app.plumbline.model.Claim;
import app.plumbline.model.Contract;
import app.plumbline.model.Document;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Extraction;
import app.plumbline.model.Profile;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks documents against sources. Safe to share between threads; every method may be slow. */
public interface Checker {
    /** The judge's name and version, as results record it. */
    String judgeVersion();

    Extraction extract(Document document, Profile profile);

    /** A claim of the reviewer's own making. Without a wording, its statement is the text at the span. */
    Claim claimAt(Document document, Span span, @Nullable String wording, Profile profile);

    /**
     * Indexes sources for any number of checks.
     *
     * @param index a folder to keep the index in, rebuilt when stale or damaged; null keeps it in memory
     */
    Library open(List<Source> sources, @Nullable Path index, Progress progress);

    /** Sources that are ready to be checked against. */
    interface Library extends AutoCloseable {
        /** Checks the claims on all cores. Throws {@link CancellationException} if the listener cancels. */
        DocumentResult check(
                Document document,
                Extraction claims,
                Contract contract,
                Profile profile,
                ResultCache cache,
                CheckListener listener);

        /** A library over these sources, which reuses this one's index. Empty unless this one's are among them, unchanged. */
        default Optional<Library> widenedTo(List<Source> sources) {
            return Optional.empty();
        }

        @Override
        void close();
    }
}
