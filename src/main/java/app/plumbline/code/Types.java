package app.plumbline.code;

import app.plumbline.code.Assertion.Relation;
import app.plumbline.code.Definition.Kind;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a value or a function has a type annotation, and which. */
record Types(Codebase code) {
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("string", "str"),
            Map.entry("boolean", "bool"),
            Map.entry("integer", "int"),
            Map.entry("dictionary", "dict"),
            Map.entry("List", "list"),
            Map.entry("Dict", "dict"),
            Map.entry("Set", "set"),
            Map.entry("Tuple", "tuple"),
            Map.entry("String", "str"));
    private static final Pattern BUILT_IN =
            Pattern.compile("str|bool|int|float|double|long|bytes|dict|list|set|tuple|void|error|number");
    private static final Pattern WORD = Pattern.compile("[\\w.]+");
    private static final Pattern WIDE = Pattern.compile("(?i)any|object|unknown|interface\\{}|[A-Z]");

    Answer of(Definition subject, Ref wanted, Relation relation) {
        if (subject.kind != Kind.FUNCTION && (relation != Relation.TYPED || !subject.kind.isValue())) {
            return Answer.unknown(
                    subject.title() + " is not a function" + (relation == Relation.TYPED ? " or a variable" : ""),
                    subject.place());
        }
        if (relation == Relation.TYPED && subject.kind == Kind.FUNCTION) {
            return wholeFunction(subject, wanted);
        }
        Definition.Written type = subject.type;
        if (type == null) {
            String none =
                    subject.title() + " has no " + (subject.kind == Kind.FUNCTION ? "return " : "") + "type annotation";
            boolean inferred = relation == Relation.RETURNS || (relation == Relation.TYPED && !wanted.equals(Ref.NONE));
            return inferred ? Answer.unknown(none, subject.place()) : Answer.no(none, subject.place());
        }
        String declared =
                subject.title() + (subject.kind == Kind.FUNCTION ? " is declared to return `" : " is declared as `")
                        + type.text() + "`";
        Place place = subject.at(type.span());
        String actual = normal(type.text());
        String claimed = normal(wanted.written());
        if (wanted.scope() != null) {
            return Answer.unknown(declared, place);
        }
        if (wanted.equals(Ref.NONE)
                || actual.equals(claimed)
                || (!actual.contains("|")
                        && !actual.endsWith("[]")
                        && Paths.bare(actual).equals(claimed))) {
            return Answer.yes(declared, place);
        }
        boolean part = words(actual).containsAll(words(claimed))
                && words(actual).size() > words(claimed).size();
        boolean isType = BUILT_IN.matcher(Paths.bare(claimed)).matches()
                || !code.types(claimed, subject).isEmpty();
        // "Returns a list" or "a number" may describe a type without naming it, and a subclass may stand for its base.
        boolean loose = relation == Relation.RETURNS
                && (!isType
                        || WIDE.matcher(actual).matches()
                        || related(actual, claimed, subject)
                        || (!wanted.marked()
                                && (claimed.matches("number|list|error")
                                        || !BUILT_IN.matcher(actual).matches())));
        return (part && relation == Relation.RETURNS) || loose
                ? Answer.unknown(declared, place)
                : Answer.no(declared + ", not " + wanted.title(), place);
    }

    private boolean related(String one, String other, Definition from) {
        Inheritance inheritance = new Inheritance(code);
        return code.types(one, from).stream()
                .anyMatch(a -> code.types(other, from).stream()
                        .anyMatch(b -> inheritance.above(a).types().contains(b)
                                || inheritance.above(b).types().contains(a)));
    }

    private Answer wholeFunction(Definition function, Ref wanted) {
        List<Definition> parts = Stream.concat(
                        function.parameters().stream().filter(one -> !one.name.matches("self|cls")),
                        Stream.of(function))
                .toList();
        List<Definition> typed = parts.stream().filter(one -> one.type != null).toList();
        if (typed.isEmpty()) {
            return Answer.no(function.title() + " has no type annotations", function.place());
        }
        if (!wanted.equals(Ref.NONE)) {
            List<Answer> each = typed.stream()
                    .map(one -> of(one, wanted, one.equals(function) ? Relation.RETURN_TYPE : Relation.TYPED))
                    .toList();
            return Answer.best(each).orElseGet(() -> Answer.joined(Answer.Truth.FALSE, each));
        }
        return typed.size() == parts.size()
                ? Answer.yes("Every parameter of " + function.title() + " and its result have a type", function.place())
                : Answer.unknown(function.title() + " has type annotations only in part", function.place());
    }

    private static Set<String> words(String type) {
        return WORD.matcher(type).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    /** One spelling for Optional[X] and X | None, for List and list, and for a name with and without its module. */
    private static String normal(String type) {
        String plain = WORD.matcher(type.replaceAll("[\"']", "")).replaceAll(word -> {
            String last = Paths.last(word.group());
            return SPELLINGS.getOrDefault(last, last);
        });
        return plain.replace(" ", "")
                .replaceFirst("^Optional\\[(.*)]$", "$1|None")
                .replaceFirst("^None\\|(.*)$", "$1|None");
    }
}
