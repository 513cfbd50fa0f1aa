kind: subscription
facts: {asOf: 2023-07-31, units: 10000, informedOn: 2023-07-03}
scenarios:
  - name: {en: Without a request all the shares are taken at the issue price, pl: Bez zgłoszenia obejmuje się wszystkie akcje po cenie emisyjnej}
    result: {allowed: true, option: full, shares: 10000, pricePerShare: "9.01", payment: "90100.00", requestDueOn: 2023-07-10, forgone: 0, firstDividendYear: null}
    warnings: []

  - name: {en: "The reduced option, asked on the seventh day", pl: Wariant zredukowany zgłoszony siódmego dnia}
    facts: {reducedRequestedOn: 2023-07-10, marketPrice: "20.00", nominalValue: "0.01"}
    result: {allowed: true, option: reduced, shares: 5495, payment: "54.95", forgone: 4505}
    warnings: []

  - name: {en: "Asked on the eighth day, the full option applies", pl: Po zgłoszeniu ósmego dnia obowiązuje wariant pełny}
    facts: {reducedRequestedOn: 2023-07-11, marketPrice: "20.00", nominalValue: "0.01"}
    result: {allowed: true, option: full, shares: 10000, payment: "90100.00"}
    warnings: [late-request]

  - name: {en: A seventh day on a holiday moves to the next, pl: Siódmy dzień przypadający w święto przesuwa się na następny}
    facts: {asOf: 2023-08-31, informedOn: 2023-08-08, reducedRequestedOn: 2023-08-16, units: 1000, marketPrice: 20, nominalValue: "0.01"}
    result: {option: reduced, shares: 549, requestDueOn: 2023-08-16}

  - name: {en: One on a Saturday moves to Monday, pl: Przypadający w sobotę przesuwa się na poniedziałek}
    facts: {informedOn: 2023-07-08, reducedRequestedOn: 2023-07-17, marketPrice: "27.03", nominalValue: "0.01", units: 3}
    result: {option: reduced, shares: 2, requestDueOn: 2023-07-17}

  - name: {en: Below the issue price the reduced option gives nothing, pl: Poniżej ceny emisyjnej wariant zredukowany nic nie daje}
    facts: {reducedRequestedOn: 2023-07-04, marketPrice: "8.00", nominalValue: "0.01"}
    result: {allowed: false, option: reduced, shares: 0, payment: "0.00"}
    warnings: [market-price-too-low]

  - name: {en: Nor does it at exactly that price, pl: Przy kursie równym tej cenie także}
    facts: {reducedRequestedOn: 2023-07-04, marketPrice: "9.010", nominalValue: "0.01"}
    result: {allowed: false, shares: 0}
    warnings: [market-price-too-low]

  - name: {en: The reduced option needs both prices, pl: Wariant zredukowany wymaga obu cen}
    facts: {reducedRequestedOn: 2023-07-04}
    invalid: [/marketPrice, /nominalValue]

  - name: {en: A waiver after the request needs neither, pl: Rezygnacja po zgłoszeniu nie wymaga żadnej z nich}
    facts: {reducedRequestedOn: 2023-07-04, waivedOn: 2023-07-06}
    result: {allowed: false, option: reduced, shares: 0, pricePerShare: null, payment: "0.00", forgone: 10000}

  - name: {en: Nor does a day before the capital increase, pl: Przed uchwałą o podwyższeniu kapitału też nie są potrzebne}
    facts: {reducedRequestedOn: 2023-07-04, capitalIncreaseOn: 2023-08-01}
    result: {allowed: false, option: reduced, shares: 0, payment: "0.00"}

  - name: {en: Both sides may agree to return to the full option, pl: Strony mogą uzgodnić powrót do wariantu pełnego}
    facts: {reducedRequestedOn: 2023-07-04, requestSetAsideOn: 2023-07-20, marketPrice: "8.00", nominalValue: "0.01"}
    result: {allowed: true, option: full, shares: 10000, payment: "90100.00", forgone: 0}
    warnings: []

  - name: {en: A request cannot precede the information, pl: Zgłoszenie nie może poprzedzać informacji}
    facts: {reducedRequestedOn: 2023-07-02, marketPrice: 20, nominalValue: "0.01"}
    invalid: [/reducedRequestedOn]

  - name: {en: A request not in writing is void, pl: Zgłoszenie bez formy pisemnej jest nieważne}
    facts: {reducedRequestedOn: 2023-07-04, requestInWriting: false}
    result: {allowed: true, option: full, shares: 10000}
    warnings: [not-in-writing]

  - name: {en: Information not in writing starts no time limit, pl: Od informacji bez formy pisemnej nie biegnie termin}
    facts: {informedInWriting: false, reducedRequestedOn: 2023-07-20, marketPrice: 20, nominalValue: "0.01"}
    result: {option: reduced, shares: 5495, requestDueOn: null}
    warnings: [not-in-writing]

  - name: {en: Waived shares are taken by nobody, pl: "Akcji, z których zrezygnowano, nikt nie obejmuje"}
    facts: {waivedOn: 2023-07-20}
    result: {allowed: false, shares: 0, pricePerShare: "9.01", payment: "0.00", forgone: 10000}

  - name: {en: A waiver not in writing leaves the right, pl: Rezygnacja bez formy pisemnej nie znosi prawa}
    facts: {waivedOn: 2023-07-20, waiverInWriting: false}
    result: {allowed: true, shares: 10000, forgone: 0}
    warnings: [not-in-writing]

  - name: {en: A contribution in kind will not do, pl: Wkład niepieniężny nie wystarcza}
    facts: {contribution: in-kind}
    result: {allowed: false, shares: 0}

  - name: {en: A transferred right gives nothing, pl: Przeniesione prawo nic nie daje}
    facts: {transferred: true}
    result: {allowed: false, shares: 0}

  - name: {en: Before the capital increase is resolved it is too early, pl: Przed uchwałą o podwyższeniu kapitału jest za wcześnie}
    facts: {capitalIncreaseOn: 2023-08-01}
    result: {allowed: false, shares: 0}

  - name: {en: A last day on Sunday leaves Monday for signing, pl: Termin upływający w niedzielę pozwala podpisać umowę w poniedziałek}
    facts: {capitalIncreaseOn: 2023-07-20, signingDueOn: 2023-07-30}
    result: {allowed: true, shares: 10000}

  - name: {en: After the last day it is too late, pl: Po terminie jest za późno}
    facts: {signingDueOn: 2023-07-28}
    result: {allowed: false, shares: 0}

  - name: {en: Nobody is offered more than the programme has, pl: "Nikomu nie oferuje się więcej, niż liczy program"}
    facts: {units: 730043}
    refused: {clause: "4.1", code: programme-exceeded}

  - name: {en: Shares recorded on the dividend day share in last year's profit, pl: Akcje zapisane w dniu dywidendy uczestniczą w zysku za poprzedni rok}
    facts: {recordedOn: 2023-09-15, dividendDay: 2023-09-15}
    result: {firstDividendYear: 2022}

  - name: {en: A day later they do not, pl: Dzień później już nie}
    facts: {recordedOn: 2023-09-16, dividendDay: 2023-09-15}
    result: {firstDividendYear: 2023}

  - name: {en: Without a dividend day they start with the year of recording, pl: Bez dnia dywidendy uczestniczą w zysku od roku zapisu}
    facts: {recordedOn: 2023-10-16}
    result: {firstDividendYear: 2023}

  - name: {en: Another year's dividend day is invalid, pl: Dzień dywidendy z innego roku jest błędny}
    facts: {recordedOn: 2023-10-16, dividendDay: 2024-06-28}
    invalid: [/dividendDay]

  - name: {en: It is listed together with a missing price, pl: Ten błąd podaje się razem z brakiem ceny}
    facts: {recordedOn: 2023-10-16, dividendDay: 2024-06-28, reducedRequestedOn: 2023-07-04, nominalValue: "0.01"}
    invalid: [/marketPrice, /dividendDay]
