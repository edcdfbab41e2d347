package app.plumbline.code;

import app.plumbline.code.Definition.Kind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something in the code, as a claim names it: "the method `save` of `Store`".
 *
 * @param written the name, with any arguments
 * @param noun what the claim calls it, in lower case, or empty
 * @param marked whether the claim shows that it means code, by backticks, a noun or the name's shape
 * @param loose whether it may be a description rather than a name: "static methods", "the database"
 */
record Ref(
        String written,
        String noun,
        boolean marked,
        boolean loose,
        @Nullable Ref scope) {

    static final Ref NONE = new Ref("", "", false, null);

    Ref(String written, String noun, boolean marked, @Nullable Ref scope) {
        this(written, noun, marked, false, scope);
    }

    String name() {
        return written.startsWith("@") && written.contains("/") ? written : Paths.bare(written);
    }

    /** With the names of its scopes before it. */
    String dotted() {
        return scope == null ? name() : Paths.withoutExtension(scope.dotted()) + "." + name();
    }

    String title() {
        return "`" + written + "`" + (scope == null ? "" : " in " + scope.title());
    }

    Ref within(Ref outer) {
        return new Ref(written, noun, marked, loose, scope == null ? outer : scope.within(outer));
    }

    private boolean fits(Definition definition) {
        return switch (noun) {
            case "function", "func", "helper" -> definition.kind == Kind.FUNCTION;
            case "method" -> definition.kind == Kind.FUNCTION && !definition.owner.isEmpty();
            case "class", "struct", "exception" -> definition.kind == Kind.CLASS;
            case "interface" -> definition.kind == Kind.INTERFACE;
            case "type" -> definition.kind.isType();
            case "parameter", "argument", "param" -> definition.kind == Kind.PARAMETER;
            case "field", "attribute", "variable", "constant" -> definition.kind == Kind.VARIABLE;
            case "file", "module", "package", "script" -> definition.kind == Kind.FILE;
            default -> true;
        };
    }

    /** Whatever has the name and lies in the scope, of any kind. */
    List<Definition> candidates(Codebase code) {
        if (name().equals(Definition.CONSTRUCTOR) && scope != null) {
            return scope.resolve(code).stream()
                    .flatMap(type -> type.members.stream())
                    .filter(member -> member.name.matches("constructor|__init__"))
                    .toList();
        }
        List<Definition> named = code.find(name());
        if (scope == null) {
            return Stream.concat(named.stream(), code.files(name()).stream()).toList();
        }
        List<Definition> scopes = scope.resolve(code);
        return named.stream()
                .filter(one -> scopes.stream()
                        .anyMatch(outer -> outer.kind.isType()
                                ? code.members(outer, one.name).contains(one)
                                : one.outwards().skip(1).anyMatch(outer::equals)))
                .toList();
    }

    /** The definitions meant. Functions and types come before files, and files before variables of the same name. */
    List<Definition> resolve(Codebase code) {
        List<Definition> fitting = candidates(code).stream().filter(this::fits).toList();
        int best = fitting.stream().mapToInt(Ref::rank).min().orElse(0);
        return fitting.stream().filter(one -> rank(one) == best).toList();
    }

    private static int rank(Definition definition) {
        return definition.kind.isValue() ? 2 : definition.kind == Kind.FILE ? 1 : 0;
    }
}
