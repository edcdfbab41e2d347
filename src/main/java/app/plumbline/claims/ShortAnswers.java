package app.plumbline.claims;

import app.plumbline.language.Sentence;
import app.plumbline.language.Sentences;
import app.plumbline.model.Span;
import java.util.List;
import java.util.Optional;

/** Reads an answer of a few words together with its question. */
final class ShortAnswers {
    private static final String AUXILIARY = "is|are|was|were|has|have|had|will|can|do|does|did";

    private ShortAnswers() {}

    static Optional<String> statement(String query, String answer) {
        Sentence reply = Sentence.of(answer.strip().replaceFirst("[.!]+$", ""));
        List<Span> asked = Sentences.split(query);
        if (asked.isEmpty()
                || reply.words().isEmpty()
                || reply.words().size() > 8
                || (reply.words().size() > 2 && reply.grammar().hasVerb())) {
            return Optional.empty();
        }
        Sentence question = Sentence.of(asked.get(asked.size() - 1).of(query).replaceFirst("[?.\\s]+$", ""));
        if (question.words().size() < 2 || reply.text().endsWith("?")) {
            return Optional.empty();
        }
        if (reply.text().matches("(?i)yes|no")) {
            return question.has(0, AUXILIARY) ? Optional.of(affirmed(question, reply.has(0, "no"))) : Optional.empty();
        }
        int wh = question.has(0, "in|on|at|by|for") ? 1 : 0;
        if (!question.has(wh, "what|who|whom|which|when|where|how")
                || (reply.keyWords().isEmpty()
                        && reply.quantities().isEmpty()
                        && reply.periods().isEmpty())
                || reply.has("sorry|unknown|unsure|idea|sure|thanks")) {
            return Optional.empty();
        }
        int verb = wh + 1;
        while (verb < question.words().size() && !question.has(verb, AUXILIARY)) {
            verb++;
        }
        if (question.has(wh, "how") && question.has(wh + 1, "many")) {
            boolean bare = reply.keyWords().isEmpty();
            return Optional.of(reply.text() + " "
                    + from(question, wh + (bare ? 2 : 3)).replaceFirst("\\b(do|does|did) ", "") + ".");
        }
        if (question.has(wh, "when|where|how") || wh > 0 || question.has(verb, "do|does|did")) {
            String link = question.has(wh, "when|where") && !reply.has(0, "in|on|at")
                    ? " in "
                    : question.has(verb, "is|are|was|were")
                            ? " " + question.words().get(verb).text() + " "
                            : " ";
            return Optional.of(
                    from(question, verb < question.words().size() ? verb + 1 : wh + 1) + link + reply.text() + ".");
        }
        return Optional.of(reply.text() + " " + from(question, question.has(wh, "which") ? wh + 2 : wh + 1) + ".");
    }

    private static String affirmed(Sentence question, boolean denied) {
        return (denied ? "It is not true that " : "") + from(question, 1) + ".";
    }

    private static String from(Sentence sentence, int word) {
        return sentence.textOf(sentence.words()
                .subList(
                        Math.min(word, sentence.words().size()),
                        sentence.words().size()));
    }
}
