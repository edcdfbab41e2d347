package app.plumbline.judge;

import app.plumbline.language.Line;
import app.plumbline.language.Word;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The measurements that calibration turns into scores. The names are the keys of calibration.json. */
final class Signals {
    private Signals() {}

    static Map<String, Double> of(Comparison comparison, Findings findings, List<Word> missing) {
        Map<String, Double> signals = new TreeMap<>();
        int words = Math.max(1, comparison.words().size());
        long literal = comparison.words().stream()
                .filter(word -> comparison.hasLiterally(word) || findings.explains(word))
                .count();
        List<Word> explained =
                comparison.words().stream().filter(findings::explains).toList();
        double closest = comparison.lines().stream()
                .mapToDouble(line -> comparison.wordShare(line, explained))
                .max()
                .orElse(0);
        List<Finding> doubts = findings.faults().stream()
                .filter(finding -> finding.force() == Fault.Force.DOUBTS)
                .toList();
        signals.put("covered", 1 - missing.size() / (double) words);
        signals.put("covered_literally", literal / (double) words);
        signals.put("covered_in_one_sentence", closest);
        signals.put("all_in_one_sentence", closest > 0.999 && doubts.isEmpty() ? 1.0 : 0);
        signals.put("word_order", wordOrder(comparison));

        signals.put("missing_run", Math.log1p(longestRun(comparison.words(), missing)));
        signals.put(
                "substitutions",
                Math.min(2.0, Wording.substituted(comparison, missing).size()));
        // In a short claim that otherwise follows its source, one odd word is the whole difference.
        boolean brief = words <= 6 && closest >= 0.5;

        signals.put(
                "brief_and_substituted",
                brief && !Wording.substituted(comparison, missing).isEmpty() ? 1.0 : 0);
        signals.put(
                "brief_and_scattered",
                words <= 6
                                && missing.isEmpty()
                                && closest < 0.999
                                && findings.agreements().isEmpty()
                                && findings.derived().isEmpty()
                        ? 1.0
                        : 0);
        boolean figured =
                !findings.agreements().isEmpty() || !findings.derived().isEmpty();
        signals.put("other_verb", findings.hasOtherVerb() && !figured ? 1.0 : 0);
        signals.put("other_verb_for_figure", findings.hasOtherVerb() && figured && !missing.isEmpty() ? 1.0 : 0);

        signals.put("brief_and_doubted", words <= 6 && !doubts.isEmpty() ? 1.0 : 0);
        signals.put("length", Math.log(words));
        signals.put(
                "figures_agree",
                findings.agreements().isEmpty() && findings.derived().isEmpty() ? 0 : 1.0);

        signals.put(
                "in_table",
                comparison
                                        .closest()
                                        .filter(line -> line.passage().row() != null)
                                        .isPresent()
                                && !findings.agreements().isEmpty()
                        ? 1.0
                        : 0);
        signals.put("doubts_of_absence", Math.min(2.0, (double)
                doubts.stream().filter(finding -> finding.line() == null).count()));
        signals.put("doubts_of_conflict", Math.min(2.0, (double)
                doubts.stream().filter(finding -> finding.line() != null).count()));
        return signals;
    }

    /** The share of the claim's neighbouring words that are also near each other in the evidence. */
    private static double wordOrder(Comparison comparison) {
        Set<List<String>> stated = new HashSet<>();
        for (Line line : comparison.lines()) {
            List<Word> words = line.sentence().keyWords();
            for (int i = 0; i < words.size(); i++) {
                for (int j = i + 1; j < Math.min(words.size(), i + 3); j++) {
                    stated.add(List.of(words.get(i).root(), words.get(j).root()));
                }
            }
        }
        List<Word> own = comparison.words();
        return IntStream.range(1, own.size())
                .mapToDouble(i -> stated.contains(
                                List.of(own.get(i - 1).root(), own.get(i).root()))
                        ? 1
                        : 0)
                .average()
                .orElse(0.5);
    }

    private static int longestRun(List<Word> words, List<Word> missing) {
        int longest = 0;
        int run = 0;
        for (Word word : words) {
            run = missing.contains(word) ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }
}
