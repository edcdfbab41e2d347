package app.plumbline.judge;

import app.plumbline.language.Lexicon;
import app.plumbline.language.Name;
import app.plumbline.language.Sentence;
import app.plumbline.language.Units;
import app.plumbline.model.Alignment.Aspect;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for each of the claim's names in the evidence. */
record NameCheck(Comparison comparison, Findings findings) {
    void run() {
        if (speaksOfItself()) {
            findings.explain(comparison.words().stream()
                    .filter(word ->
                            word.is("company|firm") && comparison.claim().has(word.index() - 1, "the"))
                    .toList());
        }
        Sentence claim = comparison.claim();
        List<Sentence> texts = comparison.lines().stream()
                .flatMap(line -> Stream.concat(
                        Stream.of(line.sentence()),
                        line.passage().context().lines().map(Sentence::of)))
                .distinct()
                .toList();

        var others = new OtherNames(comparison);
        for (Name name : claim.names()) {
            Optional<Finding> twin = others.nearTwin(name);
            if (twin.isPresent()) {
                findings.add(twin.get());
            } else if (name.words().stream().allMatch(comparison::has)
                    || texts.stream().anyMatch(name::isIn)) {
                findings.match(Aspect.ENTITY, "");
                if (name.words().stream().noneMatch(comparison::has)) {
                    findings.explain(name.words());
                }
            } else if (isUnnamedOwner(name)) {
                findings.explain(name.words());
                findings.add(Finding.of(
                        Fault.NAME_MISSING,
                        false,
                        name.text(),
                        "The evidence does not say that it is about " + name.text() + "."));
            } else {
                findings.add(others.replacement(name)
                        .filter(finding -> finding.fault() == Fault.NAME_CONFLICT)
                        .orElseGet(() -> Finding.of(
                                Fault.NAME_MISSING,
                                isSure(),
                                name.text(),
                                "The evidence does not mention " + name.text() + ".")));
            }
        }
    }

    /** In a long claim, capitals too often mark a title or a term rather than someone. */
    private boolean isSure() {
        return comparison.words().size() <= 12;
    }

    /** A company's own accounts and statements rarely name it. Silence is no mismatch, where nobody else is named. */
    private boolean isUnnamedOwner(Name name) {
        Sentence claim = comparison.claim();
        boolean owner = Name.leading(claim).filter(name::equals).isPresent()
                || claim.has(name.words().get(0).index() - 1, "for|of|at|by")
                || claim.has(name.words().get(name.words().size() - 1).index() + 1, "'s");
        boolean nobodyElse = comparison
                .closest()
                .filter(line -> line.sentence().names().stream()
                        .allMatch(other ->
                                other.isIn(claim) || other.words().stream().allMatch(Lexicon::isCommonWord)))
                .isPresent();
        return owner && nobodyElse && speaksOfItself();
    }

    private boolean speaksOfItself() {
        boolean accounts = comparison.claim().quantities().stream()
                .anyMatch(quantity ->
                        Units.isMoney(quantity.unit()) || quantity.unit().equals(Units.PERCENT));
        return comparison.lines().stream()
                .anyMatch(line -> line.sentence().has("we|our")
                        || line.sentence().text().contains("he Company")
                        || (accounts && line.passage().row() != null));
    }
}
