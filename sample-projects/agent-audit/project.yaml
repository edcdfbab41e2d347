name: Support agent audit
description: Four days of a bicycle shop's support agent, on two models. The shop, the models and every figure are invented.
profile: support
logs:
  - logs/support-agent.jsonl
comparisons:
  - comparisons/candidate-models.jsonl
sources:
  - file: sources/shop-policy.md
    tier: PRIMARY
