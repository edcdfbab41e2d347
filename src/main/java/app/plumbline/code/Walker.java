package app.plumbline.code;

import app.plumbline.code.Definition.Kind;
import app.plumbline.model.CodeLanguage;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import java.util.Optional;

/** Turns one language's syntax tree into definitions. A walker is good for one file. */
abstract class Walker {
    private static final int LARGEST = 2_000_000;

    /** A file that cannot be parsed comes back empty and damaged. */
    static Definition read(Source source) {
        CodeLanguage language = CodeLanguage.of(source).orElseThrow();
        String text = source.content().text();
        Definition file = new Definition(Kind.FILE, Codebase.pathOf(source), new Span(0, 0), source, language, null);
        Walker walker = switch (language) {
            case PYTHON -> new PythonWalker();
            case TYPESCRIPT -> new TypeScriptWalker();
            case GO -> new GoWalker();
            case JAVA -> new JavaWalker();
            case OTHER -> null;
        };
        file.damaged = true;
        if (walker != null && text.length() <= LARGEST) {
            try {
                Node root = SyntaxTrees.parse(language, text);
                walker.walk(root, file);
                file.damaged = root.damaged();
            } catch (StackOverflowError nestedTooDeeply) {
                file.members.clear();
            }
        }
        return file;
    }

    /** Notes what the node declares or does. False leaves its children to be walked. */
    abstract boolean visit(Node node, Definition scope);

    final void walk(Node node, Definition scope) {
        if (node.type().endsWith("identifier")) {
            scope.mentions.putIfAbsent(node.text(), node.span());
        } else if (!visit(node, scope)) {
            node.children().forEach(child -> walk(child, scope));
        }
    }

    final void walkAt(Node node, String role, Definition scope) {
        node.allAt(role).forEach(child -> walk(child, scope));
    }

    static Definition define(Kind kind, Node name, Node whole, Definition scope) {
        return define(kind, name.text(), name.span(), whole, scope);
    }

    static Definition define(Kind kind, String name, Span span, Node whole, Definition scope) {
        Definition defined = new Definition(kind, name, span, scope.source, scope.language, scope);
        defined.owner = scope.kind.isType() ? scope.name : "";
        defined.damaged = whole.damaged();
        scope.members.add(defined);
        return defined;
    }

    /** A second assignment makes no second variable, but may give it a value of another class. */
    static Definition variable(Node name, Node whole, Optional<Node> type, String made, Definition scope) {
        Optional<Definition> known = scope.member(name.text()).filter(member -> member.kind.isValue());
        Definition variable = known.orElseGet(() -> define(Kind.VARIABLE, name, whole, scope));
        variable.made = known.isEmpty() || variable.made.equals(made) ? made : "";
        typed(variable, type);
        return variable;
    }

    static void variables(Node pattern, Definition scope) {
        pattern.find("identifier", "shorthand_property_identifier_pattern")
                .forEach(name -> variable(name, pattern, Optional.empty(), "", scope));
    }

    static Definition typed(Definition definition, Optional<Node> type) {
        type.ifPresent(node -> definition.type = written(node));
        return definition;
    }

    static Definition.Written written(Node node) {
        return new Definition.Written(node.text().replaceFirst("^[:@]\\s*", "").replaceAll("\\s+", " "), node.span());
    }

    /** A call of a name, or of a member whose parts have these two roles. Any other callee is computed. */
    final void call(Node callee, String receiver, String member, Definition scope) {
        Optional<Node> name = callee.at(member);
        if (callee.is("identifier", "super")) {
            scope.calls.add(new Definition.Call("", callee.text(), callee.span()));
        } else if (name.isPresent() && callee.at(receiver).isPresent()) {
            scope.calls.add(new Definition.Call(
                    callee.textAt(receiver), name.get().text(), name.get().span()));
            walkAt(callee, receiver, scope);
        } else {
            scope.calls.add(new Definition.Call("", "", callee.span()));
            walk(callee, scope);
        }
    }

    static String unquoted(Node string) {
        return string.text().replaceAll("^[\"'`]|[\"'`]$", "");
    }
}
