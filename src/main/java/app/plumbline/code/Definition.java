package app.plumbline.code;

import app.plumbline.model.CodeLanguage;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file, or something that it declares. A {@link Walker} fills it in, and nothing changes it afterwards. */
final class Definition {
    enum Kind {
        FILE,
        CLASS,
        INTERFACE,
        FUNCTION,
        VARIABLE,
        PARAMETER;

        boolean isType() {
            return this == CLASS || this == INTERFACE;
        }

        boolean isValue() {
            return this == VARIABLE || this == PARAMETER;
        }
    }

    /** A base, a decorator or a type, as it is written. */
    record Written(String text, Span span) {}

    /** The keyword is "extends", "implements" or "embeds". */
    record Base(String keyword, Written type) {}

    /** The name is empty where the callee is computed, and the receiver where there is none. */
    record Call(String receiver, String name, Span span) {}

    /** The name is empty for a whole module, and "*" for all that is in it. The local name is what the file calls it. */
    record Import(String module, String name, String local, Span span) {
        String path() {
            return name.isEmpty() ? module : module + "." + name;
        }
    }

    static final String CONSTRUCTOR = "constructor";

    final Kind kind;
    final String name;
    final Span span;
    final Source source;
    final CodeLanguage language;
    final @Nullable Definition parent;
    final List<Definition> members = new ArrayList<>();
    final List<Base> bases = new ArrayList<>();
    final List<Written> decorators = new ArrayList<>();
    final List<Call> calls = new ArrayList<>();
    final List<Import> imports = new ArrayList<>();
    /** Identifiers that are used other than by calling them. */
    final Map<String, Span> mentions = new HashMap<>();
    /** A value's declared type, or a function's return type. */
    @Nullable
    Written type;
    /** The type that it is a member of. Go declares methods outside their types. */
    String owner = "";
    /** What a Go method calls its receiver, or a file its package. */
    String self = "";
    /** The class whose constructor gives a variable its only value. */
    String made = "";

    boolean damaged;

    Definition(Kind kind, String name, Span span, Source source, CodeLanguage language, @Nullable Definition parent) {
        this.kind = kind;
        this.name = name;
        this.span = span;
        this.source = source;
        this.language = language;
        this.parent = parent;
    }

    /** This, then all that encloses it, out to its file. */
    Stream<Definition> outwards() {
        return parent == null ? Stream.of(this) : Stream.concat(Stream.of(this), parent.outwards());
    }

    /** This and everything inside it. */
    Stream<Definition> inwards() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(Definition::inwards));
    }

    Definition file() {
        return parent == null ? this : parent.file();
    }

    Optional<Definition> member(String wanted) {
        return members.stream().filter(member -> member.name.equals(wanted)).findFirst();
    }

    List<Definition> parameters() {
        return members.stream().filter(member -> member.kind == Kind.PARAMETER).toList();
    }

    /** The import that binds this name here. */
    Optional<Import> importOf(String local) {
        return file().imports.stream().filter(one -> one.local().equals(local)).findFirst();
    }

    /** A dotted name as it is known outside this file, with an import's alias undone. */
    String expand(String dotted) {
        String first = dotted.replaceFirst("(?s)\\..*", "");
        return importOf(first)
                .map(one -> one.path() + dotted.substring(first.length()))
                .orElse(dotted);
    }

    String title() {
        return "`" + (owner.isEmpty() ? name : owner + "." + name) + "`";
    }

    Place place() {
        return at(span);
    }

    Place at(Span where) {
        return new Place(source, where);
    }
}
