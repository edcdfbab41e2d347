package app.plumbline.cli;

/** The exit codes, which scripts rely on. */
final class Exit {
    static final int DONE = 0;
    static final int GATE_FAILED = 1;
    static final int ALTERED = 1;
    static final int BAD_INPUT = 2;
    static final int INCOMPLETE = 3;

    private Exit() {}
}
