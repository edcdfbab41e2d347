package app.plumbline.server;

import static org.assertj.core.api.Assertions.assertThat;

import app.plumbline.judge.Judges;
import app.plumbline.model.Claim;
import app.plumbline.model.Document;
import app.plumbline.model.Extraction;
import app.plumbline.model.Profile;
import app.plumbline.model.Progress;
import app.plumbline.model.Source;
import app.plumbline.model.Span;
import app.plumbline.pipeline.Checker;
import app.plumbline.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The pipeline with the rules for a judge. It counts its checks, and holds up any document that begins with "Hold". */
final class HeldChecker implements Checker {
    final AtomicInteger checks = new AtomicInteger();
    final java.util.concurrent.Semaphore holding = new java.util.concurrent.Semaphore(0);
    final CountDownLatch release = new CountDownLatch(1);
    private final Checker real = Pipeline.with(Judges.rules());

    @Override
    public String judgeVersion() {
        return real.judgeVersion();
    }

    @Override
    public Extraction extract(Document document, Profile profile) {
        checks.incrementAndGet();
        if (document.content().text().startsWith("Crash")) {
            throw new IllegalStateException("a secret of the server's");
        }
        if (document.content().text().startsWith("Hold")) {
            holding.release();
            try {
                assertThat(release.await(60, TimeUnit.SECONDS)).isTrue();
            } catch (InterruptedException e) {
                throw new CancellationException();
            }
        }
        return real.extract(document, profile);
    }

    @Override
    public Claim claimAt(Document document, Span span, String wording, Profile profile) {
        return real.claimAt(document, span, wording, profile);
    }

    @Override
    public Library open(List<Source> sources, Path index, Progress progress) {
        return real.open(sources, index, progress);
    }
}
