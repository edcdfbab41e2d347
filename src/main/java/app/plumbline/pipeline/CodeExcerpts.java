package app.plumbline.pipeline;

import app.plumbline.code.Codebase;
import app.plumbline.evidence.Admission;
import app.plumbline.model.Block;
import app.plumbline.model.Claim;
import app.plumbline.model.Document;
import app.plumbline.model.Passage;
import app.plumbline.model.Reason;
import app.plumbline.model.Rejection;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A code block inside a prose source has every word of "a calls b" whichever way round is true, so it proves neither. */
final class CodeExcerpts {
    private final Map<String, List<Span>> blocks = new HashMap<>();

    CodeExcerpts(List<Source> sources) {
        sources.forEach(source -> blocks.put(
                source.id(),
                source.content().blocks().stream()
                        .filter(block -> block.kind() == Block.Kind.CODE)
                        .map(Block::span)
                        .toList()));
    }

    /** What the gate admits of these passages, less the code blocks if the claim is about how code is put together. */
    Admission admit(Claim claim, Document document, List<Passage> passages, Function<List<Passage>, Admission> gate) {
        if (passages.stream().noneMatch(this::isCode)
                || !Codebase.relatesNames(claim, document.content().text())) {
            return gate.apply(passages);
        }
        Map<Boolean, List<Passage>> isCode =
                passages.stream().distinct().collect(Collectors.partitioningBy(this::isCode));
        Admission prose = gate.apply(isCode.getOrDefault(false, List.of()));
        Stream<Rejection> excerpts = isCode.getOrDefault(true, List.of()).stream()
                .map(passage -> new Rejection(
                        passage,
                        List.of(Reason.EVIDENCE_LOW_COVERAGE),
                        "An excerpt of code is not parsed. Add its file as a source to have this checked."));
        return new Admission(
                prose.bySource(),
                prose.joined(),
                Stream.concat(excerpts, prose.rejected().stream()).toList(),
                prose.notes());
    }

    private boolean isCode(Passage passage) {
        return blocks.getOrDefault(passage.source(), List.of()).stream().anyMatch(passage.span()::overlaps);
    }
}
