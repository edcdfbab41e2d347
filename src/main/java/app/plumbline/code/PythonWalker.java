package app.plumbline.code;

import app.plumbline.code.Definition.Kind;
import java.util.List;
import java.util.Optional;

final class PythonWalker extends Walker {
    @Override
    boolean visit(Node node, Definition scope) {
        switch (node.type()) {
            case "decorated_definition" ->
                node.at("definition")
                        .flatMap(inner -> declare(inner, scope))
                        .ifPresent(defined -> node.ofType("decorator").stream()
                                .flatMap(decorator -> decorator.children().stream())
                                .forEach(expression -> defined.decorators.add(written(expression))));
            case "function_definition", "class_definition" -> declare(node, scope);
            case "call" -> {
                node.at("function").ifPresent(callee -> call(callee, "object", "attribute", scope));
                walkAt(node, "arguments", scope);
            }
            case "assignment" -> assignment(node, scope);
            case "import_statement", "import_from_statement", "future_import_statement" -> imports(node, scope);
            case "for_statement", "for_in_clause", "named_expression" -> {
                node.at("left").or(() -> node.at("name")).ifPresent(left -> variables(left, scope));
                return false;
            }
            case "as_pattern_target", "lambda_parameters" -> {
                variables(node, scope);
                return false;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Optional<Definition> declare(Node node, Definition scope) {
        return node.at("name").map(name -> {
            Definition defined = define(node.is("class_definition") ? Kind.CLASS : Kind.FUNCTION, name, node, scope);
            node.allAt("superclasses").stream()
                    .flatMap(list -> list.children().stream())
                    .filter(base -> !base.is("keyword_argument"))
                    .forEach(base -> defined.bases.add(new Definition.Base("extends", written(base))));
            node.allAt("parameters").stream()
                    .flatMap(list -> list.children().stream())
                    .forEach(parameter -> parameter.find("identifier").stream()
                            .findFirst()
                            .ifPresent(own ->
                                    typed(define(Kind.PARAMETER, own, parameter, defined), parameter.at("type"))));
            walkAt(node, "body", typed(defined, node.at("return_type")));
            return defined;
        });
    }

    private void assignment(Node node, Definition scope) {
        String made = node.at("right")
                .filter(right -> right.is("call"))
                .map(right -> right.textAt("function"))
                .orElse("");
        node.at("left").ifPresent(left -> {
            Definition type = scope.parent;
            if (left.is("identifier")) {
                variable(left, node, node.at("type"), made, scope);
            } else if (left.textAt("object").equals("self") && type != null && type.kind.isType()) {
                left.at("attribute").ifPresent(name -> variable(name, node, node.at("type"), made, type));
            } else if (left.is("pattern_list", "tuple_pattern", "list_pattern")) {
                variables(left, scope);
            } else {
                walk(left, scope);
            }
        });
        walkAt(node, "right", scope);
    }

    private static void imports(Node node, Definition scope) {
        String from = node.is("future_import_statement") ? "__future__" : node.textAt("module_name");
        List<Definition.Import> imports = scope.file().imports;
        for (Node item : node.allAt("name")) {
            String name = item.is("aliased_import") ? item.textAt("name") : item.text();
            String local = item.is("aliased_import") ? item.textAt("alias") : name;
            imports.add(
                    from.isEmpty()
                            ? new Definition.Import(name, "", local, item.span())
                            : new Definition.Import(from, name, local, item.span()));
        }
        node.ofType("wildcard_import").forEach(all -> imports.add(new Definition.Import(from, "*", "*", node.span())));
    }
}
