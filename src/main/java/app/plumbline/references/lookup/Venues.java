package app.plumbline.references.lookup;

import app.plumbline.references.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Whether two names can mean one journal or conference. */
final class Venues {
    private static final Set<String> SMALL = Set.of(
            "the", "of", "and", "for", "in", "on", "a", "an", "at", "to", "de", "des", "du", "la", "le", "et", "der",
            "die", "fur", "und");
    private static final Set<String> GENERIC = Set.of("""
            proceedings proc annual advances adv series ser section sect part pt ieee acm cvf online vol volume
            """.split("\\s"));
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:st|nd|rd|th)?");
    private static final int LONGEST = 30;

    private Venues() {}

    static boolean same(String cited, String registered) {
        if (Spelling.key(cited).equals(Spelling.key(registered))) {
            return true;
        }
        return forms(cited)
                .anyMatch(one -> forms(registered).anyMatch(other -> alike(one, other) || alike(other, one)));
    }

    /** The whole name, and its parts around a subtitle or an acronym in brackets. */
    private static Stream<List<String>> forms(String name) {
        return Stream.concat(
                        Stream.of(name),
                        Arrays.stream(name.split(":|[()/=]| \\p{Pd} ", -1))
                                .filter(part -> part.strip().length() > 2))
                .distinct()
                .map(part -> Spelling.words(part.replaceAll("(?<!\\p{L})[dlL]['’]", "")).stream()
                        .filter(word ->
                                !SMALL.contains(word) && !NUMBER.matcher(word).matches())
                        .limit(LONGEST)
                        .toList())
                .flatMap(words -> Stream.of(
                        words,
                        words.stream().filter(word -> !GENERIC.contains(word)).toList()))
                .distinct()
                .filter(words -> !words.isEmpty());
    }

    private static boolean alike(List<String> shorter, List<String> longer) {
        if (shorter.size() == 1 && longer.size() > 1) {
            return isAcronym(shorter.get(0), longer);
        }
        if (shorter.size() > longer.size()) {
            return false;
        }
        // Each word abbreviates the next that it can, and a long name may lose a few.
        int at = 0;
        for (String word : shorter) {
            while (at < longer.size() && !abbreviates(word, longer.get(at))) {
                at++;
            }
            if (at++ == longer.size()) {
                return Spelling.similarity(String.join("", shorter), String.join("", longer)) >= 0.9;
            }
        }
        return longer.size() - shorter.size() <= (shorter.size() < 3 ? 0 : shorter.size() - 1);
    }

    /** "Natl" for "National", as well as "Nat". */
    private static boolean abbreviates(String brief, String word) {
        return word.startsWith(brief)
                || (brief.length() <= 6 && brief.charAt(0) == word.charAt(0) && isSubsequence(brief, word))
                || Spelling.similarity(brief, word) >= 0.85;
    }

    /** "JAMA", "PNAS" or "NeurIPS": the beginnings of several words in order, with some words passed over. */
    private static boolean isAcronym(String letters, List<String> words) {
        return letters.length() <= 9 && spells(letters, 0, words, 0, 0);
    }

    private static boolean spells(String letters, int from, List<String> words, int word, int used) {
        if (from == letters.length()) {
            return used >= 2 && used * 2 >= Math.min(words.size(), 6);
        }
        for (int next = word; next < words.size(); next++) {
            for (int length = 1;
                    length <= 4
                            && from + length <= letters.length()
                            && words.get(next).startsWith(letters.substring(from, from + length));
                    length++) {
                if (spells(letters, from + length, words, next + 1, used + 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isSubsequence(String letters, String word) {
        int at = 0;
        for (int i = 0; i < word.length() && at < letters.length(); i++) {
            at += word.charAt(i) == letters.charAt(at) ? 1 : 0;
        }
        return at == letters.length();
    }
}
