package app.plumbline.workbench.api;

import app.plumbline.model.Claim;
import app.plumbline.model.Document;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Source;
import app.plumbline.model.Verdict;
import app.plumbline.project.Tables;
import app.plumbline.workbench.agents.LogHost;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the API needs of its open project. No door is given one. */
public interface ApiHost {
    LogHost logs();

    /** Saves all of a change or none, in the name of someone who is not this computer's reviewer. */
    <T> T change(String actor, Function<Change, T> change);

    /** One change, while it is being made. */
    interface Change {
        Tables tables();

        /** The same change, in someone else's name. */
        Change as(String actor);

        void log(String action, String detail);

        /**
         * Files an answer as a draft with its own sources, and gives the draft's id.
         *
         * @param result taken as the draft's if the project is still at that epoch; otherwise the draft is checked
         */
        long file(Document document, List<Source> sources, @Nullable DocumentResult result, long epoch);

        /** Decides a draft's claim beside any other reviewer's decision. Does nothing if the draft no longer makes that claim. */
        void decide(long draft, Claim claim, Verdict verdict, String reason);
    }
}
