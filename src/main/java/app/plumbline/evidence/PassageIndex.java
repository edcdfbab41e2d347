package app.plumbline.evidence;

import app.plumbline.language.Words;
import app.plumbline.model.Digest;
import app.plumbline.model.Passage;
import app.plumbline.model.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.core.WhitespaceAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.jspecify.annotations.Nullable;

/** A BM25 index of passages. A passage's number in the index is its place in the list. */
final class PassageIndex {
    private static final Logger LOG = Logger.getLogger(PassageIndex.class.getName());
    private static final WhitespaceAnalyzer ANALYZER = new WhitespaceAnalyzer();
    private static final Pattern DIGITS = Pattern.compile("\\d[\\d,.]*");
    /** Half of Lucene's limit on clauses, as each term is looked for in two fields. */
    private static final int TERMS_AT_ONCE = 400;

    private static final Pattern NO_DIGIT = Pattern.compile("^[0.,]+|\\D");

    private final IndexSearcher searcher;

    private PassageIndex(Directory directory) throws IOException {
        searcher = new IndexSearcher(DirectoryReader.open(directory));
        searcher.setQueryCache(null);
    }

    /** Searches always run in memory. A folder only saves building the index again, so trouble with it is no error. */
    static PassageIndex open(List<Passage> passages, @Nullable Path folder, Progress progress) {
        try {
            if (folder == null) {
                return new PassageIndex(build(passages, progress));
            }
            String fingerprint = Digest.ofParts(passages.stream()
                    .map(p -> Digest.ofParts(List.of(p.source(), p.reading(), p.context())))
                    .toList());
            IndexFolder saved = new IndexFolder(folder, fingerprint);
            try {
                Optional<Directory> copy = saved.load();
                if (copy.isPresent()) {
                    return new PassageIndex(copy.get());
                }
            } catch (IOException | IllegalArgumentException e) {
                LOG.log(Level.FINE, "Rebuilding a damaged index", e);
            }
            Directory built = build(passages, progress);
            try {
                saved.save(built);
            } catch (IOException e) {
                LOG.log(Level.FINE, "The index could not be saved", e);
            }
            return new PassageIndex(built);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Directory build(List<Passage> passages, Progress progress) throws IOException {
        Directory directory = new ByteBuffersDirectory();
        // This merge policy keeps documents in the order they were added.
        IndexWriterConfig config = new IndexWriterConfig(ANALYZER)
                .setMergePolicy(new LogDocMergePolicy())
                .setMergeScheduler(new SerialMergeScheduler())
                .setUseCompoundFile(false);
        try (IndexWriter writer = new IndexWriter(directory, config)) {
            String previous = "";
            String context = "";
            String contextTerms = "";
            for (int i = 0; i < passages.size(); i++) {
                Passage passage = passages.get(i);
                if (!passage.context().equals(context)) {
                    context = passage.context();
                    contextTerms = String.join(" ", terms(context));
                }
                String own = String.join(" ", terms(passage.reading()));
                boolean follows = i > 0
                        && passage.row() == null
                        && passages.get(i - 1).source().equals(passage.source());
                writer.addDocument(List.of(
                        new StringField("source", passage.source(), Field.Store.NO),
                        new TextField("text", own, Field.Store.NO),
                        new TextField("near", contextTerms + (follows ? " " + previous : ""), Field.Store.NO)));
                previous = own;
                if (i % 500 == 0) {
                    progress.stopIfCancelled();
                    progress.advanced(i, passages.size());
                }
            }
        }
        return directory;
    }

    /** Roots, and each number's two leading digits, so that "$4.2 billion" finds "4,187". */
    static List<String> terms(String text) {
        List<String> terms = new ArrayList<>(Words.roots(text));
        DIGITS.matcher(text)
                .results()
                .map(number -> NO_DIGIT.matcher(number.group()).replaceAll(""))
                .filter(digits -> !digits.isEmpty())
                .forEach(digits -> terms.add(leadingDigits(digits)));
        return terms;
    }

    private static String leadingDigits(String digits) {
        return "#" + (Integer.parseInt((digits + "00").substring(0, 3)) + 5) / 10;
    }

    /** The best passages' numbers, within one source if it is given. */
    List<Integer> search(Map<String, Float> terms, @Nullable String source, int count) {
        BooleanQuery.Builder query = new BooleanQuery.Builder().setMinimumNumberShouldMatch(1);
        terms.entrySet().stream().limit(TERMS_AT_ONCE).forEach(term -> {
            query.add(new BoostQuery(new TermQuery(new Term("text", term.getKey())), term.getValue()), Occur.SHOULD);
            if (term.getValue() >= 1) {
                query.add(new BoostQuery(new TermQuery(new Term("near", term.getKey())), 0.3f), Occur.SHOULD);
            }
        });
        if (source != null) {
            query.add(new TermQuery(new Term("source", source)), Occur.FILTER);
        }
        try {
            return Arrays.stream(searcher.search(query.build(), count).scoreDocs)
                    .map(hit -> hit.doc)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
