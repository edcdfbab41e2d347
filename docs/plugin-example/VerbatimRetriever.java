package example;

import app.plumbline.evidence.Retriever;
import app.plumbline.model.Block;
import app.plumbline.model.Claim;
import app.plumbline.model.Passage;
import app.plumbline.model.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Offers each paragraph that holds the claim word for word, beside what the built-in search finds. */
public final class VerbatimRetriever implements Retriever {
    @Override
    public Retrieved retrieve(Claim claim, Set<String> cited, List<Source> sources) {
        List<Passage> found = new ArrayList<>();
        for (Source source : sources) {
            for (Block block : source.content().blocks()) {
                String text = block.span().of(source.content().text());
                if (text.contains(claim.text())) {
                    found.add(new Passage(source.id(), block.span(), text, text, "", block.location(), null));
                }
            }
        }
        return new Retrieved(found, List.of("verbatim search: " + claim.text()));
    }
}
