name: Ferry story
description: A local newsroom checks a story before it runs. Every person, organisation and figure is invented.
profile: content
contract:
  entities:
    - name: Averly Ferries
    - name: Port Averly Council
  blocked_domains: [quaysidechatter.example]
drafts:
  - drafts/ferry-story.md
sources:
  - file: sources/annual-report-2025.md
    tier: PRIMARY
  - file: sources/council-minutes.md
    tier: PRIMARY
  - file: sources/solheim-interview.md
    tier: PRIMARY
  - file: sources/coastal-wire.md
    tier: SECONDARY
  - file: sources/tern-gazette.md
    tier: SECONDARY
  - file: sources/annual-review-2024.md
    tier: PRIMARY
  - file: sources/kestrel-press-release.md
    tier: PRIMARY
  - file: sources/quayside-forum.md
    tier: TERTIARY
