package app.plumbline.agents;

import app.plumbline.ingest.logs.Answers;
import app.plumbline.model.LoggedAnswer;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a log says of one answer, for comparing models and following their citations. */
public record AnswerFacts(
        String id,
        @Nullable String model,
        @Nullable Instant time,
        @Nullable String category,
        @Nullable String query,
        String text,
        List<String> citedUrls) {
    public AnswerFacts {
        citedUrls = List.copyOf(citedUrls);
    }

    public static AnswerFacts of(LoggedAnswer answer) {
        return new AnswerFacts(
                answer.id(),
                answer.model(),
                answer.time(),
                answer.run().category(),
                answer.query(),
                answer.text(),
                Answers.citedUrls(answer));
    }
}
