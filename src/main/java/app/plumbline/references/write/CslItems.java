package app.plumbline.references.write;

import app.plumbline.references.Author;
import app.plumbline.references.Work;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A work as CSL-JSON, which citeproc also reads. Its choice of publisher and address holds for every format. */
final class CslItems {

    private CslItems() {}

    static ObjectNode csl(Work work, String id) {
        ObjectNode item = JsonNodeFactory.instance.objectNode().put("id", id).put("type", work.type());
        for (Author author : work.authors()) {
            ObjectNode name = item.withArrayProperty("author").addObject();
            put(put(name, author.given().isEmpty() ? "literal" : "family", author.family()), "given", author.given());
        }
        if (work.year() != null) {
            item.putObject("issued").putArray("date-parts").addArray().add(work.year());
        }
        put(item, "title", work.title());
        put(item, "container-title", work.container());
        put(item, "volume", work.volume());
        put(item, "issue", work.issue());
        put(item, "page", work.pages());
        put(item, "publisher", publisher(work));
        put(item, "DOI", work.doi());
        return put(item, "URL", url(work));
    }

    static ObjectNode put(ObjectNode node, String name, String value) {
        return value.isEmpty() ? node : node.put(name, value);
    }

    static String publisher(Work work) {
        return work.type().equals(Work.ARTICLE) ? "" : work.publisher();
    }

    static String url(Work work) {
        return !work.doi().isEmpty()
                ? ""
                : work.url().isEmpty() && !work.arxiv().isEmpty()
                        ? "https://arxiv.org/abs/" + work.arxiv()
                        : work.url();
    }
}
