package example;

import app.plumbline.judge.Judge;
import app.plumbline.model.Claim;
import app.plumbline.model.Judgement;
import app.plumbline.model.Passage;
import java.util.List;

/** Supports a claim only where a passage says it word for word. */
public final class VerbatimJudge implements Judge {
    @Override
    public String name() {
        return "verbatim";
    }

    /** Results are cached under this, so change it whenever the scores change. */
    @Override
    public String version() {
        return "verbatim 1";
    }

    @Override
    public Judgement judge(Claim claim, List<Passage> evidence) {
        List<Passage> same = evidence.stream()
                .filter(passage -> words(passage.quote()).equals(words(claim.text())))
                .toList();
        return same.isEmpty()
                ? Judgement.scored(0, 0, "No source has these very words.", same)
                : Judgement.scored(1, 0, "A source has these very words.", same);
    }

    private static String words(String sentence) {
        return sentence.strip().replaceFirst("\\.$", "");
    }
}
