kind: allocation
facts:
  period: 2021-2022
  asOf: 2023-07-25
  results: [{year: 2021, netProfit: 9000000, ifrs2Cost: 1000000}, {year: 2022, netProfit: 12000000, ifrs2Cost: 1000000}]
  participants: [{id: a, role: staff, agreementOn: 2021-05-20, points: 1}]
scenarios:
  - name: {en: The 149th person still fits in the programme, pl: 149. osoba mieści się jeszcze w programie}
    facts: {otherStageParticipants: 148}
    result: {awards: [{participant: a, outcome: granted}]}

  - name: {en: The 150th does not, pl: 150. już nie}
    facts: {otherStageParticipants: 149}
    refused: {clause: "1.5", code: too-many-participants}

  - name: {en: "35 fit in a stage, and those who are not participants do not count", pl: "W etapie mieści się 35 osób, a osób niebędących uczestnikami się nie liczy"}
    facts:
      participants:
        - {id: unsigned, role: staff, points: 1}
        - {id: supervisor, role: supervisory-board, agreementOn: 2021-05-20, points: 1}
        - {id: p0, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p1, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p2, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p3, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p4, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p5, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p6, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p7, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p8, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p9, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p10, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p11, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p12, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p13, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p14, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p15, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p16, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p17, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p18, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p19, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p20, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p21, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p22, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p23, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p24, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p25, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p26, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p27, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p28, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p29, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p30, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p31, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p32, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p33, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p34, role: staff, agreementOn: 2021-05-20, points: 1}
    result: {awards: [{participant: p0, units: 3595}, {participant: unsigned, outcome: denied}]}

  - name: {en: "A stage takes 35 participants at most, leavers included", pl: "Etap ma najwyżej 35 uczestników, wliczając tych, którzy odeszli"}
    facts:
      participants:
        - {id: leaver, role: staff, agreementOn: 2021-05-20, points: 1, exitGround: agreement, exitOn: 2021-08-31}
        - {id: p0, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p1, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p2, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p3, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p4, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p5, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p6, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p7, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p8, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p9, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p10, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p11, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p12, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p13, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p14, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p15, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p16, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p17, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p18, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p19, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p20, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p21, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p22, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p23, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p24, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p25, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p26, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p27, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p28, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p29, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p30, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p31, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p32, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p33, role: staff, agreementOn: 2021-05-20, points: 1}
        - {id: p34, role: staff, agreementOn: 2021-05-20, points: 1}
    refused: {clause: "3.5", code: too-many-participants}
