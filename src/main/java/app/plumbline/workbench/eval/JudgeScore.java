package app.plumbline.workbench.eval;

import java.util.List;

/** How one judge did on every file. The judge is given by its name and version. */
record JudgeScore(String judge, List<FileScore> files) {
    /** Each file that can tell counts once, whatever its size. */
    double mean(Measure measure) {
        return files.stream()
                .mapToDouble(file -> file.value(measure))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
