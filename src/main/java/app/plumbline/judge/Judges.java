package app.plumbline.judge;

/** The judges that can be chosen. */
public final class Judges {
    private Judges() {}

    public static Judge builtIn() {
        return rules();
    }

    /** The alignment checks alone. */
    public static Judge rules() {
        return new AlignedJudge("rules", null);
    }
}
