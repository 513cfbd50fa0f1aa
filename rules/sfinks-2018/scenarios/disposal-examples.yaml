kind: disposal
scenarios:
  - name:
      en: "Locked through the six-month date"
      pl: "Zakaz zbycia trwa jeszcze w dniu upływu sześciu miesięcy"
    facts: {asOf: 2019-12-10, subscribed: 1000, subscribedOn: 2019-06-10}
    result: {sellable: 0}

  - name:
      en: "Free the day after"
      pl: "Następnego dnia akcje są wolne"
    facts: {asOf: 2019-12-11, subscribed: 1000, subscribedOn: 2019-06-10}
    result: {sellable: 1000}

  - name:
      en: "A tender offer lifts the lock-up"
      pl: "Wezwanie znosi zakaz zbycia"
    facts: {asOf: 2019-09-02, subscribed: 1000, subscribedOn: 2019-06-10, programmeEvent: {kind: tender-offer, "on": 2019-08-20}}
    result: {sellable: 1000}

  - name:
      en: "Exclusion from trading does not"
      pl: "Wykluczenie z obrotu go nie znosi"
    facts: {asOf: 2019-09-02, subscribed: 1000, subscribedOn: 2019-06-10, programmeEvent: {kind: exclusion, "on": 2019-08-20}}
    result: {sellable: 0}
