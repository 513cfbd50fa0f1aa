kind: disposal
facts:
  participant: p1
  asOf: 2020-01-10
  subscriptions: [{subscribedOn: 2019-06-10, subscribed: 100}, {subscribedOn: 2019-12-09, subscribed: 40}]
scenarios:
  - name:
      en: "Each subscription has its own lock-up"
      pl: "Każde objęcie akcji ma własny okres zakazu zbycia"
    result:
      sellable: 100
      steps: [{from: 2020-06-10, sellable: 140}]

  - name:
      en: "Someone who has subscribed for nothing has nothing to sell"
      pl: "Kto nie objął akcji, nie ma czego zbyć"
    facts:
      subscriptions: null
      nothingSubscribed: true
    result:
      sellable: 0
      steps: []
