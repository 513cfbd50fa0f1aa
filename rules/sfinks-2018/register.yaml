limit: [{table: basic-pool, result: basicPool}]
kinds:
  allocation:
    recalls: [recall/programme-end, recall/share-split, recall/releases, recall/offers, recall/other-periods]
  acceptance:
    recalls: [recall/programme-end, recall/end-known, recall/share-split, recall/acceptance]
    needs: [participant, pool]
  second-allocation:
    recalls: [recall/programme-end, recall/end-relied-on, recall/share-split, recall/first-round]
    onePer: [period, pool]
  subscription:
    recalls: [recall/programme-end, recall/end-relied-on, recall/share-split, recall/holdings]
    needs: [participant]
  disposal:
    recalls: [recall/programme-end, recall/end-known, recall/subscriptions]
    needs: [participant]
  timetable:
    recalls: [recall/programme-end, recall/end-known, recall/timetable]
