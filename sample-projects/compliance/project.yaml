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
    aliases: ["1"]
    title: Food safety audit summary 2025
    url: https://norvale.example/assurance/food-safety-2025
    publisher: Norvale Foods
    published: 2026-01-15
    tier: PRIMARY
  - file: sources/recall-notice.md
    aliases: ["2"]
    title: Recall notice 25-118
    url: https://inspectorate.example/recalls/25-118
    publisher: Food Standards Inspectorate
    published: 2025-06-09
    tier: PRIMARY
  - file: sources/safety-review-2025.md
    aliases: ["3"]
    title: Health and safety review 2025
    url: https://norvale.example/assurance/safety-2025
    publisher: Norvale Foods
    published: 2026-01-22
    tier: PRIMARY
  - file: sources/ethics-report.md
    aliases: ["4"]
    title: Ethics office report 2025
    url: https://norvale.example/assurance/ethics-2025
    publisher: Norvale Foods
    published: 2026-01-20
    tier: PRIMARY
  - file: sources/procurement-review.md
    aliases: ["5"]
    title: Procurement review 2025
    url: https://norvale.example/assurance/procurement-2025
    publisher: Norvale Foods
    published: 2026-01-27
    tier: SECONDARY
  - file: sources/penalty-notice.md
    aliases: ["6"]
    title: Penalty notice to Norvale Foods
    url: https://riverauthority.example/notices/norvale
    publisher: River Authority
    published: 2026-01-08
    tier: PRIMARY
  - file: sources/internal-audit-memo.md
    title: Internal audit memo on supplier assurance
    url: https://audit.norvale.example/memos/suppliers-2025
    publisher: Norvale Foods internal audit
    published: 2026-02-04
    tier: SECONDARY
  - file: sources/safety-review-2024.md
    title: Health and safety review 2024
    url: https://norvale.example/assurance/safety-2024
    publisher: Norvale Foods
    published: 2025-01-23
    tier: PRIMARY
  - file: sources/brightwater-update.md
    title: Brightwater Dairies sustainability update 2025
    url: https://brightwater.example/sustainability-2025
    publisher: Brightwater Dairies
    published: 2026-01-30
    tier: PRIMARY
  - file: sources/open-wiki.md
    title: Norvale Foods in Anyone's Encyclopedia
    url: https://anyonesencyclopedia.example/Norvale_Foods
    publisher: Anyone's Encyclopedia
    published: 2025-11-11
    tier: TERTIARY
