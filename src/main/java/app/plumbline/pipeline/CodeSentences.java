package app.plumbline.pipeline;

import app.plumbline.model.Block;
import app.plumbline.model.Content;
import app.plumbline.model.Document;
import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sentence about code often opens with a name in lower case, where the rules for prose see no new sentence. */
final class CodeSentences {
    private static final Pattern BREAK = Pattern.compile(
            "(?<=[\\w`)\\]]\\.)(?<!\\b(?:e\\.g|i\\.e|vs|etc|cf|Inc|Ltd|Co)\\.)\\s+(?=`|[a-z_][\\w.()/]* "
                    + "(?:calls|invokes|imports|inherits|extends|implements|returns|defines|is decorated|is defined|is called|does not|never)\\b"
                    + "|[a-z]\\w*(?:_\\w+|\\(\\)|\\.(?:py|ts|go|java)) )");

    private CodeSentences() {}

    /** The same text, with a new block at each such sentence. */
    static Document parted(Document document) {
        Content content = document.content();
        List<Block> blocks = new ArrayList<>();
        for (Block block : content.blocks()) {
            int start = block.span().start();
            if (block.kind() == Block.Kind.PARAGRAPH || block.kind() == Block.Kind.LIST_ITEM) {
                for (Matcher gap = BREAK.matcher(content.text())
                                .region(start, block.span().end());
                        gap.find();
                        start = gap.end()) {
                    blocks.add(new Block(
                            block.kind(), new Span(start, gap.start()), block.location(), null, block.speaker()));
                }
            }
            blocks.add(new Block(
                    block.kind(), new Span(start, block.span().end()), block.location(), block.row(), block.speaker()));
        }
        return new Document(
                document.id(),
                document.title(),
                new Content(content.text(), content.syntax(), blocks, content.citations(), content.markup()),
                document.query());
    }
}
