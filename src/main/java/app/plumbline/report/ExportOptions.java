package app.plumbline.report;

import app.plumbline.model.BadInputException;

/**
 * Choices that some formats offer.
 *
 * @param width the columns that text is wrapped to
 * @param verbose whether text shows every claim in full, and JSON includes each claim's trace
 * @param tokenBudget the most tokens in a context pack
 * @param file whether the output is a file, as opposed to a pipe or a terminal
 */
public record ExportOptions(int width, boolean colour, boolean verbose, int tokenBudget, boolean file) {
    public static final int DEFAULT_WIDTH = 100;
    public static final int DEFAULT_TOKENS = 4000;
    /** Enough for the pack's own heading and its count of what was left out. */
    private static final int MIN_TOKENS = 100;

    public static final ExportOptions FILE = new ExportOptions(DEFAULT_WIDTH, false, false, DEFAULT_TOKENS, true);

    public ExportOptions {
        if (tokenBudget < MIN_TOKENS) {
            throw new BadInputException(
                    "The token budget must be at least " + MIN_TOKENS + ", not " + tokenBudget + ".");
        }
    }

    public ExportOptions withTokenBudget(int tokens) {
        return new ExportOptions(width, colour, verbose, tokens, file);
    }
}
