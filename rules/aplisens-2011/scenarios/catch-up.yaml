kind: allocation
facts:
  period: "2012"
  asOf: 2014-06-20
  participants: [{id: a, role: staff, since: 2008-01-01, points: 1}]
scenarios:
  - name: {en: "Above 110% a resolution catches up 50,000", pl: Powyżej 110% uchwała dodaje 50 000}
    facts:
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 16000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 23000000, catchUp: 50000}
    result: {earned: 216667, pools: [{id: E, size: 216667, ceiling: 50000}]}
    text: "2010"

  - name: {en: Without a resolution nothing is caught up, pl: Bez uchwały nie ma dodatkowej emisji}
    facts:
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 16000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 23000000}
    result: {earned: 166667, pools: [{id: E, size: 166667, ceiling: 50000}]}

  - name: {en: Exactly 110% does not open the catch-up, pl: Dokładnie 110% nie otwiera dodatkowej emisji}
    facts:
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 16000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 22000000, catchUp: 1}
    refused: {clause: 10.d}

  - name: {en: One grosz above 110% does, pl: Jeden grosz ponad 110% ją otwiera}
    facts:
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 16000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 22000000.01, catchUp: 1}
    result: {earned: 166668}

  - name: {en: "A resolution that rounds 110.004% to 110% is flagged", pl: "Uchwała zaokrąglająca 110,004% do 110% daje ostrzeżenie"}
    facts:
      namedListOn: 2013-04-22
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 16000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 22000800, statedAchievement: 110}
    result: {earned: 166667, pools: [{id: E, ceiling: 50000}]}
    warnings: [stated-achievement-differs]

  - name: {en: Rounding on one side of the threshold is not, pl: Zaokrąglenie po tej samej stronie progu go nie daje}
    facts:
      namedListOn: 2013-04-22
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 16000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 23000800, statedAchievement: 115}
    result: {earned: 166667}
    warnings: []

  - name: {en: The catch-up cannot exceed the earlier shortfall, pl: Dodatkowa emisja nie przekracza wcześniejszego niedoboru}
    facts:
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 19000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 23000000, catchUp: 20001}
    refused: {clause: 10.d, code: catch-up-above-ceiling}

  - name: {en: The first year has no catch-up, pl: W pierwszym roku nie ma dodatkowej emisji}
    facts: {period: "2011", results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 23000000, catchUp: 1}]}
    refused: {clause: 10.d}

  - name: {en: The limit holds for each year, pl: Limit obowiązuje dla każdego roku}
    facts:
      period: "2013"
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 15000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 23000000, catchUp: 50000}
        - {year: 2013, plannedEbitda: 20000000, actualEbitda: 23000000, catchUp: 50000}
    result: {earned: 216666}

  - name: {en: "Read for the whole programme, the limit is used up", pl: Limit rozumiany dla całego programu jest wyczerpany}
    readings: {catchUpLimitPer: whole-programme}
    facts:
      period: "2013"
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 15000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 23000000, catchUp: 50000}
        - {year: 2013, plannedEbitda: 20000000, actualEbitda: 23000000}
    result: {earned: 166666, pools: [{id: F, ceiling: 0}]}

  - name: {en: What was caught up leaves less for the next year, pl: Dodatkowa emisja zmniejsza niedobór na kolejny rok}
    facts:
      period: "2013"
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 16000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 23000000, catchUp: 50000}
        - {year: 2013, plannedEbitda: 20000000, actualEbitda: 23000000}
    result: {pools: [{id: F, ceiling: 30000}]}

  - name: {en: "The programme never exceeds 500,000", pl: Program nigdy nie przekracza 500 000}
    facts:
      period: "2013"
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000, issued: 166668}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 20000000}
        - {year: 2013, plannedEbitda: 20000000, actualEbitda: 20000000}
    refused: {clause: "8", code: programme-exceeded}
