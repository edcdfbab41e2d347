package app.plumbline.workbench;

import app.plumbline.model.Contract;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Currency;
import java.util.List;

/** A contract as YAML, in which every setting may be left out. */
public final class ContractYaml {
    private static final String WHAT = "The contract";
    private static final List<String> SCALES = List.of("thousand", "million", "billion");

    private ContractYaml() {}

    public static Contract parse(String yaml) {
        ObjectNode tree = (ObjectNode) Yaml.settings(yaml, WHAT);
        if (!tree.hasNonNull("fiscal_year_start")) {
            tree.put("fiscal_year_start", 1);
        }
        if (tree.get("entities") instanceof ArrayNode entities) {
            for (int i = 0; i < entities.size(); i++) {
                if (entities.get(i).isTextual()) {
                    entities.set(
                            i, tree.objectNode().put("name", entities.get(i).asText()));
                }
            }
        }
        return validated(Yaml.bind(tree, Contract.class, WHAT));
    }

    public static String write(Contract contract) {
        return contract.equals(Contract.NONE) ? "" : Yaml.write(contract);
    }

    private static Contract validated(Contract contract) {
        if (contract.entities().stream().map(Contract.Entity::name).anyMatch(name -> name == null || name.isBlank())) {
            throw Yaml.invalid(WHAT, "an entity has no name");
        }
        String scale = contract.scale();
        if (scale != null && !SCALES.contains(scale)) {
            throw Yaml.invalid(WHAT, "the scale must be thousand, million or billion, not “" + scale + "”");
        }
        String currency = contract.currency();
        if (currency != null
                && Currency.getAvailableCurrencies().stream()
                        .noneMatch(known -> known.getCurrencyCode().equals(currency))) {
            throw Yaml.invalid(WHAT, "the currency must be a code such as USD, not “" + currency + "”");
        }
        return contract;
    }
}
