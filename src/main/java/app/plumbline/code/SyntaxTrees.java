package app.plumbline.code;

import app.plumbline.model.CodeLanguage;
import app.plumbline.model.Span;
import java.io.File;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;
import org.treesitter.TreeSitterGo;
import org.treesitter.TreeSitterJava;
import org.treesitter.TreeSitterPython;
import org.treesitter.TreeSitterTypescript;

/** The only class that touches tree-sitter, so nothing native is loaded until a file is parsed. */
final class SyntaxTrees {
    private static final String NATIVE_FOLDER = "tree-sitter-lib";
    private static final Map<CodeLanguage, TSLanguage> GRAMMARS = new EnumMap<>(CodeLanguage.class);

    private SyntaxTrees() {}

    static Node parse(CodeLanguage language, String text) {
        try {
            TSLanguage grammar = grammar(language);
            TSParser parser = new TSParser();
            parser.setLanguage(grammar);
            TSTree tree = parser.parseString(null, ascii(text));
            try {
                return copy(new TSTreeCursor(tree.getRootNode()), text);
            } finally {
                // Each frees its native memory once it is unreachable.
                Reference.reachabilityFence(tree);
                Reference.reachabilityFence(parser);
            }
        } catch (LinkageError | IOException e) {
            throw new IllegalStateException("the parser for source code cannot be loaded on this computer", e);
        }
    }

    private static synchronized TSLanguage grammar(CodeLanguage language) throws IOException {
        if (System.getProperty(NATIVE_FOLDER) == null) {
            // By default the libraries are unpacked into the home folder, where two processes overwrite each other's.
            Path folder = Files.createTempDirectory("plumbline-parsers");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(folder.toFile())));
            System.setProperty(NATIVE_FOLDER, folder.toString());
        }
        return GRAMMARS.computeIfAbsent(language, key -> switch (key) {
            case PYTHON -> new TreeSitterPython();
            case TYPESCRIPT -> new TreeSitterTypescript();
            case GO -> new TreeSitterGo();
            case JAVA -> new TreeSitterJava();
            case OTHER -> throw new IllegalArgumentException("No grammar");
        });
    }

    private static void remove(File file) {
        Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).forEach(SyntaxTrees::remove);
        var unused = file.delete();
    }

    /** Tree-sitter counts bytes. With one byte for each character, its offsets are the text's own. */
    private static String ascii(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] == 0 || chars[i] > 0x7E) {
                chars[i] = chars[i] == 0 || Character.isSpaceChar(chars[i]) ? ' ' : '_';
            }
        }
        return new String(chars);
    }

    private static Node copy(TSTreeCursor cursor, String text) {
        TSNode node = cursor.currentNode();
        String field = Objects.requireNonNullElse(cursor.currentFieldName(), "");
        List<Node> children = new ArrayList<>();
        if (cursor.gotoFirstChild()) {
            do {
                TSNode child = cursor.currentNode();
                if (child.isNamed() && !child.getType().endsWith("comment")) {
                    children.add(copy(cursor, text));
                }
            } while (cursor.gotoNextSibling());
            cursor.gotoParent();
        }
        Span span = new Span(Math.min(node.getStartByte(), text.length()), Math.min(node.getEndByte(), text.length()));
        return new Node(node.getType(), field, span, node.hasError(), children, text);
    }
}
