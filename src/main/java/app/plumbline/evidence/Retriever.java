package app.plumbline.evidence;

import app.plumbline.model.Claim;
import app.plumbline.model.Passage;
import app.plumbline.model.Source;
import java.util.List;
import java.util.Set;

/** Finds passages that may bear on a claim. Plug-ins add more through {@link ServiceLoader}. Called from several threads. */
public interface Retriever {
    /** The cited sources are given by id. Every passage must lie in one of the sources, or the gate rejects it. */
    Retrieved retrieve(Claim claim, Set<String> cited, List<Source> sources);

    /** The passages, best first, and a line for the trace about each query. */
    record Retrieved(List<Passage> passages, List<String> queries) {
        public Retrieved {
            passages = List.copyOf(passages);
            queries = List.copyOf(queries);
        }
    }
}
