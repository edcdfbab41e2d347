package app.plumbline.judge;

import app.plumbline.language.Word;
import app.plumbline.model.Claim;
import app.plumbline.model.DocumentResult;
import app.plumbline.model.Judgement;
import app.plumbline.model.Passage;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.Pipeline;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Writes what the judge measured on labelled rows, as input for src/training/calibrate.py, and prints each file's score.
 *
 * <p>Arguments: the output file, then files of labelled rows or editorial cases.
 */
public final class SignalDump implements Judge {
    private final AlignedJudge judge;
    private final Map<Claim, List<Map<String, Object>>> seen = new ConcurrentHashMap<>();

    private SignalDump(AlignedJudge judge) {
        this.judge = judge;
    }

    public static void main(String[] args) throws IOException {
        dump((AlignedJudge) Judges.builtIn(), args);
    }

    static void dump(AlignedJudge judge, String[] args) throws IOException {
        SignalDump dump = new SignalDump(judge);
        Checker checker = Pipeline.with(dump);
        ObjectMapper json = new ObjectMapper();
        try (BufferedWriter out = Files.newBufferedWriter(Path.of(args[0]))) {
            for (String file : List.of(args).subList(1, args.length)) {
                List<EditorialCase> cases = EditorialCase.read(Path.of(file));
                int right = 0;
                int wronglySupported = 0;
                for (EditorialCase one : cases) {
                    dump.seen.clear();
                    DocumentResult result = one.checkedBy(checker);
                    String outcome = EditorialCase.outcome(result);
                    right += one.accept().contains(outcome) ? 1 : 0;
                    wronglySupported +=
                            outcome.equals("SUPPORTED") && !one.accept().contains(outcome) ? 1 : 0;
                    List<Object> claims = result.claims().stream()
                            .<Object>map(claim -> Map.of(
                                    "statement",
                                    claim.claim().statement(),
                                    "explanation",
                                    claim.decision().explanation(),
                                    "support",
                                    claim.decision().support(),
                                    "opinions",
                                    dump.seen.getOrDefault(claim.claim(), List.of())))
                            .toList();
                    out.write(json.writeValueAsString(Map.of(
                            "set",
                            Path.of(file).getFileName().toString().replace(".jsonl", ""),
                            "id",
                            one.id(),
                            "accept",
                            one.accept(),
                            "outcome",
                            outcome,
                            "claims",
                            claims)));
                    out.newLine();
                }
                System.out.println(file + ": " + right + " of " + cases.size() + " right, " + wronglySupported
                        + " wrongly supported");
            }
        }
    }

    @Override
    public String name() {
        return judge.name();
    }

    @Override
    public String version() {
        return judge.version();
    }

    @Override
    public Judgement.Thresholds thresholds() {
        return judge.thresholds();
    }

    @Override
    public Judgement judge(Claim claim, List<Passage> evidence) {
        if (evidence.isEmpty()) {
            return judge.judge(claim, evidence);
        }
        AlignedJudge.Assessment assessment = judge.assess(claim, evidence);
        List<List<String>> faults = assessment.findings().faults().stream()
                .map(f -> List.of(f.fault().name(), f.force().name(), f.detail()))
                .toList();
        seen.computeIfAbsent(claim, key -> new ArrayList<>())
                .add(Map.of(
                        "signals",
                        assessment.signals(),
                        "faults",
                        faults,
                        "readable",
                        assessment.comparison().isEnglish(),
                        "premise",
                        Premise.of(assessment.comparison(), assessment.findings()),
                        "missing",
                        assessment.missing().stream().map(Word::text).toList()));
        return judge.judgement(assessment, evidence);
    }
}
