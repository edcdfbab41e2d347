package app.plumbline.ingest;

import java.util.Locale;

/** How much one file may ask of the machine. */
public final class Limits {
    static final int MEGABYTE = 1 << 20;

    /** The largest file that is read whole. Logs are streamed and may be any size. */
    public static final int FILE_BYTES = 200 * MEGABYTE;

    static final int TEXT_BYTES = 50 * MEGABYTE;
    static final int UNPACKED_BYTES = 150 * MEGABYTE;
    static final int XML_BYTES = 50 * MEGABYTE;
    static final int TAGS = 2_000_000;
    static final int PAGE_CHARACTERS = 200_000;
    static final int CHARACTERS = 20_000_000;
    static final int BLOCKS = 500_000;
    static final int CELLS = 1_000_000;
    static final int COLUMNS = 1_000;
    static final int NESTING = 200;
    static final int PAGES = 5_000;

    private Limits() {}

    /** A limit was passed. The message completes a sentence that starts with the file's name. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exceeded(String what, long limit, String unit) {
            super(String.format(Locale.ROOT, "%s: the limit is %,d %s", what, limit, unit));
        }
    }

    static void require(long amount, long limit, String unit) {
        if (amount > limit) {
            throw new Exceeded("is too large", limit, unit);
        }
    }

    static void requireBytes(long bytes, int limit, String of) {
        if (bytes > limit) {
            throw new Exceeded("is too large", limit / MEGABYTE, "MB " + of);
        }
    }

    static void requireDepth(int depth) {
        if (depth > NESTING) {
            throw tooDeep();
        }
    }

    static Exceeded tooDeep() {
        return new Exceeded("is nested too deeply", NESTING, "levels");
    }
}
