kind: allocation
facts:
  period: 2023-2024
  asOf: 2025-07-25
  targetResolvedOn: 2025-07-03
  resolvedOn: 2025-07-10
  results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 22000000}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 37000000}]
  participants:
    - {id: a, role: staff, agreementOn: 2021-05-20, points: 1}
scenarios:
  - name: {en: "A first stage that released what its result earns changes nothing", pl: "Pierwszy etap rozliczony zgodnie z wynikiem niczego nie zmienia"}
    facts: {releasedInFirstStage: 89896}
    result: {catchUp: 179793}

  - name: {en: "A first stage that was released in full leaves nothing to catch up", pl: "Po pierwszym etapie z pełną pulą nie ma dodatkowych akcji"}
    facts: {releasedInFirstStage: 359587}
    result: {catchUp: 0, earned: 370455}

  - name: {en: "Only what lies beyond the shares really released is caught up", pl: "Dodatkowo emituje się tylko to, co wykracza poza akcje już przeznaczone"}
    facts: {releasedInFirstStage: 179793}
    result: {catchUp: 89897}

  - name: {en: "A result restated upwards does not make the surplus earn more", pl: "Wynik przekształcony w górę nie zwiększa liczby akcji za nadwyżkę"}
    facts:
      releasedInFirstStage: 0
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 24000000}, {year: 2023, netProfit: 0}, {year: 2024, netProfit: 37000000}]
    result: {catchUp: 89896}

  - name: {en: "A correction keeps a catch-up that still fits the first stage's limit", pl: "Korekta zachowuje dodatkowe akcje mieszczące się w limicie pierwszego etapu"}
    facts: {releasedInFirstStage: 179793, caughtUpSoFar: 179793}
    result: {catchUp: 179793}

  - name: {en: "A first stage restated upwards does not get what was caught up", pl: "Pierwszy etap przekształcony w górę nie odzyskuje akcji przeniesionych do drugiego"}
    facts:
      period: 2021-2022
      caughtUpSoFar: 179793
      results: [{year: 2021, netProfit: 0}, {year: 2022, netProfit: 25000000}]
    warnings: [already-caught-up]
    result: {earned: 179794}
