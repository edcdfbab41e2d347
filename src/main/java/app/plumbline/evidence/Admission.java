package app.plumbline.evidence;

import app.plumbline.model.Passage;
import app.plumbline.model.Rejection;
import java.util.List;
import java.util.Map;

/**
 * What the gate made of a claim's passages.
 *
 * @param bySource the admitted passages of each source, the most relevant source first
 * @param joined the passages that cover the claim best across all sources
 * @param notes lines for the trace
 */
public record Admission(
        Map<String, List<Passage>> bySource, List<Passage> joined, List<Rejection> rejected, List<String> notes) {}
