kind: subscription
facts: {series: D, units: 10000, deliveredOn: 2012-06-15, asOf: 2013-01-15}
scenarios:
  - name: {en: The six-month date itself is too early, pl: Sam dzień upływu sześciu miesięcy to za wcześnie}
    facts: {asOf: 2012-12-15}
    result: {allowed: false, shares: 0, payment: "0.00", opensOn: 2012-12-16, closesOn: 2013-02-15}

  - name: {en: The eight-month date is still in time, pl: Dzień upływu ośmiu miesięcy jest jeszcze w terminie}
    facts: {asOf: 2013-02-15}
    result: {allowed: true, shares: 10000, payment: "30000.00", opensOn: 2012-12-16, closesOn: 2013-02-15}
    warnings: []

  - name: {en: Six months from 31 August end on 28 February, pl: Sześć miesięcy od 31 sierpnia upływa 28 lutego}
    facts: {deliveredOn: 2012-08-31, asOf: 2013-03-01}
    result: {allowed: true, opensOn: 2013-03-01, closesOn: 2013-04-30}

  - name: {en: Before 2017 a last day on a Saturday did not move, pl: Przed 2017 rokiem sobota nie przesuwała terminu}
    facts: {deliveredOn: 2012-06-16, asOf: 2013-02-18}
    result: {allowed: false, shares: 0, payment: "0.00", opensOn: 2012-12-17, closesOn: 2013-02-16}

  - name: {en: A last day on a Sunday moves to Monday, pl: Termin w niedzielę przesuwa się na poniedziałek}
    facts: {deliveredOn: 2012-06-17, asOf: 2013-02-18}
    result: {allowed: true, closesOn: 2013-02-18}

  - name: {en: Under the 2014 text series F runs from the General Meeting, pl: Według tekstu z 2014 roku seria F biegnie od Walnego Zgromadzenia}
    facts: {series: F, deliveredOn: 2014-12-10, generalMeetingOn: 2014-06-10, asOf: 2015-01-15}
    result: {allowed: true, shares: 10000, payment: "30000.00", opensOn: 2014-12-11, closesOn: 2015-02-10}
    text: "2014"

  - name: {en: So the day of the meeting is needed, pl: Dlatego potrzebna jest data zgromadzenia}
    facts: {series: F, deliveredOn: 2014-12-10, asOf: 2015-01-15}
    invalid: [/generalMeetingOn]

  - name: {en: Under the 2010 text series F ran from its delivery, pl: Według tekstu z 2010 roku seria F biegła od wydania}
    facts: {series: F, deliveredOn: 2014-03-17, asOf: 2014-03-25}
    result: {allowed: false, opensOn: 2014-09-18, closesOn: 2014-11-17}
    text: "2010"

  - name: {en: Series FF was not amended, pl: Serii FF nie zmieniono}
    facts: {series: FF, deliveredOn: 2014-12-10, generalMeetingOn: 2014-06-10, asOf: 2015-06-10}
    result: {allowed: true, shares: 10000, payment: "30000.00", opensOn: 2015-06-10, closesOn: 2015-08-10}

  - name: {en: The President's window runs from the issue, pl: Okres dla prezesa biegnie od emisji}
    facts: {series: DD, issuedOn: 2012-06-12, asOf: 2013-02-13}
    result: {allowed: false, opensOn: 2012-12-12, closesOn: 2013-02-12}

  - name: {en: The President cannot subscribe early either, pl: Prezes także nie obejmuje akcji przed terminem}
    facts: {series: DD, asOf: 2012-12-14}
    result: {allowed: false, opensOn: 2012-12-15}

  - name: {en: Nor for more than the limit, pl: Ani ponad limit}
    facts: {series: DD, units: 250001}
    refused: {clause: "16", code: above-president-limit}

  - name: {en: A shorter offer narrows the window, pl: Krótsza oferta zawęża okres}
    facts: {offerOpensOn: 2013-01-16, offerClosesOn: 2013-01-31}
    result: {allowed: false, opensOn: 2013-01-16, closesOn: 2013-01-31}

  - name: {en: An offer outside the window is refused, pl: Oferta poza okresem jest odrzucana}
    facts: {offerOpensOn: 2013-03-01, offerClosesOn: 2013-03-15}
    refused: {clause: "14", code: offer-outside-window}

  - name: {en: A leaver pays the price that was resolved, pl: Odchodzący płaci uchwaloną cenę}
    facts: {issuePrice: "8.00", exitGround: own-notice}
    result: {allowed: true, shares: 10000, payment: "80000.00"}

  - name: {en: So does someone dismissed without notice, pl: Tak samo zwolniony bez wypowiedzenia}
    facts: {issuePrice: "0.20", exitGround: disciplinary}
    result: {allowed: true, payment: "2000.00"}

  - name: {en: No other leaver has a separate price, pl: Inni odchodzący nie mają odrębnej ceny}
    facts: {issuePrice: "8.00", exitGround: agreement}
    refused: {clause: "14", code: price-not-allowed}

  - name: {en: Nor has the President, pl: Prezes też nie}
    facts: {series: DD, issuePrice: "8.00", exitGround: own-notice}
    refused: {clause: "16", code: price-not-allowed}

  - name: {en: No price is below the nominal value, pl: Cena nie może być niższa od nominalnej}
    facts: {issuePrice: "0.19", exitGround: own-notice}
    refused: {clause: "14", code: price-below-nominal}

  - name: {en: Warrants that were sold cannot be exercised, pl: Sprzedanych warrantów nie można wykonać}
    facts: {transferred: true}
    result: {allowed: false, shares: 0}

  - name: {en: The ban on transfer does not name the President's series, pl: Zakaz zbywania nie wymienia serii prezesa}
    facts: {series: DD, transferred: true}
    result: {allowed: true}
    warnings: [president-transfer]

  - name: {en: "A whole series D can be exercised", pl: "Można wykonać prawa z całej serii D"}
    facts: {units: 166667}
    result: {allowed: true, shares: 166667}

  - name: {en: "But no more than the series has", pl: "Ale nie z większej liczby warrantów, niż liczy seria"}
    facts: {units: 166668}
    refused: {clause: "8", code: series-exceeded}

  - name: {en: "Series E may have its catch-up too", pl: "Seria E może obejmować także dodatkową emisję"}
    facts: {series: E, units: 216667, deliveredOn: 2013-06-14, asOf: 2014-01-15}
    result: {allowed: true, shares: 216667}

  - name: {en: "Series F with its catch-up has one warrant less", pl: "Seria F z dodatkową emisją liczy o jeden warrant mniej"}
    facts: {units: 216667, series: F, generalMeetingOn: 2014-06-10, deliveredOn: 2014-12-10, asOf: 2015-01-15}
    refused: {clause: "8", code: series-exceeded}

  - name: {en: "Removal for harm allows no separate price", pl: "Odwołanie za działanie na szkodę Spółki nie pozwala na odrębną cenę"}
    facts: {exitGround: removed-for-harm, issuePrice: 8}
    refused: {clause: "14", code: price-not-allowed}

  - name: {en: "Read as a dismissal, it does", pl: "Traktowane jak rozwiązanie umowy bez wypowiedzenia pozwala na nią"}
    readings: {removalForHarm: as-dismissal}
    facts: {exitGround: removed-for-harm, issuePrice: 8}
    result: {allowed: true, payment: "80000.00"}
