tallied:
  en: "The register shows the awards as they stood on {awardedOn}, and each later change on its own day."
  pl: "Ewidencja wykazuje przydziały według stanu na {awardedOn}, a każdą późniejszą zmianę pod jej własną datą."
awarded:
  en: "The awards from pool “{pool}”, which has {size}, are entered on {awardedOn}, at an issue price of {issuePrice}."
  pl: "Przydziały z puli „{pool}”, która liczy {size}, wpisuje się pod datą {awardedOn}, z ceną emisyjną {issuePrice}."
reshared:
  en: "On {resharedOn} the number of those who share the pool falls, so the award changes from {#unitsBefore} to {units}."
  pl: "W dniu {resharedOn} zmniejsza się krąg osób, między które dzieli się pulę, wobec czego przydział wynosi odtąd {units}, a nie {#unitsBefore}."
