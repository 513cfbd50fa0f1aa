kind: disposal
facts: {asOf: 2024-03-01, offered: 16000, subscribed: 8792, subscribedOn: 2023-08-31}
scenarios:
  - name: {en: "Locked through the six-month date, 29 February", pl: "Zakaz trwa do końca szóstego miesiąca, 29 lutego"}
    facts: {asOf: 2024-02-29, offered: 14999, subscribed: 14999}
    result: {sellable: 0, tier: lowest, steps: [{from: 2024-03-01, sellable: 7499}, {from: 2024-09-01, sellable: 14999}]}

  - name: {en: "Under 15,000: half after six months", pl: "Poniżej 15 000: połowa po sześciu miesiącach"}
    facts: {offered: 14999, subscribed: 14999}
    result: {sellable: 7499, steps: [{from: 2024-09-01, sellable: 14999}]}

  - name: {en: "15,000 is already the middle tier", pl: 15 000 to już próg środkowy}
    facts: {offered: 15000, subscribed: 15000}
    result: {sellable: 5700, tier: middle, steps: [{from: 2024-09-01, sellable: 11400}, {from: 2025-03-01, sellable: 15000}]}

  - name: {en: "A step's percentage is cumulative and rounded down", pl: Procent liczy się narastająco i zaokrągla w dół}
    facts: {asOf: 2024-09-01, offered: 15001, subscribed: 15001}
    result: {sellable: 11400}

  - name: {en: "20,000 is still the middle tier", pl: 20 000 to jeszcze próg środkowy}
    facts: {asOf: 2024-09-01, offered: 20000, subscribed: 20000}
    result: {sellable: 15200}

  - name: {en: "Above 20,000: three quarters after eighteen months", pl: "Powyżej 20 000: trzy czwarte po osiemnastu miesiącach"}
    facts: {asOf: 2025-03-01, offered: 20001, subscribed: 20001}
    result: {sellable: 15000, tier: highest, steps: [{from: 2025-09-01, sellable: 20001}]}

  - name: {en: On the day of the agreement every step is still to come, pl: W dniu umowy nie nastąpiło jeszcze żadne zwolnienie}
    facts: {asOf: 2023-08-31, offered: 20001, subscribed: 20001}
    result:
      sellable: 0
      steps: [{from: 2024-03-01, sellable: 5000}, {from: 2024-09-01, sellable: 10000}, {from: 2025-03-01, sellable: 15000}, {from: 2025-09-01, sellable: 20001}]

  - name: {en: After the last step all are free, pl: Po ostatnim zwolnieniu wszystkie akcje są wolne}
    facts: {asOf: 2025-09-01, offered: 20001, subscribed: 20001}
    result: {sellable: 20001, steps: []}

  - name: {en: "The tier follows the offer, the percentage the shares taken", pl: "Próg zależy od oferty, a procent liczy się od akcji objętych"}
    facts: {offeredInOtherStage: 10000}
    result: {sellable: 3340, tier: middle}

  - name: {en: Read by the shares subscribed it is the lowest tier, pl: Według akcji objętych jest to próg najniższy}
    readings: {lockUpTierBy: number-subscribed}
    result: {sellable: 4396, tier: lowest}

  - name: {en: Read by both stages together it is the highest, pl: Według sumy obu etapów jest to próg najwyższy}
    readings: {lockUpTierBy: both-stages}
    facts: {offeredInOtherStage: 10000}
    result: {sellable: 2198, tier: highest}

  - name: {en: Nobody subscribes for more than was offered, pl: "Nikt nie obejmuje więcej, niż mu zaoferowano"}
    facts: {subscribed: 16001}
    invalid: [/subscribed]

  - name: {en: Shares not yet subscribed for cannot be sold, pl: Nie można zbywać akcji jeszcze nieobjętych}
    facts: {asOf: 2023-08-30}
    invalid: [/subscribedOn]
