package app.plumbline.judge;

import app.plumbline.language.Line;
import app.plumbline.language.Word;
import app.plumbline.model.Alignment;
import app.plumbline.model.Alignment.Aspect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the alignment checks have found so far for one claim. */
final class Findings {
    /** Evidence that says the same as the claim in another spelling, which the model would not see. */
    record Agreement(Line line, String stated, String claimed) {}

    private final List<Finding> faults = new ArrayList<>();
    private final Map<Aspect, String> matches = new EnumMap<>(Aspect.class);
    private final List<Agreement> agreements = new ArrayList<>();
    private final List<String> derived = new ArrayList<>();
    private final Set<Word> explained = new HashSet<>();

    private boolean logical;
    private boolean otherVerb;

    /** The closest clause turns on another verb than the claim: a paraphrase, or a different statement. */
    void verbsDiffer() {
        otherVerb = true;
    }

    boolean hasOtherVerb() {
        return otherVerb;
    }

    /** The claim follows by a converse, a shared denial or a quantifier, which the model often misreads. */
    void byLogic() {
        logical = true;
    }

    boolean isLogical() {
        return logical;
    }

    void add(Finding finding) {
        faults.add(finding);
    }

    /** A sentence cannot disagree with itself, so a fault found in the claim's own copy is a misreading. */
    void dropAt(Line copy) {
        faults.removeIf(finding -> copy.equals(finding.line()));
    }

    void match(Aspect aspect, String detail) {
        matches.merge(aspect, detail, (a, b) -> (a + " " + b).strip());
    }

    void agree(Aspect aspect, Agreement agreement) {
        agreements.add(agreement);
        match(
                aspect,
                agreement.stated().equalsIgnoreCase(agreement.claimed())
                        ? ""
                        : "“" + agreement.claimed() + "” agrees with the source's “" + agreement.stated() + "”.");
    }

    /** A sentence that follows from the evidence by arithmetic. */
    void derive(String sentence) {
        derived.add(sentence);
    }

    /** Words of the claim that the evidence accounts for without holding them. */
    void explain(Collection<Word> words) {
        explained.addAll(words);
    }

    /** The strongest first. */
    List<Finding> faults() {
        return faults.stream().sorted(Comparator.comparing(Finding::force)).toList();
    }

    List<Agreement> agreements() {
        return agreements;
    }

    List<String> derived() {
        return derived;
    }

    boolean explains(Word word) {
        return explained.contains(word);
    }

    String detail(Aspect aspect) {
        return matches.getOrDefault(aspect, "");
    }

    /** All eight aspects. */
    List<Alignment> alignment() {
        return Arrays.stream(Aspect.values())
                .map(aspect -> faults().stream()
                        .filter(finding -> finding.fault().aspect() == aspect)
                        .findFirst()
                        .map(finding -> new Alignment(
                                aspect, Alignment.Outcome.MISMATCH, finding.detail(), finding.overrides()))
                        .orElse(new Alignment(
                                aspect,
                                matches.containsKey(aspect)
                                        ? Alignment.Outcome.MATCH
                                        : Alignment.Outcome.NOT_APPLICABLE,
                                detail(aspect),
                                false)))
                .toList();
    }
}
