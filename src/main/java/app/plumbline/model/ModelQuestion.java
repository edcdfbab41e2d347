package app.plumbline.model;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One question, and what several models said to it.
 *
 * @param domain the subject under which the models' expertise is counted
 * @param sources those that came with the record, whichever model cited them
 */
public record ModelQuestion(
        String id,
        String query,
        @Nullable String domain,
        @Nullable Instant asked,
        List<Output> outputs,
        List<Source> sources) {
    public ModelQuestion {
        outputs = List.copyOf(outputs);
        sources = List.copyOf(sources);
    }

    /**
     * One model's answer.
     *
     * @param confidence the model's own, from 0 to 1, if it gave one
     * @param error why the output could not be read; its document is then empty
     */
    public record Output(
            String model,
            Document document,
            @Nullable Double confidence,
            @Nullable String error) {}

    /** The same for the same answers to the same question, whatever file they came in. */
    public String digest() {
        return Digest.ofParts(List.of(
                query,
                outputs.stream()
                        .map(output -> Digest.ofParts(List.of(
                                output.model(), output.document().content().text())))
                        .sorted()
                        .toList()));
    }

    public ModelQuestion inDomain(@Nullable String fallback) {
        return domain != null ? this : new ModelQuestion(id, query, fallback, asked, outputs, sources);
    }

    public ModelQuestion withSources(List<Source> more) {
        return new ModelQuestion(
                id,
                query,
                domain,
                asked,
                outputs,
                Stream.concat(sources.stream(), more.stream()).toList());
    }
}
