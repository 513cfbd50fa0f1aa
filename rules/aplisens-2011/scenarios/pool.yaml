kind: allocation
facts:
  period: "2011"
  asOf: 2012-06-20
  namedListOn: 2012-04-20
  results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 18000000}]
  participants: [{id: a, role: staff, since: 2008-01-01, points: 1}]
scenarios:
  - name: {en: 75% of plan gives the minimum pool, pl: 75% planu daje pulę minimalną}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 15000000}]}
    result:
      earned: 66667
      provisional: false
      pools: [{id: D, size: 66667, allocated: 66667, held: 0, unallocated: 0}]
      awards: [{participant: a, pool: D, outcome: granted, units: 66667, clauses: ["10"]}]
    warnings: []
    text: "2010"

  - name: {en: A negative EBITDA still gives the minimum pool, pl: Ujemna EBITDA też daje pulę minimalną}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: -1000000}]}
    result: {earned: 66667}

  - name: {en: 90% of plan lies on the slope, pl: 90% planu leży na skali liniowej}
    result: {earned: 126667}

  - name: {en: The degree of achievement is not rounded, pl: Stopnia realizacji nie zaokrągla się}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 17530800}]}
    result: {earned: 117283}

  - name: {en: An achievement that never ends in decimals is divided last, pl: Ułamek nieskończony dzieli się na końcu}
    facts: {results: [{year: 2011, plannedEbitda: 30000000, actualEbitda: 25000000}]}
    result: {earned: 100000}

  - name: {en: Above 100% the pool grows no more, pl: Powyżej 100% pula już nie rośnie}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 30000000}]}
    result: {earned: 166667, pools: [{id: D, ceiling: 0}]}

  - name: {en: Series F is one warrant smaller, pl: Seria F jest o jeden warrant mniejsza}
    facts:
      period: "2013"
      asOf: 2014-06-20
      namedListOn: 2014-04-22
      results:
        - {year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000}
        - {year: 2012, plannedEbitda: 20000000, actualEbitda: 20000000}
        - {year: 2013, plannedEbitda: 20000000, actualEbitda: 20000000}
    result: {earned: 166666, pools: [{id: F, size: 166666}]}
    text: "2014"

  - name: {en: A one-off gain is deducted once, pl: Zysk jednorazowy odejmuje się raz}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 19000000, actualAdjustments: 1000000}]}
    result: {earned: 126667}

  - name: {en: The plan has adjustments of its own, pl: Plan ma własne korekty}
    facts: {results: [{year: 2011, plannedEbitda: 21000000, plannedAdjustments: 1000000, actualEbitda: 18000000}]}
    result: {earned: 126667}

  - name: {en: EBITDA is built from its parts and leaves out an acquisition, pl: EBITDA ze składników pomija przejętą spółkę}
    facts:
      results: [{year: 2011, plannedEbitda: 20000000, operatingResult: 17000000, depreciation: 3000000, acquiredEbitda: 2000000}]
    result: {earned: 126667}

  - name: {en: A company outside the listed four does not count, pl: Spółka spoza czterech wymienionych się nie liczy}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 20000000, otherCompaniesEbitda: 2000000}]}
    result: {earned: 126667}

  - name: {en: A corrected plan replaces the approved one, pl: Plan skorygowany zastępuje zatwierdzony}
    facts: {results: [{year: 2011, plannedEbitda: 25000000, correctedPlanEbitda: 20000000, actualEbitda: 18000000}]}
    result: {earned: 126667}

  - name: {en: "With no approved plan, last year's result is the plan", pl: Bez planu celem jest wynik poprzedniego roku}
    facts: {results: [{year: 2010, actualEbitda: 18000000}, {year: 2011, actualEbitda: 18000000}]}
    result: {earned: 166667}
    warnings: [no-approved-plan]

  - name: {en: "With no plan, a higher target may be resolved", pl: Bez planu można uchwalić wyższy cel}
    facts: {results: [{year: 2010, actualEbitda: 18000000}, {year: 2011, actualEbitda: 18000000, resolvedTargetEbitda: 20000000}]}
    result: {earned: 126667}

  - name: {en: "With no plan, a lower target may not", pl: Bez planu nie można uchwalić niższego celu}
    facts: {results: [{year: 2010, actualEbitda: 18000000}, {year: 2011, actualEbitda: 18000000, resolvedTargetEbitda: 17999999}]}
    refused: {clause: "7", code: target-below-last-year}

  - name: {en: "With no plan, the year before is needed", pl: Bez planu potrzebny jest rok poprzedni}
    facts: {results: [{year: 2011, actualEbitda: 18000000, plannedAdjustments: 1}]}
    invalid: [/results/0/plannedEbitda, /results/0/plannedAdjustments]

  - name: {en: "A late plan counts, with a warning", pl: Spóźniony plan liczy się z ostrzeżeniem}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, planApprovedOn: 2011-04-01, actualEbitda: 18000000}]}
    result: {earned: 126667}
    warnings: [late-plan]

  - name: {en: A plan of zero cannot be measured against, pl: Planu równego zeru nie da się zmierzyć}
    facts: {results: [{year: 2011, plannedEbitda: 0, actualEbitda: 1000000}]}
    refused: {clause: "9"}

  - name: {en: Against a negative plan the board's finding stands, pl: Przy ujemnym planie wiąże ustalenie rady}
    facts: {results: [{year: 2011, plannedEbitda: -1000000, actualEbitda: -2000000, statedAchievement: 80}]}
    result: {earned: 86667}
    warnings: [achievement-by-resolution]

  - name: {en: A rounded achievement in the resolution is flagged, pl: Zaokrąglony stopień realizacji w uchwale daje ostrzeżenie}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 17530800, statedAchievement: 88}]}
    result: {earned: 117283}
    warnings: [stated-achievement-differs]

  - name: {en: A forecast on unaudited figures is provisional, pl: Prognoza na niezbadanych danych jest wstępna}
    facts: {asOf: 2011-11-15, namedListOn: null, audited: false}
    result: {earned: 126667, provisional: true}
    warnings: [period-not-over, named-list-missing, not-audited]

  - name: {en: The named list cannot precede the year's end, pl: Lista imienna nie może poprzedzać końca roku}
    facts: {namedListOn: 2011-12-30}
    invalid: [/namedListOn]

  - name: {en: A later year's results are not used, pl: Wyniki późniejszego roku nie są używane}
    facts: {results: [{year: 2011, plannedEbitda: 20000000, actualEbitda: 18000000}, {year: 2012, plannedEbitda: 1, actualEbitda: 2}]}
    result: {earned: 126667}
    warnings: [year-not-used]

  - name: {en: Every year up to the period is needed, pl: Potrzebny jest każdy rok aż do okresu}
    facts: {period: "2012", asOf: 2013-06-20, namedListOn: 2013-04-22}
    invalid: [/results]

  - name: {en: An expired authorisation changes no number, pl: Wygasłe upoważnienie nie zmienia liczb}
    facts: {authorisationExpiresOn: 2012-06-19}
    result: {earned: 126667}
    warnings: [authorisation-expired]
