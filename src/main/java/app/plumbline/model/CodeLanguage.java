package app.plumbline.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The programming language of a source that is code. */
public enum CodeLanguage {
    PYTHON("pyi?"),
    TYPESCRIPT("[cm]?[jt]s|[jt]sx"),
    GO("go"),
    JAVA("java"),
    /** Known to be code, so never read as prose, but not parsed. */
    OTHER("c|h|cc|cpp|cxx|hpp|cs|rs|rb|kt|kts|scala|swift|dart|lua|groovy");

    private final Pattern name;

    CodeLanguage(String extensions) {
        name = Pattern.compile("(?is).*\\.(?:" + extensions + ")");
    }

    public static Optional<CodeLanguage> ofFile(String name) {
        return Arrays.stream(values())
                .filter(language -> language.name.matcher(name).matches())
                .findFirst();
    }

    /** Empty for prose. */
    public static Optional<CodeLanguage> of(Source source) {
        return fileOf(source).flatMap(CodeLanguage::ofFile);
    }

    /** A code file is read as one block, whose place is the file's path. */
    public static Optional<String> fileOf(Source source) {
        List<Block> blocks = source.content().blocks();
        return blocks.size() == 1 && blocks.get(0).kind() == Block.Kind.CODE
                ? Optional.ofNullable(blocks.get(0).location().place())
                        .filter(place -> ofFile(place).isPresent())
                : Optional.empty();
    }
}
