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
    aliases: ["1"]
    title: Averly Ferries annual report 2025
    url: https://averlyferries.example/reports/2025
    publisher: Averly Ferries
    published: 2026-02-02
    tier: PRIMARY
  - file: sources/council-minutes.md
    aliases: ["2"]
    title: Transport committee minutes
    url: https://council.portaverly.example/transport/2026-02-10
    publisher: Port Averly Council
    published: 2026-02-12
    tier: PRIMARY
  - file: sources/solheim-interview.md
    aliases: ["3"]
    title: Interview with Ingrid Solheim
    url: https://newsroom.example/interviews/solheim
    publisher: Newsroom
    published: 2026-02-17
    tier: PRIMARY
  - file: sources/coastal-wire.md
    aliases: ["4"]
    title: Islanders protest at ferry fare rise
    url: https://coastalwire.example/averly-ferry-protest
    publisher: Coastal Wire
    published: 2026-02-14
    tier: SECONDARY
  - file: sources/tern-gazette.md
    aliases: ["5"]
    title: Petition grows as fare protest fills the quay
    url: https://terngazette.example/fare-protest
    publisher: The Tern Island Gazette
    published: 2026-02-16
    tier: SECONDARY
  - file: sources/annual-review-2024.md
    title: Averly Ferries annual review 2024
    url: https://averlyferries.example/reports/2024
    publisher: Averly Ferries
    published: 2025-02-03
    tier: PRIMARY
  - file: sources/kestrel-press-release.md
    title: Kestrel Sound Lines results for 2025
    url: https://kestrelsound.example/news/results-2025
    publisher: Kestrel Sound Lines
    published: 2026-01-28
    tier: PRIMARY
  - file: sources/quayside-forum.md
    title: Quayside Chatter forum post
    url: https://quaysidechatter.example/thread/4471
    publisher: Quayside Chatter
    published: 2025-12-02
    tier: TERTIARY
