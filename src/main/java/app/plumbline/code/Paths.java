package app.plumbline.code;

import app.plumbline.model.CodeLanguage;
import java.util.List;
import java.util.regex.Pattern;

/** Names with dots or slashes in them. */
final class Paths {
    private static final Pattern SEPARATOR = Pattern.compile("[./\\\\]+|::|(?<=\\w)#");

    private Paths() {}

    static List<String> parts(String path) {
        return SEPARATOR.splitAsStream(path).filter(part -> !part.isEmpty()).toList();
    }

    static String last(String path) {
        List<String> parts = parts(path);
        return parts.isEmpty() ? path : parts.get(parts.size() - 1);
    }

    /** All but the last part. */
    static String qualifier(String path) {
        List<String> parts = parts(path);
        return String.join(".", parts.subList(0, Math.max(0, parts.size() - 1)));
    }

    /** Without a pointer's star, quotes, or type or call arguments. */
    static String bare(String written) {
        return written.replaceAll("(?s)^[@*&\"']+|[\\[<(\"'].*", "").strip();
    }

    static String withoutExtension(String file) {
        return CodeLanguage.ofFile(file).isPresent() ? file.substring(0, file.lastIndexOf('.')) : file;
    }

    static boolean endsWith(String path, String end) {
        List<String> whole = parts(path);
        List<String> tail = parts(end);
        return !tail.isEmpty()
                && tail.size() <= whole.size()
                && whole.subList(whole.size() - tail.size(), whole.size()).equals(tail);
    }

    /** Whether one is the other with more of its path written out. */
    static boolean agree(String one, String other) {
        return endsWith(one, other) || endsWith(other, one);
    }
}
