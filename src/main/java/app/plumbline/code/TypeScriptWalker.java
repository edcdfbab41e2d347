package app.plumbline.code;

import app.plumbline.code.Definition.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

final class TypeScriptWalker extends Walker {
    /** The grammar puts the decorators of a method or an exported class before it rather than inside it. */
    private final List<Node> waiting = new ArrayList<>();

    @Override
    boolean visit(Node node, Definition scope) {
        switch (node.type()) {
            case "decorator" -> waiting.add(node);
            case "function_declaration",
                    "generator_function_declaration",
                    "function_signature",
                    "method_definition",
                    "method_signature",
                    "abstract_method_signature" ->
                node.at("name").ifPresent(name -> function(declare(Kind.FUNCTION, name, node, scope), node));
            case "class_declaration", "abstract_class_declaration", "enum_declaration" ->
                node.at("name").ifPresent(name -> type(declare(Kind.CLASS, name, node, scope), node));
            case "interface_declaration", "type_alias_declaration" ->
                node.at("name").ifPresent(name -> type(declare(Kind.INTERFACE, name, node, scope), node));
            case "variable_declarator", "public_field_definition", "property_signature" ->
                node.at("name").ifPresent(name -> value(name, node, scope));
            case "call_expression", "new_expression" -> invocation(node, scope);
            case "import_statement" -> imports(node, scope);
            case "export_statement" -> {
                node.at("source").ifPresent(from -> imported(unquoted(from), "", "", from, scope));
                return false;
            }
            case "arrow_function", "for_in_statement", "required_parameter", "optional_parameter" -> {
                Stream.of("parameter", "left", "pattern")
                        .flatMap(role -> node.at(role).stream())
                        .forEach(pattern -> variables(pattern, scope));
                return false;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Definition declare(Kind kind, Node name, Node node, Definition scope) {
        Definition defined = define(kind, name, node, scope);
        Stream.concat(waiting.stream(), node.ofType("decorator").stream())
                .forEach(decorator -> defined.decorators.add(written(decorator)));
        waiting.clear();
        return defined;
    }

    private void function(Definition function, Node node) {
        node.at("parameter").ifPresent(only -> define(Kind.PARAMETER, only, only, function));
        for (Node parameter : node.at("parameters").map(Node::children).orElse(List.of())) {
            parameter.at("pattern").ifPresent(pattern -> {
                List<Node> names = pattern.is("rest_pattern") ? pattern.children() : List.of(pattern);
                names.forEach(name -> typed(declare(Kind.PARAMETER, name, parameter, function), parameter.at("type")));
                variables(pattern, function);
                if (function.parent != null
                        && !parameter.ofType("accessibility_modifier").isEmpty()) {
                    variable(pattern, parameter, parameter.at("type"), "", function.parent);
                }
            });
        }
        walkAt(node, "body", typed(function, node.at("return_type")));
    }

    private void type(Definition type, Node node) {
        node.ofType("class_heritage", "extends_type_clause").stream()
                .flatMap(heritage ->
                        heritage.find("extends_clause", "implements_clause", "extends_type_clause").stream())
                .forEach(clause -> clause.children().stream()
                        .filter(base -> !base.is("type_arguments"))
                        .forEach(base -> type.bases.add(new Definition.Base(
                                clause.is("implements_clause") ? "implements" : "extends", written(base)))));
        walkAt(node, "body", type);
        walkAt(node, "value", type);
    }

    private void value(Node name, Node node, Definition scope) {
        Optional<Node> value = node.at("value");
        if (value.filter(v -> v.is("arrow_function", "function_expression", "generator_function"))
                .isPresent()) {
            function(declare(Kind.FUNCTION, name, node, scope), value.get());
            return;
        }
        if (value.filter(v -> v.is("class")).isPresent()) {
            type(declare(Kind.CLASS, name, node, scope), value.get());
            return;
        }
        Optional<Node> required = value.flatMap(TypeScriptWalker::loaded);
        if (required.isPresent()) {
            name.find("identifier", "shorthand_property_identifier_pattern")
                    .forEach(local -> imported(
                            unquoted(required.get()),
                            name.is("identifier") ? "" : local.text(),
                            local.text(),
                            local,
                            scope));
            return;
        }
        if (name.is("object_pattern", "array_pattern")) {
            variables(name, scope);
        } else {
            String made = value.map(v -> v.textAt("constructor")).orElse("");
            Definition variable = variable(name, node, node.at("type"), made, scope);
            node.ofType("decorator").forEach(decorator -> variable.decorators.add(written(decorator)));
        }
        walkAt(node, "value", scope);
    }

    private void invocation(Node node, Definition scope) {
        loaded(node).ifPresent(module -> imported(unquoted(module), "", "", module, scope));
        node.at("function").or(() -> node.at("constructor")).ifPresent(callee -> {
            if (callee.is("import")) {
                scope.calls.add(
                        new Definition.Call("", loaded(node).isPresent() ? "import" : "require", callee.span()));
            } else {
                // The grammar reads "await f<T>()" as a call of "await f".
                boolean wrapped = callee.is("await_expression", "non_null_expression")
                        && callee.children().size() == 1;
                call(wrapped ? callee.children().get(0) : callee, "object", "property", scope);
            }
        });
        walkAt(node, "arguments", scope);
    }

    /** The module that a call of require or import names outright. */
    private static Optional<Node> loaded(Node call) {
        return call.textAt("function").matches("require|import")
                ? call.at("arguments")
                        .flatMap(list -> list.ofType("string").stream().findFirst())
                : Optional.empty();
    }

    private static void imports(Node node, Definition scope) {
        node.find("string").stream().findFirst().ifPresent(from -> {
            String module = unquoted(from);
            List<Node> items = node.find("import_specifier", "identifier");
            for (Node item : items) {
                String name = item.textAt("name");
                imported(
                        module,
                        name,
                        item.is("identifier")
                                ? item.text()
                                : item.at("alias").map(Node::text).orElse(name),
                        item,
                        scope);
            }
            if (items.isEmpty()) {
                imported(module, "", "", from, scope);
            }
        });
    }

    private static void imported(String module, String name, String local, Node at, Definition scope) {
        scope.file().imports.add(new Definition.Import(module, name, local, at.span()));
    }
}
