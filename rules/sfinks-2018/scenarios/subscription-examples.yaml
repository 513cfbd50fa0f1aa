kind: subscription
scenarios:
  - name:
      en: "The last day of a window"
      pl: "Ostatni dzień terminu"
    facts: {units: 1000, paid: "3700.00", acquiredOn: 2019-02-01, asOf: 2019-06-14}
    result: {allowed: true, shares: 1000, payment: "3700.00"}

  - name:
      en: "The day after"
      pl: "Dzień później"
    facts: {units: 1000, paid: "3700.00", acquiredOn: 2019-02-01, asOf: 2019-06-15}
    result: {allowed: false, shares: 0, payment: "0.00"}

  - name:
      en: "One grosz short is ineffective"
      pl: "Wpłata niższa o grosz jest bezskuteczna"
    facts: {units: 1000, paid: "3699.99", acquiredOn: 2019-02-01, asOf: 2019-06-14}
    result: {allowed: false, shares: 0, payment: "0.00"}

  - name:
      en: "A tender offer opens exercise at once"
      pl: "Wezwanie pozwala wykonać prawo od razu"
    facts: {units: 1000, paid: "3700.00", acquiredOn: 2019-02-01, asOf: 2020-03-02, programmeEvent: {kind: tender-offer, "on": 2020-02-20}}
    result: {allowed: true, shares: 1000, payment: "3700.00"}

  - name:
      en: "Liquidation ends the right, even inside a window"
      pl: "Likwidacja wygasza prawo, nawet w trakcie terminu"
    facts: {units: 1000, paid: "3700.00", acquiredOn: 2019-02-01, asOf: 2019-06-14, programmeEvent: {kind: liquidation, "on": 2019-05-20}}
    result: {allowed: false, shares: 0, payment: "0.00"}

  - name:
      en: "After a suspension: quarter ends for a year"
      pl: "Po zawieszeniu: końce kwartałów przez rok"
    facts: {units: 1000, paid: "3700.00", acquiredOn: 2022-12-01, asOf: 2023-09-30, afterSuspension: true}
    result: {allowed: true, shares: 1000, payment: "3700.00"}

  - name:
      en: "Acquired in time for the last window: no extension"
      pl: "Nabycie w porę przed ostatnim terminem: bez przedłużenia"
    facts: {units: 1000, paid: "3700.00", acquiredOn: 2022-11-28, asOf: 2023-03-31, afterSuspension: true}
    result: {allowed: false, shares: 0, payment: "0.00"}
