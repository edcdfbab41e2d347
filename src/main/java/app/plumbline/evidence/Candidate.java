package app.plumbline.evidence;

import app.plumbline.model.Passage;
import java.util.BitSet;

/** A retrieved sentence or row, with the terms of the claim that it covers. */
record Candidate(Passage passage, BitSet covers, double relevance, boolean pinned) {
    int length() {
        return passage.reading().length();
    }
}
