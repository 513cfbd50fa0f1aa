kind: disposal
facts:
  participant: a
  asOf: 2025-07-31
  lots:
    - {period: 2021-2022, offered: 24000, subscribed: 24000, subscribedOn: 2023-07-31}
    - {period: 2023-2024, offered: 10000, subscribed: 5495, subscribedOn: 2025-07-31}
scenarios:
  - name: {en: "Each stage's shares are freed by their own tier and months", pl: "Akcje z każdego etapu zwalnia się według ich własnego progu i terminów"}
    result:
      sellable: 18000
      tier: null
      steps: [{from: 2025-08-01, sellable: 24000}, {from: 2026-02-01, sellable: 26747}, {from: 2026-08-01, sellable: 29495}]

  - name: {en: "Read otherwise, both stages set each lot's tier", pl: "Przy innej wykładni o progu decydują oba etapy"}
    readings: {lockUpTierBy: both-stages}
    facts: {asOf: 2026-02-01}
    result: {sellable: 25373}

  - name: {en: "Someone who has not subscribed has nothing to sell", pl: "Kto nie objął akcji, nie ma czego zbyć"}
    facts: {lots: null, nothingSubscribed: true}
    result: {sellable: 0, steps: []}

  - name: {en: "No lot has more than was offered", pl: "Nie można objąć więcej, niż zaoferowano"}
    facts: {lots: [{period: 2021-2022, offered: 1, subscribed: 2, subscribedOn: 2023-07-31}]}
    invalid: [/lots/0/subscribed]

  - name: {en: "Without lots, the facts of one subscription are needed", pl: "Bez listy objęć potrzebne są dane jednego objęcia"}
    facts: {lots: null}
    invalid: [/offered, /subscribed, /subscribedOn]
