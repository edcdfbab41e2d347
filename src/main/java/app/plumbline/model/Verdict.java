package app.plumbline.model;

/** What the sources say of a claim or a document. */
public enum Verdict {
    SUPPORTED("Supported"),
    CONTRADICTED("Contradicted"),
    MIXED("Sources conflict"),
    INSUFFICIENT("Not found");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    /** The word shown for a claim with this verdict. */
    public String label() {
        return label;
    }
}
