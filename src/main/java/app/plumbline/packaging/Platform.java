package app.plumbline.packaging;

import java.util.regex.Pattern;

/** A system that Plumbline is packaged for, known by the many names that libraries give it in their jars. */
record Platform(Family family, boolean arm) {
    private static final Pattern NATIVE = Pattern.compile(".*(\\.(so|dll|dylib|jnilib|a|pdb)|\\.dSYM/.*)");
    private static final Pattern SYMBOLS = Pattern.compile(".*(\\.pdb|\\.dSYM/.*)");
    private static final Pattern INTEL = Pattern.compile("x86[-_]64|x64");

    enum Family {
        LINUX("linux"),
        MAC("osx|macos|darwin"),
        WINDOWS("\\bwin(32|dows)?\\b");

        private final Pattern names;

        Family(String names) {
            this.names = Pattern.compile(names);
        }
    }

    static Platform of(String system, String processor) {
        return new Platform(
                system.startsWith("Windows") ? Family.WINDOWS : system.startsWith("Mac") ? Family.MAC : Family.LINUX,
                processor.equals("aarch64"));
    }

    static boolean isNative(String entry) {
        return NATIVE.matcher(entry).matches();
    }

    /** Whether this platform loads a jar's native file. One at the jar's root is in a jar made for one system. */
    boolean loads(String entry) {
        if (SYMBOLS.matcher(entry).matches()) {
            return false;
        }
        if (!entry.contains("/")) {
            return family == Family.MAC || !Family.MAC.names.matcher(entry).find();
        }
        return family.names.matcher(entry).find()
                && (arm ? entry.contains("aarch64") : INTEL.matcher(entry).find());
    }
}
