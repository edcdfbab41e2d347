# A profile need only state what differs from this one.
name: general

# The pass gate needs no contradiction and at least this share of claims supported.
pass_threshold: 0.70

# Strict: a passage that does not say when, or whom it is about, is rejected too.
strict_period: false
strict_entity: false

# A critical claim counts as supported only on a PRIMARY source.
require_primary: false

# Sign-off needs a second, different reviewer.
second_reviewer: false

# A claim holding one of these words is critical, and counts this many times.
critical_terms: []
critical_weight: 3

# A document is contradicted, or supported, from this share of its claims by weight.
contradicted_share: 0.30
supported_share: 0.70

# A citation that adds less than this to the support is decorative.
decorative_below: 0.10

# A PRIMARY source's contradiction wins unless primary support is stronger by this much.
primary_margin: 0.15

passages_per_source: 3
passages_per_domain: 5

# Confidence is the weighted mean of those parts that are known.
weights:
  judge: 0.4
  corroboration: 0.3
  authority: 0.2
  recency: 0.1
recency_half_life_days: 730
trusted_domains: [.gov, who.int, un.org, worldbank.org, nature.com, reuters.com, esa.int]
trusted_boost: 1.5

# The lowest confidence at each risk. Below "high" the risk is CRITICAL.
risk:
  low: 0.8
  medium: 0.6
  high: 0.4
