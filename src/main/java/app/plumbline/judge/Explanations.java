package app.plumbline.judge;

import app.plumbline.judge.AlignedJudge.Assessment;
import app.plumbline.language.Word;
import app.plumbline.model.Alignment;
import app.plumbline.model.Alignment.Aspect;
import java.util.List;
import java.util.stream.Collectors;

/** What a judgement tells the reader: one sentence, and the outcome of each alignment check. */
final class Explanations {

    private Explanations() {}

    static String explanation(Assessment seen, List<Finding> faults, boolean supported, boolean contradicted) {
        String agreed =
                (seen.findings().detail(Aspect.NUMBER) + " " + seen.findings().detail(Aspect.ATTRIBUTION)).strip();
        if (supported || (contradicted && faults.isEmpty())) {
            return !supported ? "" : faults.isEmpty() ? agreed : faults.get(0).detail();
        }
        if (!seen.comparison().isEnglish() && !contradicted) {
            return ("The judge reads only English, so just figures, dates and quotations were compared. "
                            + (faults.isEmpty()
                                    ? "None differs."
                                    : faults.get(0).detail()))
                    .strip();
        }
        if (seen.signals().getOrDefault("covered_in_one_sentence", 0.0) < 0.4 && !contradicted) {
            return "";
        }
        if (!faults.isEmpty()) {
            return faults.get(0).detail();
        }
        return seen.missing().isEmpty()
                ? "The evidence has these words, but does not clearly say this."
                : "The evidence does not clearly say this. It has nothing for “"
                        + seen.missing().stream().map(Word::text).distinct().collect(Collectors.joining("”, “")) + "”.";
    }

    static List<Alignment> alignment(Findings findings, boolean onTopic) {
        Alignment topic = new Alignment(
                Aspect.TOPIC,
                onTopic ? Alignment.Outcome.MATCH : Alignment.Outcome.MISMATCH,
                onTopic ? "" : "The evidence is about something else.",
                !onTopic);
        return findings.alignment().stream()
                .map(one -> one.aspect() == Aspect.TOPIC ? topic : one)
                .toList();
    }
}
