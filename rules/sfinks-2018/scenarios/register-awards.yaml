kind: allocation
facts:
  period: "2018"
  asOf: 2019-04-01
  results: [{year: 2017, averagePrice: 3}, {year: 2018, averagePrice: 4.5}]
  participants:
    - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10}
scenarios:
  - name:
      en: "An award is dated on the period's last day, and lapses with the right to shares"
      pl: "Przydział ma datę ostatniego dnia okresu i przepada wraz z prawem objęcia akcji"
    result:
      poolLimits: [{pool: market-a, units: 0}, {pool: market-b, units: 5592}]
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1", price: "3.70"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "Someone who lost the right during the year is never in the register"
      pl: "Osoba, która utraciła prawo w trakcie roku, nie trafia do ewidencji"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-06-30}
    result:
      movements: []

  - name:
      en: "A board member who died in the year is awarded the pro rata alone"
      pl: "Członkowi Zarządu zmarłemu w trakcie roku przydziela się tylko część proporcjonalną"
    facts:
      participants:
        - {id: p1, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, exitGround: death, exitOn: 2018-03-14}
    result:
      movements:
        - {units: 7455, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "A later notice forfeits the award on its own day"
      pl: "Późniejsze wypowiedzenie powoduje przepadek pod własną datą"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: own-notice, noticeOn: 2019-02-01, exitOn: 2019-03-31}
    result:
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: awarded, to: forfeited, "on": 2019-02-01, clause: "4.4.3.i"}
        - {rest: true, from: suspended, to: forfeited, "on": 2019-02-01, clause: "4.4.3.i"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "Warrants accepted after the notice are taken back"
      pl: "Warranty przyjęte po wypowiedzeniu podlegają zwrotnemu nabyciu"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: own-notice, noticeOn: 2019-02-01, exitOn: 2019-03-31, marketAcceptedOn: 2019-02-05}
      answers:
        - {participant: p1, pool: market-b, answeredOn: 2019-02-05, units: 5591}
    result:
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: held, to: forfeited, "on": 2019-02-05, clause: "7.7"}
        - {rest: true, from: awarded, to: forfeited, "on": 2019-02-05, clause: "4.4.3.i"}
        - {rest: true, from: suspended, to: forfeited, "on": 2019-02-05, clause: "4.4.3.i"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "Of two accepted offers, only the one after the notice is taken back"
      pl: "Z dwóch przyjętych ofert zwrot obejmuje tylko przyjętą po wypowiedzeniu"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: own-notice, noticeOn: 2019-02-01, exitOn: 2019-03-31, marketAcceptedOn: 2019-01-15}
      answers:
        - {participant: p1, pool: market-b, answeredOn: 2019-01-15, units: 5591}
        - {participant: p1, pool: market-b, answeredOn: 2019-03-05, units: 70}
    result:
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {units: 70, from: held, to: forfeited, "on": 2019-03-05, clause: "7.7"}
        - {rest: true, from: awarded, to: forfeited, "on": 2019-03-05, clause: "4.4.3.i"}
        - {rest: true, from: suspended, to: forfeited, "on": 2019-03-05, clause: "4.4.3.i"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "An absence that comes to light after the acceptance takes the warrants back"
      pl: "Nieobecność ujawniona po przyjęciu oferty powoduje zwrot warrantów"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, sickOrUnpaidDays: 200, marketAcceptedOn: 2019-01-15}
      answers:
        - {participant: p1, pool: market-b, answeredOn: 2019-01-15, units: 5591}
    result:
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: held, to: forfeited, "on": 2019-01-15, clause: "7.7"}
        - {rest: true, from: awarded, to: forfeited, "on": 2019-01-15, clause: "7.7"}
        - {rest: true, from: suspended, to: forfeited, "on": 2019-01-15, clause: "7.7"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "A former board member's notice forfeits all but the mandate's part"
      pl: "Wypowiedzenie byłego członka Zarządu pozostawia tylko część za czas mandatu"
    facts:
      participants:
        - {id: p1, role: board-member, since: 2010-01-01, marketPercent: 40, nonMarketPercent: 40, exitGround: own-notice, noticeOn: 2019-02-01, exitOn: 2019-03-31, roleChangedOn: 2018-03-15}
    result:
      movements:
        - {units: 37278, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {units: 29823, from: awarded, to: forfeited, "on": 2019-02-01, clause: "4.4.2"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "A charge suspends the award, and a favourable ruling frees it"
      pl: "Zarzut zawiesza przydział, a korzystne orzeczenie go uwalnia"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, proceedingsOn: 2019-01-10, proceedingsOutcome: cleared, proceedingsEndedOn: 2019-03-01}
    result:
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: awarded, to: suspended, "on": 2019-01-10, clause: "4.4.4"}
        - {rest: true, from: suspended, to: awarded, "on": 2019-03-01, clause: "7.9"}
        - {rest: true, from: awarded, to: forfeited, "on": 2027-07-01, clause: "9.6"}
        - {rest: true, from: suspended, to: forfeited, "on": 2027-07-01, clause: "9.6"}

  - name:
      en: "Proceedings from before the year's end suspend from the start, and an adverse ruling keeps the day it was entered"
      pl: "Postępowanie sprzed końca roku zawiesza od początku, a niekorzystne orzeczenie zachowuje datę wpisu"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, proceedingsOn: 2018-12-20, proceedingsOutcome: adverse, rulingEnteredOn: 2019-03-01}
    result:
      movements:
        - {units: 5591, from: pool, to: suspended, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: awarded, to: forfeited, "on": 2019-03-01, clause: "7.9"}
        - {rest: true, from: suspended, to: forfeited, "on": 2019-03-01, clause: "7.9"}
        - {rest: true, from: awarded, to: forfeited, "on": 2027-07-01, clause: "9.6"}
        - {rest: true, from: suspended, to: forfeited, "on": 2027-07-01, clause: "9.6"}

  - name:
      en: "Warrants accepted during proceedings are held back"
      pl: "Warranty przyjęte w toku postępowania zostają wstrzymane"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, proceedingsOn: 2019-01-10, marketAcceptedOn: 2019-01-20}
      answers:
        - {participant: p1, pool: market-b, answeredOn: 2019-01-20, units: 5591}
    result:
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: held, to: suspended, "on": 2019-01-20, clause: "4.4"}
        - {rest: true, from: awarded, to: suspended, "on": 2019-01-20, clause: "4.4.4"}
        - {rest: true, from: awarded, to: forfeited, "on": 2027-07-01, clause: "9.6"}
        - {rest: true, from: suspended, to: forfeited, "on": 2027-07-01, clause: "9.6"}

  - name:
      en: "An acceptance that is only stated moves nothing"
      pl: "Przyjęcie oferty, które tylko podano, niczego nie przenosi"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, marketAcceptedOn: 2019-01-20}
    result:
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}
    warnings: [non-market-pending, acceptance-not-entered]

  - name:
      en: "A declined offer is not lost by a later notice"
      pl: "Odrzuconej oferty nie traci się wskutek późniejszego wypowiedzenia"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: own-notice, noticeOn: 2019-02-01, exitOn: 2019-03-31}
      answers:
        - {participant: p1, pool: market-b, answeredOn: 2019-01-20, units: 0}
    result:
      pools: [{id: market-b, unallocatedBy: {lost: 0}}]

  - name:
      en: "Nor is it lost by an earlier one"
      pl: "Nie traci się jej także wskutek wcześniejszego wypowiedzenia"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: own-notice, noticeOn: 2019-02-01, exitOn: 2019-03-31}
      answers:
        - {participant: p1, pool: market-b, answeredOn: 2019-02-05, units: 0}
    result:
      pools: [{id: market-b, unallocatedBy: {lost: 0, cancelled: 5591}}]

  - name:
      en: "Each reallocation counts from the day it was entered"
      pl: "Każdy ponowny przydział liczy się od dnia jego wpisania"
    facts:
      participants:
        - {id: p1, role: staff, since: 2010-01-01, marketPercent: 10, nonMarketPercent: 10, exitGround: agreement, exitOn: 2018-06-30}
        - {id: p2, role: staff, since: 2018-09-01, marketPercent: 0, nonMarketPercent: 0, marketReallocated: 800}
      reallocations: [{participant: p2, pool: market-b, units: 500, enteredOn: 2019-02-01}]
    result:
      movements:
        - {units: 500, from: pool, to: awarded, "on": 2019-02-01, clause: "6.12"}
        - {units: 300, from: pool, to: awarded, "on": 2019-04-01, clause: "6.12"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "A tender offer forfeits what is not acquired, in every period"
      pl: "Wezwanie powoduje przepadek nienabytych warrantów za wszystkie okresy"
    facts:
      programmeEvent: {kind: tender-offer, "on": 2019-03-01}
      otherLots: [{participant: p9, period: "2019", pool: market-a}]
    result:
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: awarded, to: forfeited, "on": 2019-03-01, clause: "3.5"}
        - {rest: true, from: suspended, to: forfeited, "on": 2019-03-01, clause: "3.5"}
        - {rest: true, from: awarded, to: forfeited, "on": 2019-03-01, clause: "3.5", participant: p9, period: "2019"}
        - {rest: true, from: suspended, to: forfeited, "on": 2019-03-01, clause: "3.5", participant: p9, period: "2019"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}

  - name:
      en: "Liquidation also takes the warrants that are held"
      pl: "Likwidacja obejmuje także posiadane warranty"
    facts:
      programmeEvent: {kind: liquidation, "on": 2019-03-01}
    result:
      movements:
        - {units: 5591, from: pool, to: awarded, "on": 2018-12-31, clause: "6.1"}
        - {rest: true, from: awarded, to: forfeited, "on": 2019-03-01, clause: "11.4"}
        - {rest: true, from: suspended, to: forfeited, "on": 2019-03-01, clause: "11.4"}
        - {rest: true, from: held, to: forfeited, "on": 2019-03-01, clause: "11.4"}
        - {rest: true, from: awarded, to: forfeited, "on": 2022-12-16, clause: "9.6"}
