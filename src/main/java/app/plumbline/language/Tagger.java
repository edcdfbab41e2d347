package app.plumbline.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerME;

/** Universal Dependencies part-of-speech tags, from OpenNLP. */
final class Tagger {
    private static final POSModel MODEL = load();
    private static final ThreadLocal<POSTaggerME> TAGGER =
            ThreadLocal.withInitial(() -> new POSTaggerME(MODEL, POSTagFormat.UD));

    private Tagger() {}

    static List<String> tags(List<Word> words) {
        return words.isEmpty()
                ? List.of()
                : List.of(TAGGER.get().tag(words.stream().map(Word::text).toArray(String[]::new)));
    }

    private static POSModel load() {
        try (InputStream in = Objects.requireNonNull(
                Tagger.class.getResourceAsStream("/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin"),
                "The tagger's model is missing")) {
            return new POSModel(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
