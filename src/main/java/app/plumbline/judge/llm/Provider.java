package app.plumbline.judge.llm;

/** The protocols that a language model may speak. */
public enum Provider {
    OPENAI("OpenAI-compatible", "https://api.openai.com/v1", "OPENAI_API_KEY", 128_000),
    ANTHROPIC("Anthropic", "https://api.anthropic.com/v1", "ANTHROPIC_API_KEY", 200_000),
    GEMINI("Gemini", "https://generativelanguage.googleapis.com/v1beta", "GEMINI_API_KEY", 128_000),
    OLLAMA("Ollama", "http://localhost:11434", "", 8_192),
    /** Answers only yes or no. */
    MINICHECK("Ollama with bespoke-minicheck", "http://localhost:11434", "", 8_192);

    private final String title;
    private final String address;
    private final String keyVariable;
    private final int contextTokens;

    Provider(String title, String address, String keyVariable, int contextTokens) {
        this.title = title;
        this.address = address;
        this.keyVariable = keyVariable;
        this.contextTokens = contextTokens;
    }

    public String title() {
        return title;
    }

    /** The usual one. */
    public String address() {
        return address;
    }

    /** The environment variable that its own tools read, or empty. */
    public String keyVariable() {
        return keyVariable;
    }

    /** Assumed unless the user says otherwise. */
    public int contextTokens() {
        return contextTokens;
    }
}
