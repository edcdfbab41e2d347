package app.plumbline.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened in an agent's run.
 *
 * @param name the tool, or for the model's own words the model
 * @param text what was said, a call's arguments as JSON, or a result that is no evidence
 * @param material what this step showed the model, which can support whatever comes after it
 * @param cites citations that the log keeps beside the text rather than in it
 */
public record RunStep(
        Kind kind,
        @Nullable String name,
        String text,
        @Nullable Instant time,
        List<Material> material,
        List<Cite> cites) {
    public enum Kind {
        INSTRUCTIONS("Instructions"),
        QUESTION("User"),
        TOOL_CALL("Tool call"),
        TOOL_RESULT("Tool result"),
        RETRIEVAL("Sources"),
        /** A tool result that is a model's words, such as a sub-agent's reply. */
        RELAYED("Model output"),
        /** What the model wrote on the way to an answer. */
        INTERMEDIATE("Model"),
        ANSWER("Answer"),
        /** An answer that the provider itself marks as refused or filtered. */
        REFUSAL("Refusal");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean isAnswer() {
            return this == ANSWER || this == REFUSAL;
        }

        public boolean isModelOutput() {
            return isAnswer() || this == INTERMEDIATE || this == RELAYED;
        }
    }

    public RunStep {
        material = List.copyOf(material);
        cites = List.copyOf(cites);
    }

    public RunStep as(Kind other) {
        return new RunStep(other, name, text, time, material, cites);
    }

    /**
     * A source as the log has it.
     *
     * @param id what the answer's markers call it
     * @param text empty where the log only names it
     * @param excerpt whether the model saw more of it than the log kept
     */
    public record Material(@Nullable String id, Provenance provenance, String text, boolean excerpt) {}

    /**
     * Says that some words rest on a source.
     *
     * @param span the words; if empty, the place where a marker stood
     * @param source a material's address, id or title
     */
    public record Cite(Span span, String source) {}
}
