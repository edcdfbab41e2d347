# Settings left out are those of the "general" profile.
name: legal
pass_threshold: 0.95
strict_period: true
strict_entity: true
critical_terms: [convicted, guilty, liable, fined, fraud, sentenced, unlawful]
