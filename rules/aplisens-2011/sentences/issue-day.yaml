on-delivery:
  en: "No separate day of issue is given, so the President's warrants count as issued on delivery, {deliveredOn}."
  pl: "Nie podano odrębnej daty emisji, wobec czego przyjmuje się, że warranty Prezesa Zarządu wyemitowano w dniu ich wydania, tj. {deliveredOn}."
