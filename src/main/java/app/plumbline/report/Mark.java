package app.plumbline.report;

import app.plumbline.model.Verdict;
import java.util.Locale;

/** How a claim is shown. It is always a symbol and a word, never a colour alone. */
enum Mark {
    SUPPORTED("✓", Verdict.SUPPORTED.label()),
    CONTRADICTED("✕", Verdict.CONTRADICTED.label()),
    MIXED("≠", Verdict.MIXED.label()),
    INSUFFICIENT("?", Verdict.INSUFFICIENT.label()),
    UNCHECKED("!", "Could not check"),
    DISMISSED("–", "Not a claim");

    private final String symbol;
    private final String label;

    Mark(String symbol, String label) {
        this.symbol = symbol;
        this.label = label;
    }

    static Mark of(Verdict verdict) {
        return valueOf(verdict.name());
    }

    String symbol() {
        return symbol;
    }

    String label() {
        return label;
    }

    /** The CSS class. */
    String style() {
        return name().toLowerCase(Locale.ROOT);
    }
}
