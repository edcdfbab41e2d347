name: Compliance report
description: A reviewer signs off a food maker's annual report. Every person, organisation and figure is invented.
profile: enterprise
contract:
  entities:
    - name: Norvale Foods
      aliases: [Norvale]
  period: "2025"
  allowed_tiers: [PRIMARY, SECONDARY]
drafts:
  - drafts/compliance-report.md
sources:
  - file: sources/food-safety-audits.md
    tier: PRIMARY
  - file: sources/recall-notice.md
    tier: PRIMARY
  - file: sources/safety-review-2025.md
    tier: PRIMARY
  - file: sources/ethics-report.md
    tier: PRIMARY
  - file: sources/procurement-review.md
    tier: SECONDARY
  - file: sources/penalty-notice.md
    tier: PRIMARY
  - file: sources/internal-audit-memo.md
    tier: SECONDARY
  - file: sources/safety-review-2024.md
    tier: PRIMARY
  - file: sources/brightwater-update.md
    tier: PRIMARY
  - file: sources/open-wiki.md
    tier: TERTIARY
