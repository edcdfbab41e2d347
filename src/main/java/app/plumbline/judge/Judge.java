package app.plumbline.judge;

import app.plumbline.model.Claim;
import app.plumbline.model.Judgement;
import app.plumbline.model.Passage;
import java.util.List;

/** Scores a claim against evidence. Plug-ins add more through {@link ServiceLoader}. Called from several threads. */
public interface Judge {
    /** A short name to choose it by. */
    String name();

    /** Its name and whatever else changes its scores. Results are cached under this. */
    String version();

    /** The evidence may be empty. An exception leaves the claim unchecked, with SYS_JUDGE_FAILED. */
    Judgement judge(Claim claim, List<Passage> evidence);

    default Judgement.Thresholds thresholds() {
        return new Judgement.Thresholds(0.5, 0.7, 0.5);
    }
}
