kind: disposal
facts:
  asOf: 2020-02-29
scenarios:
  - name:
      en: "The six months from 31 August end on the last day of February"
      pl: "Sześć miesięcy od 31 sierpnia upływa ostatniego dnia lutego"
    facts: {subscribed: 1000, subscribedOn: 2019-08-31}
    result: {sellable: 0, steps: [{from: 2020-03-01, sellable: 1000}], warrantsMayPass: null}

  - name:
      en: "A lock-up that ends on a Sunday is not extended"
      pl: "Zakaz upływający w niedzielę nie przedłuża się"
    facts: {asOf: 2020-06-08, subscribed: 1000, subscribedOn: 2019-12-07}
    result: {sellable: 1000, steps: []}

  - name:
      en: "Shares subscribed after a tender offer are free at once"
      pl: "Akcje objęte po wezwaniu są wolne od razu"
    facts: {subscribed: 1000, subscribedOn: 2020-02-29, programmeEvent: {kind: tender-offer, "on": 2020-02-20}}
    result: {sellable: 1000, steps: []}

  - name:
      en: "Liquidation lifts nothing"
      pl: "Likwidacja nie znosi zakazu"
    facts: {subscribed: 1000, subscribedOn: 2019-12-10, programmeEvent: {kind: liquidation, "on": 2020-02-20}}
    result: {sellable: 0, steps: [{from: 2020-06-11, sellable: 1000}]}

  - name:
      en: "Warrants cannot be sold"
      pl: "Warrantów nie można sprzedać"
    facts: {warrantsTo: anyone-else}
    result: {warrantsMayPass: false, sellable: null}

  - name:
      en: "Warrants are inherited"
      pl: "Warranty podlegają dziedziczeniu"
    facts: {warrantsTo: heir, subscribed: 10, subscribedOn: 2019-06-10}
    result: {warrantsMayPass: true, sellable: 10}

  - name:
      en: "Warrants may go back to the trustee"
      pl: "Warranty mogą wrócić do powiernika"
    facts: {warrantsTo: trustee}
    result: {warrantsMayPass: true}

  - name:
      en: "A question needs shares or warrants"
      pl: "Pytanie musi dotyczyć akcji albo warrantów"
    invalid: [/subscribed, /subscribedOn]

  - name:
      en: "Nobody subscribed before the first offers"
      pl: "Przed pierwszymi ofertami nikt nie mógł objąć akcji"
    facts: {subscribed: 1000, subscribedOn: 2019-01-14}
    refused: {clause: "7.2", code: before-first-offer}
