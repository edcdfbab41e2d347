package app.plumbline.model;

/** A paper's abstract standing in for the paper. Its silence on a claim says little, and is reported as that. */
public final class Abstracts {
    private static final String MARK = "(abstract only)";

    private Abstracts() {}

    /** The title for such a source. */
    public static String title(String paper) {
        return paper + " " + MARK;
    }

    public static boolean isOne(Source source) {
        return source.provenance().title().endsWith(MARK);
    }
}
