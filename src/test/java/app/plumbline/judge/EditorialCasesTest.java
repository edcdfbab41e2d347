package app.plumbline.judge;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.pipeline.Checks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EditorialCasesTest {
    static List<EditorialCase> cases() throws IOException {
        return EditorialCase.read(Path.of("src/test/resources/cases/editorial.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyKindOfCaseIsRight(EditorialCase one) {
        assertThat(EditorialCase.outcome(one.checkedBy(Checks.STANDARD))).isIn(one.accept());
    }
}
