kind: subscription
facts:
  series: F
  units: 10000
  generalMeetingOn: 2014-06-10
  deliveredOn: 2014-12-10
  holderDiedOn: 2015-01-05
  representativeNamed: true
  asOf: 2015-12-10
scenarios:
  - name: {en: Heirs of series F have ten months more, pl: Spadkobiercy serii F mają dziesięć miesięcy więcej}
    result: {allowed: true, shares: 10000, payment: "30000.00", opensOn: 2014-12-11, closesOn: 2015-12-10}

  - name: {en: Heirs need one representative, pl: Spadkobiercy potrzebują jednego przedstawiciela}
    facts: {representativeNamed: false}
    result: {allowed: false, shares: 0, payment: "0.00", opensOn: 2014-12-11, closesOn: 2015-12-10}

  - name: {en: A right that had lapsed is not inherited, pl: Wygasłego prawa się nie dziedziczy}
    facts: {holderDiedOn: 2015-02-11}
    result: {allowed: false, closesOn: 2015-02-10}

  - name: {en: Death before delivery leaves nothing to inherit, pl: Śmierć przed wydaniem nie zostawia nic do dziedziczenia}
    facts: {holderDiedOn: 2014-12-09, asOf: 2015-01-15}
    result: {allowed: false, shares: 0}

  - name: {en: "Read otherwise, the heirs take what was kept", pl: Przy innej wykładni spadkobiercy obejmują zachowaną część}
    readings: {deathBeforeDelivery: keeps-pro-rata}
    facts: {holderDiedOn: 2014-12-09, asOf: 2015-01-15}
    result: {allowed: true, shares: 10000}

  - name: {en: Heirs of series D have until the next capital increase, pl: Spadkobiercy serii D mają czas do kolejnego podwyższenia}
    facts: {series: D, generalMeetingOn: 2012-06-12, deliveredOn: 2012-06-15, holderDiedOn: 2013-01-05, nextCapitalIncreaseOn: 2014-01-20, asOf: 2014-01-20}
    result: {allowed: true, closesOn: 2014-01-20}

  - name: {en: So its day is needed after the holder's window, pl: Dlatego po upływie zwykłego okresu potrzebna jest jego data}
    facts: {series: D, generalMeetingOn: 2012-06-12, deliveredOn: 2012-06-15, holderDiedOn: 2013-01-05, asOf: 2013-02-16}
    invalid: [/nextCapitalIncreaseOn]

  - name: {en: Within that window the heirs can act without it, pl: W zwykłym okresie spadkobiercy mogą działać bez tej daty}
    facts: {series: D, generalMeetingOn: 2012-06-12, deliveredOn: 2012-06-15, holderDiedOn: 2013-01-05, asOf: 2013-02-15}
    result: {allowed: true, shares: 10000, closesOn: 2013-02-15}
    warnings: [next-increase-missing]

  - name: {en: But not without a representative, pl: Ale nie bez przedstawiciela}
    facts: {series: D, generalMeetingOn: 2012-06-12, deliveredOn: 2012-06-15, holderDiedOn: 2013-01-05, representativeNamed: false, asOf: 2013-02-15}
    result: {allowed: false, shares: 0}

  - name: {en: A holder who left by death has a day of death, pl: Odejście wskutek śmierci wymaga daty śmierci}
    facts: {exitGround: death, holderDiedOn: null, asOf: 2015-01-15}
    invalid: [/holderDiedOn]

  - name: {en: The President's heirs have ten months more for series FF, pl: Spadkobiercy prezesa mają dla serii FF dziesięć miesięcy więcej}
    facts: {series: FF}
    result: {allowed: true, opensOn: 2015-06-10, closesOn: 2016-06-10}

  - name: {en: They need a representative too, pl: Oni także potrzebują przedstawiciela}
    facts: {series: EE, generalMeetingOn: 2013-06-11, deliveredOn: 2013-06-14, holderDiedOn: 2013-09-02, nextCapitalIncreaseOn: 2015-01-20, representativeNamed: false, asOf: 2015-01-15}
    result: {allowed: false, closesOn: 2015-01-20}

  - name: {en: The President's death before delivery is flagged, pl: Śmierć prezesa przed wydaniem daje ostrzeżenie}
    facts: {series: FF, holderDiedOn: 2014-12-09}
    result: {allowed: true}
    warnings: [president-died]
