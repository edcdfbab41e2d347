package app.plumbline.pipeline;

import app.plumbline.model.ClaimResult;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;

/** Results by a digest of the claim, its evidence, the policy and the judge's version. Used from several threads. */
public interface ResultCache {
    Optional<ClaimResult> find(String key);

    void store(String key, ClaimResult result);

    /** Keeps the most recently used results. */
    static ResultCache inMemory() {
        Cache<String, ClaimResult> results =
                Caffeine.newBuilder().maximumSize(5_000).build();
        return new ResultCache() {
            @Override
            public Optional<ClaimResult> find(String key) {
                return Optional.ofNullable(results.getIfPresent(key));
            }

            @Override
            public void store(String key, ClaimResult result) {
                results.put(key, result);
            }
        };
    }
}
